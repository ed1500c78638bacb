package org.poreline.porosity;

import static org.poreline.method.Output.PHIE;
import static org.poreline.method.Output.PHIT;
import static org.poreline.method.Output.VSH;
import static org.poreline.porosity.PorosityParameters.SHALE_POROSITY;
import static org.poreline.porosity.internal.PorosityChoices.GIVEN_EFFECTIVE;
import static org.poreline.porosity.internal.PorosityChoices.GIVEN_TOTAL;
import static org.poreline.porosity.internal.PorosityChoices.POROSITY_METHOD;
import static org.poreline.well.internal.Values.fraction;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.Defaults;
import org.poreline.minerals.internal.Lithology;
import org.poreline.porosity.internal.PorosityChoices;
import org.poreline.porosity.internal.SonicParameters;
import org.poreline.porosity.internal.SpoiledPorosity;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** Total and effective porosity, which always differ by the shale's pores unless the user gives both. */
final class Porosity implements Method {

    private static final Flag ABOVE_TOTAL = Flag.on(Output.PHIE, "limited to the total porosity");

    private static final MethodInfo INFO = new MethodInfo(
            "porosity",
            "Porosity",
            "Total and effective porosity from density, neutron or sonic, corrected for shale and gas. Carbonate has the"
                    + " mineral solver's porosity, and salt and coal have none.",
            "Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media",
            List.of(Family.DENSITY, Family.NEUTRON, Family.P_SLOWNESS, VSH),
            List.of(POROSITY_METHOD, LogPorosity.MOST, GIVEN_TOTAL, GIVEN_EFFECTIVE),
            List.of(PHIT, PHIE));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    /** The user's choice; on auto, in a well with no density, the best log that there is. */
    static PorositySource source(Run run, Segment segment) {
        PorositySource chosen = PorositySource.of(run.text(POROSITY_METHOD, segment));
        return chosen != PorositySource.AUTO
                ? chosen
                : Stream.of(chosen, PorositySource.SONIC_RAYMER, PorositySource.NEUTRON)
                        .filter(source -> isLogged(run, source))
                        .findFirst()
                        .orElse(chosen);
    }

    private static boolean isLogged(Run run, PorositySource source) {
        return source.needs().stream().allMatch(log -> run.find(log).isPresent());
    }

    @Override
    public void run(Run run) {
        if (run.segments().stream()
                .noneMatch(part -> PorosityChoices.isGiven(run.result(), part) || isLogged(run, source(run, part)))) {
            source(run, run.segments().get(0)).needs().forEach(run::need);
        }
        double[] total = run.output(PHIT);
        double[] effective = run.output(PHIE);
        BitSet spoiled = new BitSet();
        Map<PorositySource, IntToDoubleFunction> inBadHole = new EnumMap<>(PorositySource.class);
        for (Segment segment : run.segments()) {
            if (PorosityChoices.isGiven(run.result(), segment)) {
                asGiven(run, segment, total, effective);
                continue;
            }
            PorositySource source = source(run, segment);
            if (!source.key().equals(run.text(POROSITY_METHOD, segment))) {
                run.assume(POROSITY_METHOD, segment, source.key(), "since the well has no density log");
            }
            if (isLogged(run, source)) {
                new LogPorosity(run, segment, source, inBadHole).fill(total, effective, spoiled);
            } else {
                Advice.toSet(PorosityChoices.POROSITY_METHOD)
                        .warn(run, "The porosity method " + source.key() + " needs a log that the well lacks.");
            }
        }
        run.attach(new SpoiledPorosity(spoiled));
        listDefaults(run);
    }

    private static void listDefaults(Run run) {
        Predicate<Segment> isComputed = segment -> !PorosityChoices.isGiven(run.result(), segment)
                && !run.text(Lithology.MODEL, segment).equals("minerals");
        if (run.find(Family.DENSITY).isPresent()) {
            Defaults.list(run, PorosityParameters.MATRIX_DENSITY, "the default, for quartz sandstone", isComputed);
        }
        if (run.find(Family.NEUTRON).isPresent()) {
            Defaults.list(
                    run, PorosityParameters.NEUTRON_SHIFT, "the default, for a limestone-scaled log in sandstone");
        }
        Defaults.list(
                run,
                SonicParameters.MATRIX_SLOWNESS,
                "the default, for quartz sandstone",
                isComputed.and(segment -> source(run, segment).isSonic()));
    }

    private static void asGiven(Run run, Segment segment, double[] total, double[] effective) {
        boolean hasTotal = run.isSet(GIVEN_TOTAL, segment);
        boolean hasEffective = run.isSet(GIVEN_EFFECTIVE, segment);
        Series givenTotal = run.series(GIVEN_TOTAL);
        Series givenEffective = run.series(GIVEN_EFFECTIVE);
        Series shaleVolume = run.series(VSH);
        Series shalePorosity = run.series(SHALE_POROSITY);
        Marks limited = run.flag(ABOVE_TOTAL);
        Marks unknownShale = run.flag(LogPorosity.NO_SHALE_VOLUME);
        for (int i = segment.from(), to = segment.to(); i < to; i++) {
            double bound = shaleVolume.at(i) * shalePorosity.at(i);
            total[i] = hasTotal ? givenTotal.at(i) : fraction(givenEffective.at(i) + bound);
            effective[i] = hasEffective ? givenEffective.at(i) : fraction(total[i] - bound);
            if (effective[i] > total[i]) {
                effective[i] = total[i];
                limited.set(i);
            } else if (Double.isNaN(bound) && Double.isNaN(total[i]) != Double.isNaN(effective[i])) {
                unknownShale.set(i);
            }
        }
        if (hasTotal) {
            run.explain(PHIT, segment, "As set", GIVEN_TOTAL);
        } else {
            run.explain(PHIT, segment, "φt = φe + Vsh φsh", GIVEN_EFFECTIVE, VSH, SHALE_POROSITY);
        }
        if (hasEffective) {
            run.explain(PHIE, segment, "As set", GIVEN_EFFECTIVE);
        } else {
            run.explain(PHIE, segment, "φe = φt − Vsh φsh", GIVEN_TOTAL, VSH, SHALE_POROSITY);
        }
    }
}
