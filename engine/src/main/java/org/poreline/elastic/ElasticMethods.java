package org.poreline.elastic;

import java.util.List;
import org.poreline.method.Method;

/** This subject's methods, in the order in which they run. */
public final class ElasticMethods {
    static final String LIU =
            "Liu et al., Fluid Identification Method of the Tight Sandstone Gas Reservoir Based on Gassmann Equation";
    static final String NO_PICK = "there is no water pick yet";

    private ElasticMethods() {}

    public static List<Method> all() {
        return List.of(
                new ElasticLogs(),
                new Minerals(),
                new PoreFluids(),
                new PickCheck(),
                new Screening(),
                new WaterCalibration(),
                new DryFrame(),
                new FluidModulus(),
                new Envelopes());
    }
}
