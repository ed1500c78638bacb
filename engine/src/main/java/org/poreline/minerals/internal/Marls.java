package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.limit;
import static org.poreline.well.internal.Values.or;

import java.util.function.IntPredicate;
import org.poreline.well.Series;

/**
 * Marl: carbonate of which a third or more is clay (Pettijohn, Sedimentary Rocks). Its gamma ray can be as low as that
 * of a feldspathic sand, so the clay is found by its water, which parts neutron from density and slows the sonic.
 */
final class Marls {
    // A third of the separation of compacted shale, which is about 0.25.
    private static final double LEAST_SEPARATION = 0.08;
    // Dolomite parts the logs too, but is at most 10 us/ft slower than limestone of its density. Shale is 30 slower.
    private static final double LEAST_DELAY = 12;
    // Slower than any shale of that density: the sonic is skipping cycles.
    private static final double MOST_DELAY = 50;
    // Basalt and dolerite show both signs, and are faster than any marl.
    private static final double LEAST_SLOWNESS = 65;
    // Sandstone this dense has a Vp/Vs under 1.9, even when it is shaly. Calcite and clay both raise it.
    private static final double DENSE = 2.45;
    private static final double LEAST_VPVS = 2;
    // As a share of the shale's. Siltstone that is as clayey has more.
    private static final double MOST_GAMMA = 0.65;
    private static final double BOUNDARY_COST = 2;

    private Marls() {}

    /** The clay-rich beds that are not plain shale, and are joined to limestone or show by their Vp/Vs that they are no sand. */
    static boolean[] of(
            LithologyLogs logs, Series shearSlowness, Shales shales, Carbonates carbonates, DepthSmoothing neighbours) {
        boolean[] clayey = neighbours.beds(i -> limit(or(evidence(logs, i), -1), -2, 2), BOUNDARY_COST);
        IntPredicate isPossible = i -> clayey[i] && !shales.isShale(i);
        IntPredicate isLimestone = i -> carbonates.bodies()[i] && carbonates.name(i) == RockType.LIMESTONE;
        IntPredicate isNoSand = i -> logs.density().at(i) > DENSE
                && shearSlowness.at(i) / logs.slowness().at(i) > LEAST_VPVS
                && shales.relativeGamma(i) < MOST_GAMMA;
        return neighbours.grown(isPossible.and(isLimestone.or(isNoSand)), isPossible);
    }

    // Each sign in units of its logs' error. The weakest decides.
    private static double evidence(LithologyLogs logs, int i) {
        if (logs.isBadHole(i)) {
            return 0;
        }
        double slowness = logs.slowness().at(i);
        double delay = slowness - (47.5 + (189 - 47.5) * logs.densityPorosity(i));
        if (delay > MOST_DELAY) {
            return Double.NaN;
        }
        return Math.min(
                (logs.separation(i) - LEAST_SEPARATION) / 0.02,
                Math.min(delay - LEAST_DELAY, slowness - LEAST_SLOWNESS) / 3);
    }
}
