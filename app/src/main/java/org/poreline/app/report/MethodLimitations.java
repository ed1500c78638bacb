package org.poreline.app.report;

import java.util.ArrayList;
import java.util.List;
import org.poreline.method.Output;
import org.poreline.method.Result;

/** What a reader must know before relying on each kind of result that a well has. */
final class MethodLimitations {
    private MethodLimitations() {}

    static List<String> of(Result result) {
        List<String> limits = new ArrayList<>();
        if (result.find(Output.PHIT).isPresent()) {
            limits.add("Shale volume and porosity rest on the end points and matrix values used. Radioactive sands can"
                    + " read as shale, and a washout that no caliper shows reads as porosity. Without a usable Pe,"
                    + " tight sandstone and limestone can be mistaken for each other.");
        }
        if (result.find(Output.SWT).isPresent()) {
            limits.add("Resistivity saturation is no better than Rw, m and n. An Rw from a water pick assumes that the"
                    + " pick holds only water, and the same water as the pay. Clay, conductive minerals, thin beds and"
                    + " deep invasion all make it read too wet.");
        }
        if (result.find(Output.KF).isPresent()) {
            limits.add("The fluid modulus Kf assumes Gassmann's relation, and that the rock has the dry frame of the"
                    + " water pick. Clean sand calibrated on shalier or limier rock can read as hydrocarbon where there"
                    + " is none. Stiff, low-porosity rock says little about its fluid.");
            limits.add(
                    "The saturation of the fluid call is a typical value for pay of that porosity. It is not a measurement, and"
                            + " residual gas reads as full pay.");
        }
        if (result.find(Output.FLUID).isPresent()) {
            limits.add(
                    "Hydrocarbon against water is the stronger acoustic call, and oil against gas the weaker. Heavy or"
                            + " dead oil is nearly as stiff as brine and may be missed. The probabilities were tried on few"
                            + " wells, all in sandstone.");
        }
        limits.add(
                "Net and pay follow from the cutoffs and the contacts. Permeability without core can be wrong by a factor of ten. Volumes take this one well to"
                        + " stand for the whole area.");
        return limits;
    }
}
