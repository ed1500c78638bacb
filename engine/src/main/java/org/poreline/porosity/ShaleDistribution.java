package org.poreline.porosity;

import static org.poreline.method.Output.PHIE;
import static org.poreline.method.Output.PHIT;
import static org.poreline.method.Output.VSH;
import static org.poreline.porosity.PorosityParameters.CLEAN_POROSITY;
import static org.poreline.porosity.PorosityParameters.LAMINAR_SHALE;
import static org.poreline.porosity.PorosityParameters.SAND_POROSITY;
import static org.poreline.porosity.PorosityParameters.SHALE_POROSITY;
import static org.poreline.porosity.internal.PorosityChoices.DISTRIBUTION;

import java.util.List;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.Series;

/** Splits the shale into laminae and the rest, and gives the porosity of the sand between the laminae. */
final class ShaleDistribution implements Method {
    private static final Output DISPERSED = new Output("VDISP", "v/v", "Dispersed shale volume");
    private static final Output STRUCTURAL = new Output("VSTR", "v/v", "Structural shale volume");

    private static final MethodInfo INFO = new MethodInfo(
            "shale-distribution",
            "Shale distribution",
            "Laminated, dispersed and structural shale, and the porosity of the sand laminae. It runs where"
                    + " shale.distribution is laminated or thomas-stieber.",
            "Thomas and Stieber's diagram, in Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media",
            List.of(VSH, PHIT, PHIE),
            List.of(DISTRIBUTION, CLEAN_POROSITY),
            List.of(LAMINAR_SHALE, DISPERSED, STRUCTURAL, SAND_POROSITY));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        if (run.segments().stream()
                .allMatch(part -> run.text(DISTRIBUTION, part).equals("dispersed"))) {
            return;
        }
        Series shale = run.need(VSH);
        Series total = run.need(PHIT);
        Series effective = run.need(PHIE);
        double[] laminar = run.output(LAMINAR_SHALE);
        double[] dispersed = run.output(DISPERSED);
        double[] structural = run.output(STRUCTURAL);
        for (Segment segment : run.segments()) {
            String kind = run.text(DISTRIBUTION, segment);
            if (kind.equals("thomas-stieber")) {
                double clean = ThomasStieber.of(run.result(), segment).cleanPorosity();
                run.assume(CLEAN_POROSITY, segment, clean, "from the cleanest porous rock");
            }
            Series clean = run.series(CLEAN_POROSITY);
            Series inShale = run.series(SHALE_POROSITY);
            for (int i = segment.from(); i < segment.to(); i++) {
                double none = 0 * shale.at(i);
                ThomasStieber.Volumes volumes = switch (kind) {
                    case "dispersed" -> new ThomasStieber.Volumes(none, shale.at(i), none);
                    case "laminated" -> new ThomasStieber.Volumes(shale.at(i), none, none);
                    default -> new ThomasStieber(clean.at(i), inShale.at(i)).split(shale.at(i), total.at(i));
                };
                laminar[i] = volumes.laminar();
                dispersed[i] = volumes.dispersed();
                structural[i] = volumes.structural();
            }
            for (Output output : List.of(LAMINAR_SHALE, DISPERSED, STRUCTURAL)) {
                run.explain(
                        output,
                        segment,
                        kind.equals("thomas-stieber")
                                ? "φt = (1 − Vlam) φclean + (Vlam + Vstr) φsh − Vdisp (1 − φsh); Vsh is their sum"
                                : "All shale is " + kind,
                        VSH,
                        PHIT,
                        CLEAN_POROSITY,
                        SHALE_POROSITY);
            }
        }
        run.derive(SAND_POROSITY, i -> PorosityEquations.ofSandLaminae(effective.at(i), laminar[i]));
        run.explain(SAND_POROSITY, "φs = φe / (1 − Vlam); absent where Vlam is 0.95 or more", PHIE, LAMINAR_SHALE);
    }
}
