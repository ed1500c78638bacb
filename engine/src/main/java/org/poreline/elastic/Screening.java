package org.poreline.elastic;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.poreline.elastic.Screen.Rock;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.Blocks;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Sorts the well into rock that Gassmann's relation can read and rock that it cannot. */
final class Screening implements Method {
    private static final Parameter SHEAR = Parameter.choice(
                    "shear.source", "Shear log", List.of("auto", "measured", "predicted"))
            .withHelp("Predicted shear says nothing of the fluid. Auto tells it by its label or by its following DT.");
    private static final Parameter SHALE = Parameter.number("acoustic.vsh", "Shale limit", "v/v", 0, 1)
            .withDefault(0.5)
            .withHelp("Shalier rock is not calibrated on or called, unless neutron and density cross over as in sand.");
    private static final Parameter TIGHT = Parameter.number("acoustic.phi", "Porosity limit", "v/v", 0, 0.4)
            .withDefault(0.03)
            .withHelp("Tighter rock is not calibrated on or called.");
    // No sandstone frame holds together above this porosity.
    static final double LOOSEST = 0.48;

    private static final MethodInfo INFO = new MethodInfo(
            "acoustic-screen",
            "Acoustic screening",
            "Sets shale, tight rock, coal, bad hole and predicted shear apart from the rock whose fluid can be read.",
            "The assumptions of Gassmann's relation",
            List.of(Output.KSAT, Output.VSH, Output.PHIT, Output.BADHOLE, Family.NEUTRON),
            List.of(SHEAR, SHALE, TIGHT),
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
        BitSet predicted = predicted(run, logs);
        Series badHole = run.series(Output.BADHOLE);
        Series shale = run.series(SHALE);
        Series tight = run.series(TIGHT);
        byte[] rocks = new byte[run.size()];
        Blocks.forEach(0, run.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                double porosity = logs.porosity(i);
                Rock rock;
                if (Double.isNaN(logs.bulk(i) + porosity + logs.mineral(i) + logs.vsh(i))) {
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

    private static BitSet predicted(Run run, RockLogs logs) {
        Series vp = run.series(Output.VP);
        Series vs = run.series(Output.VS);
        Curve shear = run.well().curve(Family.S_SLOWNESS).orElseThrow();
        Optional<String> evidence =
                PredictedShear.evidence(run.well().curve(Family.P_SLOWNESS).orElseThrow(), shear, vp, vs, logs.vsh());
        BitSet splices = PredictedShear.splices(vp, vs);
        BitSet predicted = new BitSet();
        for (Segment segment : run.segments()) {
            String source = run.text(SHEAR, segment);
            if (source.equals("predicted")) {
                predicted.set(segment.from(), segment.to());
            } else if (source.equals("auto") && evidence.isPresent()) {
                predicted.set(segment.from(), segment.to());
                run.warn(shear.name() + " is taken to be predicted, since " + evidence.get()
                        + ". Predicted shear says nothing of the fluid, so Kf is not computed from it."
                        + " If it was measured, set shear.source to measured.");
            } else if (source.equals("auto")) {
                splices.get(segment.from(), segment.to()).stream().forEach(k -> predicted.set(segment.from() + k));
            }
        }
        if (predicted.cardinality() == run.size()) {
            run.picks().forEach(pick -> run.rejectPick(pick, "its shear is predicted, not measured"));
            throw run.skip("the shear log is predicted, not measured");
        }
        if (evidence.isEmpty() && predicted.intersects(splices)) {
            run.warn(shear.name() + " is a straight line of the P log at " + splices.cardinality() + " samples, from "
                    + Statistics.text(run.depth().at(splices.nextSetBit(0)), 6) + " "
                    + run.depth().unit().symbol() + ". It is taken to be predicted there, and gives no Kf.");
        }
        return predicted;
    }
}
