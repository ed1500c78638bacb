package org.poreline.saturation.internal;

import java.util.List;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.saturation.SaturationParameters;

/** Every resistivity model. The first is the default. */
public final class SaturationModels {
    public static final List<SaturationModel> ALL = List.of(
            new Archie(),
            new Simandoux(),
            new ModifiedSimandoux(),
            new Indonesian(),
            new Poupon(),
            new WaxmanSmits(),
            new DualWater());

    // Not with the other parameters, which the models read while this one is being made.
    public static final Parameter MODEL = Parameter.choice("sw.model", "Saturation model", keys())
            .withHelp(
                    "Use Archie in clean rock with salty water. The other models correct for the conductivity of shale.")
            .asUsual();

    private SaturationModels() {}

    static List<String> keys() {
        return ALL.stream().map(model -> model.description().key()).toList();
    }

    public static SaturationModel of(Result result, Segment segment) {
        return ALL.get(keys().indexOf(result.setting(MODEL, segment).value()));
    }

    /** Whether the segment's model reads the parameter, or all models are being compared. */
    static boolean reads(Result result, Segment segment, Parameter parameter) {
        return result.setting(SaturationParameters.COMPARE, segment).value().equals("yes")
                || of(result, segment).description().shaleTerms().contains(parameter);
    }
}
