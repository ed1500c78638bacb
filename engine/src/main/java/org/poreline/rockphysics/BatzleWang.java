package org.poreline.rockphysics;

/**
 * Pore fluids at a temperature in °C and a pressure in MPa, after Batzle and Wang, "Seismic properties of pore fluids".
 * The fits were made up to about 100 MPa.
 */
public final class BatzleWang {
    // The velocity of pure water in m/s is the sum of WATER[i][j] T^i P^j.
    private static final double[][] WATER = {
        {1402.85, 1.524, 3.437e-3, -1.197e-5},
        {4.871, -0.0111, 1.739e-4, -1.628e-6},
        {-0.04783, 2.747e-4, -2.135e-6, 1.237e-8},
        {1.487e-4, -6.503e-7, -1.455e-8, 1.327e-10},
        {-2.197e-7, 7.987e-10, 5.230e-11, -4.614e-13}
    };
    private static final double GAS_CONSTANT = 8.31441;

    private BatzleWang() {}

    /** Sodium chloride brine of a salinity in ppm by weight. */
    public static PoreFluid brine(double t, double p, double ppm) {
        double s = ppm * 1e-6;
        double heating = t * (-80 + t * (-3.3 + 0.00175 * t));
        double squeezing = p * (489 + t * (-2 + t * (0.016 - 1.3e-5 * t)) - p * (0.333 + 0.002 * t));
        double salt = 300 * p - 2400 * p * s + t * (80 + 3 * t - 3300 * s - 13 * p + 47 * p * s);
        double density = 1 + 1e-6 * (heating + squeezing) + s * (0.668 + 0.44 * s + 1e-6 * salt);
        double velocity = 0;
        for (int i = WATER.length - 1; i >= 0; i--) {
            double[] w = WATER[i];
            velocity = velocity * t + w[0] + p * (w[1] + p * (w[2] + p * w[3]));
        }
        velocity += s * (1170 + t * (-9.6 + t * (0.055 - 8.5e-5 * t)) + p * (2.6 - 0.0029 * t - 0.0476 * p))
                + s * Math.sqrt(s) * (780 - 10 * p + 0.16 * p * p)
                - 820 * s * s;
        return fluid(density, velocity);
    }

    /** Hydrocarbon gas of a gravity relative to air. */
    public static PoreFluid gas(double t, double p, double gravity) {
        double kelvin = t + 273.15;
        double pr = p / (4.892 - 0.4048 * gravity);
        double tr = kelvin / (94.72 + 170.75 * gravity);
        double slope = 0.03 + 0.00527 * Math.pow(3.5 - tr, 3);
        double decay = (0.45 + 8 * Math.pow(0.56 - 1 / tr, 2)) * Math.pow(pr, 1.2) / tr;
        double excess = 0.109 * Math.pow(3.85 - tr, 2) * Math.exp(-decay);
        double z = slope * pr + 0.642 * tr - 0.007 * Math.pow(tr, 4) - 0.52 + excess;
        double zByPr = slope - 1.2 * decay * excess / pr;
        double heatRatio = 0.85 + 5.6 / (pr + 2) + 27.1 / Math.pow(pr + 3.5, 2) - 8.7 * Math.exp(-0.65 * (pr + 1));
        return new PoreFluid(
                28.8 * gravity * p / (z * GAS_CONSTANT * kelvin), p * heatRatio / (1 - pr / z * zByPr) / 1000);
    }

    /**
     * Oil of an API gravity, holding so many litres of gas per litre; dead oil for none. Live oil has its saturation
     * density, with no pressure term.
     */
    public static PoreFluid oil(double t, double p, double api, double gasOilRatio, double gasGravity) {
        double stock = 141.5 / (api + 131.5);
        if (gasOilRatio == 0) {
            double squeezed = stock + (0.00277 * p - 1.71e-7 * p * p * p) * Math.pow(stock - 1.15, 2) + 3.49e-4 * p;
            return fluid(squeezed / (0.972 + 3.81e-4 * Math.pow(t + 17.78, 1.175)), oilVelocity(t, p, stock));
        }
        double swelling =
                0.972 + 0.00038 * Math.pow(2.4 * gasOilRatio * Math.sqrt(gasGravity / stock) + t + 17.8, 1.175);
        return fluid(
                (stock + 0.0012 * gasGravity * gasOilRatio) / swelling,
                oilVelocity(t, p, stock / swelling / (1 + 0.001 * gasOilRatio)));
    }

    private static double oilVelocity(double t, double p, double density) {
        return 2096 * Math.sqrt(density / (2.6 - density))
                - 3.7 * t
                + 4.64 * p
                + 0.0115 * (4.12 * Math.sqrt(1.08 / density - 1) - 1) * t * p;
    }

    private static PoreFluid fluid(double density, double metresPerSecond) {
        return new PoreFluid(density, density * metresPerSecond * metresPerSecond * 1e-6);
    }
}
