package org.poreline.pressure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.datasets.internal.DataKind;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.pay.internal.PayParameters;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Intervals;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * The fluid in one interval by each independent measurement. A blank answer means that the measurement is not there.
 *
 * @param interval measured depths
 * @param agree whether no two answers contradict each other
 */
public record FluidComparison(
        String name,
        Interval interval,
        String byPressure,
        String bySonic,
        String byResistivity,
        String byTest,
        boolean agree) {
    private static final double WET_SW = 0.7;
    private static final double PAY_SW = 0.5;

    /** A row for each pressure column, each test and perforation, and each zone with reservoir, top down. */
    public static List<FluidComparison> in(Result result) {
        DepthAxis depth = result.well().depth();
        List<FluidComparison> rows = new ArrayList<>();
        Map<Interval, Fluid> columns = new LinkedHashMap<>();
        result.detail(PressureProfile.class)
                .ifPresent(profile -> profile.columns().forEach(column -> {
                    DoubleSummaryStatistics along = column.points().stream()
                            .mapToDouble(PressurePoint::measured)
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    if (along.getMax() > along.getMin()) {
                        columns.put(new Interval(along.getMin(), along.getMax()), column.fluid());
                    }
                }));
        Map<Interval, String> tests = new LinkedHashMap<>();
        Map<Interval, String> names = new LinkedHashMap<>();
        for (DataKind kind : List.of(DataKind.TESTS, DataKind.PERFORATIONS)) {
            for (Intervals table : kind.intervalsIn(result.well())) {
                for (int row = 0; row < table.spans().size(); row++) {
                    tests.merge(
                            table.spans().get(row),
                            TestResult.words(table, row),
                            (one, other) -> one.isEmpty() ? other : one);
                    names.putIfAbsent(table.spans().get(row), kind == DataKind.TESTS ? "Test" : "Perforation");
                }
            }
        }
        columns.keySet().forEach(interval -> names.putIfAbsent(interval, "Pressure line"));
        Series net = result.series(PayParameters.NET);
        result.interpretation().zones().stream()
                .filter(zone -> depth.indices(zone.interval()).anyMatch(i -> net.at(i) == 1))
                .forEach(zone -> names.putIfAbsent(zone.interval(), zone.name()));
        names.forEach((interval, name) -> rows.add(of(result, name, interval, columns, tests)));
        rows.sort(Comparator.comparingDouble(row -> row.interval.top()));
        return rows;
    }

    private static FluidComparison of(
            Result result, String name, Interval interval, Map<Interval, Fluid> columns, Map<Interval, String> tests) {
        Series net = result.series(PayParameters.NET);
        int[] reservoir = result.well()
                .depth()
                .indices(interval)
                .filter(i -> net.at(i) != 0)
                .toArray();
        List<Fluid> byPressure = columns.entrySet().stream()
                .filter(column -> column.getKey().overlaps(interval))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        List<String> byTest = tests.containsKey(interval)
                ? List.of(tests.getOrDefault(interval, ""))
                : tests.entrySet().stream()
                        .filter(test -> test.getKey().overlaps(interval))
                        .map(Map.Entry::getValue)
                        .filter(words -> !words.isEmpty())
                        .distinct()
                        .toList();

        Series calls = result.series(Output.FLUID);
        ToDoubleFunction<Fluid> share = fluid -> Arrays.stream(reservoir)
                .filter(i -> !Double.isNaN(calls.at(i)))
                .mapToDouble(i -> Fluid.of(calls.at(i)) == fluid ? 1 : 0)
                .average()
                .orElse(Double.NaN);
        Fluid sonic =
                Stream.of(Fluid.values()).max(Comparator.comparingDouble(share)).orElseThrow();
        double sw = Statistics.median(Arrays.stream(reservoir)
                .mapToDouble(result.series(Output.SWT)::at)
                .toArray());

        // Each measurement that sees only hydrocarbon, or only water, has a vote.
        Set<Boolean> votes = new HashSet<>();
        for (List<Fluid> seen : List.of(
                byPressure,
                byTest.stream().map(TestResult::fluid).toList(),
                Double.isNaN(share.applyAsDouble(sonic)) ? List.<Fluid>of() : List.of(sonic))) {
            Set<Boolean> kinds = seen.stream()
                    .filter(fluid -> fluid != Fluid.UNDETERMINED)
                    .map(Fluid::isHydrocarbon)
                    .collect(Collectors.toSet());
            votes.addAll(kinds.size() == 1 ? kinds : Set.of());
        }
        votes.addAll(sw <= PAY_SW || sw >= WET_SW ? Set.of(sw <= PAY_SW) : Set.of());
        return new FluidComparison(
                name,
                interval,
                byPressure.stream().map(Fluid::label).collect(Collectors.joining(" over ")),
                Double.isNaN(share.applyAsDouble(sonic))
                        ? ""
                        : sonic.label() + " (" + Math.round(100 * share.applyAsDouble(sonic)) + "%)",
                Double.isNaN(sw)
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "%s (Sw %.2f)",
                                sw <= PAY_SW ? "hydrocarbon" : sw >= WET_SW ? "water" : "transition",
                                sw),
                String.join("; ", byTest),
                votes.size() < 2);
    }
}
