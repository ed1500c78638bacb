package org.poreline.fluidcall.internal;

/** The mineral that a reservoir rock is made of, with the P velocity that such rock usually has when it holds water. */
enum Matrix {
    SANDSTONE(2.65, 37),
    LIMESTONE(2.71, 77),
    DOLOMITE(2.87, 95);

    /** g/cm3. */
    final double density;

    /** Bulk modulus, GPa. */
    final double modulus;

    Matrix(double density, double modulus) {
        this.density = density;
        this.modulus = modulus;
    }

    /** In km/s, by the lines of Greenberg and Castagna, Shear-Wave Velocity Estimation in Porous Rocks, solved for Vp. */
    double wetVp(double vs) {
        return switch (this) {
            case SANDSTONE -> (vs + 0.85588) / 0.80416;
            case LIMESTONE ->
                (1.01677 - Math.sqrt(Math.max(0, 1.01677 * 1.01677 - 4 * 0.05508 * (vs + 1.03049)))) / (2 * 0.05508);
            case DOLOMITE -> (vs + 0.07775) / 0.58321;
        };
    }
}
