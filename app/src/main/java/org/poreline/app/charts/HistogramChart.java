package org.poreline.app.charts;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XIntervalSeries;
import org.jfree.data.xy.XIntervalSeriesCollection;
import org.poreline.app.selection.Selection;
import org.poreline.well.Curve;
import org.poreline.well.Histogram;
import org.poreline.well.Statistics;

/** The histogram of a curve, with the share of each bar that is selected. */
public final class HistogramChart {
    private static final int BINS = 50;

    private HistogramChart() {}

    public static JFreeChart of(Scope scope, Curve curve, boolean isLog, Selection selection) {
        double[] values = present(scope.kept(), curve);
        Histogram histogram = Histogram.over(values, BINS, isLog);
        XIntervalSeriesCollection bars = new XIntervalSeriesCollection();
        XYBarRenderer renderer = new XYBarRenderer(0.08);
        if (!selection.isEmpty()) {
            renderer.setSeriesPaint(0, ChartKit.SELECTED);
            bars.addSeries(series("Selected", histogram, present(scope.kept().filter(selection::contains), curve)));
        }
        renderer.setSeriesPaint(bars.getSeriesCount(), new Color(0x7F9DBB));
        bars.addSeries(series("All samples", histogram, values));
        Axis axis = Axis.of(curve.name(), curve.unit()).range(histogram.low(), histogram.high());
        NumberAxis counts = new NumberAxis("Samples");
        counts.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        XYPlot plot = new XYPlot(bars, (isLog ? axis.logarithmic() : axis).build(values), counts, renderer);
        int outside = values.length - Arrays.stream(histogram.count(values)).sum();
        return ChartKit.chart(
                "Histogram of " + curve.name(),
                plot,
                scope.label() + ": " + values.length + " values" + (outside > 0 ? ", " + outside + " off scale" : "")
                        + (scope.style().filters().isEmpty()
                                ? ""
                                : ". " + scope.style().note()),
                "Percentiles 10, 50, 90: " + percentile(values, 10) + ", " + percentile(values, 50) + ", "
                        + percentile(values, 90));
    }

    private static double[] present(IntStream indices, Curve curve) {
        return indices.mapToDouble(curve.values()::at).filter(Double::isFinite).toArray();
    }

    private static String percentile(double[] values, double percent) {
        return Statistics.text(Statistics.percentile(values, percent), 4);
    }

    private static XIntervalSeries series(String name, Histogram histogram, double[] values) {
        XIntervalSeries series = new XIntervalSeries(name);
        int[] counts = histogram.count(values);
        for (int bin = 0; bin < counts.length; bin++) {
            series.add(histogram.edge(bin), histogram.edge(bin), histogram.edge(bin + 1), counts[bin]);
        }
        return series;
    }
}
