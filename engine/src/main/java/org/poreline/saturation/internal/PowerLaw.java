package org.poreline.saturation.internal;

/** Powers, and the one equation in powers that the shaly-sand models share. */
public final class PowerLaw {
    private static final int MOST_STEPS = 60;

    private PowerLaw() {}

    /** As {@link Math#pow} for a base that is not negative, and quicker at the cost of the last digit. */
    public static double of(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        }
        return exponent == 0.5 ? Math.sqrt(base) : exponent == 1 ? base : Math.exp(exponent * Math.log(base));
    }

    /**
     * The positive s at which A s^n + B s^p = C, for A > 0, C > 0 and 0 ≤ p ≤ n. B may be negative. NaN if there is none.
     *
     * <p>Newton's method in ln s, on a form that is convex, so that it converges from any start.
     */
    static double root(double a, double n, double b, double p, double c) {
        if (n == 2 && p == 1) {
            double radical = Math.sqrt(b * b + 4 * a * c);
            return b >= 0 ? 2 * c / (b + radical) : (radical - b) / (2 * a);
        }
        if (p == n) {
            return a + b > 0 ? of(c / (a + b), 1 / n) : Double.NaN;
        }
        if (p == 0 || b == 0) {
            return c > b ? of((c - b) / a, 1 / n) : Double.NaN;
        }
        // Divided through so that it reads: one rising or falling sum of exponentials equals 1.
        return b > 0 ? unitSum(a / c, n, b / c, p) : unitSum(c / a, -n, -b / a, p - n);
    }

    // Solves u s^j + v s^k = 1, where j and k have one sign.
    private static double unitSum(double u, double j, double v, double k) {
        double byFirst = -Math.log(u) / j;
        double bySecond = -Math.log(v) / k;
        double x = j > 0 ? Math.min(byFirst, bySecond) : Math.max(byFirst, bySecond);
        for (int step = 0; step < MOST_STEPS && Double.isFinite(x); step++) {
            double first = u * Math.exp(j * x);
            double second = v * Math.exp(k * x);
            double change = (first + second - 1) / (j * first + k * second);
            x -= change;
            if (Math.abs(change) < 1e-6) {
                return Math.exp(x);
            }
        }
        return Double.NaN;
    }
}
