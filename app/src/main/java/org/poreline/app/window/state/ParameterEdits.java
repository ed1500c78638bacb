package org.poreline.app.window.state;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Parameter;
import org.poreline.well.Statistics;

/** Changes of several parameters at once, which are one undo step. */
public final class ParameterEdits {
    private static final int DIGITS = 4;

    private ParameterEdits() {}

    /** Sets each key for the zone, or with none for the well. A blank value removes the setting. */
    public static UnaryOperator<Interpretation> setting(Map<String, String> values, Optional<String> zone) {
        return before -> {
            Interpretation after = before;
            for (Map.Entry<String, String> value : values.entrySet()) {
                after = Workbench.setting(value.getKey(), value.getValue(), zone)
                        .apply(after);
            }
            return after;
        };
    }

    /** A computed value as the user would have typed it, within the parameter's range. */
    public static String typed(Parameter parameter, double value) {
        return Statistics.text(Math.max(parameter.min(), Math.min(parameter.max(), value)), DIGITS);
    }
}
