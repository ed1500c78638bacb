package org.poreline.app.charts.minerals;

import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.method.Output;
import org.poreline.porosity.ThomasStieber;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The Thomas-Stieber crossplot. */
final class PorosityCharts {

    private PorosityCharts() {}

    static JFreeChart thomasStieber(Scope scope) {
        Series shale = scope.need(Output.VSH, "This plot");
        Series porosity = scope.need(Output.PHIT, "This plot");
        ThomasStieber model = ThomasStieber.of(scope.result(), scope.segment());
        double clean = model.cleanPorosity();
        Crossplot plot = new Crossplot(
                        "Thomas-Stieber",
                        Axis.of(Output.VSH).range(-0.03, 1.03),
                        Axis.of(Output.PHIT).range(0, clean > 0.3 ? clean + 0.15 : 0.45))
                .samples(scope, shale, porosity);
        if (Double.isNaN(clean)) {
            return plot.note(scope.label() + ". No clean sand to draw the diagram from: set phi.clean")
                    .chart();
        }
        plot.note(scope.label() + ". Clean sand " + Statistics.text(clean, 3) + ", shale "
                + Statistics.text(model.shalePorosity(), 3));
        ThomasStieber.Volumes sand = new ThomasStieber.Volumes(0, 0, 0);
        ThomasStieber.Volumes allShale = new ThomasStieber.Volumes(1, 0, 0);
        for (double laminae : new double[] {0.25, 0.5, 0.75}) {
            ThomasStieber.Volumes filled = model.withPoresFilled(laminae);
            double[][] line = path(model, new ThomasStieber.Volumes(laminae, 0, 0), filled);
            plot.dashedLine("25, 50, 75% laminae", ChartKit.SHALE, line[0], line[1]);
        }
        double[][] laminated = path(model, sand, allShale);
        double[][] dispersed = path(model, sand, model.withPoresFilled(0), allShale);
        double[][] structural = path(model, sand, new ThomasStieber.Volumes(0, 0, 1 - clean), allShale);
        return plot.line("Laminated", ChartKit.INK, laminated[0], laminated[1])
                .line("Dispersed", ChartKit.series(1), dispersed[0], dispersed[1])
                .line("Structural", ChartKit.series(4), structural[0], structural[1])
                .chart();
    }

    private static double[][] path(ThomasStieber model, ThomasStieber.Volumes... corners) {
        return new double[][] {
            Stream.of(corners).mapToDouble(ThomasStieber.Volumes::sum).toArray(),
            Stream.of(corners).mapToDouble(model::totalPorosity).toArray()
        };
    }
}
