package org.poreline.app.charts.path;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.TextAnchor;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.well.DepthScale;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Survey;
import org.poreline.well.WellPath;

/** The hole seen from above and from the side, with the logged interval and the tops of the zones. */
public final class PathPlots {
    public static final Plot PLAN = new Plot("path-plan", "Well path, plan view", scope -> new PathPlots(scope).plan());
    public static final Plot SECTION =
            new Plot("path-section", "Well path, section view", scope -> new PathPlots(scope).section());

    private static final int STEPS = 400;
    private static final double MARGIN = 0.1;
    // Names closer together than this share of the view would overprint.
    private static final double LABEL_ROOM = 0.05;

    private final Result result;
    private final WellPath path;
    private final Survey survey;
    private final String unit;
    private final Survey.Station end;
    private final List<Survey.Station> hole;

    private PathPlots(Scope scope) {
        result = scope.result();
        path = result.well().path();
        survey = path.survey()
                .orElseThrow(() ->
                        new InvalidInputException("This well has no survey. Import one, or drop it on the window."));
        unit = result.well().depth().unit().symbol();
        end = survey.at(Math.max(
                survey.stations().get(survey.stations().size() - 1).depth(),
                result.well().depth().base()));
        hole = between(0, end.depth());
    }

    public static List<Plot> all() {
        return List.of(SECTION, PLAN);
    }

    private List<Survey.Station> between(double top, double base) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(k -> survey.at(top + (base - top) * k / STEPS))
                .toList();
    }

    private JFreeChart plan() {
        if (!survey.hasAzimuth()) {
            throw new InvalidInputException((survey.isFromTops() ? "The path made from the tops" : "The survey")
                    + " has no azimuths, so it has no plan view.");
        }
        double span = Math.max(span(Survey.Station::east), span(Survey.Station::north));
        return draw(
                new Crossplot(
                                PLAN.title(),
                                around(Axis.of("East of the wellhead", unit), Survey.Station::east),
                                around(Axis.of("North of the wellhead", unit), Survey.Station::north))
                        .note("The hole ends " + Math.round(Math.hypot(end.north(), end.east())) + " " + unit
                                + " from the wellhead"),
                Survey.Station::east,
                Survey.Station::north,
                span);
    }

    private JFreeChart section() {
        double bearing = Math.atan2(end.east(), end.north());
        DepthScale scale = path.has(DepthScale.TVDSS) ? DepthScale.TVDSS : DepthScale.TVD;
        ToDoubleFunction<Survey.Station> across = at -> at.north() * Math.cos(bearing) + at.east() * Math.sin(bearing);
        ToDoubleFunction<Survey.Station> down = at -> path.to(scale, at.depth());
        Axis depths = around(Axis.of(scale.name(), unit), down);
        String towards = survey.hasAzimuth()
                ? "Offset towards " + Math.floorMod(Math.round(Math.toDegrees(bearing)), 360) + "°"
                : "Horizontal reach";
        double steepest = survey.stations().stream()
                .mapToDouble(Survey.Station::inclination)
                .max()
                .orElseThrow();
        return draw(
                new Crossplot(
                                SECTION.title(),
                                around(Axis.of(towards, unit), across),
                                depths.range(depths.end(), depths.start()))
                        .note(survey.stations().size() + (survey.isFromTops() ? " points from the tops" : " stations")
                                + ", inclined by up to " + Math.round(steepest) + "°"),
                across,
                down,
                Math.max(span(across), span(down)));
    }

    private double span(ToDoubleFunction<Survey.Station> value) {
        DoubleSummaryStatistics range = hole.stream().mapToDouble(value).summaryStatistics();
        return Math.max(10, range.getMax() - range.getMin());
    }

    private Axis around(Axis axis, ToDoubleFunction<Survey.Station> value) {
        double span = span(value);
        DoubleSummaryStatistics range = hole.stream().mapToDouble(value).summaryStatistics();
        double middle = (range.getMin() + range.getMax()) / 2;
        return axis.range(middle - span * (0.5 + MARGIN), middle + span * (0.5 + MARGIN));
    }

    private JFreeChart draw(
            Crossplot plot, ToDoubleFunction<Survey.Station> x, ToDoubleFunction<Survey.Station> y, double span) {
        List<Survey.Station> logged =
                between(result.well().depth().top(), result.well().depth().base());
        plot.line("Hole", ChartKit.INK, values(hole, x), values(hole, y))
                .line("Logged", ChartKit.series(1), new BasicStroke(4), values(logged, x), values(logged, y))
                .points("Wellhead", ChartKit.INK, values(hole.subList(0, 1), x), values(hole.subList(0, 1), y));
        List<Zone> zones = result.interpretation().zones().stream()
                .filter(zone -> zone.interval().top() <= end.depth())
                .toList();
        List<Survey.Station> tops =
                zones.stream().map(zone -> survey.at(zone.interval().top())).toList();
        double[] xs = values(tops, x);
        double[] ys = values(tops, y);
        if (!zones.isEmpty()) {
            plot.points("Zone tops", ChartKit.series(4), xs, ys);
        }
        DoubleSummaryStatistics across = hole.stream().mapToDouble(x).summaryStatistics();
        List<Double> named = new ArrayList<>();
        for (int z = 0; z < zones.size(); z++) {
            double height = ys[z];
            if (named.stream().allMatch(other -> Math.abs(other - height) > LABEL_ROOM * span)) {
                named.add(height);
                plot.label(
                        "  " + zones.get(z).name() + "  ",
                        xs[z],
                        height,
                        xs[z] > (across.getMin() + across.getMax()) / 2
                                ? TextAnchor.CENTER_RIGHT
                                : TextAnchor.CENTER_LEFT);
            }
        }
        return plot.equalScales().chart();
    }

    private static double[] values(List<Survey.Station> points, ToDoubleFunction<Survey.Station> value) {
        return points.stream().mapToDouble(value).toArray();
    }
}
