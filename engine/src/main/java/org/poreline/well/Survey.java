package org.poreline.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A deviation survey. Between stations the hole is a circular arc, and below the last it goes straight on. Above the
 * first it runs straight to the wellhead, which is vertical unless the survey is tied in elsewhere. Immutable.
 */
public final class Survey {
    // A turn that every stretch is credited with, so that rounded positions cannot make one count as exactly straight.
    private static final double LEAST_TURN_RADIANS = 1e-4;

    /**
     * A point of the hole. Angles are in degrees. North and east are offsets from the wellhead.
     *
     * @param depth measured depth
     * @param tvd vertical depth below the depth reference
     */
    public record Station(double depth, double inclination, double azimuth, double tvd, double north, double east) {
        private static Station of(double depth, Vector direction, Vector place) {
            return new Station(
                    depth, direction.inclination(), direction.azimuth(), place.down(), place.north(), place.east());
        }

        private Vector direction() {
            return Vector.along(inclination, azimuth);
        }

        private Vector place() {
            return new Vector(tvd, north, east);
        }
    }

    private final List<Station> stations;
    private final Optional<DepthUnit> unit;
    private final boolean hasAzimuth;
    private final boolean isFromTops;
    private final double[] depths;
    private final Arc[] arcs;
    // How far each arc ends from its next station. It is zero unless the positions were listed and not computed.
    private final Vector[] misses;

    private Survey(List<Station> stations, Optional<DepthUnit> unit, boolean hasAzimuth) {
        this(stations, unit, hasAzimuth, false);
    }

    private Survey(List<Station> stations, Optional<DepthUnit> unit, boolean hasAzimuth, boolean isFromTops) {
        this.isFromTops = isFromTops;
        this.stations = List.copyOf(stations);
        this.unit = unit;
        this.hasAzimuth = hasAzimuth;
        depths = stations.stream().mapToDouble(Station::depth).toArray();
        check(stations);
        arcs = new Arc[depths.length - 1];
        misses = new Vector[arcs.length];
        for (int k = 0; k < arcs.length; k++) {
            Station above = stations.get(k);
            Station below = stations.get(k + 1);
            arcs[k] = new Arc(above.direction(), below.direction(), below.depth - above.depth);
            misses[k] = below.place().plus(above.place(), -1).plus(arcs[k].offset(below.depth - above.depth), -1);
        }
    }

    private static void check(List<Station> stations) {
        if (stations.size() < 2) {
            throw new InvalidInputException("A survey needs at least two stations.");
        }
        for (int k = 0; k < stations.size(); k++) {
            Station one = stations.get(k);
            if (!Double.isFinite(one.depth + one.azimuth + one.place().length())
                    || !(one.inclination >= 0 && one.inclination <= 180)
                    || (k > 0 && one.depth <= stations.get(k - 1).depth)) {
                throw new InvalidInputException(
                        "Station " + (k + 1)
                                + " of the survey needs a depth below the one before it, an inclination from 0 to 180 degrees, and an azimuth.");
            }
        }
    }

    /**
     * A survey of stations whose angles and positions are all known.
     *
     * @param unit of its lengths; empty for that of whichever well it is given to
     * @param hasAzimuth false if only the inclination or the vertical depth was known, so that the offsets show how far
     *     the hole reaches but not in which direction
     */
    public static Survey of(List<Station> stations, Optional<DepthUnit> unit, boolean hasAzimuth) {
        return new Survey(stations, unit, hasAzimuth);
    }

    /** The survey of angles measured in degrees at increasing depths, by minimum curvature. */
    public static Survey ofAngles(DepthUnit unit, double[] depths, double[] inclinations, double[] azimuths) {
        checkLengths(depths, inclinations, azimuths);
        List<Station> stations = new ArrayList<>();
        Vector place = Vector.DOWN.times(depths[0]);
        for (int k = 0; k < depths.length; k++) {
            if (k > 0) {
                double length = depths[k] - depths[k - 1];
                place = place.plus(
                        new Arc(stations.get(k - 1).direction(), Vector.along(inclinations[k], azimuths[k]), length)
                                .offset(length),
                        1);
            }
            stations.add(
                    new Station(depths[k], inclinations[k], azimuths[k], place.down(), place.north(), place.east()));
        }
        return new Survey(stations, Optional.of(unit), true);
    }

    /**
     * The survey through listed positions. The direction at a station lies between the chords on its two sides, nearer
     * to that of the straighter stretch. How much a stretch turns shows in how much shorter its chord is than its length.
     */
    public static Survey ofPositions(DepthUnit unit, double[] depths, double[] tvd, double[] north, double[] east) {
        checkLengths(depths, tvd, north, east);
        int last = depths.length - 1;
        Vector[] places = IntStream.rangeClosed(0, last)
                .mapToObj(k -> new Vector(tvd[k], north[k], east[k]))
                .toArray(Vector[]::new);
        Vector[] chords = new Vector[last];
        double[] turns = new double[last];
        for (int k = 0; k < last; k++) {
            Vector chord = places[k + 1].plus(places[k], -1);
            chords[k] = chord.unit();
            turns[k] =
                    LEAST_TURN_RADIANS + Math.sqrt(24 * Math.max(0, 1 - chord.length() / (depths[k + 1] - depths[k])));
        }
        Vector[] directions = new Vector[last + 1];
        for (int k = 1; k < last; k++) {
            directions[k] =
                    chords[k - 1].times(turns[k]).plus(chords[k], turns[k - 1]).unit();
        }
        directions[0] = last == 1 ? chords[0] : mirrored(directions[1], chords[0], turns[0]);
        directions[last] = last == 1 ? chords[0] : mirrored(directions[last - 1], chords[last - 1], turns[last - 1]);
        return new Survey(
                IntStream.rangeClosed(0, last)
                        .mapToObj(k -> Station.of(depths[k], directions[k], places[k]))
                        .toList(),
                Optional.of(unit),
                true);
    }

    // The two ends of an arc lie at equal angles on either side of its chord.
    private static Vector mirrored(Vector end, Vector chord, double turn) {
        return chord.angleTo(end) > turn
                ? chord
                : chord.times(2 * chord.dot(end)).plus(end, -1);
    }

    private static void checkLengths(double[] depths, double[]... columns) {
        if (depths.length < 2 || Stream.of(columns).anyMatch(column -> column.length != depths.length)) {
            throw new InvalidInputException(
                    "A survey needs at least two stations, and a value in every column for each.");
        }
    }

    public List<Station> stations() {
        return stations;
    }

    /** The unit of its lengths; empty if they are in the well's. */
    public Optional<DepthUnit> unit() {
        return unit;
    }

    /** Whether the direction of the offsets is known. */
    public boolean hasAzimuth() {
        return hasAzimuth;
    }

    /** Whether it is no measured survey, but a rough path through the vertical depths that a table of tops lists. */
    public boolean isFromTops() {
        return isFromTops;
    }

    /** The same hole, marked as {@link #isFromTops() made from tops}. */
    public Survey asFromTops() {
        return new Survey(stations, unit, hasAzimuth, true);
    }

    /** The same hole with its lengths in a well's unit. */
    public Survey in(DepthUnit wanted) {
        double factor = unit.orElse(wanted).convert(1, wanted);
        return unit.equals(Optional.of(wanted))
                ? this
                : new Survey(
                        stations.stream()
                                .map(old -> new Station(
                                        old.depth * factor,
                                        old.inclination,
                                        old.azimuth,
                                        old.tvd * factor,
                                        old.north * factor,
                                        old.east * factor))
                                .toList(),
                        Optional.of(wanted),
                        hasAzimuth,
                        isFromTops);
    }

    /** The hole at any measured depth. */
    public Station at(double depth) {
        int k = stretch(depth);
        Vector direction = k < 0
                ? toFirst().unit()
                : k == arcs.length ? stations.get(k).direction() : arcs[k].direction(depth - depths[k]);
        return Station.of(depth, direction, place(depth));
    }

    /** The dogleg severity at a measured depth, in degrees for each unit of length; NaN outside the stations. */
    public double dogleg(double depth) {
        // A listing gives at each station the severity of the stretch above it.
        int k = depth == depths[0] ? 0 : stretch(Math.nextDown(depth));
        return k < 0 || k == arcs.length ? Double.NaN : Math.toDegrees(arcs[k].curvature());
    }

    Vector place(double depth) {
        int k = stretch(depth);
        if (k < 0) {
            return stations.get(0).place().plus(toFirst(), depth - depths[0]);
        }
        Station above = stations.get(k);
        double along = depth - above.depth;
        return k == arcs.length
                ? above.place().plus(above.direction(), along)
                : above.place().plus(arcs[k].offset(along), 1).plus(misses[k], along / (depths[k + 1] - depths[k]));
    }

    private Vector toFirst() {
        return depths[0] > 0 ? stations.get(0).place().times(1 / depths[0]) : Vector.DOWN;
    }

    // The last station at or above the depth, or -1.
    private int stretch(double depth) {
        int found = Arrays.binarySearch(depths, depth);
        return found >= 0 ? found : -found - 2;
    }
}
