package org.poreline.app.charts.saturation;

import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.TextAnchor;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.pay.Cutoff;
import org.poreline.saturation.Pickett;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Porosity against resistivity on logarithmic axes, with the water line in use and its lines of lower saturation. */
public final class PickettChart {
    /** The porosities of the two handles on the water line. */
    public static final double UPPER_HANDLE = 0.4;

    public static final double LOWER_HANDLE = 0.04;

    private static final double LEAST_POROSITY = 0.02;
    private static final double MOST_POROSITY = 0.6;

    private PickettChart() {}

    /** The line in use; where there is no Rw yet, one at the low edge of the points for the user to drag. */
    public static Pickett line(Scope scope) {
        Pickett line = Pickett.at(scope.result(), scope.referenceSample());
        return Double.isNaN(line.rw()) ? line.atLowEdge(scope.result(), scope.from(), scope.to()) : line;
    }

    static JFreeChart of(Scope scope) {
        Result result = scope.result();
        Series resistivity = Pickett.resistivity(result);
        Series porosity = Pickett.porosity(result);
        if (!resistivity.hasData() || !porosity.hasData()) {
            throw new InvalidInputException("A Pickett plot needs a deep resistivity log and porosity.");
        }
        Series shale = result.series(Output.VSH);
        Series cutoff = result.series(Cutoff.SHALE.parameter());
        Pickett line = line(scope);
        boolean isKnown =
                !Double.isNaN(Pickett.at(result, scope.referenceSample()).rw());
        double left = Math.pow(
                10, Math.floor(Math.log10(Math.min(0.1, line.rw() > 0 ? line.resistivity(UPPER_HANDLE, 1) : 1))));
        Crossplot plot = new Crossplot(
                        "Pickett plot",
                        Axis.of("Resistivity", "ohm.m").logarithmic().range(left, 1000),
                        Axis.of("Porosity", "v/v").logarithmic().range(LEAST_POROSITY, MOST_POROSITY))
                .samples(scope, resistivity, porosity, i -> resistivity.at(i) > 0 && !(shale.at(i) > cutoff.at(i)))
                .note(scope.label() + ", without shale")
                .note(isKnown ? describe(line) : "Rw is not set, so the line is only a first guess");
        otherParameters(scope, line).ifPresent(plot::note);
        double[] ends = {LEAST_POROSITY, MOST_POROSITY};
        for (double saturation : new double[] {0.5, 0.25, 0.1}) {
            plot.dashedLine("Archie Sw", ChartKit.OIL, along(line, ends, saturation), ends)
                    .label(
                            " " + Statistics.text(saturation, 2),
                            line.resistivity(0.48, saturation),
                            0.48,
                            TextAnchor.BOTTOM_LEFT);
        }
        double[] handles = {LOWER_HANDLE, UPPER_HANDLE};
        return plot.line("Water line", ChartKit.WATER, new BasicStroke(2.2f), along(line, ends, 1), ends)
                .points("", ChartKit.INK, along(line, handles, 1), handles)
                .chart();
    }

    // One set of lines cannot suit zones that differ, and Rw differs anyway with temperature.
    private static Optional<String> otherParameters(Scope scope, Pickett line) {
        Result result = scope.result();
        boolean differ = scope.zone().isEmpty()
                && result.segments().stream()
                        .map(segment -> Pickett.at(result, (segment.from() + segment.to()) / 2))
                        .anyMatch(other -> Math.abs(other.a() - line.a())
                                        + Math.abs(other.m() - line.m())
                                        + Math.abs(other.n() - line.n())
                                > 0);
        String place = scope.segment().zone().isPresent() ? scope.segment().name() : "the depths outside the zones";
        return differ
                ? Optional.of("The lines are those of " + place + ". Other zones have another a, m or n")
                : Optional.empty();
    }

    private static String describe(Pickett line) {
        return "Rw " + Statistics.text(line.rw(), 3) + " ohm.m, a " + Statistics.text(line.a(), 3) + ", m "
                + Statistics.text(line.m(), 3) + ", n " + Statistics.text(line.n(), 3);
    }

    private static double[] along(Pickett line, double[] porosities, double saturation) {
        return Arrays.stream(porosities)
                .map(porosity -> line.resistivity(porosity, saturation))
                .toArray();
    }
}
