package org.poreline.saturation.internal;

import java.util.List;
import org.poreline.method.Output;
import org.poreline.well.Quantity;

/** A relation between resistivity and water saturation. To add one, implement this and list it in {@link SaturationModels}. */
public interface SaturationModel {
    /**
     * A model's description of itself.
     *
     * @param key its value of {@code sw.model}
     * @param tag the end of its mnemonic when models are compared
     * @param solvesFor {@link Output#SWT} or {@link Output#SWE}
     * @param shaleTerms what it reads beyond Rt, Rw, porosity, a, m and n
     */
    record Description(
            String key, String title, String tag, Output solvesFor, String equation, List<Quantity> shaleTerms) {}

    Description description();

    /** The saturation at a sample whose resistivity and porosity are positive: not limited to 1, and NaN if none fits. */
    double saturation(SaturationInputs rock, int i);
}
