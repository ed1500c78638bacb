package org.poreline.app.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.poreline.app.field.WellSection.Level;
import org.poreline.app.field.WellSection.Span;
import org.poreline.field.internal.FieldPlan;
import org.poreline.well.DepthUnit;

/**
 * What joins two neighbouring wells, in the panel's depths.
 *
 * @param distance how far apart the wells are, in lines of text; none if that is not known
 */
record WellGap(List<Band> bands, List<ContactLine> contacts, List<String> distance) {

    /** A top and a base at one side of the gap. They are equal where a zone pinches out. */
    record Edge(double top, double base) {}

    /**
     * A zone. Where one side is absent, nothing is known of the zone in that well, and it is drawn only part of the way.
     *
     * @param order its place among the panel's zones
     * @param hasBase false where it ends only because the logs of a well do
     */
    record Band(String name, int order, Optional<Edge> left, Optional<Edge> right, boolean hasBase) {
        boolean isJoined() {
            return left.isPresent() && right.isPresent();
        }
    }

    /** A contact. A side is NaN where that well does not have it at the same level. */
    record ContactLine(boolean isFreeWater, double left, double right) {}

    // Levels that differ by less than this are one contact, within the accuracy of depth.
    private static final double SAME_LEVEL_METRES = 1;

    static WellGap between(PanelWell left, PanelWell right, List<String> zones, Optional<String> flattenOn) {
        List<Band> bands = new ArrayList<>();
        for (int z = 0; z < zones.size(); z++) {
            Optional<Edge> one = edge(left, zones.get(z));
            Optional<Edge> other = edge(right, zones.get(z));
            if (one.isPresent() || other.isPresent()) {
                bands.add(new Band(
                        zones.get(z),
                        z,
                        one.isPresent() ? one : pinchOut(left, zones, z),
                        other.isPresent() ? other : pinchOut(right, zones, z),
                        !runsToEndOfLogs(left, zones.get(z)) && !runsToEndOfLogs(right, zones.get(z))));
            }
        }
        return new WellGap(bands, contacts(left, right), distance(left, right, flattenOn));
    }

    /** How much deeper the nearest joined boundary is on the right, which a zone that is not joined is drawn parallel to. */
    double dipBeside(Band band) {
        return bands.stream()
                .filter(Band::isJoined)
                .min(Comparator.comparingInt(other -> Math.abs(other.order - band.order)))
                .map(other -> other.order < band.order
                        ? other.right.orElseThrow().base - other.left.orElseThrow().base
                        : other.right.orElseThrow().top - other.left.orElseThrow().top)
                .orElse(0.0);
    }

    private static Optional<Edge> edge(PanelWell well, String zone) {
        return well.section()
                .flatMap(section -> section.span(zone))
                .map(span -> new Edge(span.top() - well.offset(), span.base() - well.offset()));
    }

    private static boolean runsToEndOfLogs(PanelWell well, String zone) {
        return well.section()
                .flatMap(section -> section.span(zone)
                        .filter(span -> span.zone().interval().base()
                                == section.result().well().depth().base()))
                .isPresent();
    }

    // A zone is known to be missing only where a shallower and a deeper one touch.
    private static Optional<Edge> pinchOut(PanelWell well, List<String> zones, int missing) {
        WellSection section = well.section().orElse(null);
        if (section == null) {
            return Optional.empty();
        }
        Optional<Span> above = zones.subList(0, missing).stream()
                .flatMap(zone -> section.span(zone).stream())
                .reduce((first, second) -> second);
        return zones.subList(missing + 1, zones.size()).stream()
                .flatMap(zone -> section.span(zone).stream())
                .findFirst()
                .filter(below -> above.isPresent()
                        && above.get().zone().interval().base()
                                == below.zone().interval().top())
                .map(below -> new Edge(below.top() - well.offset(), below.top() - well.offset()));
    }

    private static List<ContactLine> contacts(PanelWell left, PanelWell right) {
        List<Level> unmatched =
                new ArrayList<>(right.section().map(WellSection::levels).orElse(List.of()));
        List<ContactLine> lines = new ArrayList<>();
        for (Level level : left.section().map(WellSection::levels).orElse(List.of())) {
            Optional<Level> same = unmatched.stream()
                    .filter(other -> other.isFreeWater() == level.isFreeWater()
                            && Math.abs(other.level() - level.level()) <= SAME_LEVEL_METRES)
                    .findFirst();
            same.ifPresent(unmatched::remove);
            lines.add(new ContactLine(
                    level.isFreeWater(),
                    level.shown() - left.offset(),
                    same.map(other -> other.shown() - right.offset()).orElse(Double.NaN)));
        }
        unmatched.forEach(
                level -> lines.add(new ContactLine(level.isFreeWater(), Double.NaN, level.shown() - right.offset())));
        return lines;
    }

    private static List<String> distance(PanelWell left, PanelWell right, Optional<String> flattenOn) {
        if (left.section().isEmpty() || right.section().isEmpty()) {
            return List.of();
        }
        List<WellSection> both = List.of(left.section().get(), right.section().get());
        FieldPlan plan = FieldPlan.of(both.stream()
                .map(section -> FieldPlan.Site.of(section.result()))
                .toList());
        if (plan.placed().size() < 2) {
            return List.of();
        }
        boolean hasPaths = plan.placed().stream().allMatch(FieldPlan.Placed::hasPath);
        boolean isAtTop = both.stream()
                .allMatch(section -> flattenOn.flatMap(section::span).isPresent());
        List<FieldPlan.Point> places = plan.placed().stream()
                .map(well -> {
                    WellSection section = both.get(well.index());
                    return !hasPaths
                            ? well.wellhead()
                            : isAtTop
                                    ? flattenOn.flatMap(well::topOf).orElseThrow()
                                    : well.at(section.measured(section.main().middle()));
                })
                .toList();
        DepthUnit unit = both.get(0).sheet().frame().unit();
        double apart = plan.unit().convert(places.get(0).distanceTo(places.get(1)), unit);
        String length = unit == DepthUnit.METRE && apart >= 1000
                ? String.format(Locale.ROOT, "%.1f km", apart / 1000)
                : String.format(Locale.ROOT, "%.0f %s", apart, unit.symbol());
        return List.of(length, !hasPaths ? "at surface" : isAtTop ? "at the top" : "where logged");
    }
}
