package org.poreline.elastic;

import static org.poreline.elastic.internal.AcousticParameters.CRITICAL_POROSITY;
import static org.poreline.elastic.internal.AcousticParameters.KRIEF_EXPONENT;
import static org.poreline.elastic.internal.AcousticParameters.PORE_ASPECT;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.rockphysics.Frames;
import org.poreline.well.Series;

/** The bulk modulus that the rock would have with empty pores. */
final class DryFrame implements Method {
    private static final Parameter MODEL = Parameter.choice(
                    "frame", "Dry frame", List.of("shear", "biot", "critical-porosity", "krief", "self-consistent"))
            .withHelp("The shear model computes the dry-rock modulus from the measured shear modulus. The other"
                    + " models use porosity, and they separate the fluids much less well.")
            .asUsual();
    static final Parameter BIOT_FACTOR = Parameter.number("biot.a", "Biot factor", "", 0.01, 100)
            .withHelp("The factor a in the Biot coefficient, β = a φ^b. Unless you set it, it is fitted to dry"
                    + " core, or else to the water pick.");
    static final Parameter BIOT_EXPONENT = Parameter.number("biot.b", "Biot exponent", "", 0, 3)
            .withHelp("The exponent b in the Biot coefficient, β = a φ^b.");
    static final Parameter BIOT_SOURCE = Parameter.choice(
                    "biot.source", "Biot fit to", List.of("auto", "core", "water"))
            .withHelp("Auto takes core with dry velocities where the well has it, and otherwise the water pick.");

    private static final MethodInfo INFO = new MethodInfo(
            "dry-frame",
            "Dry frame",
            "Kdry from the shear modulus, from a Biot coefficient fitted to core or to the water pick, or from porosity"
                    + " by the critical-porosity, Krief or self-consistent model.",
            ElasticMethods.LIU,
            List.of(Output.GMOD, Output.KMA, Minerals.GMA, Output.PHIT),
            List.of(MODEL, BIOT_FACTOR, BIOT_EXPONENT, BIOT_SOURCE, CRITICAL_POROSITY, KRIEF_EXPONENT, PORE_ASPECT),
            List.of(Output.KDRY));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Screening.need(run);
        Series frame = run.result().bySegment(segment -> model(run, segment));
        if (!frame.hasData()) {
            throw run.skip(run.picks().isEmpty() ? ElasticMethods.NO_PICK : "no water pick holds reservoir rock");
        }
        run.put(Output.KDRY, frame);
    }

    private static IntToDoubleFunction model(Run run, Segment segment) {
        Series mineral = run.series(Output.KMA);
        Series phi = run.series(Output.PHIT);
        switch (run.text(MODEL, segment)) {
            case "biot" -> {
                fitBiot(run, segment);
                Series a = run.series(BIOT_FACTOR);
                Series b = run.series(BIOT_EXPONENT);
                run.explain(
                        Output.KDRY,
                        segment,
                        "Kdry = (1 − β) Kma, where β = a φ^b",
                        Output.KMA,
                        Output.PHIT,
                        BIOT_FACTOR,
                        BIOT_EXPONENT);
                return i -> (1 - BiotFit.coefficient(a.at(i), b.at(i), phi.at(i))) * mineral.at(i);
            }
            case "critical-porosity" -> {
                Series critical = run.series(CRITICAL_POROSITY);
                run.explain(Output.KDRY, segment, "Kdry = Kma (1 − φ/φc)", Output.KMA, Output.PHIT, CRITICAL_POROSITY);
                return i -> Frames.critical(mineral.at(i), phi.at(i), critical.at(i));
            }
            case "krief" -> {
                Series exponent = run.series(KRIEF_EXPONENT);
                run.explain(
                        Output.KDRY,
                        segment,
                        "Kdry = Kma (1 − φ)^(m / (1 − φ))",
                        Output.KMA,
                        Output.PHIT,
                        KRIEF_EXPONENT);
                return i -> Frames.krief(mineral.at(i), phi.at(i), exponent.at(i));
            }
            case "self-consistent" -> {
                Series shear = run.series(Minerals.GMA);
                Series aspect = run.series(PORE_ASPECT);
                run.explain(
                        Output.KDRY,
                        segment,
                        "Berryman's self-consistent mix of grains and empty spheroidal pores",
                        Output.KMA,
                        Minerals.GMA,
                        Output.PHIT,
                        PORE_ASPECT);
                return i -> Frames.selfConsistent(mineral.at(i), shear.at(i), phi.at(i), aspect.at(i));
            }
            default -> {
                Series ratio = run.series(AcousticParameters.FRAME_RATIO);
                Series shear = run.series(Output.GMOD);
                run.explain(Output.KDRY, segment, "Kdry = r G", AcousticParameters.FRAME_RATIO, Output.GMOD);
                return i -> ratio.at(i) * shear.at(i);
            }
        }
    }

    private static void fitBiot(Run run, Segment segment) {
        if (run.isSet(BIOT_FACTOR, segment) && run.isSet(BIOT_EXPONENT, segment)) {
            return;
        }
        Optional<BiotFit> fit = BiotFit.of(run.result(), segment);
        if (fit.isPresent()) {
            String reason = "fitted to " + fit.get().porosity().size() + " samples of "
                    + fit.get().source();
            run.assume(BIOT_FACTOR, segment, fit.get().a(), reason);
            run.assume(BIOT_EXPONENT, segment, fit.get().b(), reason);
        } else {
            Advice.toSet(BIOT_SOURCE)
                    .in(segment)
                    .warn(
                            run,
                            "The Biot frame has nothing to be fitted to (biot.source is "
                                    + run.text(BIOT_SOURCE, segment)
                                    + "): it needs a water pick, or core with porosity and dry Vp and Vs.");
        }
    }
}
