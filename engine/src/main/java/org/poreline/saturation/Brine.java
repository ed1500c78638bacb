package org.poreline.saturation;

/** The resistivity of sodium chloride water. Temperatures are in °C, resistivities in ohm.m, salinities in ppm. */
public final class Brine {
    /** About the most salt that water holds. */
    public static final double SATURATED_PPM = 300_000;

    private static final double CHART_TEMPERATURE = (75 - 32) / 1.8;
    private static final double LEAST_RESISTIVITY = 0.0123;

    private Brine() {}

    /** Arps's relation: R2 = R1 (T1 + 21.5) / (T2 + 21.5). */
    public static double atTemperature(double resistivity, double measuredAt, double wantedAt) {
        return resistivity * (measuredAt + 21.5) / (wantedAt + 21.5);
    }

    /** Rw at 75 °F = 0.0123 + 3647.5 / ppm^0.955, then Arps. A fit to the NaCl chart, poorest near saturation. */
    public static double resistivity(double salinity, double temperature) {
        return atTemperature(LEAST_RESISTIVITY + 3647.5 / Math.pow(salinity, 0.955), CHART_TEMPERATURE, temperature);
    }

    /** The inverse of {@link #resistivity}. Absent where no salt water is that conductive. */
    public static double salinity(double resistivity, double temperature) {
        double excess = atTemperature(resistivity, temperature, CHART_TEMPERATURE) - LEAST_RESISTIVITY;
        double salinity = Math.pow(3647.5 / excess, 1 / 0.955);
        return salinity <= SaturationParameters.SALINITY.max() ? salinity : Double.NaN;
    }
}
