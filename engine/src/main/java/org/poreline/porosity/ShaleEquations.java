package org.poreline.porosity;

import static org.poreline.well.internal.Values.fraction;

/** Shale volume from the gamma-ray index or the neutron-density separation. All are fractions. */
final class ShaleEquations {
    private ShaleEquations() {}

    /** The gamma-ray index, I = (GR − clean) / (shale − clean), limited to 0 to 1. An upper bound on shale volume. */
    static double gammaIndex(double gamma, double clean, double shale) {
        return fraction((gamma - clean) / (shale - clean));
    }

    /** Larionov's relation for Tertiary rock: Vsh = 0.083 (2^(3.7 I) − 1). It reaches 0.996 at I = 1. */
    static double larionovTertiary(double index) {
        return 0.083 * (Math.pow(2, 3.7 * index) - 1);
    }

    /** Larionov's relation for older, consolidated rock: Vsh = 0.33 (2^(2 I) − 1). It reaches 0.99 at I = 1. */
    static double larionovOlder(double index) {
        return 0.33 * (Math.pow(2, 2 * index) - 1);
    }

    /** Clavier's relation: Vsh = 1.7 − √(3.38 − (I + 0.7)²). */
    static double clavier(double index) {
        return fraction(1.7 - Math.sqrt(3.38 - (index + 0.7) * (index + 0.7)));
    }

    /** Stieber's relation: Vsh = I / (3 − 2 I). */
    static double stieber(double index) {
        return index / (3 - 2 * index);
    }

    /**
     * Vsh = (φN − φD) / (φN − φD) in shale, limited to 0 to 1.
     *
     * <p>Blind to radioactive grains, but reads too low in gas and too high in dolomite.
     */
    static double fromSeparation(double separation, double shaleSeparation) {
        return shaleSeparation > 0 ? fraction(separation / shaleSeparation) : Double.NaN;
    }
}
