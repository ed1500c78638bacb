package org.poreline.pay;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The deviation factor z of hydrocarbon gas. */
final class GasDeviation {
    private static final double PSI_PER_MPA = 145.0377;
    private static final double[] A = {
        0.3265, -1.07, -0.5339, 0.01569, -0.05165, 0.5475, -0.7361, 0.1844, 0.1056, 0.6134, 0.721
    };
    private static final double LEAST_REDUCED_TEMPERATURE = 1.05;

    private GasDeviation() {}

    /**
     * Dranchuk and Abou-Kassem's equation of state, with Sutton's pseudo-critical point for a gravity relative to air.
     * Temperature is in °C and pressure in MPa. Gas colder than the fit's range, which would condense, is taken at its edge.
     */
    static double of(double temperature, double pressure, double gravity) {
        double critical = (169.2 + gravity * (349.5 - 74 * gravity)) / 1.8;
        double t = Math.max(LEAST_REDUCED_TEMPERATURE, (temperature + 273.15) / critical);
        double p = pressure * PSI_PER_MPA / (756.8 - gravity * (131 + 3.6 * gravity));
        if (Double.isNaN(t + p)) {
            return Double.NaN;
        }
        double density = new BrentSolver(1e-12).solve(200, d -> d * atDensity(d, t) - 0.27 * p / t, 0, 5);
        return atDensity(density, t);
    }

    private static double atDensity(double d, double t) {
        double first = A[0] + A[1] / t + A[2] / Math.pow(t, 3) + A[3] / Math.pow(t, 4) + A[4] / Math.pow(t, 5);
        double second = A[6] / t + A[7] / (t * t);
        return 1
                + first * d
                + (A[5] + second) * d * d
                - A[8] * second * Math.pow(d, 5)
                + A[9] * (1 + A[10] * d * d) * d * d / Math.pow(t, 3) * Math.exp(-A[10] * d * d);
    }
}
