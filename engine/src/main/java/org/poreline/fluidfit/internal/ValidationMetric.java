package org.poreline.fluidfit.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.poreline.fluidfit.internal.LabelledWell.Content;

/** A figure of the validation table. Each is a mean over intervals, so that a thick one does not outweigh the rest. */
public enum ValidationMetric {
    LEGS_FOUND("Legs found (over half called hydrocarbon)", "%"),
    HYDROCARBON_CALLED_WATER("Hydrocarbon called water", "%"),
    WATER_CALLED_HYDROCARBON("Water called hydrocarbon", "%"),
    WATER_CALLED_WATER("Water called water", "%"),
    FALSE_IN_BARREN("False calls in barren rock", "m per 100 m"),
    TYPED_RIGHT("Hydrocarbon correctly named oil or gas", "%"),
    BRIER("Brier score of PHC", ""),
    TYPICAL_SW_ERROR("Error of the typical Sw (SWA_P50)", "v/v"),
    CONSTANT_SW_ERROR("Error of a constant Sw", "v/v"),
    INVERTED_SW_ERROR("Error of Sw from Kf (SWA)", "v/v"),
    SW_IN_BAND("Sw between SWA_P10 and SWA_P90", "%");

    private final String label;
    private final String unit;

    ValidationMetric(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** NaN if no interval bears on it. */
    public double of(List<IntervalScore> scores) {
        Predicate<Content> legs = Content::isHydrocarbon;
        Predicate<Content> water = Content.WATER::equals;
        return switch (this) {
            case LEGS_FOUND -> 100 * mean(scores, legs, score -> score.calledHydrocarbon() > 0.5 ? 1 : 0);
            case HYDROCARBON_CALLED_WATER -> 100 * mean(scores, legs, IntervalScore::calledWater);
            case WATER_CALLED_HYDROCARBON -> 100 * mean(scores, water, IntervalScore::calledHydrocarbon);
            case WATER_CALLED_WATER -> 100 * mean(scores, water, IntervalScore::calledWater);
            case FALSE_IN_BARREN -> 100 * mean(scores, Content.BARREN::equals, IntervalScore::calledHydrocarbon);
            case TYPED_RIGHT -> 100 * mean(scores, legs, IntervalScore::typedRight);
            case BRIER -> (mean(scores, legs, IntervalScore::brier) + mean(scores, water, IntervalScore::brier)) / 2;
            case TYPICAL_SW_ERROR -> mean(scores, legs, IntervalScore::typicalSwError);
            case CONSTANT_SW_ERROR -> mean(scores, legs, IntervalScore::constantSwError);
            case INVERTED_SW_ERROR -> mean(scores, legs, IntervalScore::invertedSwError);
            case SW_IN_BAND -> 100 * mean(scores, legs, IntervalScore::swInBand);
        };
    }

    static double mean(List<IntervalScore> scores, Predicate<Content> wanted, ToDoubleFunction<IntervalScore> value) {
        return scores.stream()
                .filter(score -> wanted.test(score.content()))
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
