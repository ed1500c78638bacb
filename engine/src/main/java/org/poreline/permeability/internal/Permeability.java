package org.poreline.permeability.internal;

import static org.poreline.permeability.internal.PermeabilityParameters.BULK_WATER;
import static org.poreline.permeability.internal.PermeabilityParameters.COATES;
import static org.poreline.permeability.internal.PermeabilityParameters.FIT;
import static org.poreline.permeability.internal.PermeabilityParameters.GROUPS;
import static org.poreline.permeability.internal.PermeabilityParameters.IRREDUCIBLE;
import static org.poreline.permeability.internal.PermeabilityParameters.LOGS;
import static org.poreline.permeability.internal.PermeabilityParameters.MODEL;
import static org.poreline.permeability.internal.PermeabilityParameters.PERM;
import static org.poreline.permeability.internal.PermeabilityParameters.SDR;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.poreline.core.internal.CorePlugs;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.Defaults;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.nmr.internal.NmrParameters;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Permeability from a transform fitted to core, from irreducible saturation, or from NMR. */
public final class Permeability implements Method {
    /** The fits to the well's own core, whether or not they are in use. A detail of the result. */
    public record Fits(List<CoreRegression> all) {}

    // The range of reservoir rock, mD. A transform is a straight line, and would go on beyond it.
    private static final double LEAST = 1e-4;
    private static final double MOST = 5e4;
    private static final double LEAST_IRREDUCIBLE = 0.05;

    private static final MethodInfo INFO = new MethodInfo(
            "permeability",
            "Permeability",
            "Permeability from a regression of core on the logs, from Timur's or Coates's equation, or from NMR.",
            "Timur, An Investigation of Permeability, Porosity, and Residual Water Saturation Relationships; Coates, Xiao and Prammer, NMR Logging",
            List.of(Output.PHIT, Output.PHIE, Output.VSH, Output.SWT, NmrParameters.FREE, NmrParameters.LOG_MEAN),
            List.of(MODEL, FIT, LOGS, GROUPS, IRREDUCIBLE, BULK_WATER, COATES, SDR),
            List.of(PERM));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Result result = run.result();
        if (!has(result, Output.PHIT) && !has(result, NmrParameters.TOTAL)) {
            run.need(Output.PHIT);
        }
        List<CoreRegression> fits = fit(run);
        run.attach(new Fits(fits));
        Map<Segment, Supplier<IntToDoubleFunction>> models = new HashMap<>();
        for (Segment segment : run.segments()) {
            if (!fits.isEmpty()) {
                CoreRegression all = fits.get(fits.size() - 1);
                run.assume(
                        FIT,
                        segment,
                        Transform.text(
                                fits.stream().map(CoreRegression::transform).toList()),
                        "fitted to " + all.plugs() + " plugs, with an error of " + Statistics.text(all.error(), 2)
                                + " decades on plugs left out");
            }
            models.put(segment, model(run, segment));
        }
        run.defer(
                PERM,
                () -> result.bySegment(segment -> {
                    IntToDoubleFunction model =
                            Objects.requireNonNull(models.get(segment)).get();
                    return i -> Math.max(LEAST, Math.min(MOST, model.applyAsDouble(i)));
                }));
    }

    private static boolean has(Result result, Output output) {
        return result.curve(output.mnemonic()).isPresent();
    }

    private static List<CoreRegression> fit(Run run) {
        if (run.well().cores().stream()
                .allMatch(table -> CorePlugs.permeability(table).isEmpty()
                        || table.depth().isEmpty()
                        || CorePlugs.isCapillary(table))) {
            return List.of();
        }
        Segment well = new Segment(Optional.empty(), 0, run.size());
        List<String> curves = new ArrayList<>();
        List<Series> logs = new ArrayList<>();
        for (String name : Stream.of(
                        run.text(LOGS, well).toUpperCase(Locale.ROOT).split("[,;\\s]+"))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList()) {
            Optional<Series> log = Transform.curve(run.result(), name).filter(Series::hasData);
            if (log.isEmpty() && run.isSet(LOGS, well)) {
                throw missing(LOGS, name);
            }
            log.ifPresent(found -> {
                curves.add(name);
                logs.add(found);
            });
        }
        List<CoreRegression> fits =
                curves.isEmpty() ? List.of() : CoreRegression.of(run.result(), curves, logs, run.text(GROUPS, well));
        if (fits.isEmpty()) {
            Advice.toOpen(Advice.Remedy.CORE_DEPTHS)
                    .minor()
                    .warn(
                            run,
                            "Permeability is not fitted to core, because fewer than " + CoreRegression.FEWEST_PLUGS
                                    + " plugs have a permeability and logs at their depth.");
        }
        return fits;
    }

    private static InvalidInputException missing(Parameter parameter, String curve) {
        return new InvalidInputException(
                InvalidInputException.Kind.PARAMETER,
                parameter.key(),
                parameter.key() + " names the curve " + curve + ", but the well has no such curve.");
    }

    private static Supplier<IntToDoubleFunction> model(Run run, Segment segment) {
        Result result = run.result();
        List<Transform> transforms = Transform.parse(run.text(FIT, segment));
        boolean hasNmr = has(result, NmrParameters.FREE);
        String model = run.text(MODEL, segment);
        if (model.equals("auto")) {
            model = !transforms.isEmpty() ? "core" : hasNmr ? "coates" : "timur";
            run.assume(
                    MODEL,
                    segment,
                    model,
                    !transforms.isEmpty()
                            ? "since there is a fit to core"
                            : hasNmr
                                    ? "on NMR, since there is no core"
                                    : "since there is no core or NMR; it can be wrong by a factor of ten");
        }
        if (model.equals("core") && !transforms.isEmpty()) {
            return fromTransforms(run, segment, transforms);
        } else if (model.equals("core") || (model.equals("sdr") && !has(result, NmrParameters.LOG_MEAN))) {
            Advice.toSet(PermeabilityParameters.MODEL)
                    .minor()
                    .warn(
                            run,
                            "Permeability is absent where perm.model is " + model + ", because that needs "
                                    + (model.equals("core")
                                            ? "core with permeability, or perm.fit."
                                            : "the bins of an NMR log."));
            return () -> i -> Double.NaN;
        } else if (model.equals("sdr")) {
            run.explain(PERM, segment, "k = a φ^4 T2²", NmrParameters.TOTAL, NmrParameters.LOG_MEAN, SDR);
            return () -> {
                Series porosity = result.series(NmrParameters.TOTAL);
                Series logMean = result.series(NmrParameters.LOG_MEAN);
                Series constant = result.series(SDR);
                return i -> PermeabilityEquations.sdr(porosity.at(i), logMean.at(i), constant.at(i));
            };
        } else if (model.equals("coates") && hasNmr) {
            run.explain(
                    PERM,
                    segment,
                    "k = (100 φ / C)^4 (FFI / (φ − FFI))²",
                    NmrParameters.TOTAL,
                    NmrParameters.FREE,
                    COATES);
            return () -> {
                Series porosity = result.series(NmrParameters.TOTAL);
                Series free = result.series(NmrParameters.FREE);
                Series constant = result.series(COATES);
                return i -> coates(
                        porosity.at(i), porosity.at(i) > 0 ? 1 - free.at(i) / porosity.at(i) : 1, constant.at(i));
            };
        }
        return fromIrreducibleWater(run, segment, model.equals("timur"));
    }

    private static double coates(double porosity, double irreducible, double constant) {
        double bound = Math.max(LEAST_IRREDUCIBLE, irreducible);
        return PermeabilityEquations.coates(porosity, 1 - bound, bound, constant);
    }

    private static Supplier<IntToDoubleFunction> fromIrreducibleWater(Run run, Segment segment, boolean isTimur) {
        Result result = run.result();
        run.explain(
                PERM,
                segment,
                (isTimur ? "k = 8581 φe^4.4 / Swirr²" : "k = (100 φe / C)^4 ((1 − Swirr) / Swirr)²")
                        + ". Unless set, Swirr is the lower of Sw and (bulk water + shale's water) / φt",
                Output.PHIE,
                Output.PHIT,
                Output.SWT,
                IRREDUCIBLE,
                BULK_WATER);
        Defaults.list(run, BULK_WATER, "the default", part -> !run.isSet(IRREDUCIBLE, part));
        return () -> {
            Series total = result.series(Output.PHIT);
            Series effective = result.find(Output.PHIE).orElse(total);
            Series sw = result.series(Output.SWT);
            Series given = result.series(IRREDUCIBLE);
            Series bulk = result.series(BULK_WATER);
            Series constant = result.series(COATES);
            return i -> {
                // In a water leg Sw is 1, and says nothing of the water that the rock would keep.
                double usual = Math.min(1, (bulk.at(i) + total.at(i) - effective.at(i)) / total.at(i));
                double irreducible = !Double.isNaN(given.at(i))
                        ? given.at(i)
                        : Math.max(LEAST_IRREDUCIBLE, sw.at(i) < usual ? sw.at(i) : usual);
                return isTimur
                        ? PermeabilityEquations.timur(effective.at(i), irreducible)
                        : coates(effective.at(i), irreducible, constant.at(i));
            };
        };
    }

    private static Supplier<IntToDoubleFunction> fromTransforms(Run run, Segment segment, List<Transform> transforms) {
        run.explain(PERM, segment, "log10 k = " + Transform.text(transforms), Output.PHIT, Output.VSH);
        Map<RockType, IntToDoubleFunction> byRock = new EnumMap<>(RockType.class);
        for (RockType rock : RockType.values()) {
            Transform.choose(transforms, segment.name(), rock).ifPresent(transform -> {
                double[] factors = transform.terms().values().stream()
                        .mapToDouble(factor -> factor)
                        .toArray();
                Series[] logs = transform.terms().keySet().stream()
                        .map(name -> Transform.curve(run.result(), name).orElseThrow(() -> missing(FIT, name)))
                        .toArray(Series[]::new);
                byRock.put(rock, i -> {
                    double sum = transform.constant();
                    for (int k = 0; k < logs.length; k++) {
                        sum += factors[k] * logs[k].at(i);
                    }
                    return rock.hasNoPores() ? 0 : Math.pow(10, sum);
                });
            });
        }
        Lithology lithology = Lithology.of(run.result());
        return () ->
                i -> byRock.getOrDefault(lithology.at(i), none -> Double.NaN).applyAsDouble(i);
    }
}
