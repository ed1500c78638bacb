package org.poreline.indicators;

import java.util.function.ToDoubleFunction;
import org.poreline.rockphysics.Layer;

/**
 * The P-wave reflection coefficient of a boundary: exact, and in the linear forms that Russell, Feng and Bancroft list.
 * Those are for small contrasts, and take the mean of the incident and refracted angles.
 */
public enum Reflectivity {
    ZOEPPRITZ("Zoeppritz"),
    AKI_RICHARDS("Aki-Richards"),
    ABC("A-B-C"),
    SHUEY("Shuey"),
    FATTI("Fatti"),
    GRAY_LAMBDA("Gray λ-μ-ρ"),
    GRAY_BULK("Gray K-μ-ρ"),
    F_MU_RHO("f-μ-ρ");

    private final String label;

    Reflectivity(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** At an angle of incidence in degrees; NaN beyond the critical angle. Only the f-μ-ρ form uses c. */
    public double at(Layer upper, Layer lower, double degrees, double c) {
        double incident = Math.toRadians(degrees);
        double slowness = Math.sin(incident) / upper.vp();
        double sin2 = Math.pow(Math.sin((incident + Math.asin(slowness * lower.vp())) / 2), 2);
        double tan2 = sin2 / (1 - sin2);
        double gamma2 = gammaSquared(upper, lower);
        double dVp = contrast(upper, lower, Layer::vp);
        double dVs = contrast(upper, lower, Layer::vs);
        double dRho = contrast(upper, lower, Layer::density);
        double a = intercept(upper, lower);
        return switch (this) {
            case ZOEPPRITZ -> zoeppritz(upper, lower, slowness);
            case AKI_RICHARDS -> (1 + tan2) * dVp / 2 - 4 * sin2 / gamma2 * dVs + (1 - 4 * sin2 / gamma2) * dRho / 2;
            case ABC -> a + gradient(upper, lower) * sin2 + dVp / 2 * tan2 * sin2;
            case SHUEY -> {
                double sigma = (upper.poisson() + lower.poisson()) / 2;
                // Shuey's A D is ΔVp / 2Vp, which stays finite where A is zero.
                double b = dVp / 2
                        - 2 * (a + dVp / 2) * (1 - 2 * sigma) / (1 - sigma)
                        + (lower.poisson() - upper.poisson()) / Math.pow(1 - sigma, 2);
                yield a + b * sin2 + dVp / 2 * tan2 * sin2;
            }
            case FATTI -> (1 + tan2) * a - 8 * sin2 / gamma2 * (dVs + dRho) / 2 + (4 * sin2 / gamma2 - tan2) * dRho / 2;
            case GRAY_LAMBDA -> poroelastic(upper, lower, sin2, 2);
            case GRAY_BULK -> poroelastic(upper, lower, sin2, 4.0 / 3);
            case F_MU_RHO -> poroelastic(upper, lower, sin2, c);
        };
    }

    /** A = (ΔVp/Vp + Δρ/ρ) / 2. */
    public static double intercept(Layer upper, Layer lower) {
        return (contrast(upper, lower, Layer::vp) + contrast(upper, lower, Layer::density)) / 2;
    }

    /** B = ΔVp/2Vp − (4 ΔVs/Vs + 2 Δρ/ρ) / γ². */
    public static double gradient(Layer upper, Layer lower) {
        return contrast(upper, lower, Layer::vp) / 2
                - (4 * contrast(upper, lower, Layer::vs) + 2 * contrast(upper, lower, Layer::density))
                        / gammaSquared(upper, lower);
    }

    /** ΔF = Rp0 − 1.16 (Vs/Vp) Rs0, which is near zero between wet clastic rocks. */
    public static double fluidFactor(Layer upper, Layer lower) {
        double shear = (contrast(upper, lower, Layer::vs) + contrast(upper, lower, Layer::density)) / 2;
        return intercept(upper, lower) - Indicator.MUDROCK_SLOPE * shear / Math.sqrt(gammaSquared(upper, lower));
    }

    // The paper's equation 19, with f = ρ (Vp² − c Vs²). Gray's two forms are this at c = 2 and c = 4/3.
    private static double poroelastic(Layer upper, Layer lower, double sin2, double c) {
        double sec2 = 1 / (1 - sin2);
        double gamma2 = gammaSquared(upper, lower);
        ToDoubleFunction<Layer> pModulus = rock -> rock.density() * rock.vp() * rock.vp();
        // (1 − c/γ²) Δf/f is Δf over the P-wave modulus, which unlike f is never near zero.
        double fluid =
                (pModulus.applyAsDouble(lower) - c * lower.shear() - pModulus.applyAsDouble(upper) + c * upper.shear())
                        / ((pModulus.applyAsDouble(upper) + pModulus.applyAsDouble(lower)) / 2);
        return sec2 / 4 * fluid
                + (c * sec2 / 4 - 2 * sin2) / gamma2 * contrast(upper, lower, Layer::shear)
                + (0.5 - sec2 / 4) * contrast(upper, lower, Layer::density);
    }

    // The closed solution in Aki and Richards, Quantitative Seismology, in its notation; p is the ray parameter.
    private static double zoeppritz(Layer upper, Layer lower, double p) {
        double p1 = verticalSlowness(upper.vp(), p);
        double p2 = verticalSlowness(lower.vp(), p);
        double s1 = verticalSlowness(upper.vs(), p);
        double s2 = verticalSlowness(lower.vs(), p);
        double d = 2 * (lower.shear() - upper.shear());
        double a = lower.density() - upper.density() - d * p * p;
        double b = lower.density() - d * p * p;
        double c = upper.density() + d * p * p;
        double f = b * s1 + c * s2;
        double h = a - d * p2 * s1;
        return ((b * p1 - c * p2) * f - (a + d * p1 * s2) * h * p * p)
                / ((b * p1 + c * p2) * f + (a - d * p1 * s2) * h * p * p);
    }

    private static double verticalSlowness(double velocity, double p) {
        return Math.sqrt(1 / (velocity * velocity) - p * p);
    }

    private static double gammaSquared(Layer upper, Layer lower) {
        return Math.pow((upper.vp() + lower.vp()) / (upper.vs() + lower.vs()), 2);
    }

    private static double contrast(Layer upper, Layer lower, ToDoubleFunction<Layer> property) {
        double above = property.applyAsDouble(upper);
        double below = property.applyAsDouble(lower);
        return 2 * (below - above) / (below + above);
    }
}
