package org.poreline.app.charts.permeability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.TextAnchor;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.core.internal.CorePlugs;
import org.poreline.core.internal.CorePlugs.Plug;
import org.poreline.method.Output;
import org.poreline.permeability.internal.PermeabilityEquations;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.permeability.internal.TransformLine;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Permeability against porosity, and against core. */
public final class PermeabilityPlots {
    public static final Plot POROSITY =
            new Plot("porosity-permeability", "Porosity and permeability", PermeabilityPlots::againstPorosity);
    public static final Plot CORE =
            new Plot("core-permeability", "Core against log permeability", PermeabilityPlots::againstCore);

    private static final double LEAST = 0.01;
    private static final double MOST = 1e5;
    private static final double MOST_POROSITY = 0.4;
    private static final double[] FLOW_ZONES = {0.3, 1, 3, 10};
    // The permeabilities, mD, at which the line has its two handles.
    private static final double[] HANDLES = {1, 1000};

    private PermeabilityPlots() {}

    public static List<Plot> all() {
        return List.of(POROSITY, CORE);
    }

    private static List<Plug> plugs(Scope scope) {
        DepthAxis depth = scope.result().well().depth();
        return CorePlugs.withPermeability(scope.result()).stream()
                .filter(plug -> depth.nearest(plug.depth()) >= scope.from() && depth.nearest(plug.depth()) < scope.to())
                .toList();
    }

    public static Optional<TransformLine> line(Scope scope) {
        return TransformLine.of(scope.result(), scope.segment(), scope.from(), scope.to());
    }

    /** The porosities at which the line can be taken hold of, which keep both handles on the plot. */
    public static double[] handles(TransformLine line) {
        double[] at = Arrays.stream(HANDLES)
                .map(k -> (Math.log10(k) - line.intercept()) / line.slope())
                .toArray();
        double low = Math.max(0.02, Math.min(0.2, at[0]));
        return line.slope() > 0
                ? new double[] {low, Math.max(low + 0.05, Math.min(0.36, at[1]))}
                : new double[] {0.1, 0.3};
    }

    private static JFreeChart againstPorosity(Scope scope) {
        Series porosity = scope.need(Output.PHIT, "This plot");
        DepthAxis depth = scope.result().well().depth();
        List<Plug> plugs = plugs(scope);
        Crossplot plot = new Crossplot(
                        POROSITY.title(),
                        Axis.of("Log porosity PHIT", "v/v").range(0, MOST_POROSITY),
                        Axis.of("Permeability", "mD").logarithmic().range(LEAST, MOST))
                .note(scope.label());
        if (plugs.isEmpty()) {
            plot.samples(scope, porosity, scope.need(PermeabilityParameters.PERM, "This plot"));
        } else {
            plot.points(
                    "Core plugs",
                    ChartKit.translucent(ChartKit.series(1), 0.6),
                    plugs.stream()
                            .mapToDouble(plug -> depth.interpolate(porosity, plug.depth()))
                            .toArray(),
                    plugs.stream().mapToDouble(Plug::permeability).toArray());
        }
        double[] along = IntStream.rangeClosed(1, 80)
                .mapToDouble(k -> k * MOST_POROSITY / 80)
                .toArray();
        for (double indicator : FLOW_ZONES) {
            double[] k = Arrays.stream(along)
                    .map(phi -> PermeabilityEquations.ofFlowZone(phi, indicator))
                    .toArray();
            plot.dashedLine("Flow zones, FZI in µm", ChartKit.SHALE, along, k)
                    .label(
                            Statistics.text(indicator, 2) + " ",
                            MOST_POROSITY,
                            k[k.length - 1],
                            TextAnchor.BOTTOM_RIGHT);
        }
        line(scope).ifPresent(line -> {
            plot.line(
                            line.shown().terms().size() > 1
                                    ? "Transform, with its other curves at their medians"
                                    : "Transform",
                            ChartKit.INK,
                            along,
                            Arrays.stream(along).map(line::at).toArray())
                    .note("log10 k = " + line.shown().equation());
            Arrays.stream(handles(line)).forEach(phi -> plot.handle("", phi, line.at(phi), TextAnchor.CENTER));
        });
        return plot.chart();
    }

    private static JFreeChart againstCore(Scope scope) {
        List<Plug> plugs = plugs(scope);
        if (plugs.isEmpty()) {
            throw new InvalidInputException(
                    scope.label() + " has no core permeability. Import a core table with DEPTH and PERM.");
        }
        Series log = scope.need(PermeabilityParameters.PERM, "This plot");
        DepthAxis depth = scope.result().well().depth();
        double[] diagonal = {LEAST, MOST};
        return new Crossplot(
                        CORE.title(),
                        Axis.of("Core permeability", "mD").logarithmic().range(LEAST, MOST),
                        Axis.of("Log PERM", "mD").logarithmic().range(LEAST, MOST))
                .note(scope.label())
                .dashedLine("Equal", ChartKit.INK, diagonal, diagonal)
                .points(
                        "Core plugs",
                        ChartKit.translucent(ChartKit.series(1), 0.6),
                        plugs.stream().mapToDouble(Plug::permeability).toArray(),
                        plugs.stream()
                                .mapToDouble(plug -> log.at(depth.nearest(plug.depth())))
                                .toArray())
                .chart();
    }
}
