package org.poreline.elastic;

import static org.poreline.elastic.internal.AcousticParameters.POROSITY_LIMIT;
import static org.poreline.elastic.internal.AcousticParameters.SHALE_LIMIT;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.elastic.Screen.Rock;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.well.Blocks;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** Sorts the well into rock that Gassmann's relation can read and rock that it cannot. */
final class Screening implements Method {
    // No sandstone frame holds together above this porosity.
    static final double LOOSEST = 0.48;

    private static final MethodInfo INFO = new MethodInfo(
            "acoustic-screen",
            "Acoustic screening",
            "Finds the rock in which the sonic logs can identify the fluid. It leaves out shale, tight"
                    + " rock, coal, bad hole, patched logs, and predicted or interpolated shear. Flags cycle skips"
                    + " and impossible Vp/Vs.",
            "The assumptions of Gassmann's relation",
            List.of(Output.KSAT, Output.VSH, Output.PHIT, Output.BADHOLE, Family.NEUTRON),
            List.of(AcousticParameters.SHEAR_SOURCE, SHALE_LIMIT, POROSITY_LIMIT),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.KSAT);
        run.need(Output.PHIT);
        RockLogs logs = new RockLogs(run.result());
        BitSet patched = DerivedCurves.estimated(run.result(), Family.P_SLOWNESS, Family.S_SLOWNESS, Family.DENSITY);
        BitSet predicted = unmeasured(run, patched);
        Series badHole = run.series(Output.BADHOLE);
        Series shale = run.series(SHALE_LIMIT);
        Series tight = run.series(POROSITY_LIMIT);
        byte[] rocks = new byte[run.size()];
        Blocks.forEach(0, run.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                double porosity = logs.porosity(i);
                Rock rock;
                if (patched.get(i)) {
                    rock = Rock.PATCHED;
                } else if (Double.isNaN(logs.bulk(i) + porosity + logs.mineral(i) + logs.vsh(i))) {
                    rock = Rock.UNLOGGED;
                } else if (predicted.get(i)) {
                    rock = Rock.PREDICTED_SHEAR;
                } else if (badHole.at(i) > 0) {
                    rock = Rock.BAD_HOLE;
                } else if (logs.vsh(i) > shale.at(i) && !(logs.separation(i) > 0 && porosity < LOOSEST)) {
                    rock = Rock.SHALE;
                } else if (porosity <= tight.at(i)) {
                    rock = Rock.TIGHT;
                } else {
                    rock = porosity < LOOSEST ? Rock.RESERVOIR : Rock.TOO_LIGHT;
                }
                rocks[i] = rock.code();
            }
        });
        run.attach(new Screen(rocks));
    }

    /** The screen, or else the end of the method that asks, with the root cause. */
    static Screen need(Run run) {
        run.need(Output.KSAT);
        run.need(Output.PHIT);
        return run.result().detail(Screen.class).orElseThrow(() -> run.skip("the well has no measured shear"));
    }

    private static BitSet unmeasured(Run run, BitSet patched) {
        SonicCheck check = new SonicCheck(run, patched);
        BitSet unmeasured = check.unmeasured();
        Series shear = run.series(Output.VS);
        if (IntStream.range(0, run.size()).allMatch(i -> unmeasured.get(i) || Double.isNaN(shear.at(i)))) {
            run.picks().forEach(pick -> run.rejectPick(pick, "its shear is predicted, not measured"));
            throw run.skip("the shear log is predicted, not measured");
        }
        run.attach(check.faults(unmeasured));
        return unmeasured;
    }
}
