package org.poreline.permeability.internal;

/** Permeability in mD from porosity and saturations as fractions. */
public final class PermeabilityEquations {
    private PermeabilityEquations() {}

    /** k = 8581 φ^4.4 / Swirr². Timur, An Investigation of Permeability, Porosity, and Residual Water Saturation Relationships. */
    static double timur(double porosity, double irreducible) {
        return 8581 * Math.pow(porosity, 4.4) / (irreducible * irreducible);
    }

    /** k = (100 φ / C)^4 (free / bound)². With C = 10 and volumes from Swirr, this is Coates's free-fluid equation for logs. */
    static double coates(double porosity, double free, double bound, double constant) {
        return Math.pow(100 * porosity / constant, 4) * Math.pow(free / bound, 2);
    }

    /** k = a φ^4 T2², with the logarithmic mean T2 in ms. Kenyon and others, A Three-Part Study of NMR Longitudinal Relaxation. */
    static double sdr(double porosity, double logMeanT2, double constant) {
        return constant * Math.pow(porosity, 4) * logMeanT2 * logMeanT2;
    }

    /** k of a flow unit whose flow-zone indicator is in µm. Amaefule and others, Enhanced Reservoir Description. */
    public static double ofFlowZone(double porosity, double indicator) {
        return Math.pow(indicator / 0.0314 * porosity / (1 - porosity), 2) * porosity;
    }
}
