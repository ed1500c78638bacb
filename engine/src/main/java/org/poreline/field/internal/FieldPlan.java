package org.poreline.field.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Survey;
import org.poreline.well.Well;

/**
 * Wellheads and paths in one system of coordinates: those of the map, or else distances from the first well by latitude
 * and longitude, whichever places more wells. The two are never mixed, since that needs the map's projection.
 *
 * @param origin the well that distances are measured from; empty for map coordinates
 * @param assumptions sentences on what was taken for granted
 */
public record FieldPlan(
        DepthUnit unit,
        Optional<String> origin,
        List<Placed> placed,
        List<Unplaced> unplaced,
        List<String> assumptions) {

    private static final int PATH_STEPS = 120;

    /** What the plan needs of a well. The engine need not have run. */
    public record Site(Identity identity, Optional<Survey> survey, DepthUnit unit, Interpretation zones) {

        public static Site of(Well well, Interpretation interpretation) {
            DepthUnit unit =
                    interpretation.curves().depthUnit().orElse(well.depth().unit());
            return new Site(
                    well.identity(),
                    well.survey().filter(Survey::hasAzimuth).map(survey -> survey.in(unit)),
                    unit,
                    interpretation);
        }

        public static Site of(Result result) {
            return of(result.well(), result.interpretation());
        }
    }

    /** A place on the plan, in its unit. */
    public record Point(double east, double north) {
        public double distanceTo(Point other) {
            return Math.hypot(east - other.east, north - other.north);
        }
    }

    /** A well on the plan. Its index is its place among the sites that were given. */
    public record Placed(int index, Site site, Point wellhead, DepthUnit unit) {

        public String name() {
            return site.identity.name();
        }

        /** Whether a survey says where the hole goes. If not, all of it is put at the wellhead. */
        public boolean hasPath() {
            return site.survey.isPresent();
        }

        public Point at(double measured) {
            return site.survey
                    .map(survey -> survey.at(measured))
                    .map(station -> new Point(
                            wellhead.east + site.unit.convert(station.east(), unit),
                            wellhead.north + site.unit.convert(station.north(), unit)))
                    .orElse(wellhead);
        }

        /** Where the hole enters a zone. */
        public Optional<Point> topOf(String zone) {
            return ZoneOrder.find(site.zones, zone)
                    .map(found -> at(found.interval().top()));
        }

        /** From the wellhead to the last station of the survey. */
        public List<Point> path() {
            return site.survey
                    .map(survey ->
                            survey.stations().get(survey.stations().size() - 1).depth())
                    .map(end -> IntStream.rangeClosed(0, PATH_STEPS)
                            .mapToObj(step -> at(end * step / PATH_STEPS))
                            .toList())
                    .orElse(List.of(wellhead));
        }
    }

    /** A well that is left off the plan, and why, in a phrase such as "no location". */
    public record Unplaced(int index, String name, String reason) {}

    public static FieldPlan of(List<Site> sites) {
        List<Optional<MapCoordinates>> onMap =
                sites.stream().map(site -> MapCoordinates.of(site.identity)).toList();
        List<Optional<GeographicCoordinates>> onGlobe = sites.stream()
                .map(site -> GeographicCoordinates.of(site.identity))
                .toList();
        boolean isByMap = onMap.stream().flatMap(Optional::stream).count()
                >= onGlobe.stream().flatMap(Optional::stream).count();
        List<? extends Optional<?>> used = isByMap ? onMap : onGlobe;
        int first = IntStream.range(0, sites.size())
                .filter(k -> used.get(k).isPresent())
                .findFirst()
                .orElse(-1);
        // Wells of one field share a map, so a unit that one of them states holds for those that state none.
        Optional<DepthUnit> stated = onMap.stream()
                .flatMap(Optional::stream)
                .flatMap(position -> position.unit().stream())
                .findFirst()
                .filter(any -> isByMap);
        DepthUnit unit = stated.orElse(first < 0 ? DepthUnit.METRE : sites.get(first).unit);
        List<Placed> placed = new ArrayList<>();
        List<Unplaced> unplaced = new ArrayList<>();
        for (int k = 0; k < sites.size(); k++) {
            if (used.get(k).isEmpty()) {
                String reason = onMap.get(k).isPresent()
                        ? "map coordinates only"
                        : onGlobe.get(k).isPresent() ? "latitude and longitude only" : "no location";
                unplaced.add(new Unplaced(k, sites.get(k).identity.name(), reason));
            } else {
                Point wellhead = isByMap
                        ? inUnit(onMap.get(k).orElseThrow(), unit)
                        : relative(
                                onGlobe.get(k).orElseThrow(), onGlobe.get(first).orElseThrow(), unit);
                placed.add(new Placed(k, sites.get(k), wellhead, unit));
            }
        }
        return new FieldPlan(
                unit,
                isByMap
                        ? Optional.empty()
                        : Optional.of(sites.get(first).identity.name()),
                List.copyOf(placed),
                List.copyOf(unplaced),
                isByMap && first >= 0 && stated.isEmpty()
                        ? List.of("The map coordinates state no unit, so they are taken to be in " + unit.symbol()
                                + ", as the depths are.")
                        : List.of());
    }

    private static Point inUnit(MapCoordinates position, DepthUnit unit) {
        DepthUnit own = position.unit().orElse(unit);
        return new Point(own.convert(position.east(), unit), own.convert(position.north(), unit));
    }

    private static Point relative(GeographicCoordinates position, GeographicCoordinates origin, DepthUnit unit) {
        return new Point(position.eastOf(origin) / unit.metres(), position.northOf(origin) / unit.metres());
    }

    /** The well at that place among the sites, if it is on the plan. */
    public Optional<Placed> well(int index) {
        return placed.stream().filter(well -> well.index == index).findFirst();
    }
}
