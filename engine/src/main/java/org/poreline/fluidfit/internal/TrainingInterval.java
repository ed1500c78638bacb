package org.poreline.fluidfit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.engine.Engine;
import org.poreline.fluidcall.internal.CallModel;
import org.poreline.fluidcall.internal.Evidence;
import org.poreline.fluidcall.internal.UncertaintyReason;
import org.poreline.fluidcall.internal.WellEvidence;
import org.poreline.fluidfit.internal.LabelledWell.Content;
import org.poreline.fluidfit.internal.LabelledWell.Label;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * One labelled interval, as the call sees it from one pick.
 *
 * @param isMainPick whether the pick is the labelled one, and not another part of the water
 * @param weight its share among the trials of the same interval
 */
record TrainingInterval(
        LabelledWell well,
        Label label,
        boolean isMainPick,
        double weight,
        WellEvidence seen,
        CallModel defaults,
        List<Sample> samples) {
    /**
     * A sample that is scored.
     *
     * @param evidence null where the call has set the rock aside
     * @param sw by resistivity or as supplied; NaN if there is neither
     * @param invertedSw the saturation from Kf by the mixing law
     */
    record Sample(@Nullable Evidence evidence, double sw, double invertedSw) {}

    // Users do not all pick the same water, so a third of the fit's weight goes to other parts of it.
    private static final double OTHER_PICKS_WEIGHT = 1 / 3.0;
    private static final double OTHER_PICK_METRES = 15;
    private static final int MOST_OTHER_PICKS = 4;

    // The rock that counts as reservoir in the score. It is fixed here, so that the call cannot improve by calling
    // less.
    private static final double GAMMA_RAY_ABOVE_PICK = 25;
    private static final double LIGHTEST = 1.85;
    private static final double DENSEST = 2.48;
    private static final double MOST_NEUTRON = 0.42;

    /** @throws InvalidInputException if the labelled pick gives no fluid call */
    static List<TrainingInterval> of(LabelledWell well) {
        Result main = interpret(well, well.pick());
        WellEvidence evidence = main.detail(WellEvidence.class)
                .orElseThrow(() -> new InvalidInputException(main.notesOn(Output.FLUID, Note.Kind.SKIPPED).stream()
                        .map(Note::text)
                        .collect(Collectors.joining(" "))));
        List<Interval> others = otherPicks(well);
        List<TrainingInterval> trials = new ArrayList<>();
        add(trials, well, main, evidence, well.pick(), others.isEmpty() ? 1 : 1 - OTHER_PICKS_WEIGHT);
        for (Interval pick : others) {
            try {
                interpret(well, pick)
                        .detail(WellEvidence.class)
                        .ifPresent(seen -> add(trials, well, main, seen, pick, OTHER_PICKS_WEIGHT / others.size()));
            } catch (InvalidInputException refusal) {
                // A stretch of the water leg that is all shale or washout is no pick, for a user or for the fit.
                if (refusal.kind() != InvalidInputException.Kind.PICK) {
                    throw refusal;
                }
            }
        }
        return trials;
    }

    /** The same intervals as the call sees them with another well's calibration. The result is that of the labelled pick. */
    static List<TrainingInterval> borrowing(LabelledWell well, Result main, Settings calibration) {
        List<TrainingInterval> trials = new ArrayList<>();
        Engine.interpret(well.well(), Interpretation.DEFAULTS.withSettings(calibration))
                .detail(WellEvidence.class)
                .ifPresent(seen -> add(trials, well, main, seen, well.pick(), 1));
        return trials;
    }

    TrainingInterval withDoubt(double doubt) {
        return new TrainingInterval(
                well,
                label,
                isMainPick,
                weight,
                seen,
                new CallModel(
                        defaults.coefficients(),
                        defaults.certainty(),
                        defaults.waterCertainty(),
                        defaults.allowed(),
                        doubt),
                samples);
    }

    private static Result interpret(LabelledWell well, Interval pick) {
        return Engine.interpret(well.well(), Interpretation.DEFAULTS.withPicks(List.of(pick)));
    }

    private static List<Interval> otherPicks(LabelledWell well) {
        double length = OTHER_PICK_METRES / well.well().depth().unit().metres();
        List<Interval> all = new ArrayList<>();
        for (Label label : well.labels()) {
            for (double top = label.interval().top();
                    label.content() == Content.WATER
                            && top + length <= label.interval().base();
                    top += length) {
                all.add(new Interval(top, top + length));
            }
        }
        int count = Math.min(MOST_OTHER_PICKS, all.size());
        return IntStream.range(0, count)
                .mapToObj(k -> all.get(k * all.size() / count))
                .toList();
    }

    private static void add(
            List<TrainingInterval> trials,
            LabelledWell well,
            Result main,
            WellEvidence seen,
            Interval pick,
            double weight) {
        DepthAxis depth = main.well().depth();
        @Nullable Evidence[] bySample = new Evidence[depth.size()];
        seen.slices().forEach(slice -> Arrays.fill(bySample, slice.from(), slice.to(), slice));
        Series ratio = main.series(Output.VPVS);
        Series density = main.series(Family.DENSITY);
        Series neutron = main.series(Family.NEUTRON);
        Series gammaRay = main.series(Family.GAMMA_RAY);
        Series sw = main.find(Output.SWT).orElseGet(() -> supplied(main));
        Series inverted = main.series(Output.SWA);
        double cutoff = GAMMA_RAY_ABOVE_PICK
                + Statistics.median(
                        depth.indices(well.pick()).mapToDouble(gammaRay::at).toArray());
        IntPredicate isReservoir = i -> !(gammaRay.at(i) > cutoff)
                && density.at(i) >= LIGHTEST
                && density.at(i) <= DENSEST
                && !(neutron.at(i) >= MOST_NEUTRON);
        for (Label label : well.labels()) {
            List<Sample> samples = depth.indices(label.interval())
                    .filter(i -> !Double.isNaN(ratio.at(i) + density.at(i)) && !pick.contains(depth.at(i)))
                    .filter(i -> !seen.exclusion(i).equals(Optional.of(UncertaintyReason.UNMEASURED_SHEAR)))
                    .filter(i -> label.content() == Content.BARREN || isReservoir.test(i))
                    .mapToObj(i -> new Sample(bySample[i], sw.at(i), inverted.at(i)))
                    .toList();
            if (!samples.isEmpty()) {
                trials.add(new TrainingInterval(
                        well,
                        label,
                        pick.equals(well.pick()),
                        weight,
                        seen,
                        CallModel.of(main, main.segmentAt(0)),
                        samples));
            }
        }
    }

    // A well with no resistivity may come with its operator's saturation, under the name that the industry gives it.
    private static Series supplied(Result result) {
        return result.well().curves().stream()
                .filter(curve -> curve.name().equalsIgnoreCase("SW") && Statistics.typical(curve.values(), 50) <= 1)
                .map(Curve::values)
                .findFirst()
                .orElseGet(
                        () -> Series.constant(Double.NaN, result.well().depth().size()));
    }

    Content content() {
        return label.content();
    }
}
