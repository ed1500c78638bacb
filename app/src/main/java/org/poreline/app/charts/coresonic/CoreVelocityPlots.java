package org.poreline.app.charts.coresonic;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.coresonic.CoreVelocityTables;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.coresonic.CoreVelocities.Prediction;
import org.poreline.elastic.Plug;
import org.poreline.indicators.DryRatio;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** The charts of velocities measured on core. */
public final class CoreVelocityPlots {
    public static final Plot DISPERSION =
            new Plot("core-velocity", "Predicted against measured Vp", CoreVelocityPlots::dispersion);

    public static final List<Plot> DRY_RATIOS = List.of(
            dryRatio("porosity", "v/v", Plug::porosity),
            dryRatio("clay", "v/v", Plug::clay),
            dryRatio("pressure", "MPa", Plug::pressure));

    private CoreVelocityPlots() {}

    public static List<Plot> all() {
        return Stream.of(PlugPorosityPlots.all(), List.of(DISPERSION), DRY_RATIOS)
                .flatMap(List::stream)
                .toList();
    }

    private static JFreeChart dispersion(Scope scope) {
        CoreVelocities core = CoreVelocities.of(scope.result(), scope.segment());
        List<Prediction> found = core.predictions();
        if (found.isEmpty()) {
            throw new InvalidInputException("This needs a core table with porosity, Vp_dry, Vs_dry and Vp_sat.");
        }
        double[] measured = found.stream().mapToDouble(Prediction::measured).toArray();
        double[] ends = {
            Arrays.stream(measured).min().orElseThrow(),
            Arrays.stream(measured).max().orElseThrow()
        };
        return new Crossplot(DISPERSION.title(), Axis.of("Measured brine Vp", "km/s"), Axis.of("Predicted", "km/s"))
                .note(CoreVelocityTables.dispersion(core))
                .dashedLine("Equal", ChartKit.INK, ends, ends)
                .points(
                        "Gassmann",
                        ChartKit.WATER,
                        measured,
                        found.stream().mapToDouble(Prediction::gassmann).toArray())
                .points(
                        "Unrelaxed frame",
                        ChartKit.series(1),
                        measured,
                        found.stream().mapToDouble(Prediction::unrelaxed).toArray())
                .chart();
    }

    private static Plot dryRatio(String name, String unit, ToDoubleFunction<Plug> property) {
        String title = "Dry c against " + name;
        return new Plot("c-" + name, title, scope -> {
            List<Plug> plugs = Plug.in(scope.result().well()).stream()
                    .filter(plug -> Double.isFinite(DryRatio.of(plug).c() + property.applyAsDouble(plug)))
                    .toList();
            if (plugs.isEmpty()) {
                throw new InvalidInputException("This needs a core table with " + name + ", Vp_dry and Vs_dry.");
            }
            Crossplot plot = new Crossplot(title, Axis.of("Core " + name, unit), Axis.of("c, dry (Vp/Vs)²", ""));
            List<Double> pressures = Plug.pressures(plugs);
            for (int k = 0; k < Math.max(1, pressures.size()); k++) {
                List<Plug> set = pressures.isEmpty() ? plugs : Plug.at(plugs, pressures.get(k));
                plot.points(
                        pressures.isEmpty() || pressures.size() > 8
                                ? ""
                                : Statistics.text(pressures.get(k), 4) + " MPa",
                        ChartKit.series(k),
                        set.stream().mapToDouble(property).toArray(),
                        set.stream().mapToDouble(plug -> DryRatio.of(plug).c()).toArray());
            }
            return plot.chart();
        });
    }
}
