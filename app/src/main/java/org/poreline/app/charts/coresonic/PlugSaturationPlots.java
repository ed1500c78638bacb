package org.poreline.app.charts.coresonic;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.coresonic.internal.LaboratoryPlugs;
import org.poreline.coresonic.internal.PartialSaturation;
import org.poreline.coresonic.internal.PlugSeries;
import org.poreline.indices.FluidIndex;
import org.poreline.rockphysics.Layer;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** The charts of plugs that were measured at several saturations. */
public final class PlugSaturationPlots {
    private static final Plot VELOCITY =
            new Plot("plug-velocity", "A plug's velocities against Sw", PlugSaturationPlots::velocity);
    private static final Plot ELASTIC =
            new Plot("plug-elastic", "A plug's elastic parameters against saturation", PlugSaturationPlots::elastic);
    private static final Axis SW = Axis.of("Sw", "v/v").range(-0.03, 1.03);
    private static final double[] STEPS = DoubleStream.concat(
                    IntStream.range(0, 98).mapToDouble(k -> k / 100.0),
                    // Gassmann's curve with gas does all its rising in the last percent.
                    DoubleStream.of(0.98, 0.99, 0.995, 0.999, 0.9999, 1))
            .toArray();

    private PlugSaturationPlots() {}

    public static List<Plot> all() {
        return Stream.concat(
                        ofOnePlug().stream(), Stream.of(FluidIndex.values()).map(PlugSaturationPlots::index))
                .toList();
    }

    /** Those that draw the plug that lab.plug names. */
    public static List<Plot> ofOnePlug() {
        return List.of(VELOCITY, ELASTIC);
    }

    // Han's Figures 1 and 2.
    private static Plot index(FluidIndex index) {
        String title = "Plugs' " + index.label() + " index against Sw";
        String id = "plug-index-" + index.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return new Plot(id, title, scope -> {
            Crossplot plot = new Crossplot(title, SW, Axis.of(index.output()));
            List<PlugSeries> plugs = LaboratoryPlugs.all(scope.result()).stream()
                    .filter(plug -> plug.steps().stream().anyMatch(step -> Double.isFinite(plug.index(index, step))))
                    .toList();
            if (plugs.isEmpty()) {
                throw new InvalidInputException("This needs plugs with Vp and Vs, and a row at Sw = 1"
                        + (index == FluidIndex.DELTA_K ? " and a dry row." : "."));
            }
            for (int k = 0; k < plugs.size(); k++) {
                PlugSeries plug = plugs.get(k);
                join(
                        plot,
                        plug.name() + ", φ " + Statistics.text(plug.porosity(), 2),
                        ChartKit.series(k),
                        plug,
                        plug.isGas(),
                        PlugSeries.Step::sw,
                        step -> plug.index(index, step));
            }
            return plot.note("Solid lines and dots: oil and water. Dashed lines and rings: gas and water")
                    .chart();
        });
    }

    // Liu's Figure I. Each parameter is over its value in water, so that they share an axis.
    private static JFreeChart elastic(Scope scope) {
        PlugSeries plug = LaboratoryPlugs.chosen(scope.result(), scope.segment());
        if (Double.isNaN(plug.relative(Layer::vp, plug.steps().get(0)))) {
            throw new InvalidInputException("This needs a row at Sw = 1, and " + plug.name() + " has none.");
        }
        Crossplot plot = new Crossplot(
                        "Elastic parameters against " + plug.hydrocarbon() + " saturation",
                        Axis.of(plug.isGas() ? "Gas saturation" : "Oil saturation", "v/v")
                                .range(-0.03, 1.03),
                        Axis.of("Value relative to that in water", ""))
                .note(describe(plug));
        int drawn = 0;
        for (PlugSeries.Elastic parameter : PlugSeries.Elastic.values()) {
            join(
                    plot,
                    parameter.label(),
                    ChartKit.series(drawn++),
                    plug,
                    false,
                    step -> 1 - step.sw(),
                    step -> plug.relative(parameter::of, step));
        }
        return plot.chart();
    }

    private static void join(
            Crossplot plot,
            String name,
            Color colour,
            PlugSeries plug,
            boolean isOpen,
            ToDoubleFunction<PlugSeries.Step> across,
            ToDoubleFunction<PlugSeries.Step> up) {
        for (String cycle : plug.cycles()) {
            List<PlugSeries.Step> steps = plug.steps(cycle).stream()
                    .filter(step -> Double.isFinite(up.applyAsDouble(step)))
                    .toList();
            double[] x = steps.stream().mapToDouble(across).toArray();
            double[] y = steps.stream().mapToDouble(up).toArray();
            if (x.length > 0 && isOpen) {
                plot.dashedLine(name, colour, x, y).rings("", colour, x, y);
            } else if (x.length > 0) {
                plot.line(name, colour, x, y).points("", colour, x, y);
            }
        }
    }

    // Marion and Jizba's Figure 4.
    private static JFreeChart velocity(Scope scope) {
        PlugSeries plug = LaboratoryPlugs.chosen(scope.result(), scope.segment());
        PartialSaturation models = PartialSaturation.of(plug, scope.result(), scope.segment());
        Crossplot plot = new Crossplot("Velocities against Sw", SW, Axis.of("Velocity", "km/s")).note(describe(plug));
        models.obstacle()
                .ifPresentOrElse(
                        plot::note,
                        () -> plot.line(
                                        "Gassmann",
                                        ChartKit.WATER,
                                        STEPS,
                                        modelled(models, PartialSaturation.Model.GASSMANN, Layer::vp))
                                .line(
                                        "Local flow",
                                        ChartKit.series(1),
                                        STEPS,
                                        modelled(models, PartialSaturation.Model.LOCAL_FLOW, Layer::vp))
                                .dashedLine(
                                        "Patchy",
                                        ChartKit.SHALE,
                                        STEPS,
                                        modelled(models, PartialSaturation.Model.PATCHY, Layer::vp))
                                .line(
                                        "",
                                        ChartKit.WATER,
                                        STEPS,
                                        modelled(models, PartialSaturation.Model.GASSMANN, Layer::vs))
                                .note("Error in Vp, km/s: "
                                        + Stream.of(PartialSaturation.Model.values())
                                                .map(model -> model.label()
                                                        + String.format(Locale.ROOT, " %.3f", models.error(model)))
                                                .collect(Collectors.joining(", "))));
        List<String> cycles = plug.cycles();
        for (int k = 0; k < cycles.size(); k++) {
            List<PlugSeries.Step> steps = plug.steps(cycles.get(k));
            String suffix = cycles.get(k).isEmpty() ? "" : ", " + cycles.get(k);
            Color colour = k == 0 ? ChartKit.INK : ChartKit.series(3 + k);
            double[] sw = steps.stream().mapToDouble(PlugSeries.Step::sw).toArray();
            plot.points(
                    "Vp" + suffix,
                    colour,
                    sw,
                    steps.stream().mapToDouble(step -> step.rock().vp()).toArray());
            if (steps.stream().anyMatch(step -> step.rock().vs() > 0)) {
                plot.rings(
                        "Vs" + suffix,
                        colour,
                        sw,
                        steps.stream().mapToDouble(step -> step.rock().vs()).toArray());
            }
        }
        return plot.chart();
    }

    private static double[] modelled(
            PartialSaturation models, PartialSaturation.Model model, ToDoubleFunction<Layer> velocity) {
        return Arrays.stream(STEPS)
                .map(sw -> velocity.applyAsDouble(models.at(model, sw)))
                .toArray();
    }

    private static String describe(PlugSeries plug) {
        return plug.name() + ", porosity " + Statistics.text(plug.porosity(), 3) + ", " + plug.hydrocarbon()
                + " and water";
    }
}
