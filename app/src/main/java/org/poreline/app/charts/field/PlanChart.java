package org.poreline.app.charts.field;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.EqualScalePlot;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.field.FieldTable;
import org.poreline.field.internal.FieldPlan;
import org.poreline.field.internal.FieldPlan.Placed;
import org.poreline.field.internal.FieldPlan.Point;
import org.poreline.field.internal.ZoneFigures;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.logs.Column;
import org.poreline.logs.Table;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;

/**
 * The wellheads and paths from above, with one figure of a zone at the point where each hole enters it.
 *
 * @param figures the rows of the field table of each site of the plan; none for a well that is not computed yet
 * @param measure the key of a numeric column of the field table
 * @param panel the sites that are in the correlation panel, in its order
 */
public record PlanChart(
        FieldPlan plan,
        List<List<ZoneFigures>> figures,
        Optional<String> zone,
        String measure,
        boolean hasBubbles,
        List<Integer> panel) {

    public static final String USUAL_MEASURE = "pay";

    // A depth is no amount, so it is written but never drawn as a bubble.
    private static final Set<String> DEPTHS =
            Set.of("top", "base", "topTvdss", "baseTvdss", "payBaseTvdss", "goc", "fwl");

    /**
     * The plan of these wells, with the pay of a zone if one is named.
     *
     * @throws InvalidInputException if no well has a location
     */
    public static JFreeChart of(List<Result> results, Optional<String> zone) {
        return new PlanChart(
                        FieldPlan.of(results.stream().map(FieldPlan.Site::of).toList()),
                        results.stream()
                                .map(result -> zone.isPresent() ? ZoneFigures.all(result) : List.<ZoneFigures>of())
                                .toList(),
                        zone,
                        USUAL_MEASURE,
                        true,
                        List.of())
                .chart();
    }

    /** The columns of a field table that a plan can show. */
    public static List<Column> measures(FieldTable field) {
        return field.table().columns().stream()
                .filter(column -> !column.isText())
                .toList();
    }

    /** Where a well is marked: where it enters the zone, or else at the end of its hole. */
    public Point markOf(Placed well) {
        return zone.flatMap(well::topOf)
                .orElseGet(() -> well.path().get(well.path().size() - 1));
    }

    /**
     * The chart, in the light style.
     *
     * @throws InvalidInputException if no well has a location
     */
    public JFreeChart chart() {
        if (plan.placed().isEmpty()) {
            throw new InvalidInputException("No well has a location. Import a survey that has map coordinates, or give"
                    + " each wellhead's easting and northing.");
        }
        FieldTable field = FieldTable.of(figures.stream().flatMap(List::stream).toList());
        Optional<Column> shown = measures(field).stream()
                .filter(column -> zone.isPresent() && column.name().equals(measure))
                .findFirst();
        List<PlanMarks.Mark> marks = plan.placed().stream()
                .map(well -> mark(well, field, shown.isPresent()))
                .toList();
        List<Point> section = panel.stream()
                .flatMap(index -> plan.well(index).stream())
                .map(this::markOf)
                .toList();
        String unit = " (" + plan.unit().symbol() + ")";
        PlanMarks drawn = new PlanMarks(marks, section);
        Rectangle2D bounds = drawn.bounds();
        EqualScalePlot plot = new EqualScalePlot(
                null,
                axis(
                        plan.origin().map(well -> "East of " + well).orElse("Easting") + unit,
                        bounds.getMinX(),
                        bounds.getMaxX()),
                axis(
                        plan.origin().map(well -> "North of " + well).orElse("Northing") + unit,
                        bounds.getMinY(),
                        bounds.getMaxY()),
                new XYLineAndShapeRenderer());
        plot.addAnnotation(drawn);
        plot.setFixedLegendItems(drawn.legend(zone.isPresent()));
        return ChartKit.chart("Plan of the wells", plot, notes(shown, marks).toArray(String[]::new));
    }

    private static NumberAxis axis(String label, double least, double most) {
        NumberAxis axis = new NumberAxis(label);
        axis.setNumberFormatOverride(new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setTickLabelInsets(new RectangleInsets(4, 6, 4, 6));
        axis.setRange(least, most);
        return axis;
    }

    private PlanMarks.Mark mark(Placed well, FieldTable field, boolean hasMeasure) {
        Optional<ZoneFigures> row = zone.flatMap(name -> figures.get(well.index()).stream()
                .filter(one -> ZoneOrder.same(one.summary().zone(), name))
                .findFirst());
        Optional<Column> cell = row.filter(any -> hasMeasure)
                .flatMap(one ->
                        new FieldTable(List.of(one), field.unit()).table().column(measure))
                .filter(column -> Double.isFinite(column.numbers()[0]));
        boolean lacksZone =
                zone.isPresent() && row.isEmpty() && !figures.get(well.index()).isEmpty();
        String text = cell.map(PlanChart::text)
                .orElse(lacksZone ? "no such zone" : row.isPresent() && hasMeasure ? "not known" : "");
        double amount = cell.filter(any -> hasBubbles && !DEPTHS.contains(measure))
                .map(column -> column.numbers()[0])
                .orElse(0.0);
        return new PlanMarks.Mark(
                well.name(),
                text,
                well.path(),
                markOf(well),
                amount,
                row.map(PlanChart::colour).orElse(ChartKit.SHALE),
                panel.contains(well.index()));
    }

    private static String text(Column cell) {
        String number = Tables.rows(new Table("", List.of(cell))).get(0).get(0);
        return cell.unit().equals("v/v") ? number : number + " " + cell.unit();
    }

    private static Color colour(ZoneFigures row) {
        return row.fluids().gas() > row.fluids().oil()
                ? ChartKit.GAS
                : row.fluids().oil() > 0 ? ChartKit.OIL : row.fluids().unnamed() > 0 ? ChartKit.SAND : ChartKit.SHALE;
    }

    private List<String> notes(Optional<Column> shown, List<PlanMarks.Mark> marks) {
        List<String> notes = new ArrayList<>();
        zone.ifPresent(name -> notes.add(shown.map(column -> column.description() + " in ")
                        .orElse("")
                + name + ", marked where each hole enters it."
                + (marks.stream().anyMatch(mark -> mark.amount() > 0) ? " A bubble's area follows its value." : "")));
        List<String> pathless = plan.placed().stream()
                .filter(well -> !well.hasPath())
                .map(Placed::name)
                .toList();
        if (!pathless.isEmpty()) {
            notes.add("Marked at the wellhead, with no survey of directions: " + FieldTable.listed(pathless) + ".");
        }
        Map<String, List<String>> unplaced = plan.unplaced().stream()
                .collect(Collectors.groupingBy(
                        FieldPlan.Unplaced::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(FieldPlan.Unplaced::name, Collectors.toList())));
        unplaced.forEach(
                (reason, names) -> notes.add("Not placed, with " + reason + ": " + FieldTable.listed(names) + "."));
        notes.addAll(plan.assumptions());
        return notes;
    }
}
