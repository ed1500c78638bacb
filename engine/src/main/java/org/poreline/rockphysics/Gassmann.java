package org.poreline.rockphysics;

/**
 * Gassmann's relation between the bulk moduli of a saturated rock, its dry frame, its mineral and its pore fluid, solved
 * for each. It assumes connected pores at low frequency. Throughout, β = 1 − Kdry/Kma.
 */
public final class Gassmann {
    private Gassmann() {}

    /** Ksat = Kdry + β² / (φ/Kf + (β − φ)/Kma). */
    public static double saturated(double dry, double mineral, double fluid, double porosity) {
        double biot = 1 - dry / mineral;
        return dry + biot * biot / (porosity / fluid + (biot - porosity) / mineral);
    }

    /** Kdry = (Ksat (φ Kma/Kf + 1 − φ) − Kma) / (φ Kma/Kf + Ksat/Kma − 1 − φ). */
    public static double dry(double saturated, double mineral, double fluid, double porosity) {
        double pore = porosity * mineral / fluid;
        return (saturated * (pore + 1 - porosity) - mineral) / (pore + saturated / mineral - 1 - porosity);
    }

    /**
     * Kf = φ Kma Kp / (β² Kma − (β − φ) Kp), where Kp = Ksat − Kdry.
     *
     * <p>Negative where noise puts Ksat below Kdry, and again beyond the pole at which the denominator crosses zero, in
     * rock stiffer than its mineral. The caller must tell the two apart.
     */
    public static double fluid(double saturated, double dry, double mineral, double porosity) {
        double biot = 1 - dry / mineral;
        double term = saturated - dry;
        return porosity * mineral * term / (biot * biot * mineral - (biot - porosity) * term);
    }
}
