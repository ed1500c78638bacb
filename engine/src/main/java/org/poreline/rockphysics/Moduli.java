package org.poreline.rockphysics;

/** Relations between the velocities, density and moduli of an isotropic solid. */
public final class Moduli {
    private Moduli() {}

    /** G = ρ Vs². */
    public static double shear(double vs, double density) {
        return density * vs * vs;
    }

    /** K = ρ (Vp² − 4/3 Vs²). */
    public static double bulk(double vp, double vs, double density) {
        return density * (vp * vp - 4.0 / 3 * vs * vs);
    }

    /** Vp = √((K + 4/3 G) / ρ). */
    public static double vp(double bulk, double shear, double density) {
        return Math.sqrt((bulk + 4.0 / 3 * shear) / density);
    }

    /** Vs = √(G / ρ). */
    public static double vs(double shear, double density) {
        return Math.sqrt(shear / density);
    }

    /** Lamé's first parameter, λ = K − 2/3 G. */
    public static double lambda(double bulk, double shear) {
        return bulk - 2.0 / 3 * shear;
    }

    /** Young's modulus, E = 9 K G / (3 K + G). */
    public static double young(double bulk, double shear) {
        return 9 * bulk * shear / (3 * bulk + shear);
    }

    /** Poisson's ratio from γ = Vp/Vs: (γ² − 2) / (2 γ² − 2). */
    public static double poisson(double vpVs) {
        return (vpVs * vpVs - 2) / (2 * vpVs * vpVs - 2);
    }

    /** Poisson's ratio, (3 K − 2 G) / (6 K + 2 G). */
    public static double poisson(double bulk, double shear) {
        return (3 * bulk - 2 * shear) / (6 * bulk + 2 * shear);
    }
}
