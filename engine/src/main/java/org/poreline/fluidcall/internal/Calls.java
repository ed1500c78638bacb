package org.poreline.fluidcall.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.internal.CallModel.Verdict;

/** The call in each slice of reservoir, top down. A detail of every result that has a fluid call. */
public record Calls(List<Call> slices) {
    /** One slice's evidence, and what a model made of it. */
    public record Call(Evidence evidence, CallModel model, Verdict verdict) {}

    // Rock that is not reservoir may seal from this thickness on.
    static final double SEAL_METRES = 2;
    // A thinner bed of hydrocarbon is too unsure to overrule the rock above it.
    private static final double COLUMN_METRES = 3;
    private static final double REACH_METRES = 30;

    /** The function gives the model that holds at a sample. */
    public static Calls of(WellEvidence evidence, IntFunction<CallModel> modelAt) {
        List<Call> calls = new ArrayList<>();
        for (Evidence slice : evidence.slices()) {
            CallModel model = modelAt.apply(slice.from());
            calls.add(new Call(slice, model, model.judge(slice)));
        }
        // Both ways along the hole, since it may climb.
        applyGravity(evidence, calls, calls.size() - 1, -1);
        applyGravity(evidence, calls, 0, 1);
        GasAboveOil.enforce(evidence, calls);
        return new Calls(List.copyOf(calls));
    }

    /** Water does not float on hydrocarbon. Where it seems to, the rock is cemented or the hydrocarbon is a false call. */
    private static void applyGravity(WellEvidence well, List<Call> calls, int first, int step) {
        double thickness = 0;
        Call column = null;
        for (int k = first; k >= 0 && k < calls.size(); k += step) {
            Call call = calls.get(k);
            if (k != first && well.metresBetween(calls.get(k - step).evidence, call.evidence) >= SEAL_METRES) {
                thickness = 0;
                column = null;
            }
            thickness = call.verdict.fluid().isHydrocarbon() ? thickness + call.evidence.metres() : 0;
            column = thickness >= COLUMN_METRES ? call : column;
            if (column != null
                    && call.verdict.fluid() == Fluid.WATER
                    && well.isAbove(call.evidence, column.evidence)
                    && well.metresBetween(call.evidence, column.evidence) <= REACH_METRES) {
                // One of the two calls is wrong, and nothing says which.
                double between = (call.verdict.hydrocarbon() + column.verdict.hydrocarbon()) / 2;
                Verdict open = new Verdict(
                        Fluid.UNDETERMINED,
                        between,
                        column.verdict.gasShare(),
                        List.of(UncertaintyReason.ABOVE_HYDROCARBON));
                calls.set(k, new Call(call.evidence, call.model, open));
            }
        }
    }
}
