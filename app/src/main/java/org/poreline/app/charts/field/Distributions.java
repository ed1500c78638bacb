package org.poreline.app.charts.field;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.tables.TableBuilder;
import org.poreline.logs.Table;
import org.poreline.well.Histogram;
import org.poreline.well.Statistics;

/** One curve's values in each of several wells. */
public record Distributions(ComparedCurve curve, boolean isLog, List<OfWell> wells, List<String> notes) {

    private static final int BINS = 40;
    // Colour is not the only cue: neighbouring wells also differ in their dashes.
    private static final List<BasicStroke> STROKES = List.of(
            new BasicStroke(1.8f),
            new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 2, new float[] {6, 2}, 0),
            new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 2, new float[] {2, 2}, 0));

    /** A well's values, none of which is absent. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record OfWell(String name, Color colour, double[] values) {}

    /** The outline of each well's histogram, as a share of its own samples, so that a thick zone does not hide a thin one. */
    public JFreeChart histogram() {
        return histogram(wells.stream()
                .flatMapToDouble(well -> Arrays.stream(well.values))
                .toArray());
    }

    /** With bins that span these values. */
    JFreeChart histogram(double[] spanned) {
        Histogram bins = Histogram.over(spanned, BINS, isLog);
        List<double[]> shares = wells.stream()
                .map(well -> Arrays.stream(bins.count(well.values))
                        .mapToDouble(count -> 100.0 * count / well.values.length)
                        .toArray())
                .toList();
        double highest = shares.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
        Crossplot plot = new Crossplot(
                "Histograms of " + curve.inSentence(),
                curve.axis(isLog).range(bins.low(), bins.high()),
                Axis.of("Share of the well's samples", "%").range(0, Math.max(1, 1.08 * highest)));
        double[] x = IntStream.range(0, 2 * BINS + 2)
                .mapToDouble(corner -> bins.edge(corner / 2))
                .toArray();
        for (int w = 0; w < wells.size(); w++) {
            double[] share = shares.get(w);
            double[] y = IntStream.range(0, x.length)
                    .mapToDouble(corner -> corner == 0 || corner == x.length - 1 ? 0 : share[(corner - 1) / 2])
                    .toArray();
            plot.line(wells.get(w).name, wells.get(w).colour, STROKES.get(w % STROKES.size()), x, y);
        }
        notes.forEach(plot::note);
        return plot.chart();
    }

    /** The percentiles of each well, from low to high. */
    public Table table() {
        return new TableBuilder<>(curve.label() + ": " + notes.get(0), wells)
                .text("well", "Well", OfWell::name)
                .number("samples", "Samples", "", well -> well.values.length)
                .number("p10", "10%", curve.unit(), well -> Statistics.percentile(well.values, 10))
                .number("p50", "Median", curve.unit(), well -> Statistics.median(well.values))
                .number("p90", "90%", curve.unit(), well -> Statistics.percentile(well.values, 90))
                .build();
    }
}
