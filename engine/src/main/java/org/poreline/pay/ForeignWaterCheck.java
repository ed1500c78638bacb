package org.poreline.pay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poreline.brine.internal.WaterSamples;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.NoteDepths;
import org.poreline.minerals.internal.Lithology;
import org.poreline.pay.internal.ForeignWater;
import org.poreline.pay.internal.PayParameters;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.ResistivitySaturation;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Finds the pay that may only be fresher water, or rock of a higher m, than the water pick that gave its Rw. */
final class ForeignWaterCheck implements Method {
    // Thinner beds are mostly cemented streaks and bed boundaries.
    private static final double LEAST_METRES = 3;
    private static final int MOST_SAMPLES = 500;

    private static final MethodInfo INFO = new MethodInfo(
            "foreign-water",
            "Pay against its water pick",
            "Warns where the Rw of the pay comes from a water pick in another kind of rock, or from one that lies far above or below it."
                    + " Fresher water, or a higher m, would read as pay there.",
            "A rule of thumb on how far one Rw holds",
            List.of(PayParameters.PAY, SaturationParameters.RW, Lithology.LITH),
            List.of(),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Result result = run.result();
        List<Segment> calibrated = run.segments().stream()
                .filter(segment -> result.isCalibrated(SaturationParameters.WATER, segment)
                        && PayLogs.of(result, segment).isByResistivity())
                .toList();
        if (calibrated.isEmpty()) {
            return;
        }
        List<Interval> usable = WaterSamples.usablePicks(result);
        Lithology lithology = Lithology.of(result);
        Series pay = run.series(PayParameters.PAY);
        Series vertical = run.well().path().series(run.well().path().ownScale());
        Map<Interval, Reach> reaches = new HashMap<>();
        BitSet inOtherRock = new BitSet();
        BitSet distant = new BitSet();
        for (Segment segment : calibrated) {
            List<Reach> picks = WaterSamples.picksFor(result, segment, usable).stream()
                    .map(pick -> reaches.computeIfAbsent(pick, unmet -> Reach.of(result, unmet, vertical)))
                    .toList();
            for (int i = segment.from(); i < segment.to(); i++) {
                if (pay.at(i) == 1) {
                    boolean hasLikePick = false;
                    boolean isReached = false;
                    for (Reach pick : picks) {
                        if (pick.isCarbonate == lithology.at(i).isCarbonate()) {
                            hasLikePick = true;
                            isReached |= vertical.at(i) >= pick.top && vertical.at(i) <= pick.base;
                        }
                    }
                    inOtherRock.set(i, !hasLikePick);
                    distant.set(i, hasLikePick && !isReached);
                }
            }
        }
        ForeignWater foreign = new ForeignWater(inOtherRock, distant);
        run.attach(foreign);
        for (ForeignWater.Cause cause : ForeignWater.Cause.values()) {
            warn(
                    run,
                    i -> foreign.contains(i, cause),
                    ForeignWater.source(cause, run.depth().unit()));
        }
    }

    private static void warn(Run run, IntPredicate isInDoubt, String source) {
        NoteDepths.of(run.depth(), isInDoubt, LEAST_METRES).ifPresent(places -> {
            int[] samples = WaterSamples.thin(
                    IntStream.range(0, run.size()).filter(isInDoubt).toArray(), MOST_SAMPLES);
            Advice.toSet(SaturationParameters.WATER, SaturationParameters.SALINITY, SaturationParameters.CEMENTATION)
                    .at(places.thickestFirst())
                    .ofFalsePay()
                    .warn(
                            run,
                            "The pay at " + places + " may not be real, because its Rw comes from " + source
                                    + ". Its apparent water resistivity is about "
                                    + median(run, ResistivitySaturation.RWA, samples)
                                    + " ohm.m, against an Rw of " + median(run, SaturationParameters.RW, samples)
                                    + " ohm.m, so fresher water could explain it.",
                            "Give that rock its own zone, and pick water or set rw there.");
        });
    }

    private static String median(Run run, Output output, int[] samples) {
        return Statistics.text(
                Statistics.median(Arrays.stream(samples)
                        .mapToDouble(run.series(output)::at)
                        .toArray()),
                2);
    }

    /** The kind of rock, and the vertical depths, for which a pick's water can stand. */
    private record Reach(boolean isCarbonate, double top, double base) {
        static Reach of(Result result, Interval pick, Series vertical) {
            Lithology lithology = Lithology.of(result);
            int[] samples = WaterSamples.cleanest(result, pick);
            long carbonate = Arrays.stream(samples)
                    .filter(i -> lithology.at(i).isCarbonate())
                    .count();
            DoubleSummaryStatistics depths = result.well()
                    .depth()
                    .indices(pick)
                    .mapToDouble(vertical::at)
                    .summaryStatistics();
            double far = ForeignWater.FAR_METRES / result.well().depth().unit().metres();
            return new Reach(2 * carbonate > samples.length, depths.getMin() - far, depths.getMax() + far);
        }
    }
}
