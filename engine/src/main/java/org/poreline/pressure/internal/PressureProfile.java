package org.poreline.pressure.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.fluidcall.Fluid;
import org.poreline.interpretation.Settings;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/**
 * What a well's pressure points show. A detail of every result whose well has some.
 *
 * @param points all of them, top down
 * @param columns top down
 * @param junctions one between each two columns
 * @param rejected the points that are on no line, with the reason
 * @param isSubsea whether vertical depths are below sea level, and not below the depth reference
 */
public record PressureProfile(
        List<PressurePoint> points,
        List<FluidColumn> columns,
        List<ColumnBoundary> junctions,
        List<Rejected> rejected,
        boolean isSubsea) {
    /** The reason is a clause. */
    public record Rejected(PressurePoint point, String reason) {}

    // A line says little about rock further than this beyond its last point, m.
    private static final double REACH_METRES = 100;
    private static final double USUAL_BRINE_GRADIENT = 0.102;

    /** Empty for a well with no pressure points. */
    public static Optional<PressureProfile> of(Well well, Settings settings) {
        PressureOverrides overrules = PressureOverrides.of(settings);
        List<PressurePoint> points = PressurePoint.in(well);
        if (points.isEmpty()) {
            return Optional.empty();
        }
        List<PressurePoint> usable = points.stream()
                .filter(point -> unusable(point, overrules).isEmpty())
                .toList();
        double noise = LineSearch.noise(usable);
        LineSearch search = new LineSearch(
                noise,
                usable.stream()
                        .filter(point -> PressureOverrides.names(overrules.included(), point))
                        .collect(Collectors.toSet()));
        List<FluidColumn> columns = new ArrayList<>();
        List<PressurePoint> free = new ArrayList<>();
        Set<PressurePoint> taken = new HashSet<>();
        for (PressurePoint point : usable) {
            Optional<PressureOverrides.Line> line = overrules.lines().stream()
                    .filter(range -> range.holds(point))
                    .findFirst();
            if (line.isEmpty()) {
                free.add(point);
            } else if (!taken.contains(point)) {
                columns.addAll(search.lines(free));
                free.clear();
                List<PressurePoint> own = usable.stream()
                        .filter(other -> line.get().holds(other) && taken.add(other))
                        .toList();
                if (own.get(own.size() - 1).vertical() > own.get(0).vertical()) {
                    columns.add(FluidColumn.through(own, noise, line.get().fluid(), true));
                }
            }
        }
        columns.addAll(search.lines(free));
        columns.sort(Comparator.comparingDouble(FluidColumn::middle));
        return Optional.of(new PressureProfile(
                points,
                List.copyOf(columns),
                IntStream.range(1, columns.size())
                        .mapToObj(k -> ColumnBoundary.between(columns.get(k - 1), columns.get(k)))
                        .toList(),
                points.stream()
                        .filter(point -> columns.stream()
                                .noneMatch(column -> column.points().contains(point)))
                        .map(point ->
                                new Rejected(point, unusable(point, overrules).orElseGet(() -> whyOff(point, columns))))
                        .toList(),
                PressurePoint.areSubsea(well)));
    }

    private static Optional<String> unusable(PressurePoint point, PressureOverrides overrules) {
        if (!(point.pressure() > 0)) {
            return Optional.of("it gave no pressure" + (point.failure().isEmpty() ? "" : ", and " + point.failure()));
        } else if (Double.isNaN(point.vertical())) {
            return Optional.of("it has no vertical depth");
        } else if (PressureOverrides.names(overrules.excluded(), point)) {
            return Optional.of("you left it out");
        }
        return Optional.of(point.failure())
                .filter(failure -> !failure.isEmpty() && !PressureOverrides.names(overrules.included(), point));
    }

    private static String whyOff(PressurePoint point, List<FluidColumn> columns) {
        String mobility = point.mobility() < LineSearch.LOW_MOBILITY
                ? ", and its mobility is only " + Statistics.text(point.mobility(), 2) + " mD/cP"
                : "";
        return nearest(columns, point.vertical())
                .map(column -> {
                    double excess = column.excess(point);
                    boolean isAmong = point.vertical() > column.top() && point.vertical() < column.base();
                    String cause = !mobility.isEmpty() || isAmong
                            ? (excess > 0 ? ", so it may be supercharged" : ", so it may be a tight test")
                            : ", and no other point shares its line";
                    return "it reads " + Statistics.text(Math.abs(excess), 2) + " bar "
                            + (excess > 0 ? "above" : "below") + " the nearest line" + mobility + cause;
                })
                .orElse("it lies on no fluid's line" + mobility);
    }

    private static Optional<FluidColumn> nearest(List<FluidColumn> columns, double vertical) {
        return columns.stream()
                .min(Comparator.comparingDouble(column -> Math.max(column.top() - vertical, vertical - column.base())));
    }

    public List<ColumnBoundary> contacts() {
        return junctions.stream().filter(ColumnBoundary::isContact).toList();
    }

    /** The compartment of a column, counted from 1 at the top. Only a contact joins two columns. */
    public int compartment(FluidColumn column) {
        return 1
                + (int) junctions.subList(0, columns.indexOf(column)).stream()
                        .filter(junction -> !junction.isContact())
                        .count();
    }

    /** The vertical depths, m, for which a column speaks. */
    Interval extent(FluidColumn column) {
        int k = columns.indexOf(column);
        double top = k > 0 && junctions.get(k - 1).isContact()
                ? junctions.get(k - 1).depth()
                : Math.max(
                        column.top() - REACH_METRES,
                        k > 0 ? junctions.get(k - 1).boundary() : Double.NEGATIVE_INFINITY);
        double base = k < junctions.size() && junctions.get(k).isContact()
                ? junctions.get(k).depth()
                : Math.min(
                        column.base() + REACH_METRES,
                        k < junctions.size() ? junctions.get(k).boundary() : Double.POSITIVE_INFINITY);
        return new Interval(Math.min(top, column.top()), Math.max(base, column.base()));
    }

    /** The line that excess pressure is counted from: the best water line, or else usual brine through the deepest point. */
    public DoubleUnaryOperator waterLine() {
        return columns.stream()
                .filter(column -> column.fluid() == Fluid.WATER)
                .min(Comparator.comparingDouble(FluidColumn::densityError))
                .<DoubleUnaryOperator>map(water -> water::at)
                .orElseGet(() -> {
                    FluidColumn lowest = columns.isEmpty() ? null : columns.get(columns.size() - 1);
                    return vertical -> lowest == null
                            ? USUAL_BRINE_GRADIENT * vertical
                            : lowest.at(lowest.base()) + USUAL_BRINE_GRADIENT * (vertical - lowest.base());
                });
    }
}
