package org.poreline.fluidfit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.poreline.elastic.SavedCalibration;
import org.poreline.engine.Engine;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.fluidfit.internal.LabelledWell.Content;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;

/**
 * The fluid call in each labelled well, with the calibration of each other well in place of its own pick. Neither the
 * coefficients nor the doubt that score a well were fitted to its field.
 *
 * @param doubt the share of the calls that are wrong, from all the pairs: the value for {@code call.borrowed}
 * @param sameField the scores of those pairs whose wells are of one field
 */
public record BorrowingValidation(double doubt, List<IntervalScore> scores, List<IntervalScore> sameField) {
    private record Pair(String lendersField, TrainingInterval trial, CoefficientFit fit) {
        String field() {
            return trial.well().field();
        }

        IntervalScore score(double doubt) {
            return new IntervalScore(trial.withDoubt(doubt), fit);
        }
    }

    /** Wells that give no fluid call from their own pick are passed over, as {@link Validation} reports. */
    public static BorrowingValidation of(List<LabelledWell> wells) {
        List<TrainingInterval> own = new ArrayList<>();
        Map<LabelledWell, Result> picked = new LinkedHashMap<>();
        Map<LabelledWell, Settings> lent = new LinkedHashMap<>();
        for (LabelledWell well : wells) {
            try {
                List<TrainingInterval> trials = TrainingInterval.of(well);
                Result result = Engine.interpret(well.well(), Interpretation.DEFAULTS.withPicks(List.of(well.pick())));
                lent.put(well, SavedCalibration.of(result));
                picked.put(well, result);
                own.addAll(trials);
            } catch (InvalidInputException noCall) {
                // It can neither lend nor be scored.
            }
        }
        List<Pair> pairs = new ArrayList<>();
        picked.forEach((borrower, result) -> {
            CoefficientFit fit = CoefficientFit.of(own.stream()
                    .filter(trial -> !trial.well().field().equals(borrower.field()))
                    .toList());
            lent.forEach((lender, calibration) -> {
                if (!lender.equals(borrower)) {
                    TrainingInterval.borrowing(borrower, result, calibration)
                            .forEach(trial -> pairs.add(new Pair(lender.field(), trial, fit)));
                }
            });
        });
        IdentityHashMap<Pair, IntervalScore> undoubted = new IdentityHashMap<>();
        pairs.forEach(pair -> undoubted.put(pair, pair.score(0)));
        Map<String, Double> without = new HashMap<>();
        List<IntervalScore> scores = new ArrayList<>();
        List<IntervalScore> sameField = new ArrayList<>();
        for (Pair pair : pairs) {
            double doubt = without.computeIfAbsent(
                    pair.field(),
                    field -> wrongShare(pairs.stream()
                            .filter(other -> !other.field().equals(field) && !other.lendersField.equals(field))
                            .map(undoubted::get)
                            .toList()));
            IntervalScore score = pair.score(
                    Double.isNaN(doubt)
                            ? CallParameters.BORROWED_DOUBT
                                    .defaultValue()
                                    .map(Double::valueOf)
                                    .orElseThrow()
                            : Math.min(doubt, 0.5));
            scores.add(score);
            if (pair.lendersField.equals(pair.field())) {
                sameField.add(score);
            }
        }
        return new BorrowingValidation(wrongShare(List.copyOf(undoubted.values())), scores, sameField);
    }

    /** Of the calls that are made, where hydrocarbon and water weigh the same. */
    private static double wrongShare(List<IntervalScore> scores) {
        Predicate<Content> water = Content.WATER::equals;
        double wrong = ValidationMetric.mean(scores, Content::isHydrocarbon, IntervalScore::calledWater)
                + ValidationMetric.mean(scores, water, IntervalScore::calledHydrocarbon);
        double right = ValidationMetric.mean(scores, Content::isHydrocarbon, IntervalScore::calledHydrocarbon)
                + ValidationMetric.mean(scores, water, IntervalScore::calledWater);
        return wrong / (wrong + right);
    }
}
