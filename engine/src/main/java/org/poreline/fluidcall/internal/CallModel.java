package org.poreline.fluidcall.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;

/**
 * Three small logistic models: of hydrocarbon against water, of gas against oil, and of the saturation usual in pay.
 *
 * @param allowed the one hydrocarbon that the user allows, or undetermined for either
 * @param borrowedDoubt how far the probability keeps from 0 and 1; it is 0 unless the calibration is another well's
 */
public record CallModel(
        Map<Coefficient, Double> coefficients,
        double certainty,
        double waterCertainty,
        Fluid allowed,
        double borrowedDoubt) {
    /** The coefficients of each model, its constant first. */
    public static final List<Coefficient> HYDROCARBON =
            List.of(Coefficient.START, Coefficient.PICK, Coefficient.ORDINARY, Coefficient.CROSSOVER);

    public static final List<Coefficient> GAS =
            List.of(Coefficient.GAS_START, Coefficient.GAS_CROSSOVER, Coefficient.GAS_SOFTNESS);
    public static final List<Coefficient> SATURATION = List.of(Coefficient.SW_START, Coefficient.SW_POROSITY);

    // The model itself may be wrong, so no probability reads as certainty.
    private static final double MODEL_DOUBT = 0.01;
    // Oil lowers Vp by about this much in the firmest of the calibrated sands.
    private static final double CALIBRATED_OIL_EFFECT = 0.03;
    // Rock that is this much too fast for water could hide the whole effect of oil twice over.
    private static final double UNCALIBRATED_EXCESS = 0.08;
    private static final double TRUSTED = 0.5;
    private static final double HARDLY_TRUSTED = 0.15;
    private static final double TYPE_IN_DOUBT = 0.2;

    /**
     * The call at one depth.
     *
     * @param hydrocarbon the probability of oil or gas; NaN in rock that the model does not know
     * @param gasShare the probability of gas, given hydrocarbon
     * @param reasons why it is undetermined, first, and then why it is less certain
     */
    public record Verdict(Fluid fluid, double hydrocarbon, double gasShare, List<UncertaintyReason> reasons) {}

    /** The model that is set for a zone. */
    public static CallModel of(Result result, Segment segment) {
        ToDoubleFunction<Parameter> value =
                parameter -> result.series(parameter).at(segment.from());
        Map<Coefficient, Double> coefficients = new EnumMap<>(Coefficient.class);
        Stream.of(Coefficient.values()).forEach(one -> coefficients.put(one, value.applyAsDouble(one.parameter())));
        String allowed = result.setting(CallParameters.HYDROCARBON, segment).value();
        return new CallModel(
                coefficients,
                value.applyAsDouble(CallParameters.CERTAINTY),
                value.applyAsDouble(CallParameters.WATER_CERTAINTY),
                allowed.equals("oil") ? Fluid.OIL : allowed.equals("gas") ? Fluid.GAS : Fluid.UNDETERMINED,
                isBorrowed(result, segment) ? value.applyAsDouble(CallParameters.BORROWED_DOUBT) : 0);
    }

    // A saved calibration holds the rock that it was made in. A typed frame ratio does not, and is meant for this well.
    private static boolean isBorrowed(Result result, Segment segment) {
        return Stream.of(AcousticParameters.FRAME_RATIO, AcousticParameters.CALIBRATION_VSH)
                .allMatch(parameter -> result.setting(parameter, segment).isUsers());
    }

    public CallModel with(Map<Coefficient, Double> fitted) {
        return new CallModel(fitted, certainty, waterCertainty, allowed, borrowedDoubt);
    }

    public double weight(Coefficient coefficient) {
        Double set = coefficients.get(coefficient);
        return set == null ? coefficient.byDefault() : set;
    }

    public double logOdds(List<Coefficient> terms, Evidence evidence) {
        double sum = 0;
        for (Coefficient term : terms) {
            sum += weight(term) * evidence.term(term);
        }
        return sum;
    }

    public static double probability(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    public Verdict judge(Evidence evidence) {
        double logOdds = logOdds(HYDROCARBON, evidence);
        if (logOdds < 0 && evidence.belowWater() < -UNCALIBRATED_EXCESS) {
            return new Verdict(Fluid.UNDETERMINED, Double.NaN, Double.NaN, List.of(UncertaintyReason.UNCALIBRATED));
        }
        double hydrocarbon = doubted(byLogs(evidence));
        double gas = allowed.isHydrocarbon() ? (allowed == Fluid.GAS ? 1 : 0) : bounded(logOdds(GAS, evidence));
        List<UncertaintyReason> reasons = new ArrayList<>();
        Fluid fluid = Fluid.UNDETERMINED;
        // On the ordinary line alone, which some water sands are well below, hydrocarbon is held to the standard of
        // water.
        boolean isUnpicked = evidence.trust() < HARDLY_TRUSTED;
        boolean isLikely = hydrocarbon >= (isUnpicked ? Math.max(certainty, waterCertainty) : certainty);
        double byPick = alone(evidence.belowPick(), evidence);
        if (isLikely && byPick + weight(Coefficient.CROSSOVER) * evidence.term(Coefficient.CROSSOVER) < 0) {
            reasons.add(UncertaintyReason.REFERENCES_DISAGREE);
        } else if (isLikely && evidence.belowWater() <= 0) {
            reasons.add(UncertaintyReason.CROSSOVER_ALONE);
        } else if (isLikely) {
            fluid = gas > 0.5 ? Fluid.GAS : Fluid.OIL;
            addIf(
                    reasons,
                    UncertaintyReason.ORDINARY_WATER_SAND,
                    alone(evidence.belowOrdinary(), evidence) < 0 && evidence.term(Coefficient.GAS_CROSSOVER) == 0);
            addIf(reasons, UncertaintyReason.OIL_OR_GAS, Math.abs(gas - 0.5) < TYPE_IN_DOUBT);
        } else if (!isWater(hydrocarbon)) {
            reasons.add(isWater(doubted(bounded(logOdds))) ? UncertaintyReason.TOO_STIFF : UncertaintyReason.EVEN);
        } else if (byPick > 0) {
            reasons.add(UncertaintyReason.REFERENCES_DISAGREE);
        } else {
            fluid = Fluid.WATER;
        }
        addIf(reasons, UncertaintyReason.BORROWED, borrowedDoubt > 0);
        addIf(
                reasons,
                UncertaintyReason.UNLIKE_THE_PICK,
                evidence.trust() < (borrowedDoubt > 0 ? TRUSTED / 2 : TRUSTED));
        addIf(reasons, UncertaintyReason.FITTED_ON_SAND, evidence.isCarbonate());
        return new Verdict(fluid, hydrocarbon, gas, reasons);
    }

    /** The probability of hydrocarbon if the calibration holds for this well. */
    double byLogs(Evidence evidence) {
        double logOdds = logOdds(HYDROCARBON, evidence);
        // For Gaussian noise, the evidence in seeing no effect grows as the square of the effect that was to be seen.
        double visible = Math.min(1, Math.pow(Math.max(0, evidence.oilEffect()) / CALIBRATED_OIL_EFFECT, 2));
        return bounded(logOdds < 0 ? visible * logOdds : logOdds);
    }

    // A calibration that does not hold shifts the whole sand, so stronger evidence makes the call no surer.
    double doubted(double hydrocarbon) {
        return Math.max(borrowedDoubt, Math.min(1 - borrowedDoubt, hydrocarbon));
    }

    // The log-odds from the sonic logs if one reference alone said what water reads.
    private double alone(double belowReference, Evidence evidence) {
        return weight(Coefficient.START)
                + weight(Coefficient.PICK) * Math.max(0, belowReference)
                + weight(Coefficient.ORDINARY) * Math.max(0, evidence.belowOrdinary());
    }

    private boolean isWater(double hydrocarbon) {
        return 1 - hydrocarbon >= Math.max(certainty, waterCertainty);
    }

    /** A probability that keeps clear of certainty. */
    static double bounded(double logOdds) {
        return MODEL_DOUBT + (1 - 2 * MODEL_DOUBT) * probability(logOdds);
    }

    private static void addIf(List<UncertaintyReason> reasons, UncertaintyReason reason, boolean applies) {
        if (applies) {
            reasons.add(reason);
        }
    }

    /** The Sw that the true one is below with a probability: 1 with the chance of water, and otherwise what pay usually has. */
    public double saturation(Evidence evidence, double hydrocarbon, double probability) {
        if (!(probability < hydrocarbon)) {
            return Double.isNaN(hydrocarbon) ? Double.NaN : 1;
        }
        // The scatter is logistic, and its P90 lies at odds of 9.
        double deviation = Math.log(probability / (hydrocarbon - probability)) / Math.log(9);
        return probability(logOdds(SATURATION, evidence) + Math.abs(weight(Coefficient.SW_SPREAD)) * deviation);
    }
}
