package org.poreline.indices.internal;

import java.util.List;
import org.poreline.method.Parameter;

/** The parameters of the fluid factor indices. */
public final class IndexParameters {
    public static final Parameter BASELINE = Parameter.choice(
                    "index.baseline", "Water value of the indices", List.of("gassmann", "pick", "trend"))
            .withHelp("The value in water comes from the calibrated frame with brine (gassmann), from samples of"
                    + " similar porosity in the water picks (pick), or from a porosity trend fitted to the picks"
                    + " (trend).");
    public static final Parameter FORM = Parameter.choice(
                    "index.saturation", "Saturation from the ΔK index", List.of("exact", "closed", "voigt"))
            .withHelp("The exact and closed forms take oil as uniformly mixed and gas as patchy. The voigt form is"
                    + " the equation as printed in the paper.");

    private IndexParameters() {}
}
