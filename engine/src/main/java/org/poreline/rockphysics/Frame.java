package org.poreline.rockphysics;

/** A dry rock: its bulk and shear moduli, the bulk modulus of its mineral, and its porosity. */
public record Frame(double dry, double shear, double mineral, double porosity) {
    /** Its bulk modulus with a fluid of this modulus in its pores. */
    public double saturated(double fluid) {
        return Gassmann.saturated(dry, mineral, fluid, porosity);
    }
}
