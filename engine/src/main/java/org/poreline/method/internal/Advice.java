package org.poreline.method.internal;

import java.util.List;
import org.poreline.interpretation.Zone;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.Interval;

/**
 * What the user needs in order to act on a warning: how much it matters, where it is, and what mends it.
 *
 * @param places measured depths, the most important first; empty if it holds for the whole well
 * @param parameters those that mend it, if the remedy is {@link Remedy#PARAMETERS}
 */
public record Advice(Importance importance, List<Interval> places, Remedy remedy, List<Parameter> parameters) {
    /** The most important first. */
    public enum Importance {
        /** Every fluid result and saturation rests on it. */
        BASELINE,
        /** Some of the pay may not be there at all. */
        FALSE_PAY,
        /** It can change porosity, saturation, the fluid call or pay. */
        MAIN_RESULT,
        /** It concerns another result. */
        SIDE_RESULT
    }

    /** Where it is mended. */
    public enum Remedy {
        PARAMETERS,
        WATER_PICKS,
        FLUID_EVIDENCE,
        CURVES_AND_UNITS,
        LOG_EDITING,
        SURVEY,
        CORE_DEPTHS,
        PRESSURES,
        NONE
    }

    /**
     * The advice of the warning with that text. A detail of the result.
     *
     * @param finding the warning without its instruction, for a reader who cannot act on it
     */
    public record Given(String warning, String finding, Advice advice) {}

    public static Advice toSet(Parameter... parameters) {
        return new Advice(Importance.MAIN_RESULT, List.of(), Remedy.PARAMETERS, List.of(parameters));
    }

    public static Advice toOpen(Remedy remedy) {
        return new Advice(Importance.MAIN_RESULT, List.of(), remedy, List.of());
    }

    public static Advice onPicks(List<Interval> picks) {
        return new Advice(Importance.BASELINE, picks, Remedy.WATER_PICKS, List.of());
    }

    public Advice at(List<Interval> depths) {
        return new Advice(importance, depths, remedy, parameters);
    }

    /** At a segment's zone, if it has one. */
    public Advice in(Segment segment) {
        return at(segment.zone().map(Zone::interval).stream().toList());
    }

    public Advice ofFalsePay() {
        return new Advice(Importance.FALSE_PAY, places, remedy, parameters);
    }

    public Advice minor() {
        return new Advice(Importance.SIDE_RESULT, places, remedy, parameters);
    }

    /** Gives a warning with this advice. */
    public void warn(Run run, String sentence) {
        warn(run, sentence, "");
    }

    /** As {@link #warn(Run, String)}, followed by a sentence that tells the user what to do. */
    public void warn(Run run, String finding, String instruction) {
        String warning = (finding + " " + instruction).strip();
        run.warn(warning);
        run.attach(new Given(warning, finding, this));
    }
}
