package org.poreline.rockphysics;

/** Isotropic rock by its velocities and density. */
public record Layer(double vp, double vs, double density) {
    public static Layer ofModuli(double bulk, double shear, double density) {
        return new Layer(Moduli.vp(bulk, shear, density), Moduli.vs(shear, density), density);
    }

    public boolean isKnown() {
        return vp > 0 && vs > 0 && density > 0;
    }

    public double bulk() {
        return Moduli.bulk(vp, vs, density);
    }

    public double shear() {
        return Moduli.shear(vs, density);
    }

    public double lambda() {
        return Moduli.lambda(bulk(), shear());
    }

    public double vpVs() {
        return vp / vs;
    }

    public double poisson() {
        return Moduli.poisson(vpVs());
    }

    public double pImpedance() {
        return vp * density;
    }

    public double sImpedance() {
        return vs * density;
    }
}
