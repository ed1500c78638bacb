package org.poreline.elastic;

import static org.poreline.elastic.internal.AcousticParameters.SHEAR_SOURCE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.poreline.elastic.internal.SonicFaults;
import org.poreline.method.Flag;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.NoteDepths;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Statistics;

/** Tells the user where the shear log was not measured, and where the sonic logs are faulty. */
final class SonicCheck {

    private static final Flag CYCLE_SKIP = Flag.on(Output.VPVS, "cycle skip");
    private static final Flag IMPOSSIBLE = Flag.on(Output.VPVS, "impossible for rock");
    private static final String CONSEQUENCE =
            " Such a log has no information about the fluid, so it gives no Kf and no fluid call. If it"
                    + " was measured, set shear.source to measured.";
    private static final double WORTH_A_WARNING_METRES = 1;
    private static final int STRETCHES_NAMED = 3;

    /** What the logs alone say of where the shear came from. The search is slow, and no parameter changes it. */
    private record ShearOrigin(BitSet interpolated, BitSet predicted) {
        static ShearOrigin of(Result result) {
            DepthAxis depth = result.well().depth();
            BitSet interpolated =
                    InterpolatedShear.find(depth, result.series(Family.P_SLOWNESS), result.series(Family.S_SLOWNESS));
            BitSet predicted = new PredictedShear(
                            depth,
                            result.series(Output.VP),
                            result.series(Output.VS),
                            result.series(Family.GAMMA_RAY),
                            result.series(Family.DENSITY),
                            result.series(Family.NEUTRON))
                    .find();
            predicted.andNot(interpolated);
            return new ShearOrigin(interpolated, predicted);
        }
    }

    private final Run run;
    private final Curve pLog;
    private final Curve sLog;
    private final BitSet patched;

    /** @param patched samples that the user made up, which need no warning */
    SonicCheck(Run run, BitSet patched) {
        this.patched = patched;
        this.run = run;
        pLog = run.well().curve(Family.P_SLOWNESS).orElseThrow();
        sLog = run.well().curve(Family.S_SLOWNESS).orElseThrow();
    }

    /** The samples whose shear is predicted or interpolated. */
    BitSet unmeasured() {
        BitSet unmeasured = where("predicted");
        BitSet open = where("auto");
        if (open.isEmpty()) {
            return unmeasured;
        }
        if (PredictedShear.isLabelled(pLog, sLog)) {
            Advice.toSet(SHEAR_SOURCE)
                    .warn(
                            run,
                            "The shear log " + sLog.name()
                                    + " is taken to be predicted, since its name or description says" + " so."
                                    + CONSEQUENCE);
            unmeasured.or(open);
            return unmeasured;
        }
        ShearOrigin origin = run.remember(ShearOrigin.class, ShearOrigin::of);
        BitSet interpolated = (BitSet) origin.interpolated.clone();
        BitSet predicted = (BitSet) origin.predicted.clone();
        report(interpolated, open, "interpolated", "it is a straight line there");
        report(predicted, open, "predicted", "it is a function of " + pLog.name() + " and the other logs there");
        unmeasured.or(interpolated);
        unmeasured.or(predicted);
        return unmeasured;
    }

    private BitSet where(String source) {
        BitSet samples = new BitSet();
        for (Segment segment : run.segments()) {
            samples.set(
                    segment.from(),
                    segment.to(),
                    run.text(SHEAR_SOURCE, segment).equals(source));
        }
        return samples;
    }

    private void report(BitSet found, BitSet open, String kind, String evidence) {
        found.and(open);
        found.andNot(patched);
        if (!found.isEmpty()) {
            Advice.toSet(SHEAR_SOURCE)
                    .at(NoteDepths.thickestFirst(run.depth(), found::get))
                    .warn(
                            run,
                            "The shear log " + sLog.name() + " is taken to be " + kind + " over " + extent(found)
                                    + ", since " + evidence + "." + CONSEQUENCE);
        }
    }

    /** Flags cycle skips and impossible Vp/Vs in the measured shear. */
    SonicFaults faults(BitSet unmeasured) {
        SonicFaults faults = run.remember(
                SonicFaults.class,
                result -> new SonicFaults(
                        result.well().depth(),
                        result.series(Family.P_SLOWNESS),
                        result.series(Family.S_SLOWNESS),
                        result.series(Family.DENSITY)));
        report(CYCLE_SKIP, faults.cycleSkips(), unmeasured, "The sonic logs have cycle skips");
        report(IMPOSSIBLE, faults.impossible(), unmeasured, "Vp/Vs is impossible for rock");
        return faults;
    }

    private void report(Flag flag, BitSet samples, BitSet unmeasured, String finding) {
        samples.andNot(unmeasured);
        samples.stream().forEach(run.flag(flag)::set);
        if (metres(samples) >= WORTH_A_WARNING_METRES) {
            Advice.toOpen(Advice.Remedy.LOG_EDITING)
                    .at(NoteDepths.thickestFirst(run.depth(), samples::get))
                    .warn(run, finding + " over " + extent(samples) + ". No fluid is called there.");
        }
    }

    private double metres(BitSet samples) {
        return samples.stream().mapToDouble(i -> Screen.metres(run.depth(), i)).sum();
    }

    // Such as "48 m (3145.1-3176.4 and 3623.5-3640.8 m)", naming the longest stretches.
    private String extent(BitSet samples) {
        DepthAxis depth = run.depth();
        List<int[]> stretches = new ArrayList<>();
        for (int top = samples.nextSetBit(0); top >= 0; top = samples.nextSetBit(samples.nextClearBit(top))) {
            stretches.add(new int[] {top, samples.nextClearBit(top) - 1});
        }
        List<String> named = stretches.stream()
                .sorted((one, other) -> Integer.compare(other[1] - other[0], one[1] - one[0]))
                .limit(STRETCHES_NAMED)
                .sorted((one, other) -> Integer.compare(one[0], other[0]))
                .map(ends -> Statistics.text(depth.at(ends[0]), 5) + "-" + Statistics.text(depth.at(ends[1]), 5))
                .toList();
        int more = stretches.size() - named.size();
        return Math.round(metres(samples)) + " m (" + String.join(", ", named) + " "
                + depth.unit().symbol() + (more > 0 ? ", and " + more + " shorter" : "") + ")";
    }
}
