package org.poreline.fluidcall.internal;

import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Moduli;

/**
 * Half a metre of rock with good logs, the samples {@code [from, to)}, with the means of those logs. Slices lie on a
 * fixed grid of depth, and their porosity comes from density alone, so neither resistivity nor the rest of the file
 * can change them.
 *
 * @param depth of its middle, m
 * @param mineral the mineral's bulk modulus, GPa
 * @param separation sandstone density porosity less neutron porosity; NaN without a neutron log
 */
record Slice(
        int from,
        int to,
        double depth,
        double metres,
        Matrix matrix,
        double vp,
        double vs,
        double density,
        double porosity,
        double mineral,
        double neutron,
        double separation,
        double gammaRay,
        double vsh) {
    // Keeps the frame inside the Voigt bound, where Gassmann's relation holds.
    private static final double STIFFEST_FRAME = 0.95;

    /** G, GPa. */
    double shear() {
        return Moduli.shear(vs, density);
    }

    /** Ksat, GPa. */
    double bulk() {
        return Moduli.bulk(vp, vs, density);
    }

    Frame frame(double ratio) {
        double dry = Math.max(0, Math.min(ratio * shear(), STIFFEST_FRAME * (1 - porosity) * mineral));
        return new Frame(dry, shear(), mineral, porosity);
    }

    /** By what share Vp is below what it would be with another bulk modulus. */
    double slowerThan(double otherBulk) {
        return Math.log((otherBulk + 4 * shear() / 3) / (bulk() + 4 * shear() / 3)) / 2;
    }

    /** By what share Vp is below that of ordinary water-bearing rock with the same Vs. */
    double slowerThanOrdinary() {
        return Math.log(matrix.wetVp(vs) / vp);
    }
}
