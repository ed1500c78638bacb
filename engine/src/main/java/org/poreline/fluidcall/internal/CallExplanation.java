package org.poreline.fluidcall.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.ZoneRock;
import org.poreline.fluidcall.internal.Calls.Call;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * Why a depth, or a stretch with one call, is called as it is. A stretch is explained at its median probability.
 *
 * @param depth at which the steps were taken
 * @param hydrocarbon the probability; NaN where there is none
 * @param steps from the starting probability to the final one; none where the rock was set aside
 * @param moduli the pore-fluid modulus that was measured, and what each fluid would give
 */
public record CallExplanation(
        Interval interval,
        double depth,
        double metres,
        Fluid fluid,
        double hydrocarbon,
        List<Step> steps,
        List<Modulus> moduli,
        List<UncertaintyReason> reasons) {
    /** One piece of evidence: what was read, and the probability of hydrocarbon before and after it. */
    public record Step(String evidence, String reading, double before, double after) {}

    /** A pore-fluid modulus, GPa. The fluid is undetermined for the measured one. */
    public record Modulus(String label, Fluid fluid, double value) {}

    private static final double JOINED_METRES = 5;
    private static final double THINNEST_METRES = 1;

    /** Each stretch of reservoir with one call among the samples {@code [from, to)}, top down. */
    public static List<CallExplanation> in(Result result, int from, int to) {
        DepthAxis depth = result.well().depth();
        List<Call> slices = called(result, slice -> slice.from() >= from && slice.from() < to);
        List<CallExplanation> stretches = new ArrayList<>();
        for (int top = 0, base; top < slices.size(); top = base) {
            base = top + 1;
            while (base < slices.size()
                    && slices.get(base).verdict().fluid()
                            == slices.get(top).verdict().fluid()
                    && depth.metresAt(slices.get(base).evidence().from())
                                    - depth.metresAt(
                                            slices.get(base - 1).evidence().to() - 1)
                            < JOINED_METRES) {
                base++;
            }
            stretches.add(of(result, slices.subList(top, base)));
        }
        stretches.removeIf(stretch -> stretch.metres < THINNEST_METRES);
        return stretches;
    }

    /** Empty where the logs that the call needs are absent. */
    public static Optional<CallExplanation> at(Result result, int index) {
        List<Call> here = called(result, slice -> slice.from() <= index && index < slice.to());
        DepthAxis depth = result.well().depth();
        return here.isEmpty()
                ? result.detail(WellEvidence.class)
                        .flatMap(evidence -> evidence.exclusion(index))
                        .map(reason -> new CallExplanation(
                                span(depth, index, index + 1),
                                depth.at(index),
                                0,
                                Fluid.UNDETERMINED,
                                Double.NaN,
                                List.of(),
                                List.of(),
                                List.of(reason)))
                : Optional.of(of(result, here));
    }

    private static List<Call> called(Result result, Predicate<Evidence> wanted) {
        return result.detail(Calls.class).stream()
                .flatMap(calls -> calls.slices().stream())
                .filter(call -> wanted.test(call.evidence()))
                .toList();
    }

    private static CallExplanation of(Result result, List<Call> slices) {
        DepthAxis depth = result.well().depth();
        int from = slices.get(0).evidence().from();
        int to = slices.get(slices.size() - 1).evidence().to();
        Call typical = slices.stream()
                .sorted(Comparator.comparingDouble(one -> one.verdict().hydrocarbon()))
                .toList()
                .get(slices.size() / 2);
        return new CallExplanation(
                span(depth, from, to),
                depth.at((typical.evidence().from() + typical.evidence().to() - 1) / 2),
                slices.stream().mapToDouble(one -> one.evidence().metres()).sum(),
                typical.verdict().fluid(),
                typical.verdict().hydrocarbon(),
                steps(typical),
                moduli(result, slices, typical),
                typical.verdict().reasons());
    }

    private static Interval span(DepthAxis depth, int from, int to) {
        return new Interval(depth.at(from), depth.at(to - 1) + Math.max(depth.step(), 1e-3));
    }

    private static List<Step> steps(Call one) {
        Evidence evidence = one.evidence();
        List<Step> steps = new ArrayList<>();
        double logOdds = 0;
        for (Coefficient term : CallModel.HYDROCARBON) {
            double before = CallModel.bounded(logOdds);
            logOdds += one.model().weight(term) * evidence.term(term);
            double after = CallModel.bounded(logOdds);
            steps.add(
                    switch (term) {
                        case PICK ->
                            new Step(
                                    "Against the water pick",
                                    slower(evidence.belowWater()) + " (pick trusted "
                                            + Math.round(100 * evidence.trust()) + "%)",
                                    before,
                                    after);
                        case ORDINARY ->
                            new Step(
                                    "Against ordinary water " + (evidence.isCarbonate() ? "carbonate" : "sand"),
                                    slower(evidence.belowOrdinary()),
                                    before,
                                    after);
                        case CROSSOVER ->
                            new Step(
                                    "Neutron-density crossover",
                                    evidence.crossover() > 0
                                            ? String.format(
                                                    Locale.ROOT, "%.3f more than in water", evidence.crossover())
                                            : "None beyond that of water",
                                    before,
                                    after);
                        default -> new Step("Start", "Rock that reads just as water does", after, after);
                    });
        }
        if (one.verdict().reasons().contains(UncertaintyReason.ABOVE_HYDROCARBON)) {
            steps.add(new Step(
                    "The sand below",
                    "Hydrocarbon lies directly below it",
                    CallModel.bounded(logOdds),
                    one.verdict().hydrocarbon()));
            return steps;
        }
        double byLogs = one.model().byLogs(evidence);
        boolean isCalled = !Double.isNaN(one.verdict().hydrocarbon());
        if (isCalled && Math.abs(byLogs - CallModel.bounded(logOdds)) >= 0.005) {
            steps.add(new Step(
                    "Stiffness of the rock",
                    String.format(Locale.ROOT, "Hydrocarbon would lower Vp by only %.1f%%", 100 * evidence.oilEffect()),
                    CallModel.bounded(logOdds),
                    byLogs));
        }
        if (isCalled && one.model().doubted(byLogs) != byLogs) {
            steps.add(new Step(
                    "Borrowed calibration",
                    "It may not hold in this well",
                    byLogs,
                    one.verdict().hydrocarbon()));
        }
        return steps;
    }

    private static String slower(double share) {
        return String.format(Locale.ROOT, "Vp is %.1f%% %s", 100 * Math.abs(share), share > 0 ? "slower" : "faster");
    }

    private static List<Modulus> moduli(Result result, List<Call> slices, Call typical) {
        Series kf = result.series(Output.KF);
        double measured = Statistics.median(slices.stream()
                .flatMapToInt(one ->
                        IntStream.range(one.evidence().from(), one.evidence().to()))
                .mapToDouble(kf::at)
                .toArray());
        MixingLaw law =
                CallParameters.law(result, result.segmentAt(typical.evidence().from()));
        double sw = typical.model().saturation(typical.evidence(), 1, 0.5);
        String atSw = String.format(Locale.ROOT, " at Sw %.2f", sw);
        return ZoneRock.of(
                        result,
                        slices.get(0).evidence().from(),
                        slices.get(slices.size() - 1).evidence().to())
                .map(rock -> List.of(
                        new Modulus("Measured", Fluid.UNDETERMINED, measured),
                        new Modulus("Water", Fluid.WATER, rock.kf(law, Fluid.OIL, 1)),
                        new Modulus("Oil" + atSw, Fluid.OIL, rock.kf(law, Fluid.OIL, sw)),
                        new Modulus("Gas" + atSw, Fluid.GAS, rock.kf(law, Fluid.GAS, sw))))
                .orElse(List.of());
    }
}
