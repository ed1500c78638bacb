package org.poreline.minerals.internal;

import java.util.Arrays;
import org.poreline.well.DepthAxis;

/**
 * Coal: a bed far lighter than the rock around it, rich in hydrogen, slow, and less radioactive than shale. Fixed limits
 * alone would also take in shallow mud and washouts, which are as light.
 */
final class Coals {
    private static final double DENSEST = 2;
    private static final double LEAST_DROP = 0.35;
    // Ash, and the shoulders of a thin seam, bring the logs part of the way back to the rock around.
    private static final double DENSEST_WITH_ASH = 2.1;
    private static final double LEAST_DROP_WITH_ASH = 0.25;
    // Below this the rock around is soft mud, which caves.
    private static final double COMPACT = 2.28;
    private static final double REACH_METRES = 20;
    private static final int BACKGROUND_SAMPLES = 41;

    private final DepthAxis depth;
    private final LithologyLogs logs;
    private final Shales shales;
    private final double[] nearby = new double[BACKGROUND_SAMPLES];
    private double backgroundAt = Double.NaN;
    private double background;

    private Coals(DepthAxis depth, LithologyLogs logs, Shales shales) {
        this.depth = depth;
        this.logs = logs;
        this.shales = shales;
    }

    static boolean[] of(DepthAxis depth, LithologyLogs logs, Shales shales, DepthSmoothing neighbours) {
        Coals coals = new Coals(depth, logs, shales);
        return neighbours.grown(coals::isCertain, coals::isPossible);
    }

    private boolean isCertain(int i) {
        double density = logs.density().at(i);
        double neutron = logs.neutron().at(i);
        double slowness = logs.slowness().at(i);
        double gamma = shales.relativeGamma(i);
        if (!(density < DENSEST) || slowness < 95 || gamma > 0.95) {
            return false;
        }
        // With no neutron, only a density below that of any gas sand tells coal from one.
        boolean isHydrous = Double.isNaN(neutron) ? density < 1.7 && gamma < 0.95 : neutron > 0.37;
        if (!isHydrous || (logs.isBadHole(i) && (gamma > 0.7 || !(slowness > 100)))) {
            return false;
        }
        double around = background(i);
        boolean isThickSeam = density < 1.6 && gamma < 0.4 && !logs.isBadHole(i);
        return isThickSeam
                || (isAshy(i) && !logs.isBadHole(i) && around - density > LEAST_DROP_WITH_ASH && around > 2.2)
                || (around - density > LEAST_DROP && (around >= COMPACT || gamma < 0.5));
    }

    private boolean isPossible(int i) {
        double density = logs.density().at(i);
        return density < (Double.isNaN(logs.neutron().at(i)) ? DENSEST : DENSEST_WITH_ASH)
                && !(logs.neutron().at(i) < 0.28)
                && !(shales.relativeGamma(i) > 0.95)
                && (isAshy(i) || background(i) - density > LEAST_DROP_WITH_ASH);
    }

    // More hydrogen than any sand has, and too little radioactivity for mud.
    private boolean isAshy(int i) {
        return logs.density().at(i) < DENSEST && logs.neutron().at(i) > 0.44 && shales.relativeGamma(i) < 0.5;
    }

    // The 60th percentile of the density nearby, worked out once for every 2 m of depth.
    private double background(int i) {
        double centre = 2 * Math.rint(depth.metresAt(i) / 2);
        if (centre != backgroundAt) {
            int count = 0;
            for (int k = 0; k < BACKGROUND_SAMPLES; k++) {
                double at = (centre + REACH_METRES * (2.0 * k / (BACKGROUND_SAMPLES - 1) - 1))
                        / depth.unit().metres();
                nearby[count] = logs.density().at(depth.nearest(at));
                count += at >= depth.top() && at <= depth.base() && !Double.isNaN(nearby[count]) ? 1 : 0;
            }
            Arrays.sort(nearby, 0, count);
            backgroundAt = centre;
            background = count == 0 ? Double.NaN : nearby[(int) (0.6 * count)];
        }
        return background;
    }
}
