package org.poreline.minerals.internal;

import java.util.function.IntPredicate;

/** Salt and anhydrite, which hold no hydrogen and have densities that no other common rock has. */
final class Evaporites {
    private static final double THICKEST_POTASH_METRES = 5;
    // As a share of the shale's. Halite itself has none, but potassium in the mud adds some.
    private static final double MOST_GAMMA_OF_HALITE = 0.6;

    private Evaporites() {}

    /**
     * Halite reads 2.04 g/cm3, a neutron near 0 and 67 us/ft. Gas sand that light is far slower, and gas limestone has
     * more hydrogen. Denser salt, with anhydrite in it, counts where it adjoins pure salt. So do thin, light beds
     * inside it: they are hydrous potash salts, which would otherwise read as porous, resistive sand.
     */
    static boolean[] salt(LithologyLogs logs, Shales shales, DepthSmoothing neighbours) {
        IntPredicate isPure = i -> readsAsSalt(logs, i);
        boolean[] possible = neighbours.bridged(
                isPure.or(i -> logs.neutron().at(i) < 0.05
                        && logs.density().at(i) < 2.58
                        && !(logs.slowness().at(i) > 80)),
                i -> logs.density().at(i) < 2.5 && !isGasSand(logs, i),
                THICKEST_POTASH_METRES);
        return neighbours.grown(i -> isPure.test(i) && !isRadioactive(shales, i), i -> possible[i]);
    }

    /** Whether the porosity logs read as halite, although the gamma ray rules it out. */
    static boolean isFalseSalt(LithologyLogs logs, Shales shales, int i) {
        return readsAsSalt(logs, i) && isRadioactive(shales, i);
    }

    private static boolean isRadioactive(Shales shales, int i) {
        return shales.relativeGamma(i) > MOST_GAMMA_OF_HALITE;
    }

    private static boolean isGasSand(LithologyLogs logs, int i) {
        return logs.neutron().at(i) < 0.1 && logs.slowness().at(i) > 90;
    }

    private static boolean readsAsSalt(LithologyLogs logs, int i) {
        double density = logs.density().at(i);
        double neutron = logs.neutron().at(i);
        double slowness = logs.slowness().at(i);
        if (neutron < Casing.LEAST_NEUTRON) {
            return false;
        }
        if (Double.isNaN(slowness)) {
            return density > 1.85 && density < 2.15 && neutron < 0.02;
        }
        return slowness > 60
                && slowness < 75
                && ((density < 2.25 && neutron < 0.05) || (density < 2.12 && slowness < 72 && !(neutron > 0.1)));
    }

    /** Anhydrite reads 2.98 g/cm3, a neutron near 0, 50 us/ft and a Pe of 5. Tight dolomite has more hydrogen. */
    static boolean isAnhydrite(LithologyLogs logs, boolean trustsPe, int i) {
        double density = logs.density().at(i);
        double neutron = logs.neutron().at(i);
        double slowness = logs.slowness().at(i);
        boolean isDry = Double.isNaN(neutron)
                ? density > 2.9 && slowness < 56
                : density > 2.8 && neutron < 0.01 + 0.2 * (density - 2.8) && !(slowness > 60);
        return isDry
                && density < 3.1
                && !(logs.gamma().at(i) > 100)
                && !(trustsPe && logs.pe().at(i) < 4);
    }
}
