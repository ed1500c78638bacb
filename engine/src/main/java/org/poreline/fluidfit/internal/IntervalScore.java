package org.poreline.fluidfit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.internal.CallModel;
import org.poreline.fluidcall.internal.CallModel.Verdict;
import org.poreline.fluidcall.internal.Calls;
import org.poreline.fluidcall.internal.Evidence;
import org.poreline.fluidfit.internal.LabelledWell.Content;
import org.poreline.fluidfit.internal.LabelledWell.Label;
import org.poreline.fluidfit.internal.TrainingInterval.Sample;

/** How a model that never saw its field calls one labelled interval. Shares are of its scored samples. */
public final class IntervalScore {
    private record Call(Sample sample, Fluid fluid, double hydrocarbon) {}

    private final TrainingInterval trial;
    private final CallModel model;
    private final double constantSw;
    private final List<Call> calls = new ArrayList<>();

    IntervalScore(TrainingInterval trial, CoefficientFit fit) {
        this.trial = trial;
        model = trial.defaults().with(fit.coefficients());
        constantSw = fit.constantSw();
        Map<Integer, Verdict> verdicts = new HashMap<>();
        Calls.of(trial.seen(), index -> model)
                .slices()
                .forEach(call -> verdicts.put(call.evidence().from(), call.verdict()));
        for (Sample sample : trial.samples()) {
            Evidence evidence = sample.evidence();
            Verdict verdict = evidence == null ? null : verdicts.get(evidence.from());
            calls.add(
                    verdict == null
                            ? new Call(sample, Fluid.UNDETERMINED, Double.NaN)
                            : new Call(sample, verdict.fluid(), verdict.hydrocarbon()));
        }
    }

    public LabelledWell well() {
        return trial.well();
    }

    public Label label() {
        return trial.label();
    }

    public Content content() {
        return trial.content();
    }

    boolean isMainPick() {
        return trial.isMainPick();
    }

    public double calledHydrocarbon() {
        return mean(call -> call.fluid.isHydrocarbon() ? 1 : 0);
    }

    public double calledWater() {
        return mean(call -> call.fluid == Fluid.WATER ? 1 : 0);
    }

    /** Of what is called hydrocarbon in an oil or gas leg, the share that is called by the right name; otherwise NaN. */
    public double typedRight() {
        Fluid truth = content() == Content.GAS ? Fluid.GAS : Fluid.OIL;
        return content() == Content.GAS || content() == Content.OIL
                ? mean(call -> call.fluid == truth ? 1 : 0) / calledHydrocarbon()
                : Double.NaN;
    }

    /** The mean squared error of the probability. Rock that has none counts as 0.5. */
    double brier() {
        double truth = content().isHydrocarbon() ? 1 : 0;
        return mean(call -> Math.pow((Double.isNaN(call.hydrocarbon) ? 0.5 : call.hydrocarbon) - truth, 2));
    }

    /** The share of the samples whose probability is in {@code [low, high)}, each weighted by a function of it. */
    double within(double low, double high, DoubleUnaryOperator weight) {
        return mean(call ->
                call.hydrocarbon >= low && call.hydrocarbon < high ? weight.applyAsDouble(call.hydrocarbon) : 0);
    }

    // Saturations are scored in a leg as if it had been found, so that the error is that of the saturation alone.

    double typicalSwError() {
        return swMean((sample, evidence) -> Math.abs(model.saturation(evidence, 1, 0.5) - sample.sw()));
    }

    double constantSwError() {
        return swMean((sample, evidence) -> Math.abs(constantSw - sample.sw()));
    }

    double invertedSwError() {
        return swMean((sample, evidence) -> Math.abs(sample.invertedSw() - sample.sw()));
    }

    double swInBand() {
        return swMean((sample, evidence) ->
                model.saturation(evidence, 1, 0.1) <= sample.sw() && sample.sw() <= model.saturation(evidence, 1, 0.9)
                        ? 1
                        : 0);
    }

    private double swMean(ToDoubleBiFunction<Sample, Evidence> value) {
        return mean(call -> {
            Evidence evidence = call.sample.evidence();
            return evidence == null || Double.isNaN(call.sample.sw())
                    ? Double.NaN
                    : value.applyAsDouble(call.sample, evidence);
        });
    }

    private double mean(ToDoubleFunction<Call> value) {
        return calls.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
