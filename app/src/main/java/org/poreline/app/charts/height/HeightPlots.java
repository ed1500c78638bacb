package org.poreline.app.charts.height;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.height.HeightTables;
import org.poreline.height.internal.HeightFunction;
import org.poreline.height.internal.HeightFunction.Point;
import org.poreline.height.internal.SaturationHeight;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** The saturation-height function with the data that it was fitted to. */
public final class HeightPlots {
    public static final Plot FUNCTION =
            new Plot("saturation-height", "Saturation-height function", HeightPlots::function);

    private static final int STEPS = 60;

    private HeightPlots() {}

    private static JFreeChart function(Scope scope) {
        Result result = scope.result();
        HeightTables.needCurve(result);
        HeightFunction function = SaturationHeight.function(result, scope.segment())
                .orElseThrow(() -> new InvalidInputException(scope.label() + " has no saturation-height function."));
        SaturationHeight.Data data = result.detail(SaturationHeight.Data.class).orElseThrow();
        List<Point> points = data.points();
        double most = points.isEmpty()
                ? (function.isLeverett() ? 50 : 100)
                : 1.1
                        * Statistics.percentile(
                                points.stream().mapToDouble(function::x).toArray(), 99);
        double wettest = function.isLeverett() ? 1 : 0.25;
        Crossplot plot = new Crossplot(
                        FUNCTION.title(),
                        Axis.of(function.isLeverett() ? "Water saturation" : "Bulk volume of water", "v/v")
                                .range(0, wettest),
                        (function.isLeverett()
                                        ? Axis.of("Leverett J", "")
                                        : Axis.of("Height above the free-water level", "m"))
                                .range(0, most))
                .note(result.well().name());
        if (!points.isEmpty()) {
            plot.points(
                    data.source(),
                    ChartKit.translucent(ChartKit.WATER, points.size() > 300 ? 0.25 : 0.7),
                    points.stream().mapToDouble(function::y).toArray(),
                    points.stream().mapToDouble(function::x).toArray());
        }
        double[] up = IntStream.rangeClosed(1, STEPS)
                .mapToDouble(k -> most * Math.pow((double) k / STEPS, 3))
                .toArray();
        String equation = (function.isLeverett() ? "Sw = " : "φ Sw = ")
                + Statistics.text(function.factor(), 3)
                + (function.isLeverett() ? " J^" : " H^")
                + Statistics.text(function.exponent(), 3);
        return plot.line(
                        equation,
                        ChartKit.INK,
                        Arrays.stream(up)
                                .map(x -> Math.min(wettest, function.factor() * Math.pow(x, function.exponent())))
                                .toArray(),
                        up)
                .chart();
    }
}
