package org.poreline.indices;

import static org.poreline.well.internal.Values.fraction;

import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Gassmann;
import org.poreline.rockphysics.MixingLaw;

/** Water saturation from the ΔK index I, which is first held between 0 and 1. Moduli in GPa. */
final class IndexSaturation {
    private IndexSaturation() {}

    /** For uniformly mixed oil, from I = 1 / (Sw + (1 − Sw) Kw/Ko): what Han's equation 29 should be. */
    static double wood(double index, double brine, double oil) {
        double contrast = brine / oil;
        return fraction((contrast - 1 / fraction(index)) / (contrast - 1));
    }

    /** From I = Sw + (1 − Sw) Kh/Kw: Han's equation 29 as printed, which is the Voigt mix. */
    static double voigt(double index, double brine, double hydrocarbon) {
        return fraction((index - hydrocarbon / brine) / (1 - hydrocarbon / brine));
    }

    /** For patchy gas, from I = A Sw / (1 − Sw + A), where A = (Kdry + 4/3 G) / ΔK0: Han's equations 30 and 31. */
    static double patchy(double index, Frame frame, double brine) {
        double a = (frame.dry() + 4.0 / 3 * frame.shear()) / (frame.saturated(brine) - frame.dry());
        return fraction(index) * (1 + a) / (a + fraction(index));
    }

    /** By inverting Gassmann's relation and a mixing law, with no approximation. */
    static double exact(double index, Frame frame, double brine, double hydrocarbon, MixingLaw law) {
        double bulk = frame.dry() + fraction(index) * (frame.saturated(brine) - frame.dry());
        double fluid = Gassmann.fluid(bulk, frame.dry(), frame.mineral(), frame.porosity());
        return law.saturation(frame, fluid, brine, hydrocarbon, 1);
    }
}
