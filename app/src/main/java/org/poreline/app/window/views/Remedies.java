package org.poreline.app.window.views;

import org.poreline.method.internal.Advice;

/** Takes the user from a warning to its depth and to what mends it. */
public interface Remedies {
    /** Each call for the same warning goes to the next of its depths. */
    void goToDepth(Advice advice);

    void openRemedy(Advice advice);

    /** What its button says; blank if there is nothing to open. */
    static String name(Advice advice) {
        return switch (advice.remedy()) {
            case PARAMETERS -> advice.parameters().size() == 1 ? "Show the parameter" : "Show the parameters";
            case WATER_PICKS -> "Review the water picks";
            case FLUID_EVIDENCE -> "See the evidence";
            case CURVES_AND_UNITS -> "Check the curves and units";
            case LOG_EDITING -> "Check the logs";
            case SURVEY -> "Check the survey";
            case CORE_DEPTHS -> "Match the core depths";
            case PRESSURES -> "Check the pressures";
            case NONE -> "";
        };
    }
}
