package org.poreline.fluidcall;

import static org.poreline.fluidcall.internal.CallParameters.DISAGREE;

import java.util.Arrays;
import java.util.List;
import org.poreline.method.Flag;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.well.Series;

/** Flags where sound and resistivity tell different stories. */
final class Disagreement implements Method {

    private static final Parameter WET = Parameter.number("disagree.wet", "Wet by resistivity", "v/v", 0, 1)
            .withDefault(0.7)
            .withHelp("Resistivity is taken to show water where its Sw is at least this.");
    private static final Parameter PAY = Parameter.number("disagree.pay", "Pay by resistivity", "v/v", 0, 1)
            .withDefault(0.5)
            .withHelp("Resistivity is taken to show hydrocarbon where its Sw is at most this.");
    private static final Flag SOUND_ONLY = Flag.on(DISAGREE, Conflict.Kind.SOUND_ONLY.label());
    private static final Flag RESISTIVITY_ONLY = Flag.on(DISAGREE, Conflict.Kind.RESISTIVITY_ONLY.label());
    // Resistivity resolves thinner beds than sound does, so shorter conflicts are only the edges of beds.
    private static final double SHORTEST_METRES = 1;

    private static final MethodInfo INFO = new MethodInfo(
            "disagreement",
            "Sonic against resistivity",
            "Flags intervals of 1 m or more where the fluid call and resistivity disagree. Hydrocarbon"
                    + " that only the sonic logs show may be low-resistivity pay, or residual gas.",
            "A comparison of two independent measurements",
            List.of(Output.FLUID, Output.SWT),
            List.of(WET, PAY),
            List.of(DISAGREE));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Series calls = run.need(Output.FLUID);
        Series sw = run.need(Output.SWT);
        Series wet = run.series(WET);
        Series pay = run.series(PAY);
        double[] conflict = run.output(DISAGREE);
        for (int i = 0; i < conflict.length; i++) {
            Fluid call = Fluid.of(calls.at(i));
            if (call != Fluid.UNDETERMINED && !Double.isNaN(sw.at(i))) {
                conflict[i] = call.isHydrocarbon() ? (sw.at(i) >= wet.at(i) ? 1 : 0) : sw.at(i) <= pay.at(i) ? -1 : 0;
            }
        }
        for (SampleInterval stretch : SampleInterval.where(run.depth(), i -> conflict[i] > 0)) {
            settle(run, conflict, stretch, SOUND_ONLY);
        }
        for (SampleInterval stretch : SampleInterval.where(run.depth(), i -> conflict[i] < 0)) {
            settle(run, conflict, stretch, RESISTIVITY_ONLY);
        }
        run.explain(
                DISAGREE,
                "1 where the fluid call is hydrocarbon and Sw ≥ wet; −1 where it is water and Sw ≤ pay; for 1"
                        + " m or more",
                Output.FLUID,
                Output.SWT,
                WET,
                PAY);
    }

    private static void settle(Run run, double[] conflict, SampleInterval stretch, Flag flag) {
        if (stretch.metres() < SHORTEST_METRES) {
            Arrays.fill(conflict, stretch.from(), stretch.to(), 0);
        } else {
            run.flag(flag).set(stretch.from(), stretch.to());
        }
    }
}
