package org.poreline.saturation.internal;

import static org.poreline.method.Output.PHIE;
import static org.poreline.method.Output.PHIT;
import static org.poreline.method.Output.SWE;
import static org.poreline.method.Output.SWT;
import static org.poreline.saturation.SaturationParameters.RW;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Family;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** Water saturation from resistivity by each zone's model, of both total and effective porosity. */
public final class ResistivitySaturation implements Method {
    private static final Output BVW = new Output("BVW", "v/v", "Bulk volume of water");
    public static final Output RWA = new Output("RWA", "ohm.m", "Apparent water resistivity");
    private static final Output RO = new Output("RO", "ohm.m", "Resistivity if the pores held only water, by Archie");

    private static final Flag BELOW_BOUND = Flag.on(Output.SWE, "limited to 0: SWT is below the shale's bound water");
    private static final Flag NO_EFFECTIVE = SolvedSaturation.Fault.NO_POROSITY.on(SWE);

    private static final MethodInfo INFO = new MethodInfo(
            "resistivity-saturation",
            "Resistivity saturation",
            "Water saturation by Archie's law or a shaly-sand model, for any saturation exponent.",
            ModelParameters.SOURCE,
            List.of(Family.DEEP_RESISTIVITY, RW, Output.VSH, PHIT, PHIE),
            List.of(SaturationModels.MODEL, SaturationParameters.COMPARE),
            Stream.concat(
                            Stream.of(SWT, SWE, BVW, RWA, RO),
                            SaturationModels.ALL.stream().map(ResistivitySaturation::compared))
                    .toList());

    @Override
    public MethodInfo info() {
        return INFO;
    }

    public static Output compared(SaturationModel model) {
        return new Output(
                "SW_" + model.description().tag(),
                "v/v",
                "Total water saturation, " + model.description().title());
    }

    @Override
    public void run(Run run) {
        SaturationInputs.needResistivity(run);
        if (run.find(PHIE).isEmpty()) {
            run.need(PHIT);
        }
        // Rwa needs no Rw, and is how a water zone is found.
        lazily(
                run,
                RWA,
                rock -> i -> rock.rt(i) > 0 && rock.phit(i) > 0
                        ? rock.rt(i) / rock.formationFactor(rock.phit(i), i)
                        : Double.NaN);
        run.segments().forEach(segment -> explain(run, segment, RWA, "Rwa = Rt / F", PHIT, List.of()));
        run.need(RW);
        double[] solved = new double[run.size()];
        for (Segment segment : run.segments()) {
            solve(run, segment, solved);
            explain(run, segment, RO, "Ro = F Rw", PHIT, List.of(RW));
        }
        publish(run, SWT, solved, rock -> i -> SolvedSaturation.toTotal(solved[i], rock.boundWater(i)));
        publish(
                run,
                SWE,
                solved,
                rock -> i -> rock.phie(i) < SolvedSaturation.LEAST_POROSITY && !Double.isNaN(solved[i])
                        ? 1
                        : Math.max(0, SolvedSaturation.toEffective(solved[i], rock.boundWater(i))));
        Result result = run.result();
        run.defer(BVW, () -> {
            Series porosity = result.series(PHIT);
            Series total = result.series(SWT);
            return Series.compute(solved.length, i -> porosity.at(i) * total.at(i));
        });
        run.explain(BVW, "BVW = φt Swt", PHIT, SWT);
        lazily(run, RO, rock -> i -> rock.phit(i) > 0 ? 1 / rock.wetConductivity(rock.phit(i), i) : Double.NaN);
        if (run.segments().stream()
                .anyMatch(part -> run.text(SaturationParameters.COMPARE, part).equals("yes"))) {
            SaturationModels.ALL.forEach(model -> compare(run, model));
        }
    }

    private static void solve(Run run, Segment segment, double[] solved) {
        SaturationModel model = SaturationModels.of(run.result(), segment);
        SaturationInputs rock = new SaturationInputs(run.result(), segment);
        SolvedSaturation solution = new SolvedSaturation(model, rock);
        Output own = model.description().solvesFor();
        solution.fill(run, segment, own, solved);
        explain(run, segment, own, model);
        if (solution.isTotal()) {
            flagEffective(run, segment, rock, solved);
            run.explain(SWE, segment, "Swe = (Swt − Swb) / (1 − Swb), with Swb = 1 − φe / φt", SWT, PHIT, PHIE);
        } else {
            run.explain(SWT, segment, "Swt = Swb + (1 − Swb) Swe, with Swb = 1 − φe / φt", SWE, PHIT, PHIE);
        }
    }

    private static void flagEffective(Run run, Segment segment, SaturationInputs rock, double[] total) {
        Marks limited = run.flag(BELOW_BOUND);
        Marks closed = run.flag(NO_EFFECTIVE);
        segment.inBlocks((from, to) -> {
            for (int i = from; i < to; i++) {
                if (rock.phie(i) < SolvedSaturation.LEAST_POROSITY) {
                    closed.setIf(!Double.isNaN(total[i]), i);
                } else if ((1 - total[i]) * rock.phit(i) > rock.phie(i)) {
                    limited.set(i);
                }
            }
        });
    }

    // As solved where a zone's model gives this output, and converted, when first read, where it gives the other.
    private static void publish(
            Run run, Output output, double[] solved, Function<SaturationInputs, IntToDoubleFunction> converted) {
        Result result = run.result();
        Predicate<Segment> isOwn = segment ->
                SaturationModels.of(result, segment).description().solvesFor().equals(output);
        if (run.segments().stream().allMatch(isOwn)) {
            run.put(output, Series.wrap(solved));
        } else {
            run.defer(
                    output,
                    () -> result.bySegment(segment -> isOwn.test(segment)
                            ? i -> solved[i]
                            : converted.apply(new SaturationInputs(result, segment))));
        }
    }

    private static void compare(Run run, SaturationModel model) {
        Output output = compared(model);
        lazily(run, output, rock -> new SolvedSaturation(model, rock)::total);
        run.segments().forEach(segment -> explain(run, segment, output, model));
    }

    private static void lazily(Run run, Output output, Function<SaturationInputs, IntToDoubleFunction> source) {
        Result result = run.result();
        run.defer(output, () -> result.bySegment(segment -> source.apply(new SaturationInputs(result, segment))));
    }

    private static void explain(Run run, Segment segment, Output output, SaturationModel model) {
        SaturationModel.Description about = model.description();
        List<Quantity> terms = new ArrayList<>(List.of(RW, SaturationParameters.SATURATION_EXPONENT));
        terms.addAll(about.shaleTerms());
        explain(
                run,
                segment,
                output,
                about.title() + ": " + about.equation(),
                about.solvesFor().equals(SWT) ? PHIT : PHIE,
                terms);
    }

    private static void explain(
            Run run, Segment segment, Output output, String equation, Output porosity, List<Quantity> others) {
        FormationFactor factor = FormationFactor.of(run.result(), segment);
        List<Quantity> terms = new ArrayList<>(List.of(SaturationInputs.deepSource(run.result(), segment), porosity));
        if (factor.isPowerLaw()) {
            terms.addAll(List.of(SaturationParameters.TORTUOSITY, SaturationParameters.CEMENTATION));
        } else if (factor == FormationFactor.FRICKE) {
            terms.add(ModelParameters.FRICKE_SHAPE);
        }
        terms.addAll(others);
        run.explain(output, segment, equation + "; " + factor.equation(), terms.toArray(Quantity[]::new));
    }
}
