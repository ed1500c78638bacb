package org.poreline.app.charts.saturation;

import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.saturation.internal.ClayLine;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The apparent water conductivity of the water picks against their shale, with the line that gives Rw and B Qv. */
public final class ClayLineChart {
    static final String TITLE = "B Qv from the water pick";

    private ClayLineChart() {}

    public static ClayLine line(Scope scope) {
        return ClayLine.fit(scope.result(), scope.segment())
                .orElseThrow(() -> new InvalidInputException(
                        "This needs a water pick with resistivity, porosity and shale volume."));
    }

    static JFreeChart of(Scope scope) {
        ClayLine line = line(scope);
        int size = scope.result().well().depth().size();
        Series x =
                Series.compute(size, i -> line.samples().get(i) ? line.shale().applyAsDouble(i) : Double.NaN);
        Series y = Series.compute(
                size, i -> line.samples().get(i) ? line.conductivity().applyAsDouble(i) : Double.NaN);
        double right = Math.max(0.5, 1.1 * Statistics.percentile(x.toArray(), 99));
        double top = Statistics.percentile(new double[] {Statistics.percentile(y.toArray(), 99), line.water()}, 100);
        double[] ends = {0, right};
        Crossplot plot = new Crossplot(
                        TITLE,
                        Axis.of("Shale volume over total porosity", "").range(0, right),
                        Axis.of("Apparent water conductivity, F/Rt", "S/m").range(0, 1.15 * top))
                .note(scope.label() + ", at " + Math.round(line.temperature()) + " °C")
                .note(verdict(line))
                .samples(scope, x, y);
        if (line.doubt().isEmpty()) {
            plot.line("1/Rw + B Qv", ChartKit.INK, ends, new double[] {line.at(0), line.at(right)})
                    .dashedLine("1/Rw", ChartKit.WATER, ends, new double[] {line.water(), line.water()});
        }
        return plot.chart();
    }

    public static String verdict(ClayLine line) {
        if (!line.doubt().isEmpty()) {
            return "No line is fitted, because " + line.doubt() + ".";
        }
        return "Rw " + Statistics.text(1 / line.water(), 3) + " ohm.m (" + (line.isWaterGiven() ? "as set" : "fitted")
                + "). "
                + (line.slope() == 0
                        ? "The shale adds no conductivity, so B Qv is 0."
                        : "B Qv = " + Statistics.text(line.slope(), 3) + " Vsh/φt S/m, so qv.shale is "
                                + Statistics.text(line.qvShale(), 3) + " meq/cm3.");
    }
}
