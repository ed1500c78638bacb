package org.poreline.fluidfit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.fluidfit.internal.LabelledWell.Content;
import org.poreline.interpretation.Settings;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/**
 * The fluid call fitted to labelled wells, and scored on each field with that field left out of the fit.
 *
 * @param coefficients fitted to all the wells, as parameter values
 * @param scores from each well's labelled pick
 * @param otherPickScores from other parts of its water
 * @param skipped a sentence for each well that could not be used
 */
public record Validation(
        Settings coefficients, List<IntervalScore> scores, List<IntervalScore> otherPickScores, List<String> skipped) {
    /**
     * The samples with a probability in one range, where hydrocarbon and water weigh the same.
     *
     * @param share of all samples
     * @param predicted their mean probability
     * @param observed the share of them that holds hydrocarbon
     */
    public record Reliability(double low, double high, double share, double predicted, double observed) {}

    private static final double[] RANGES = {0, 0.25, 0.6, 0.9, 1};
    private static final int DIGITS = 3;

    /**
     * Fits and scores.
     *
     * @throws InvalidInputException unless hydrocarbon and water are each labelled in two fields or more
     */
    public static Validation of(List<LabelledWell> wells) {
        List<TrainingInterval> trials = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (LabelledWell well : wells) {
            try {
                trials.addAll(TrainingInterval.of(well));
            } catch (InvalidInputException refusal) {
                skipped.add(well.well().name() + " was left out. " + refusal.getMessage());
            }
        }
        if (fields(trials, Content::isHydrocarbon).size() < 2
                || fields(trials, Content.WATER::equals).size() < 2) {
            throw new InvalidInputException(
                    ("A fit needs labelled hydrocarbon in two fields or more, and labelled water in two"
                                    + " or more, so that each field can be scored on the others. Within one field, give each well its own"
                                    + " field name. " + String.join(" ", skipped))
                            .strip());
        }
        Map<String, CoefficientFit> without = new HashMap<>();
        List<IntervalScore> all = trials.stream()
                .map(trial -> new IntervalScore(
                        trial,
                        without.computeIfAbsent(
                                trial.well().field(),
                                field -> CoefficientFit.of(trials.stream()
                                        .filter(other -> !other.well().field().equals(field))
                                        .toList()))))
                .toList();
        Settings fitted = Settings.NONE;
        for (var entry : CoefficientFit.of(trials).coefficients().entrySet()) {
            fitted = fitted.with(entry.getKey().parameter().key(), Statistics.text(entry.getValue(), DIGITS));
        }
        return new Validation(
                fitted,
                all.stream().filter(IntervalScore::isMainPick).toList(),
                all.stream().filter(score -> !score.isMainPick()).toList(),
                List.copyOf(skipped));
    }

    private static Set<String> fields(List<TrainingInterval> trials, Predicate<Content> wanted) {
        return trials.stream()
                .filter(trial -> wanted.test(trial.content()))
                .map(trial -> trial.well().field())
                .collect(Collectors.toSet());
    }

    /** Whether the probabilities can be believed. */
    public List<Reliability> reliability() {
        return IntStream.range(1, RANGES.length)
                .mapToObj(k -> reliability(RANGES[k - 1], RANGES[k]))
                .toList();
    }

    private Reliability reliability(double low, double high) {
        ToDoubleFunction<IntervalScore> count = score -> score.within(low, high, p -> 1);
        ToDoubleFunction<IntervalScore> sum = score -> score.within(low, high, p -> p);
        double inLegs = ValidationMetric.mean(scores, Content::isHydrocarbon, count);
        double both = inLegs + ValidationMetric.mean(scores, Content.WATER::equals, count);
        double predicted = ValidationMetric.mean(scores, Content::isHydrocarbon, sum)
                + ValidationMetric.mean(scores, Content.WATER::equals, sum);
        return new Reliability(low, high, both / 2, predicted / both, inLegs / both);
    }
}
