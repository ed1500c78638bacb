package org.poreline.porosity;

import static org.poreline.method.Output.PHIE;
import static org.poreline.method.Output.PHIT;
import static org.poreline.method.Output.VSH;
import static org.poreline.porosity.PorosityParameters.GIVEN_EFFECTIVE;
import static org.poreline.porosity.PorosityParameters.GIVEN_TOTAL;
import static org.poreline.porosity.PorosityParameters.SHALE_POROSITY;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.Family;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** Total and effective porosity, which always differ by the shale's pores unless the user gives both. */
final class Porosity implements Method {
    private static final Parameter METHOD = Parameter.choice("phi.method", "Porosity method", PorositySource.keys())
            .withHelp("auto is density porosity, corrected for gas where the neutron crosses over it.");
    private static final Parameter MOST = Parameter.number("phi.max", "Highest credible porosity", "v/v", 0.05, 1)
            .withDefault(0.5)
            .withHelp("A computed porosity above this is coal or a washout, and is left absent.");

    private static final Flag NEGATIVE = new Flag("PHIT", "limited to 0: denser or faster than the matrix");
    private static final Flag INCREDIBLE = new Flag("PHIT", "too high to be rock: coal or washout");
    private static final Flag SALT = new Flag("PHIT", "set to 0: the logs read as rock salt");
    private static final Flag NO_SHALE_VOLUME = new Flag("PHIE", "no shale volume");
    private static final Flag ABOVE_TOTAL = new Flag("PHIE", "limited to the total porosity");

    private static final MethodInfo INFO = new MethodInfo(
            "porosity",
            "Porosity",
            "Total and effective porosity from density, neutron or sonic, corrected for shale and gas.",
            "Heidari, Advanced Petrophysics: Fluid Saturation in Porous Media",
            List.of(Family.DENSITY, Family.NEUTRON, Family.P_SLOWNESS, VSH),
            List.of(METHOD, MOST, GIVEN_TOTAL, GIVEN_EFFECTIVE),
            List.of(PHIT, PHIE));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    /** The user's choice; on auto, in a well with no density, the best log that there is. */
    static PorositySource source(Run run, Segment segment) {
        PorositySource chosen = PorositySource.of(run.text(METHOD, segment));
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

    private static boolean isGiven(Run run, Segment segment) {
        return run.isSet(GIVEN_TOTAL, segment) || run.isSet(GIVEN_EFFECTIVE, segment);
    }

    @Override
    public void run(Run run) {
        if (run.segments().stream().noneMatch(part -> isGiven(run, part) || isLogged(run, source(run, part)))) {
            source(run, run.segments().get(0)).needs().forEach(run::need);
        }
        double[] total = run.output(PHIT);
        double[] effective = run.output(PHIE);
        for (Segment segment : run.segments()) {
            if (isGiven(run, segment)) {
                asGiven(run, segment, total, effective);
                continue;
            }
            PorositySource source = source(run, segment);
            if (!source.key().equals(run.text(METHOD, segment))) {
                run.assume(METHOD, segment, source.key(), "since the well has no density log");
            }
            if (isLogged(run, source)) {
                fromLogs(run, segment, source, total, effective);
            } else {
                run.warn("The porosity method " + source.key() + " needs a log that the well lacks.");
            }
        }
    }

    private static void fromLogs(Run run, Segment segment, PorositySource source, double[] total, double[] effective) {
        Series shaleVolume = run.series(VSH);
        Series shalePorosity = run.series(SHALE_POROSITY);
        Series most = run.series(MOST);
        IntToDoubleFunction outsideShale = source.effective(run, shaleVolume);
        Marks negative = run.flag(NEGATIVE);
        Marks incredible = run.flag(INCREDIBLE);
        Marks uncorrected = run.flag(NO_SHALE_VOLUME);
        Marks salt = run.flag(SALT);
        Series bulk = run.series(Family.DENSITY);
        Series neutron = run.series(Family.NEUTRON);
        Series slowness = run.series(Family.P_SLOWNESS);
        segment.inBlocks((from, to) -> {
            for (int i = from; i < to; i++) {
                if (source == PorositySource.AUTO
                        && PorosityEquations.isSalt(bulk.at(i), neutron.at(i), slowness.at(i))) {
                    total[i] = 0;
                    effective[i] = 0;
                    salt.set(i);
                    continue;
                }
                double open = outsideShale.applyAsDouble(i);
                double bound = shaleVolume.at(i) * shalePorosity.at(i);
                double all = Double.isNaN(bound) ? open : open + bound;
                if (all > most.at(i)) {
                    incredible.set(i);
                } else if (!Double.isNaN(all)) {
                    total[i] = all < 0 ? 0 : all;
                    if (all < 0) {
                        negative.set(i);
                    }
                    if (Double.isNaN(bound)) {
                        uncorrected.set(i);
                    } else {
                        effective[i] = open < 0 ? 0 : open;
                    }
                }
            }
        });
        Quantity[] terms = Stream.concat(Stream.of(source.terms()), Stream.of(VSH, SHALE_POROSITY))
                .toArray(Quantity[]::new);
        run.explain(PHIE, segment, source.equation(), terms);
        run.explain(PHIT, segment, "φt = φe + Vsh φsh, where " + source.equation(), terms);
    }

    private static void asGiven(Run run, Segment segment, double[] total, double[] effective) {
        boolean hasTotal = run.isSet(GIVEN_TOTAL, segment);
        boolean hasEffective = run.isSet(GIVEN_EFFECTIVE, segment);
        Series givenTotal = run.series(GIVEN_TOTAL);
        Series givenEffective = run.series(GIVEN_EFFECTIVE);
        Series shaleVolume = run.series(VSH);
        Series shalePorosity = run.series(SHALE_POROSITY);
        Marks limited = run.flag(ABOVE_TOTAL);
        Marks unknownShale = run.flag(NO_SHALE_VOLUME);
        for (int i = segment.from(), to = segment.to(); i < to; i++) {
            double bound = shaleVolume.at(i) * shalePorosity.at(i);
            total[i] = hasTotal ? givenTotal.at(i) : ShaleEquations.fraction(givenEffective.at(i) + bound);
            effective[i] = hasEffective ? givenEffective.at(i) : ShaleEquations.fraction(total[i] - bound);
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
