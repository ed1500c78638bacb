package org.poreline.app.charts.pay;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.tables.pay.PayTables;
import org.poreline.pay.Reserves;
import org.poreline.well.Histogram;
import org.poreline.well.Statistics;

/** The Monte Carlo histogram and the tornado chart. */
public final class ReservesCharts {
    private static final int BINS = 40;

    private ReservesCharts() {}

    public static JFreeChart histogram(Reserves reserves, boolean isRecoverable, boolean isField) {
        Reserves.VolumeUnit unit = isField ? reserves.field() : reserves.metric();
        Reserves.Estimate estimate = isRecoverable ? reserves.recoverable() : reserves.inPlace();
        double[] trials =
                Arrays.stream(estimate.trials().toArray()).map(unit::of).toArray();
        Histogram histogram = Histogram.over(trials, BINS, false);
        int[] counts = histogram.count(trials);
        double highest = 1.15 * Math.max(1, Arrays.stream(counts).max().orElse(0));
        // The outline of the bars: up and along each bin, from the base line back to it.
        double[] x = IntStream.range(0, 2 * BINS + 2)
                .mapToDouble(k -> histogram.edge(k / 2))
                .toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(k -> k == 0 || k == x.length - 1 ? 0 : counts[(k - 1) / 2])
                .toArray();
        String title = title(reserves, isRecoverable);
        Crossplot plot = new Crossplot(
                        title,
                        Axis.of(title, unit.symbol()).range(histogram.low(), histogram.high()),
                        Axis.of("Trials", "").range(0, highest))
                .note(place(reserves) + " " + PayTables.LOW_CASE)
                .area("", reserves.isGas() ? ChartKit.GAS : ChartKit.OIL, x, y);
        mark(plot, "P90", unit.of(estimate.p90()), highest, TextAnchor.TOP_RIGHT);
        mark(plot, "P50", unit.of(estimate.p50()), highest, TextAnchor.TOP_LEFT);
        mark(plot, "P10", unit.of(estimate.p10()), highest, TextAnchor.TOP_LEFT);
        return plot.chart();
    }

    private static void mark(Crossplot plot, String name, double volume, double height, TextAnchor anchor) {
        plot.dashedLine("", ChartKit.INK, new double[] {volume, volume}, new double[] {0, height})
                .label(" " + name + " " + Statistics.text(volume, 3) + " ", volume, height, anchor);
    }

    public static JFreeChart tornado(Reserves reserves, boolean isField) {
        Reserves.VolumeUnit unit = isField ? reserves.field() : reserves.metric();
        DefaultCategoryDataset swings = new DefaultCategoryDataset();
        for (Reserves.Swing swing : reserves.tornado()) {
            swings.addValue(unit.of(swing.atLow()), "Input at its 10th percentile", swing.input());
            swings.addValue(unit.of(swing.atHigh()), "At its 90th", swing.input());
        }
        double best = unit.of(reserves.recoverable().best());
        BarRenderer bars = new BarRenderer();
        bars.setBase(best);
        bars.setItemMargin(0);
        bars.setSeriesPaint(0, ChartKit.series(1));
        bars.setSeriesPaint(1, ChartKit.series(0));
        NumberAxis volumes = new NumberAxis(title(reserves, true) + " (" + unit.symbol() + ")");
        volumes.setAutoRangeIncludesZero(false);
        CategoryAxis inputs = new CategoryAxis();
        inputs.setMaximumCategoryLabelWidthRatio(0.5f);
        CategoryPlot plot = new CategoryPlot(swings, inputs, volumes, bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        return ChartKit.chart(
                "Tornado",
                plot,
                place(reserves) + " Each input alone, about " + Statistics.text(best, 3) + " " + unit.symbol());
    }

    private static String title(Reserves reserves, boolean isRecoverable) {
        if (isRecoverable) {
            return reserves.isGas() ? "Recoverable gas" : "Recoverable oil";
        }
        return reserves.isGas() ? "Gas in place" : "Oil in place";
    }

    private static String place(Reserves reserves) {
        String zone = reserves.summary().zone();
        return reserves.summary().well() + ", " + zone + (zone.endsWith(".") ? "" : ".");
    }
}
