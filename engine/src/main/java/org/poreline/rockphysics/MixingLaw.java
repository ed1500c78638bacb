package org.poreline.rockphysics;

/** How brine and a hydrocarbon share the pores, which decides how stiff a partly saturated rock is. */
public enum MixingLaw {
    /** Finely mixed: 1/Kf = Sw/Kw + (1 − Sw)/Kh. The softest, in which a little gas counts as much as a lot. */
    WOOD,
    /** Patches too large for pressure to even out: Hill's average of the two Gassmann rocks' P-wave moduli. */
    PATCHY,
    /** Brie's empirical law: Kf = Kh + (Kw − Kh) Sw^e. */
    BRIE,
    /** The stiffest: Kf = Sw Kw + (1 − Sw) Kh. */
    VOIGT;

    /** The rock's bulk modulus at a water saturation. Only Brie's law uses the exponent. */
    public double saturated(Frame frame, double brine, double hydrocarbon, double sw, double exponent) {
        return switch (this) {
            case WOOD -> frame.saturated(1 / (sw / brine + (1 - sw) / hydrocarbon));
            case BRIE -> frame.saturated(hydrocarbon + (brine - hydrocarbon) * Math.pow(sw, exponent));
            case VOIGT -> frame.saturated(hydrocarbon + (brine - hydrocarbon) * sw);
            case PATCHY ->
                1 / (sw * compliance(frame, brine) + (1 - sw) * compliance(frame, hydrocarbon))
                        - 4.0 / 3 * frame.shear();
        };
    }

    /** The water saturation that gives an apparent fluid modulus: 0 at or below the hydrocarbon's, 1 at or above brine's. */
    public double saturation(Frame frame, double fluid, double brine, double hydrocarbon, double exponent) {
        if (!(brine > hydrocarbon)) {
            return Double.NaN;
        }
        double kf = Math.max(hydrocarbon, Math.min(brine, fluid));
        return switch (this) {
            case WOOD -> (1 / hydrocarbon - 1 / kf) / (1 / hydrocarbon - 1 / brine);
            case BRIE -> Math.pow((kf - hydrocarbon) / (brine - hydrocarbon), 1 / exponent);
            case VOIGT -> (kf - hydrocarbon) / (brine - hydrocarbon);
            case PATCHY ->
                (compliance(frame, hydrocarbon) - compliance(frame, kf))
                        / (compliance(frame, hydrocarbon) - compliance(frame, brine));
        };
    }

    // The inverse of the P-wave modulus of the rock full of one fluid.
    private static double compliance(Frame frame, double fluid) {
        return 1 / (frame.saturated(fluid) + 4.0 / 3 * frame.shear());
    }
}
