package org.poreline.pay;

import org.poreline.method.Parameter;

/** The three limits that rock must pass to be pay. A value on the limit passes. */
public enum Cutoff {
    SHALE(Parameter.number("cutoff.vsh", "Shale cutoff", "v/v", 0, 1)
            .withDefault(0.5)
            .withHelp("Rock with a higher shale volume is not net.")),
    POROSITY(
            Parameter.number("cutoff.phi", "Porosity cutoff", "v/v", 0, 1)
                    .withDefault(0.08)
                    .withHelp(
                            "Rock with a lower porosity is not net. The cutoff applies to the porosity that pay.porosity chooses.")),
    SATURATION(Parameter.number("cutoff.sw", "Water saturation cutoff", "v/v", 0, 1)
            .withDefault(0.6)
            .withHelp("Net rock with a higher water saturation is not pay."));

    @SuppressWarnings("ImmutableEnumChecker") // A parameter never changes once it is made.
    private final Parameter parameter;

    Cutoff(Parameter parameter) {
        this.parameter = parameter;
    }

    public Parameter parameter() {
        return parameter;
    }
}
