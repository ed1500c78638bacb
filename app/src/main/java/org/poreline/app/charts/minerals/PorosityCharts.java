package org.poreline.app.charts.minerals;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.TextAnchor;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.porosity.MatrixLine;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.ThomasStieber;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The density-neutron and Thomas-Stieber crossplots. */
final class PorosityCharts {
    private static final Axis SHALE_COLOURS = Axis.of("Vsh", "").range(0, 1);

    private PorosityCharts() {}

    static JFreeChart densityNeutron(Scope scope) {
        Result result = scope.result();
        Series neutron = scope.need(Family.NEUTRON, "This plot");
        Series density = scope.need(Family.DENSITY, "This plot");
        int at = scope.referenceSample();
        Crossplot plot = new Crossplot(
                        "Density-neutron",
                        Axis.of(Family.NEUTRON).range(-0.05, 0.5),
                        Axis.of(Family.DENSITY).range(2.95, 1.85))
                .note(scope.label() + ". Mineral lines are approximate")
                .samples(scope, neutron, density, i -> true, SHALE_COLOURS, result.series(Output.VSH));
        double fluid = result.series(PorosityParameters.FLUID_DENSITY).at(at);
        double[] porosities =
                IntStream.rangeClosed(0, 8).mapToDouble(k -> 0.05 * k).toArray();
        List<Color> colours = List.of(ChartKit.SAND, ChartKit.series(7), ChartKit.series(6));
        for (int k = 0; k < colours.size(); k++) {
            MatrixLine mineral = MatrixLine.MINERALS.get(k);
            plot.dashedLine(
                    mineral.name(),
                    colours.get(k),
                    map(porosities, mineral::neutron),
                    map(porosities, porosity -> mineral.density(porosity, fluid)));
        }
        MatrixLine clean = MatrixLine.of(result, at);
        double[] x = map(porosities, clean::neutron);
        double[] y = map(porosities, porosity -> clean.density(porosity, fluid));
        plot.line("Matrix in use", ChartKit.INK, x, y).points("", ChartKit.INK, x, y);
        for (int k = 2; k < porosities.length; k += 2) {
            plot.label(Statistics.text(porosities[k], 2) + "  ", x[k], y[k], TextAnchor.BOTTOM_RIGHT);
        }
        double shaleNeutron = result.series(PorosityParameters.SHALE_NEUTRON).at(at);
        double shaleDensity = result.series(PorosityParameters.SHALE_DENSITY).at(at);
        return plot.line("", ChartKit.series(5), new double[] {x[0], shaleNeutron, x[6]}, new double[] {
                    y[0], shaleDensity, y[6]
                })
                .points("", ChartKit.series(5), new double[] {shaleNeutron}, new double[] {shaleDensity})
                .label("  Shale", shaleNeutron, shaleDensity, TextAnchor.TOP_LEFT)
                .label("Gas", 0.03, 2.08, TextAnchor.CENTER)
                .chart();
    }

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

    private static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }
}
