package org.poreline.app.charts.pressure;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.TextAnchor;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.pressure.PressureTables;
import org.poreline.conditioning.Conditioning;
import org.poreline.fluidcall.Fluid;
import org.poreline.path.internal.PathParameters;
import org.poreline.pressure.internal.ColumnBoundary;
import org.poreline.pressure.internal.FluidColumn;
import org.poreline.pressure.internal.PressurePoint;
import org.poreline.pressure.internal.PressureProfile;
import org.poreline.well.InvalidInputException;

/** Formation pressure against vertical depth, for one well or several. */
public final class PressurePlots {
    public static final Plot PRESSURE =
            new Plot("pressure-depth", "Pressure against depth", scope -> ofWell(scope, false));
    public static final Plot EXCESS = new Plot("excess-pressure", "Excess pressure", scope -> ofWell(scope, true));

    private static final double MARGIN = 0.08;

    private PressurePlots() {}

    public static List<Plot> all() {
        return List.of(PRESSURE, EXCESS);
    }

    private static JFreeChart ofWell(Scope scope, boolean isExcess) {
        return chart(Map.of(scope.result().well().name(), PressureTables.need(scope.result())), isExcess);
    }

    /** The profile of each of these wells that has points below a known sea level, by name. */
    public static Map<String, PressureProfile> profiles(List<ProjectWell> wells) {
        Map<String, PressureProfile> profiles = new LinkedHashMap<>();
        for (ProjectWell well : wells) {
            PressureProfile.of(
                            PathParameters.withDatum(
                                    Conditioning.apply(
                                            well.well(), well.interpretation().curves()),
                                    well.interpretation()),
                            well.interpretation().settings())
                    .filter(PressureProfile::isSubsea)
                    .ifPresent(profile -> profiles.put(
                            well.well().name()
                                    + (profiles.containsKey(well.well().name())
                                            ? " (" + (profiles.size() + 1) + ")"
                                            : ""),
                            profile));
        }
        if (profiles.isEmpty()) {
            throw new InvalidInputException(
                    "No well has pressure points and a known datum. Wells can be compared only on TVDSS.");
        }
        return profiles;
    }

    /** Excess pressure is counted from one water line for all the wells, so that their differences show. */
    public static JFreeChart chart(Map<String, PressureProfile> wells, boolean isExcess) {
        PressureProfile reference = wells.values().stream()
                .max(Comparator.comparing(
                        profile -> profile.columns().stream().anyMatch(column -> column.fluid() == Fluid.WATER)))
                .orElseThrow();
        DoubleUnaryOperator zero = isExcess ? reference.waterLine() : depth -> 0;
        ToDoubleFunction<PressurePoint> x = point -> point.pressure() - zero.applyAsDouble(point.vertical());
        List<PressurePoint> all = wells.values().stream()
                .flatMap(profile -> plotted(profile.points().stream()))
                .toList();
        if (all.isEmpty()) {
            throw new InvalidInputException("No pressure point has both a pressure and a vertical depth.");
        }
        // The axis fits the points on and near lines, since one tight test can read a hundred bar low.
        List<PressurePoint> used = wells.values().stream()
                .flatMap(profile -> profile.columns().stream())
                .flatMap(column -> column.points().stream())
                .toList();
        double[] onLines = range((used.isEmpty() ? all : used).stream().mapToDouble(x), 0.5);
        double reach = onLines[1] - onLines[0];
        double[] across = range(
                all.stream().mapToDouble(x).filter(value -> value > onLines[0] - reach && value < onLines[1] + reach),
                0.5);
        double[] down = range(all.stream().mapToDouble(PressurePoint::vertical), 2);
        Crossplot plot = new Crossplot(
                isExcess ? EXCESS.title() : PRESSURE.title(),
                Axis.of(
                                isExcess ? "Pressure minus that of the water line" : "Formation pressure",
                                isExcess ? "bar" : "bar absolute")
                        .range(across[0], across[1]),
                Axis.of(PressureTables.scale(reference), "m").range(down[1], down[0]));
        if (wells.size() == 1) {
            plot.note(wells.keySet().iterator().next());
        }
        int number = 0;
        for (Map.Entry<String, PressureProfile> well : wells.entrySet()) {
            PressureProfile profile = well.getValue();
            Color own = ChartKit.series(number++);
            for (FluidColumn column : profile.columns()) {
                double[] ends = ends(profile, column);
                String name = column.fluid().label() + String.format(Locale.ROOT, " %.2f g/cm3", column.density());
                plot.line(
                        wells.size() == 1 ? name : column.fluid().label(),
                        colour(column.fluid()),
                        Arrays.stream(ends)
                                .map(depth -> column.at(depth) - zero.applyAsDouble(depth))
                                .toArray(),
                        ends);
                add(
                        plot,
                        wells.size() == 1 ? "" : well.getKey(),
                        wells.size() == 1 ? colour(column.fluid()) : own,
                        column.points(),
                        x);
            }
            List<PressurePoint> unused = plotted(profile.rejected().stream().map(PressureProfile.Rejected::point))
                    .toList();
            double inset = (across[1] - across[0]) / 100;
            add(
                    plot,
                    "not used",
                    ChartKit.SHALE,
                    unused,
                    point -> Math.max(across[0] + inset, Math.min(across[1] - inset, x.applyAsDouble(point))));
            if (unused.stream().mapToDouble(x).anyMatch(value -> value < across[0] || value > across[1])
                    && wells.size() == 1) {
                plot.note("Points that are off the scale are drawn at its edge");
            }
            for (ColumnBoundary contact : profile.contacts()) {
                plot.dashedLine("", ChartKit.INK, across, new double[] {contact.depth(), contact.depth()})
                        .label(
                                String.format(
                                        Locale.ROOT,
                                        "%s %.1f ± %.1f m ",
                                        contact.kind(),
                                        contact.depth(),
                                        contact.error()),
                                across[1],
                                contact.depth(),
                                TextAnchor.BOTTOM_RIGHT);
            }
        }
        return plot.chart();
    }

    private static Stream<PressurePoint> plotted(Stream<PressurePoint> points) {
        return points.filter(point -> Double.isFinite(point.pressure() + point.vertical()));
    }

    private static double[] ends(PressureProfile profile, FluidColumn column) {
        return new double[] {
            profile.contacts().stream()
                    .filter(contact -> contact.below().equals(column))
                    .mapToDouble(ColumnBoundary::depth)
                    .findFirst()
                    .orElse(column.top()),
            profile.contacts().stream()
                    .filter(contact -> contact.above().equals(column))
                    .mapToDouble(ColumnBoundary::depth)
                    .findFirst()
                    .orElse(column.base())
        };
    }

    private static double[] range(DoubleStream values, double leastMargin) {
        double[] sorted = values.sorted().toArray();
        double margin = Math.max(leastMargin, MARGIN * (sorted[sorted.length - 1] - sorted[0]));
        return new double[] {sorted[0] - margin, sorted[sorted.length - 1] + margin};
    }

    private static void add(
            Crossplot plot, String name, Color colour, List<PressurePoint> points, ToDoubleFunction<PressurePoint> x) {
        if (!points.isEmpty()) {
            plot.points(
                    name,
                    colour,
                    points.stream().mapToDouble(x).toArray(),
                    points.stream().mapToDouble(PressurePoint::vertical).toArray());
        }
    }

    private static Color colour(Fluid fluid) {
        return switch (fluid) {
            case GAS -> ChartKit.GAS;
            case OIL -> ChartKit.OIL;
            case WATER -> ChartKit.WATER;
            case UNDETERMINED -> ChartKit.INK;
        };
    }
}
