package org.poreline.minerals.internal;

import static org.poreline.minerals.internal.FuzzyLogic.ramp;
import static org.poreline.well.internal.Values.limit;
import static org.poreline.well.internal.Values.or;

import org.poreline.well.Blocks;
import org.poreline.well.Series;

/**
 * Tells limestone and dolomite from sandstone. A credible Pe or a very fast sonic settles it within a metre or two.
 * Without them tight sandstone reads much like limestone, so the weaker signs must hold through a thick body.
 */
final class Carbonates {
    private static final double BODY_COST = 8;
    private static final double DOLOMITE_COST = 0.5;
    private static final double IN_SHALE = -0.5;
    private static final double WEIGHT_IN_BAD_HOLE = 0.25;
    // Quartz has a Pe of 1.8, dolomite 3.1 and calcite 5.1.
    private static final double MOST_PE_OF_CHERT = 2.3;

    private final LithologyLogs logs;
    private final Series shearSlowness;
    private final Shales shales;
    private final boolean[] trustsPe;
    private final double[] roughness;
    private final double[] dolomite;
    private final boolean[] bodies;
    private final boolean[] dolomiteBeds;

    Carbonates(LithologyLogs logs, Series shearSlowness, Shales shales, boolean[] trustsPe, DepthSmoothing neighbours) {
        this.logs = logs;
        this.shearSlowness = shearSlowness;
        this.shales = shales;
        this.trustsPe = trustsPe;
        double[] trend = neighbours.mean(1.5, logs.density()::at);
        roughness = neighbours.mean(3, i -> limit(Math.abs(logs.density().at(i) - trend[i]), 0, 0.08));
        dolomite = new double[trustsPe.length];
        Blocks.forEach(0, dolomite.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                dolomite[i] = or(dolomiteEvidence(i), -3);
            }
        });
        bodies = neighbours.beds(this::evidence, BODY_COST);
        dolomiteBeds = neighbours.beds(i -> limit(dolomite[i], -3, 3), DOLOMITE_COST);
    }

    /** Whether each sample lies in a body of carbonate. */
    boolean[] bodies() {
        return bodies;
    }

    /** The rock's name inside a carbonate body. */
    RockType name(int i) {
        if (trustsPe[i] && logs.pe().at(i) < MOST_PE_OF_CHERT) {
            return RockType.SANDSTONE;
        }
        return dolomiteBeds[i] ? RockType.DOLOMITE : RockType.LIMESTONE;
    }

    // Log-odds of carbonate against sandstone.
    private double evidence(int i) {
        double weight = logs.isBadHole(i) ? WEIGHT_IN_BAD_HOLE : 1;
        if (shales.isShale(i)) {
            return weight * IN_SHALE;
        }
        double signs = bySignsOfChalk(i) + bySonic(i) + byFeldspar(i);
        // Gas slows a sandstone. Rock that crosses over widely and is still fast is carbonate, with gas or a poor
        // density.
        double lightAndFast = or(
                        ramp(logs.separation(i), -0.08, -0.1)
                                * ramp(logs.density().at(i), 2.45, 2.38)
                                * ramp(logs.slowness().at(i), 76, 71),
                        0)
                * or(ramp(shearSlowness.at(i) / logs.slowness().at(i), 1.65, 1.75), 1)
                * or(ramp(shales.relativeGamma(i), 0.7, 0.5), 1);
        double limestone = limit(signs, -4, 6) + 8 * lightAndFast + byPe(i);
        double either = dolomite[i] > 0 ? Math.max(limestone, limit(3 * dolomite[i], 0, 8)) : limestone;
        return weight * either;
    }

    // Limestone shows no crossover, and is dense, far less radioactive than shale, and uniform. The weights are rounded
    // from a logistic fit; docs/validation.md has the wells and the score.
    private double bySignsOfChalk(int i) {
        double separation = logs.separation(i);
        double density = logs.density().at(i);
        double pure = or(ramp(logs.gamma().at(i), 25, 15), 0);
        double byPair = 20 * (limit(separation, -0.08, 0.04) - 0.02) - 100 * limit(-0.015 - separation, 0, 0.05);
        double porousChalk = 5 * pure * ramp(separation, -0.03, -0.01) * ramp(density, 2.5, 2.3);
        return or(byPair + porousChalk, 2 * pure - 4)
                + or(24 * (limit(density, 2.3, 2.5) - 2.45), -2)
                + or(13 * (limit(1 - shales.relativeGamma(i), 0, 0.6) - 0.5), 0)
                + or(150 * (0.025 - limit(roughness[i], 0.015, 0.04)), 0);
    }

    // Hardly any sandstone is faster than 60 us/ft. Limestone has a Vp/Vs near 1.9, and tight sandstone near 1.6
    // (Pickett).
    private double bySonic(int i) {
        double slowness = logs.slowness().at(i);
        return or(limit(60 - slowness, 0, 6), -1.5) - or(4 * ramp(shearSlowness.at(i) / slowness, 1.82, 1.7), 0);
    }

    // Clay enough to make a limestone this radioactive would part neutron and density. Feldspar and mica in a sandstone
    // do not. Uranium can do the same in limestone, so a credible Pe or a very fast sonic overrules it.
    private double byFeldspar(int i) {
        double feldspar = or(ramp(logs.gamma().at(i), 70, 90) * ramp(logs.separation(i), 0.05, 0.03), 0);
        return trustsPe[i] ? 0 : -6 * feldspar * or(ramp(logs.slowness().at(i), 55, 60), 1);
    }

    // Barite only raises Pe, so a low reading tells against limestone in any mud.
    private double byPe(int i) {
        double pe = logs.pe().at(i);
        if (trustsPe[i]) {
            // Clay, or a little barite in the pores, lifts a sand's Pe toward 3.6. Clean, tight rock has no room for
            // either.
            double cleanAndTight =
                    or(ramp(logs.density().at(i), 2.45, 2.55) * ramp(shales.relativeGamma(i), 0.5, 0.35), 0);
            return limit(8 * (pe - 3.6 + cleanAndTight), -6, 10);
        }
        return PeQuality.isReadable(logs, i) ? limit(6 * (pe - 3), -6, 0) : 0;
    }

    // Positive only where every sign of dolomite is: the separation, a rock too fast or clean to be marl, and the Pe.
    private double dolomiteEvidence(int i) {
        double separation = logs.separation(i);
        double density = logs.density().at(i);
        double slowness = logs.slowness().at(i);
        double pe = trustsPe[i] ? logs.pe().at(i) : Double.NaN;
        // Half of pure dolomite's separation; less where Pe shows that chert, not calcite, makes up the rest.
        double separated = or(100 * (separation - (pe < 3.5 ? 0.025 : 0.05)), 50 * (density - 2.72));
        if (separated < -3) {
            return separated;
        }
        double clean = 10 * (0.6 - shales.relativeGamma(i));
        double porosity = (2.87 - density) / 1.87;
        double slowest = 49.5 + porosity * (90 + 55 * or(ramp(separation, 0.07, 0.1), 0));
        double bySonic = Math.min((slowest - slowness) / 2, Math.max(or(clean, 1), (60 - slowness) / 2));
        double pureAndPorous =
                or(Math.min(100 * (separation - 0.09), (25 - logs.gamma().at(i)) / 3), -3);
        double withoutSonic = Math.min(or(clean, -1), Math.max(trustsPe[i] ? 2 : pureAndPorous, 50 * (density - 2.64)));
        double byPe = or(5 * Math.min(4 - pe, pe - MOST_PE_OF_CHERT), 9);
        return Math.min(Math.min(separated, or(bySonic, withoutSonic)), byPe);
    }
}
