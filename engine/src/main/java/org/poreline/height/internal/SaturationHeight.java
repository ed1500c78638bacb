package org.poreline.height.internal;

import static org.poreline.height.internal.HeightParameters.BULK_EXPONENT;
import static org.poreline.height.internal.HeightParameters.BULK_FACTOR;
import static org.poreline.height.internal.HeightParameters.CONTRAST;
import static org.poreline.height.internal.HeightParameters.FIT_LEVEL;
import static org.poreline.height.internal.HeightParameters.LEVEL;
import static org.poreline.height.internal.HeightParameters.LEVERETT_EXPONENT;
import static org.poreline.height.internal.HeightParameters.LEVERETT_FACTOR;
import static org.poreline.height.internal.HeightParameters.MODEL;
import static org.poreline.height.internal.HeightParameters.SOURCE;
import static org.poreline.height.internal.HeightParameters.SW_HGT;
import static org.poreline.pressure.internal.PressureParameters.FREE_WATER;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.poreline.core.internal.CrossValidation;
import org.poreline.height.internal.HeightData.Sample;
import org.poreline.height.internal.HeightFunction.Point;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.method.internal.Defaults;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.pressure.internal.ColumnBoundary;
import org.poreline.pressure.internal.Contacts;
import org.poreline.pressure.internal.PressureParameters;
import org.poreline.pressure.internal.PressureProfile;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Water saturation from the height above the free-water level. It needs no resistivity and no water pick. */
public final class SaturationHeight implements Method {
    /**
     * What the functions were fitted to. A detail of the result.
     *
     * @param source such as "core Sw"
     */
    public record Data(String source, List<Point> points, List<Fit> fits) {}

    /** A fitted function, with its mean absolute error in Sw on points left out of the fit. */
    public record Fit(HeightFunction function, double error) {}

    // Reservoirs further above the level than this are seldom part of its column.
    private static final double TALLEST_COLUMN_METRES = 300;
    // Shale's entry pressure is beyond any column, which a function fitted to reservoir rock does not know.
    private static final double SHALE = 0.5;
    private static final int DIGITS = 5;

    private static final MethodInfo INFO = new MethodInfo(
            "saturation-height",
            "Saturation-height",
            "Sw from a Leverett J-function or a bulk-volume-water function, fitted to capillary pressures, core Sw or the"
                    + " resistivity Sw. It is 1 below the free-water level, which is set or fitted.",
            "Leverett, Capillary Behavior in Porous Solids; Cuddy, Allinson and Steele, A Simple, Convincing Model for Calculating Water Saturations",
            List.of(Output.PHIT, PermeabilityParameters.PERM, Family.TVD),
            List.of(
                    MODEL,
                    SOURCE,
                    FIT_LEVEL,
                    LEVEL,
                    LEVERETT_FACTOR,
                    LEVERETT_EXPONENT,
                    BULK_FACTOR,
                    BULK_EXPONENT,
                    CONTRAST,
                    HeightParameters.GAS_CONTRAST,
                    HeightParameters.TENSION,
                    HeightParameters.LABORATORY_TENSION),
            List.of(SW_HGT));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Result result = run.result();
        List<Segment> toFit = run.segments().stream()
                .filter(segment -> run.text(FIT_LEVEL, segment).equals("fit")
                        && !run.isSet(FREE_WATER, segment)
                        && !run.isSet(LEVEL, segment))
                .toList();
        if (toFit.isEmpty() && run.find(FREE_WATER).isEmpty() && run.find(LEVEL).isEmpty()) {
            throw run.skip("there is no free-water level; set contact.fwl, or set height.fwl to fit");
        }
        run.need(Output.PHIT);
        Series subsea = Contacts.subsea(result);
        if (!subsea.hasData()) {
            throw run.skip("the height of the depth reference is not known; set datum.elevation");
        }
        assumeContrast(run);
        HeightData data = new HeightData(result, subsea);
        Segment well = new Segment(Optional.empty(), 0, run.size());
        String source = run.text(SOURCE, well);
        List<Point> curves =
                source.equals("auto") || source.equals("capillary") ? data.capillary(run::warn) : List.of();
        List<Sample> core = source.equals("log") ? List.of() : data.core();
        boolean isCore = source.equals("core") || core.size() >= HeightFunction.FEWEST_POINTS;
        if (!toFit.isEmpty()) {
            IntPredicate inFit = i -> toFit.stream().anyMatch(segment -> segment.contains(i));
            fitLevel(
                    run,
                    toFit,
                    data,
                    isCore
                            ? core.stream()
                                    .filter(sample -> inFit.test(sample.index()))
                                    .toList()
                            : data.log(inFit),
                    curves);
        }
        Series levels = levels(run, toFit);
        boolean isCapillary = source.equals("capillary") || !curves.isEmpty();
        List<Point> points = isCapillary
                ? curves
                : (isCore
                                ? core
                                : data.log(i -> levels.at(i) - subsea.at(i) < TALLEST_COLUMN_METRES
                                        && levels.at(i) > subsea.at(i)))
                        .stream()
                                .map(sample -> data.point(sample, levels.at(sample.index())))
                                .filter(point -> point.height() > 0)
                                .toList();
        fit(run, isCapillary ? "capillary pressures" : isCore ? "core Sw" : "resistivity Sw", points);
        if (run.segments().stream()
                .allMatch(segment -> function(result, segment).isEmpty())) {
            throw run.skip("there are fewer than " + HeightFunction.FEWEST_POINTS
                    + " saturations above the free-water level to fit, or they do not fall with height");
        }
        Series vsh = run.series(Output.VSH);
        run.defer(
                SW_HGT,
                () -> result.bySegment(segment -> function(result, segment)
                        .<IntToDoubleFunction>map(function -> i -> vsh.at(i) > SHALE && !Double.isNaN(levels.at(i))
                                ? 1
                                : function.saturation(data.point(data.at(i, Double.NaN), levels.at(i))))
                        .orElse(i -> Double.NaN)));
        for (Segment segment : run.segments()) {
            if (run.text(MODEL, segment).equals("leverett")) {
                run.explain(
                        SW_HGT,
                        segment,
                        "Sw = a J^b, where J = Δρ g H √(k/φ) / (σ cos θ)",
                        Output.PHIT,
                        PermeabilityParameters.PERM,
                        FREE_WATER,
                        LEVEL,
                        CONTRAST,
                        HeightParameters.TENSION,
                        LEVERETT_FACTOR,
                        LEVERETT_EXPONENT);
            } else {
                run.explain(
                        SW_HGT, segment, "Sw = a H^b / φ", Output.PHIT, FREE_WATER, LEVEL, BULK_FACTOR, BULK_EXPONENT);
            }
        }
    }

    /** The function that a zone uses, as set or fitted. */
    public static Optional<HeightFunction> function(Result result, Segment segment) {
        boolean isLeverett = result.setting(MODEL, segment).value().equals("leverett");
        double factor =
                result.series(isLeverett ? LEVERETT_FACTOR : BULK_FACTOR).at(segment.from());
        double exponent =
                result.series(isLeverett ? LEVERETT_EXPONENT : BULK_EXPONENT).at(segment.from());
        return Double.isNaN(factor + exponent)
                ? Optional.empty()
                : Optional.of(new HeightFunction(isLeverett, factor, exponent));
    }

    // A level that the user set comes first, then one that they asked to have fitted, and then that of the pressure
    // points.
    private static Series levels(Run run, List<Segment> fitted) {
        Series contact = run.series(FREE_WATER);
        Series own = run.series(LEVEL);
        return run.result().bySegment(segment -> {
            boolean isOwn = !run.isSet(FREE_WATER, segment) && (fitted.contains(segment) || run.isSet(LEVEL, segment));
            return isOwn ? own::at : contact::at;
        });
    }

    private static void assumeContrast(Run run) {
        Optional<ColumnBoundary> contact = run.result().detail(PressureProfile.class).stream()
                .flatMap(profile -> profile.junctions().stream())
                .filter(junction -> junction.kind() == ColumnBoundary.Kind.FWL)
                .findFirst();
        contact.ifPresent(found -> run.segments()
                .forEach(segment -> run.assume(
                        CONTRAST,
                        segment,
                        rounded(found.below().density() - found.above().density()),
                        "from the pressure points")));
        Defaults.list(run, CONTRAST, "the default, for oil");
    }

    private static void fitLevel(
            Run run, List<Segment> segments, HeightData data, List<Sample> samples, List<Point> curves) {
        Segment first = segments.get(0);
        boolean isLeverett = run.text(MODEL, first).equals("leverett");
        Optional<HeightFunction> fixed = function(run.result(), first).or(() -> HeightFunction.fit(isLeverett, curves));
        LevelSearch found = LevelSearch.of(
                        data, samples, points -> fixed.or(() -> HeightFunction.fit(isLeverett, points)))
                .orElseThrow(() -> run.skip("no free-water level fits the core or resistivity saturations"));
        String range = String.format(
                Locale.ROOT, "levels from %.0f to %.0f m fit nearly as well", found.shallowest(), found.deepest());
        segments.forEach(segment -> run.assume(
                LEVEL,
                segment,
                found.level(),
                String.format(Locale.ROOT, "fitted as %.1f m TVDSS; %s", found.level(), range)));
        if (!found.isBounded()) {
            Advice.toSet(PressureParameters.FREE_WATER)
                    .minor()
                    .warn(
                            run,
                            "The saturations do not determine the free-water level: " + range
                                    + ", and deeper ones may too. Set contact.fwl if you know it.");
        }
    }

    private static void fit(Run run, String source, List<Point> points) {
        List<Fit> fits = new ArrayList<>();
        for (boolean isLeverett : new boolean[] {true, false}) {
            HeightFunction.fit(isLeverett, points).ifPresent(function -> {
                double error = CrossValidation.mean(
                        points,
                        rest -> HeightFunction.fit(isLeverett, rest)
                                .<ToDoubleFunction<Point>>map(other -> other::error)
                                .orElse(point -> Double.NaN));
                fits.add(new Fit(function, error));
                String reason = "fitted to " + points.size() + " points of " + source
                        + (Double.isNaN(error)
                                ? ""
                                : ", with an error in Sw of " + Statistics.text(error, 2) + " on points left out");
                Parameter factor = isLeverett ? LEVERETT_FACTOR : BULK_FACTOR;
                Parameter exponent = isLeverett ? LEVERETT_EXPONENT : BULK_EXPONENT;
                for (Segment segment : run.segments()) {
                    if (run.text(MODEL, segment).equals("leverett") == isLeverett) {
                        // A factor that was fitted with another exponent would not fit at all.
                        double b = run.isSet(exponent, segment) ? run.number(exponent, segment) : function.exponent();
                        run.assume(
                                factor,
                                segment,
                                rounded(b == function.exponent() ? function.factor() : function.factorFor(b, points)),
                                reason);
                        run.assume(exponent, segment, rounded(b), "fitted with it");
                    }
                }
            });
        }
        run.attach(new Data(source, points, fits));
    }

    // So that a parameter file, which holds this many digits, gives the same curve.
    private static double rounded(double value) {
        return Double.parseDouble(Statistics.text(value, DIGITS));
    }
}
