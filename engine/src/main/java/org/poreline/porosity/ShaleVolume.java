package org.poreline.porosity;

import static org.poreline.method.Output.VSH;
import static org.poreline.porosity.PorosityParameters.CLEAN_GAMMA;
import static org.poreline.porosity.PorosityParameters.SHALE_DENSITY;
import static org.poreline.porosity.PorosityParameters.SHALE_GAMMA;
import static org.poreline.porosity.PorosityParameters.SHALE_NEUTRON;
import static org.poreline.porosity.PorosityParameters.SHALE_POROSITY;
import static org.poreline.porosity.internal.PorosityChoices.GIVEN_EFFECTIVE;
import static org.poreline.porosity.internal.PorosityChoices.GIVEN_SHALE;
import static org.poreline.porosity.internal.PorosityChoices.GIVEN_TOTAL;
import static org.poreline.porosity.internal.PorosityChoices.SHALE_METHOD;
import static org.poreline.well.internal.Values.fraction;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.SubSegments;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** Shale volume from the gamma ray or the neutron-density separation. */
final class ShaleVolume implements Method {
    // Shale never shows a neutron-density crossover, so porous rock that does is radioactive sand. Gas can hide some
    // shale, hence the allowance; the limit is gone at half the separation of a usual shale.
    private static final double MOST_SHALE_AT_CROSSOVER = 0.25;
    private static final double SEPARATION_OF_NO_LIMIT = 0.12;
    private static final double POROUS = 0.1;
    private static final double LIGHTEST_SAND = 1.9;

    private static final Flag RADIOACTIVE_SAND = Flag.on(Output.VSH, "limited: neutron and density show sand");
    private static final Flag LINES_CROSS = Flag.on(Output.VSH, "the shale line is not above the sand line");
    private static final String INDEX = "I = (GR − clean) / (shale − clean), limited to 0 to 1";

    private static final MethodInfo INFO = new MethodInfo(
            "shale-volume",
            "Shale volume",
            "Shale volume from the gamma ray between its sand and shale lines, or from the neutron-density separation.",
            "The gamma-ray relations of Larionov, Clavier and Stieber",
            List.of(Family.GAMMA_RAY, Family.DENSITY, Family.NEUTRON),
            List.of(SHALE_METHOD, GIVEN_SHALE),
            List.of(VSH));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        boolean hasGamma = run.find(Family.GAMMA_RAY).isPresent();
        boolean hasPair =
                run.find(Family.DENSITY).isPresent() && run.find(Family.NEUTRON).isPresent();
        if (!hasGamma
                && !hasPair
                && run.segments().stream()
                        .noneMatch(part -> run.isSet(GIVEN_SHALE, part) || hasBothPorosities(run, part))) {
            throw run.skip("the well has neither a gamma ray (GR) nor both density and neutron logs");
        }
        double[] volume = run.output(VSH);
        for (Segment segment : run.segments()) {
            if (run.isSet(GIVEN_SHALE, segment)) {
                Series given = run.series(GIVEN_SHALE);
                for (int i = segment.from(); i < segment.to(); i++) {
                    volume[i] = given.at(i);
                }
                run.explain(VSH, segment, "As set", GIVEN_SHALE);
            } else if (!hasGamma && hasBothPorosities(run, segment)) {
                fromPorosities(run, segment, volume);
            } else {
                if (!hasGamma) {
                    run.assume(SHALE_METHOD, segment, "neutron-density", "since the well has no gamma ray");
                }
                fromLogs(run, segment, volume);
                fillNamedShale(run, segment, volume);
            }
        }
    }

    private static void fillNamedShale(Run run, Segment segment, double[] volume) {
        Lithology lithology = Lithology.of(run.result());
        for (Segment part :
                SubSegments.of(segment, i -> lithology.isOverruled(i) && lithology.at(i) == RockType.SHALE)) {
            Arrays.fill(volume, part.from(), part.to(), 1);
            run.explain(VSH, part, "1, since you named the rock shale", Lithology.LITH);
        }
    }

    private static boolean hasBothPorosities(Run run, Segment segment) {
        return run.isSet(GIVEN_TOTAL, segment) && run.isSet(GIVEN_EFFECTIVE, segment);
    }

    private static void fromPorosities(Run run, Segment segment, double[] volume) {
        Series total = run.series(GIVEN_TOTAL);
        Series effective = run.series(GIVEN_EFFECTIVE);
        Series shale = run.series(SHALE_POROSITY);
        for (int i = segment.from(); i < segment.to(); i++) {
            volume[i] = fraction((total.at(i) - effective.at(i)) / shale.at(i));
        }
        run.assumed("Shale volume follows from the two porosities given, since the well has no gamma ray.");
        run.explain(VSH, segment, "Vsh = (φt − φe) / φsh", GIVEN_TOTAL, GIVEN_EFFECTIVE, SHALE_POROSITY);
    }

    private static void fromLogs(Run run, Segment segment, double[] volume) {
        String method = run.text(SHALE_METHOD, segment);
        if (!method.equals("neutron-density")) {
            gammaIndex(run, segment, volume);
        }
        switch (method) {
            case "auto" -> limitInSand(run, segment, volume);
            case "linear" -> bend(run, segment, volume, index -> index, "I");
            case "larionov-tertiary" ->
                bend(run, segment, volume, ShaleEquations::larionovTertiary, "0.083 (2^(3.7 I) − 1)");
            case "larionov-older" -> bend(run, segment, volume, ShaleEquations::larionovOlder, "0.33 (2^(2 I) − 1)");
            case "clavier" -> bend(run, segment, volume, ShaleEquations::clavier, "1.7 − √(3.38 − (I + 0.7)²)");
            case "stieber" -> bend(run, segment, volume, ShaleEquations::stieber, "I / (3 − 2 I)");
            default -> fromSeparation(run, segment, volume, method.equals("minimum"));
        }
        if (segment.indices().allMatch(i -> Double.isNaN(volume[i])) && run.isSet(SHALE_METHOD, segment)) {
            Advice.toSet(PorosityChoices.SHALE_METHOD)
                    .in(segment)
                    .warn(
                            run,
                            "The shale volume method " + method + " gives nothing"
                                    + (segment.zone().isPresent() ? " in " + segment.name() : "")
                                    + ": its logs are absent.");
        }
    }

    private static void gammaIndex(Run run, Segment segment, double[] volume) {
        Series gamma = run.series(Family.GAMMA_RAY);
        Series clean = run.series(CLEAN_GAMMA);
        Series shale = run.series(SHALE_GAMMA);
        Marks crossed = run.flag(LINES_CROSS);
        segment.inBlocks((from, to) -> {
            for (int i = from; i < to; i++) {
                if (shale.at(i) <= clean.at(i)) {
                    crossed.set(i);
                } else {
                    volume[i] = ShaleEquations.gammaIndex(gamma.at(i), clean.at(i), shale.at(i));
                }
            }
        });
        if (!crossed.toBitSet().isEmpty()) {
            Advice.toSet(PorosityParameters.CLEAN_GAMMA, PorosityParameters.SHALE_GAMMA)
                    .warn(
                            run,
                            "Shale volume is absent where the shale line (gr.shale) is not above the sand line (gr.clean).");
        }
    }

    private static void bend(Run run, Segment segment, double[] volume, DoubleUnaryOperator relation, String text) {
        for (int i = segment.from(); i < segment.to(); i++) {
            volume[i] = relation.applyAsDouble(volume[i]);
        }
        run.explain(VSH, segment, "Vsh = " + text + ", where " + INDEX, Family.GAMMA_RAY, CLEAN_GAMMA, SHALE_GAMMA);
    }

    private static void limitInSand(Run run, Segment segment, double[] volume) {
        NeutronDensity logs = NeutronDensity.of(run);
        Marks limited = run.flag(RADIOACTIVE_SAND);
        Series badHole = Lithology.isSandShale(run.result(), segment)
                ? Series.constant(0, run.size())
                : run.series(Output.BADHOLE);
        double slope = (1 - MOST_SHALE_AT_CROSSOVER) / SEPARATION_OF_NO_LIMIT;
        segment.inBlocks((from, to) -> {
            for (int i = from; i < to; i++) {
                if (volume[i] > MOST_SHALE_AT_CROSSOVER && !(badHole.at(i) > 0)) {
                    double porosity = logs.densityPorosity(i);
                    double separation = logs.neutronPorosity(i) - porosity;
                    double most = MOST_SHALE_AT_CROSSOVER + (separation < 0 ? 0 : separation * slope);
                    // A washout or organic shale is light too, but its neutron porosity is higher than any deep sand's.
                    if (volume[i] > most
                            && porosity > POROUS
                            && logs.bulk().at(i) > LIGHTEST_SAND
                            && logs.neutron().at(i) < 0.9 * logs.shaleNeutron().at(i)) {
                        volume[i] = most;
                        limited.set(i);
                    }
                }
            }
        });
        run.explain(
                VSH,
                segment,
                "Vsh = " + INDEX + "; in porous sand at most 0.25 + 6.25 (φN − φD)",
                Family.GAMMA_RAY,
                CLEAN_GAMMA,
                SHALE_GAMMA,
                Family.NEUTRON,
                Family.DENSITY);
    }

    private static void fromSeparation(Run run, Segment segment, double[] volume, boolean isMinimum) {
        NeutronDensity logs = NeutronDensity.of(run);
        for (int i = segment.from(); i < segment.to(); i++) {
            double separated = logs.shaleVolume(i);
            if (Double.isNaN(volume[i]) || separated < volume[i]) {
                volume[i] = separated;
            }
        }
        String equation = "(φN − φD) / (φN − φD) in shale";
        run.explain(
                VSH,
                segment,
                isMinimum ? "Vsh = the lesser of " + equation + " and " + INDEX : "Vsh = " + equation,
                Family.NEUTRON,
                Family.DENSITY,
                SHALE_NEUTRON,
                SHALE_DENSITY);
    }
}
