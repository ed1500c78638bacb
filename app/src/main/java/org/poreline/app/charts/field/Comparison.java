package org.poreline.app.charts.field;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.app.field.WellResults;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.field.FieldTable;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.pay.internal.PayParameters;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/**
 * Compares wells within one zone, or whole. The wells' results are asked for one at a time, and none is kept.
 *
 * @param isNetOnly whether only net rock is taken
 */
public record Comparison(List<Member> wells, Optional<String> zone, boolean isNetOnly) {

    /** A well, and how to get its result. */
    public record Member(String name, Supplier<Result> result) {}

    private interface Visitor {
        void visit(Scope scope, List<Series> curves, IntPredicate isTaken, Color colour);
    }

    public static Comparison of(List<Result> results, Optional<String> zone, boolean isNetOnly) {
        return new Comparison(
                results.stream()
                        .map(result -> new Member(result.well().name(), () -> result))
                        .toList(),
                zone,
                isNetOnly);
    }

    /** Of wells whose results are computed as they are needed. */
    public static Comparison of(
            List<ProjectWell> wells, WellResults results, Optional<String> zone, boolean isNetOnly) {
        return new Comparison(
                wells.stream()
                        .map(well -> new Member(well.well().name(), () -> results.of(well)))
                        .toList(),
                zone,
                isNetOnly);
    }

    /**
     * Each well's values of a curve, for a histogram and a table.
     *
     * @throws InvalidInputException if no well has any
     */
    public Distributions distributions(ComparedCurve curve, boolean isLog) {
        List<Distributions.OfWell> found = new ArrayList<>();
        List<String> notes = visit(
                List.of(curve),
                (scope, curves, isTaken, colour) -> found.add(new Distributions.OfWell(
                        scope.result().well().name(),
                        colour,
                        scope.indices()
                                .filter(isTaken)
                                .mapToDouble(curves.get(0)::at)
                                .toArray())));
        return new Distributions(curve, isLog, found, notes);
    }

    /**
     * One curve against another, with a colour for each well.
     *
     * @throws InvalidInputException if no well has both
     */
    public JFreeChart crossplot(ComparedCurve x, boolean isLogX, ComparedCurve y, boolean isLogY) {
        Crossplot plot = new Crossplot(y.label() + " against " + x.inSentence(), x.axis(isLogX), y.axis(isLogY));
        visit(
                        List.of(x, y),
                        (scope, curves, isTaken, colour) ->
                                plot.well(scope, curves.get(0), curves.get(1), isTaken, colour, false))
                .forEach(plot::note);
        JFreeChart chart = plot.chart();
        // By custom density grows downward, so that porosity grows upward.
        chart.getXYPlot().getRangeAxis().setInverted(y.equals(ComparedCurve.of(Family.DENSITY)));
        return chart;
    }

    /** Returns the lines that say what was taken and which wells were left out. */
    private List<String> visit(List<ComparedCurve> wanted, Visitor visitor) {
        Map<String, List<String>> leftOut = new LinkedHashMap<>();
        int taken = 0;
        for (int w = 0; w < wells.size(); w++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            Member well = wells.get(w);
            Optional<String> lack = visit(well, wanted, visitor, ChartKit.series(w));
            lack.ifPresent(reason ->
                    leftOut.computeIfAbsent(reason, key -> new ArrayList<>()).add(well.name));
            taken += lack.isEmpty() ? 1 : 0;
        }
        List<String> notes = new ArrayList<>();
        leftOut.forEach(
                (reason, names) -> notes.add("Left out, with " + reason + ": " + FieldTable.listed(names) + "."));
        if (taken == 0) {
            throw new InvalidInputException(("There is nothing to compare. " + String.join(" ", notes)).strip());
        }
        notes.add(0, zone.orElse("Whole wells") + (isNetOnly ? ", net rock only" : ", all samples"));
        return notes;
    }

    private Optional<String> visit(Member well, List<ComparedCurve> wanted, Visitor visitor, Color colour) {
        Result result;
        try {
            result = well.result.get();
        } catch (InvalidInputException refusal) {
            return Optional.of("settings that cannot be used");
        }
        Optional<String> own = zone.flatMap(name -> ZoneOrder.find(result.interpretation(), name))
                .map(Zone::name);
        if (zone.isPresent() && own.isEmpty()) {
            return Optional.of("no such zone");
        }
        List<Series> curves = new ArrayList<>();
        for (ComparedCurve curve : wanted) {
            Optional<Series> values = curve.valuesIn(result);
            if (values.isEmpty()) {
                return Optional.of("no curve \"" + curve.label() + "\"");
            }
            curves.add(values.get());
        }
        Series net = isNetOnly
                ? result.series(PayParameters.NET)
                : Series.constant(1, result.well().depth().size());
        IntPredicate isTaken = i -> net.at(i) > 0 && curves.stream().allMatch(curve -> Double.isFinite(curve.at(i)));
        Scope scope = new Scope(result, own);
        if (scope.indices().noneMatch(isTaken)) {
            return Optional.of("no values here");
        }
        visitor.visit(scope, curves, isTaken, colour);
        return Optional.empty();
    }
}
