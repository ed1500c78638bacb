package org.poreline.app.charts.field;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.field.FieldNormalisation;
import org.poreline.app.print.Drawing;
import org.poreline.field.internal.Normalisation;
import org.poreline.well.Series;

/** The histograms of a log in the key well and in the others, before and after they are normalised. */
public record NormalisationCharts(FieldNormalisation plan) {
    // With the key well, this uses each colour once.
    private static final int MOST_WELLS = 8;
    private static final double WIDTH = 420;
    private static final double HEIGHT = 340;

    public JFreeChart before() {
        return chart("Before", Normalisation::before);
    }

    public JFreeChart after() {
        return chart("After", Normalisation::after);
    }

    /** Both, side by side. */
    public Drawing drawing() {
        JFreeChart before = before();
        JFreeChart after = after();
        return new Drawing("Normalisation", 2 * WIDTH, HEIGHT, g -> {
            before.draw(g, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
            after.draw(g, new Rectangle2D.Double(WIDTH, 0, WIDTH, HEIGHT));
        });
    }

    private JFreeChart chart(String title, Function<Normalisation, Series> values) {
        // The same bins and axes in both, so that the key well's histogram stands still.
        double[] all = Stream.concat(
                        of(Normalisation::before).wells().stream(), of(Normalisation::after).wells().stream())
                .flatMapToDouble(well -> Arrays.stream(well.values()))
                .toArray();
        JFreeChart chart = of(values).histogram(all);
        Stream.of(of(Normalisation::before), of(Normalisation::after))
                .map(either -> either.histogram(all).getXYPlot().getRangeAxis().getRange())
                .reduce(Range::combine)
                .ifPresent(chart.getXYPlot().getRangeAxis()::setRange);
        chart.getTitle().setText(title);
        return chart;
    }

    private Distributions of(Function<Normalisation, Series> values) {
        List<FieldNormalisation.OfWell> possible = plan.possible();
        List<Distributions.OfWell> wells = new ArrayList<>();
        wells.add(new Distributions.OfWell(
                plan.key().well().name() + " (key)",
                ChartKit.INK,
                plan.key().values().toArray()));
        for (FieldNormalisation.OfWell well : possible.subList(0, Math.min(MOST_WELLS, possible.size()))) {
            wells.add(new Distributions.OfWell(
                    well.name(),
                    ChartKit.series(wells.size() - 1),
                    values.apply(well.found().orElseThrow()).toArray()));
        }
        ComparedCurve curve = ComparedCurve.of(plan.key().family());
        return new Distributions(
                curve,
                curve.isUsuallyLogarithmic(),
                wells,
                List.of(plan.key().zone().name()
                        + (possible.size() > MOST_WELLS
                                ? ": the first " + MOST_WELLS + " of " + possible.size() + " wells"
                                : "")));
    }
}
