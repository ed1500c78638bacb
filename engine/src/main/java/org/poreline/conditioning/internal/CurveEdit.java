package org.poreline.conditioning.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** One step in the recipe of an edited curve. Its depths are measured, in the well's unit. {@link EditRecipe} reads them. */
public interface CurveEdit {
    /** As the recipe writes it, such as {@code blank 3200:3210}. */
    String text();

    /**
     * Changes the log, and says what was done, such as "blanked over 3200-3210 m".
     *
     * @throws InvalidInputException with a clause that says why it cannot be done
     */
    String applyTo(LogDraft draft);

    /** The same step with each of its depths converted. */
    CurveEdit withDepths(DoubleUnaryOperator convert);

    /** The same step with each curve that it reads renamed. */
    default CurveEdit withCurves(UnaryOperator<String> rename) {
        return this;
    }
}
