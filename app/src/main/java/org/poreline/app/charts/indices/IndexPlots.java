package org.poreline.app.charts.indices;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.indices.FluidIndex;
import org.poreline.indices.IndexModel;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;

/** The charts of the fluid factor indices. */
public final class IndexPlots {
    public static final Plot DELTA_K = new Plot("delta-k-index", "ΔK index against Sw", IndexPlots::deltaK);

    private IndexPlots() {}

    private static JFreeChart deltaK(Scope scope) {
        if (scope.result().find(Output.KF).isEmpty()) {
            throw new InvalidInputException("The indices need a shear log and a water pick.");
        }
        boolean isGas = IndexModel.isMostlyGas(scope.result(), scope.from(), scope.to());
        return index(scope, FluidIndex.DELTA_K, IndexModel.of(scope.result(), scope.from(), scope.to(), isGas));
    }

    /** An index against Sw for each porosity of the model, over the scope's own samples. */
    public static JFreeChart index(Scope scope, FluidIndex index, IndexModel model) {
        Result result = scope.result();
        boolean hasResistivity = result.find(Output.SWT).isPresent();
        Axis up = Axis.of(index.output());
        Crossplot plot = new Crossplot(
                        index.label() + " index against Sw",
                        Axis.of(hasResistivity ? "Resistivity Sw" : "Acoustic Sw", "v/v")
                                .range(-0.02, 1.02),
                        index == FluidIndex.DELTA_K
                                ? up.range(-0.3, 1.6)
                                : up.range(index == FluidIndex.K || index == FluidIndex.POISSON ? 0.3 : 0.7, 1.25))
                .note(scope.label() + "; lines for " + (model.isGas() ? "patchy gas" : "uniform oil"))
                .samples(
                        scope,
                        result.series(hasResistivity ? Output.SWT : Output.SWA_P50),
                        result.series(index.output()));
        double[] sw = IntStream.rangeClosed(0, 40).mapToDouble(k -> k / 40.0).toArray();
        for (double porosity : IndexModel.POROSITIES) {
            plot.line(
                    "φ " + porosity,
                    List.of(ChartKit.INK, ChartKit.series(1), ChartKit.series(4))
                            .get(IndexModel.POROSITIES.indexOf(porosity)),
                    sw,
                    Arrays.stream(sw).map(s -> model.index(index, porosity, s)).toArray());
        }
        return plot.chart();
    }
}
