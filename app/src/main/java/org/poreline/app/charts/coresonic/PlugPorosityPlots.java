package org.poreline.app.charts.coresonic;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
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
import org.poreline.coresonic.CoreVelocities;
import org.poreline.coresonic.Regression;
import org.poreline.elastic.Plug;
import org.poreline.method.Output;
import org.poreline.rockphysics.Layer;
import org.poreline.well.CoreTable;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Plugs against their porosity: Marion and Jizba's Figures 1, 2 and 6, and Russell's Figure 1. */
public final class PlugPorosityPlots {
    private static final Axis POROSITY = Axis.of("Core porosity", "v/v");
    private static final double SHALIEST_LOG = 0.5;

    /** The plugs with at least the first and less than the second share of clay. */
    private record ClayClass(String name, double from, double to, int colour) {
        boolean holds(Plug plug) {
            return Double.isNaN(from) ? Double.isNaN(plug.clay()) : plug.clay() >= from && plug.clay() < to;
        }
    }

    private static final List<ClayClass> CLASSES = List.of(
            new ClayClass("Clay below 0.1", 0, 0.1, 1),
            new ClayClass("Clay 0.1 to 0.25", 0.1, 0.25, 7),
            new ClayClass("Clay from 0.25", 0.25, Double.POSITIVE_INFINITY, 4),
            new ClayClass("Clay not given", Double.NaN, Double.NaN, 5));

    private PlugPorosityPlots() {}

    public static List<Plot> all() {
        return List.of(
                plugs(
                        "core-vp",
                        "Vp",
                        "km/s",
                        Layer::vp,
                        List.of(Regression.Velocity.BRINE_P, Regression.Velocity.DRY_P)),
                plugs(
                        "core-vs",
                        "Vs",
                        "km/s",
                        Layer::vs,
                        List.of(Regression.Velocity.BRINE_S, Regression.Velocity.DRY_S)),
                plugs("core-bulk", "bulk modulus", "GPa", Layer::bulk, List.of()),
                plugs("core-shear", "shear modulus", "GPa", Layer::shear, List.of()),
                besideLogs("core-log-ip", Output.IP, Layer::pImpedance),
                besideLogs("core-log-is", Output.IS, Layer::sImpedance),
                new Plot("core-clay", "Core clay against porosity", PlugPorosityPlots::clay));
    }

    private static Plot plugs(
            String id, String name, String unit, ToDoubleFunction<Layer> property, List<Regression.Velocity> fits) {
        String title = "Core " + name + " against porosity";
        return new Plot(id, title, scope -> {
            CoreVelocities core = CoreVelocities.of(scope.result(), scope.segment());
            List<Plug> plugs = measured(core, property);
            Crossplot plot = new Crossplot(title, POROSITY, Axis.of("Core " + name, unit))
                    .note(pressure(plugs) + "Dots: brine. Rings: dry"
                            + (fits.stream().anyMatch(fit -> core.fit(fit).isPresent())
                                    ? ". Lines: the regressions at each class's mean clay, dashed for dry"
                                    : ""));
            for (ClayClass clay : CLASSES) {
                List<Plug> own = plugs.stream().filter(clay::holds).toList();
                if (!own.isEmpty()) {
                    Color colour = ChartKit.series(clay.colour);
                    plot.points(
                                    clay.name,
                                    colour,
                                    values(own, Plug::porosity),
                                    values(own, plug -> property.applyAsDouble(plug.wet())))
                            .rings(
                                    "",
                                    colour,
                                    values(own, Plug::porosity),
                                    values(own, plug -> property.applyAsDouble(plug.dry())));
                    fits.forEach(velocity -> core.fit(velocity)
                            .ifPresent(fit -> line(plot, colour, own, fit, velocity.equals(fits.get(0)))));
                }
            }
            return plot.chart();
        });
    }

    private static void line(Crossplot plot, Color colour, List<Plug> plugs, Regression fit, boolean isBrine) {
        DoubleSummaryStatistics porosity =
                plugs.stream().mapToDouble(Plug::porosity).summaryStatistics();
        double clay = fit.perClay() == 0
                ? 0
                : plugs.stream().mapToDouble(Plug::clay).average().orElseThrow();
        double[] x = {porosity.getMin(), porosity.getMax()};
        double[] y = {fit.at(x[0], clay), fit.at(x[1], clay)};
        if (isBrine) {
            plot.line("", colour, x, y);
        } else {
            plot.dashedLine("", colour, x, y);
        }
    }

    // The scatter of P impedance is mostly the fluid's and that of S impedance the clay's, so each is coloured by that.
    private static Plot besideLogs(String id, Output log, ToDoubleFunction<Layer> property) {
        String title = log.label() + " of core and logs against porosity";
        return new Plot(id, title, scope -> {
            List<Plug> plugs = measured(CoreVelocities.of(scope.result(), scope.segment()), property);
            Series x = scope.need(Output.PHIT, "This");
            Series y = scope.result()
                    .find(log)
                    .orElseThrow(() -> new InvalidInputException(
                            "This needs the " + log.label() + " log, from slowness and density."));
            Series shale = scope.result().series(Output.VSH);
            Series badHole = scope.result().series(Output.BADHOLE);
            IntPredicate keep =
                    i -> !(shale.at(i) > SHALIEST_LOG) && !(badHole.at(i) > 0) && Double.isFinite(x.at(i) + y.at(i));
            double[] porosity = values(plugs, Plug::porosity);
            double[] wet = values(plugs, plug -> property.applyAsDouble(plug.wet()));
            double[] dry = values(plugs, plug -> property.applyAsDouble(plug.dry()));
            Crossplot plot = new Crossplot(
                            title,
                            spanning(
                                    Axis.of("Porosity", "v/v"),
                                    scope.indices()
                                            .filter(keep)
                                            .mapToDouble(x::at)
                                            .toArray(),
                                    porosity),
                            spanning(
                                    Axis.of(log),
                                    scope.indices()
                                            .filter(keep)
                                            .mapToDouble(y::at)
                                            .toArray(),
                                    wet,
                                    dry))
                    .note(pressure(plugs) + scope.label() + ", where Vsh is below " + SHALIEST_LOG
                            + " and the hole is good");
            if (log.equals(Output.IS) && shale.hasData()) {
                plot.samples(scope, x, y, keep, Axis.of("Vsh", "v/v").range(0, SHALIEST_LOG), shale);
            } else {
                plot.samples(scope, x, y, keep);
            }
            return plot.points("Brine core", ChartKit.INK, porosity, wet)
                    .rings("Dry core", ChartKit.INK, porosity, dry)
                    .chart();
        });
    }

    // Every plug, and the log without its spikes.
    private static Axis spanning(Axis axis, double[] log, double[]... core) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        Stream.of(core).flatMapToDouble(Arrays::stream),
                        DoubleStream.of(Statistics.percentile(log, 1), Statistics.percentile(log, 99)))
                .filter(Double::isFinite)
                .summaryStatistics();
        double margin = Math.max(0.005, 0.06 * (range.getMax() - range.getMin()));
        return axis.range(range.getMin() - margin, range.getMax() + margin);
    }

    private static JFreeChart clay(Scope scope) {
        record Point(double porosity, double clay) {}
        // A plug that was measured at several pressures is one point.
        Set<Point> points = new LinkedHashSet<>();
        for (CoreTable core : scope.result().well().cores()) {
            core.porosity()
                    .ifPresent(porosity -> core.clay()
                            .ifPresent(clay -> IntStream.range(0, core.rowCount())
                                    .mapToObj(row -> new Point(
                                            porosity.values().at(row),
                                            clay.values().at(row)))
                                    .filter(point -> Double.isFinite(point.porosity + point.clay))
                                    .forEach(points::add)));
        }
        if (points.isEmpty()) {
            throw new InvalidInputException("This needs a core table with porosity and clay.");
        }
        return new Crossplot("Core clay against porosity", POROSITY, Axis.of("Core clay", "v/v"))
                .note(points.size() + " plugs")
                .points(
                        "",
                        ChartKit.INK,
                        points.stream().mapToDouble(Point::porosity).toArray(),
                        points.stream().mapToDouble(Point::clay).toArray())
                .chart();
    }

    private static List<Plug> measured(CoreVelocities core, ToDoubleFunction<Layer> property) {
        List<Plug> plugs = core.plugs().stream()
                .filter(plug -> Stream.of(plug.dry(), plug.wet())
                        .anyMatch(rock -> Double.isFinite(plug.porosity() + property.applyAsDouble(rock))))
                .toList();
        if (plugs.isEmpty()) {
            throw new InvalidInputException(
                    "This needs a core table with porosity, and Vp_dry and Vs_dry or Vp_sat and Vs_sat.");
        }
        return plugs;
    }

    private static String pressure(List<Plug> plugs) {
        return Plug.pressures(plugs).stream()
                .map(pressure -> "Plugs at " + Statistics.text(pressure, 4) + " MPa. ")
                .collect(Collectors.joining());
    }

    private static double[] values(List<Plug> plugs, ToDoubleFunction<Plug> value) {
        return plugs.stream().mapToDouble(value).toArray();
    }
}
