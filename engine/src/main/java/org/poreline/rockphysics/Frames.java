package org.poreline.rockphysics;

/** Models of the dry frame from porosity alone. */
public final class Frames {
    private static final int MOST_ITERATIONS = 500;

    private Frames() {}

    /** Nur's modified Voigt average, Kma (1 − φ/φc); zero beyond the critical porosity, where grains are suspended. */
    public static double critical(double mineral, double porosity, double criticalPorosity) {
        return mineral * Math.max(0, 1 - porosity / criticalPorosity);
    }

    /** Krief's frame, Kma (1 − φ)^(m / (1 − φ)), usually with m = 3. */
    public static double krief(double mineral, double porosity, double exponent) {
        return mineral * Math.pow(1 - porosity, exponent / (1 - porosity));
    }

    /** The bulk modulus of {@link #selfConsistentFrame}. */
    public static double selfConsistent(double mineral, double mineralShear, double porosity, double aspect) {
        return selfConsistentFrame(mineral, mineralShear, porosity, aspect).dry();
    }

    /**
     * Berryman's self-consistent frame of spherical grains and empty penny-shaped pores, as equations 19 to 24 of Han
     * et al. give it. It suits consolidated sandstone; it falls to zero where the pores join up.
     */
    public static Frame selfConsistentFrame(double mineral, double mineralShear, double porosity, double aspect) {
        double k = mineral;
        double g = mineralShear;
        double crack = Math.PI * aspect;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double zeta = g * (9 * k + 8 * g) / (6 * (k + 2 * g));
            double ratio = (3 * k + g) / (3 * k + 4 * g);
            double grainP = (1 - porosity) * (k + 4.0 / 3 * g) / (mineral + 4.0 / 3 * g);
            double grainQ = (1 - porosity) * (g + zeta) / (mineralShear + zeta);
            double poreP = porosity * k / (crack * g * ratio);
            double poreQ = porosity * (1 + 8 / (crack * (1 + 2 * ratio)) + 4 / (3 * crack * ratio)) / 5;
            double previous = k + g;
            k = mineral * grainP / (grainP + poreP);
            g = mineralShear * grainQ / (grainQ + poreQ);
            if (!(Math.abs(k + g - previous) > 1e-8)) {
                break;
            }
        }
        return new Frame(k, g, mineral, porosity);
    }
}
