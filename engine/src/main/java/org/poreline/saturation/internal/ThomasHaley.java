package org.poreline.saturation.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.well.Family;

/** Qv for Waxman-Smits from the excess conductivity of water-bearing shaly sand. It runs before Rw is taken from the picks. */
public final class ThomasHaley implements Method {
    public static final Parameter SOURCE = Parameter.choice(
                    "qv.source", "Qv without core from", List.of("shale", "water"))
            .withHelp("With shale, Qv comes from the conductivity of the nearest shale. With water, it comes from"
                    + " the shaly sand in the water picks.");
    public static final Parameter QV_SHALE = Parameter.number("qv.shale", "Counterions in shale", "meq/cm3", 0, 20)
            .withHelp(
                    "Gives Qv = qv.shale Vsh / φt. Fitted to the water picks where qv.source is water; set it to carry a fit to another well.");

    private static final MethodInfo INFO = new MethodInfo(
            "thomas-haley",
            "B Qv from water-bearing shaly sand",
            "In water, B Qv = F/Rt − 1/Rw. Its line against shale volume over porosity gives Qv in the hydrocarbon too.",
            ModelParameters.SOURCE + ", after Thomas and Haley",
            List.of(Family.DEEP_RESISTIVITY, Output.PHIT, Output.VSH, Output.FTEMP),
            List.of(SOURCE, QV_SHALE),
            List.of());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        for (Segment segment : run.segments()) {
            if (!run.text(SOURCE, segment).equals("water")
                    || Stream.of(QV_SHALE, ModelParameters.CATION_CONCENTRATION, ModelParameters.EXCHANGE_CAPACITY)
                            .anyMatch(given -> run.isSet(given, segment))) {
                continue;
            }
            if (SaturationModels.reads(run.result(), segment, ModelParameters.CATION_CONCENTRATION)) {
                calibrate(run, segment);
            } else if (run.segments().stream()
                    .noneMatch(
                            part -> SaturationModels.reads(run.result(), part, ModelParameters.CATION_CONCENTRATION))) {
                Advice.toSet(SOURCE, SaturationModels.MODEL)
                        .minor()
                        .warn(run, "qv.source has no effect, since only the Waxman-Smits model (sw.model) reads Qv.");
            }
        }
    }

    private static void calibrate(Run run, Segment segment) {
        Optional<ClayLine> line = ClayLine.fit(run.result(), segment);
        String doubt = line.map(ClayLine::doubt).orElse("there is no water pick with resistivity and shale volume");
        if (!doubt.isEmpty()) {
            Advice.toSet(SOURCE)
                    .warn(
                            run,
                            "Qv comes from the shale's conductivity and not from the water picks, because " + doubt
                                    + ".");
            return;
        }
        double qv = line.orElseThrow().qvShale();
        run.calibrate(QV_SHALE, segment, qv, "from the shaly sand of the water pick");
        if (qv == 0) {
            Advice.toSet(SOURCE)
                    .warn(
                            run,
                            "The shaly sand of the water pick shows no excess conductivity, so Qv is 0 and Waxman-Smits"
                                    + " gives Archie's saturation.");
        }
    }
}
