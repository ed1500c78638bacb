package org.poreline.path.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Survey;

/** Makes a survey of the rows of a listing. It repairs what has one sensible repair, and refuses the rest with the row. */
public final class SurveyRows {
    // Two readings at one depth that differ by less are the same station, rounded or measured twice.
    private static final double SAME_DIRECTION_DEGREES = 1;
    // Short-radius drilling apart, no bit turns this fast, in degrees for 30 m.
    private static final double SHARPEST_DOGLEG = 30;
    private static final double LEAST_DOUBTFUL_TURN_DEGREES = 10;
    // The arc between two nearly opposite directions is not defined.
    private static final double REVERSAL_DEGREES = 150;
    private static final double SAME_DEPTH_METRES = 1;
    private static final double ROUNDING_METRES = 0.2;

    /**
     * One row. Lengths share one unit, angles are in degrees, and what the row lacks is NaN.
     *
     * @param place where it is in its file, such as "line 12"
     */
    public record Row(
            String place, double depth, double inclination, double azimuth, double tvd, double north, double east) {
        private Row at(double newDepth) {
            return new Row(place, newDepth, inclination, azimuth, tvd, north, east);
        }
    }

    private final DepthUnit unit;
    private final Consumer<String> warnings;
    private List<Row> rows;

    private SurveyRows(List<Row> rows, DepthUnit unit, Consumer<String> warnings) {
        this.rows = rows;
        this.unit = unit;
        this.warnings = warnings;
    }

    /** Angles are followed where the rows have both, and otherwise positions. */
    public static Survey toSurvey(List<Row> rows, DepthUnit unit, Consumer<String> warnings) {
        return new SurveyRows(rows, unit, warnings).survey();
    }

    private boolean has(ToDoubleFunction<Row> column) {
        return 2 * rows.stream().mapToDouble(column).filter(Double::isFinite).count() >= rows.size();
    }

    private boolean hasAzimuths() {
        List<Row> inclined = rows.stream().filter(row -> row.inclination > 0).toList();
        return 2 * inclined.stream().filter(row -> !Double.isNaN(row.azimuth)).count() >= inclined.size();
    }

    private double[] column(ToDoubleFunction<Row> column) {
        return rows.stream().mapToDouble(column).toArray();
    }

    private Survey survey() {
        boolean hasInclination = has(Row::inclination);
        boolean hasAngles = hasInclination && hasAzimuths();
        boolean hasTvd = has(Row::tvd);
        boolean hasOffsets = hasTvd && has(row -> row.north + row.east);
        if (!has(Row::depth) && hasOffsets) {
            measureAlongChords();
        }
        if (!hasInclination && !hasTvd) {
            throw new InvalidInputException("Most of its rows have neither an inclination nor a vertical depth.");
        }
        keepComplete(
                hasAngles
                        ? row -> row.inclination + azimuth(row)
                        : hasOffsets ? row -> row.tvd + row.north + row.east : hasTvd ? Row::tvd : Row::inclination);
        rows.forEach(SurveyRows::checkRange);
        sort();
        dropRepeats(hasAngles || !hasTvd);
        if (rows.size() < 2) {
            throw new InvalidInputException("A survey needs at least two stations, and this has " + rows.size() + ".");
        }
        if (hasAngles) {
            return tiedIn(ofAngles(column(SurveyRows::azimuth)));
        }
        if (hasOffsets) {
            return ofPositions();
        }
        warnings.accept("It has no azimuth and no offsets, so it gives vertical depths but no plan view.");
        return Survey.of(
                (hasTvd ? inOnePlane() : tiedIn(ofAngles(new double[rows.size()]))).stations(),
                Optional.of(unit),
                false);
    }

    // A vertical hole has no azimuth, and listings leave it blank there.
    private static double azimuth(Row row) {
        return row.inclination == 0 && Double.isNaN(row.azimuth) ? 0 : (row.azimuth + 360) % 360;
    }

    private void measureAlongChords() {
        keepComplete(row -> row.tvd + row.north + row.east, row -> 0);
        List<Row> measured = new ArrayList<>();
        for (Row row : rows) {
            Row above = measured.isEmpty() ? null : measured.get(measured.size() - 1);
            measured.add(row.at(above == null ? row.tvd : above.depth + chord(above, row)));
        }
        rows = measured;
        warnings.accept(
                "It has no measured depths. They were added up along straight lines between its points, and will be a little short where the hole bends.");
    }

    private static double chord(Row one, Row other) {
        return Math.hypot(other.tvd - one.tvd, Math.hypot(other.north - one.north, other.east - one.east));
    }

    private void keepComplete(ToDoubleFunction<Row> needed) {
        keepComplete(needed, Row::depth);
    }

    private void keepComplete(ToDoubleFunction<Row> needed, ToDoubleFunction<Row> depth) {
        Map<Boolean, List<Row>> byCompleteness = rows.stream()
                .collect(Collectors.partitioningBy(
                        row -> Double.isFinite(needed.applyAsDouble(row) + depth.applyAsDouble(row))));
        rows = byCompleteness.getOrDefault(true, List.of());
        say(byCompleteness.getOrDefault(false, List.of()), "A station that lacks a value was left out");
    }

    private void say(List<Row> which, String what) {
        if (!which.isEmpty()) {
            warnings.accept(
                    what + ", at " + which.get(0).place + (which.size() > 1 ? " (" + which.size() + " in all)." : "."));
        }
    }

    private static void checkRange(Row row) {
        if (row.depth < 0) {
            throw refusal(row, "the measured depth is " + text(row.depth) + ". It cannot be negative.");
        }
        if (row.inclination < 0 || row.inclination > 180) {
            throw refusal(
                    row,
                    "the inclination is " + text(row.inclination)
                            + " degrees. It must be from 0 (straight down) to 180.");
        }
        if (row.azimuth < -180 || row.azimuth > 360) {
            throw refusal(row, "the azimuth is " + text(row.azimuth) + " degrees. It must be from 0 to 360.");
        }
    }

    private void sort() {
        say(rows.stream().filter(row -> row.azimuth < 0).toList(), "A negative azimuth was read as west of north");
        say(
                IntStream.range(1, rows.size())
                        .filter(k -> rows.get(k).depth < rows.get(k - 1).depth)
                        .mapToObj(rows::get)
                        .toList(),
                "The stations were sorted by depth, since one is shallower than the one before it");
        rows = rows.stream().sorted(Comparator.comparingDouble(Row::depth)).toList();
    }

    private void dropRepeats(boolean byAngles) {
        List<Row> kept = new ArrayList<>();
        List<Row> repeats = new ArrayList<>();
        for (Row row : rows) {
            Row above = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (above == null || row.depth > above.depth) {
                kept.add(row);
            } else if (byAngles
                    ? turn(above, row) > SAME_DIRECTION_DEGREES
                    : Math.abs(row.tvd - above.tvd) * unit.metres() > ROUNDING_METRES) {
                throw refusal(
                        row,
                        "the depth " + text(row.depth) + " is given again, with other values than at " + above.place
                                + ". Remove the wrong one of the two.");
            } else {
                repeats.add(row);
            }
        }
        rows = kept;
        say(repeats, "A station that repeats a depth was left out");
    }

    // The dogleg angle in degrees: cos β = cos I1 cos I2 + sin I1 sin I2 cos(A2 − A1).
    private static double turn(Row one, Row other) {
        double first = Math.toRadians(one.inclination);
        double second = Math.toRadians(other.inclination);
        double swing = Math.toRadians(azimuth(other) - azimuth(one));
        return Math.toDegrees(Math.acos(Math.max(
                -1,
                Math.min(
                        1,
                        Math.cos(first) * Math.cos(second)
                                + Math.sin(first) * Math.sin(second) * (Double.isNaN(swing) ? 1 : Math.cos(swing))))));
    }

    private Survey ofAngles(double[] azimuths) {
        List<Row> sharp = new ArrayList<>();
        for (int k = 1; k < rows.size(); k++) {
            double turn = turn(rows.get(k - 1), rows.get(k));
            if (turn > REVERSAL_DEGREES) {
                throw refusal(
                        rows.get(k),
                        "the hole turns by " + Math.round(turn)
                                + " degrees from the station before, which no well does. Check the angles.");
            }
            if (turn > LEAST_DOUBTFUL_TURN_DEGREES
                    && turn * 30 / ((rows.get(k).depth - rows.get(k - 1).depth) * unit.metres()) > SHARPEST_DOGLEG) {
                sharp.add(rows.get(k));
            }
        }
        say(sharp, "An angle may be mistyped, since the hole turns by more than 30 degrees in 30 m");
        return Survey.ofAngles(unit, column(Row::depth), column(Row::inclination), azimuths);
    }

    private boolean isTiedIn() {
        Row first = rows.get(0);
        return first.tvd > 0 && (first.depth - first.tvd) * unit.metres() > ROUNDING_METRES && first.inclination != 0;
    }

    // A listing that starts deep in a deviated hole, as a sidetrack's does, says where its first station is.
    private Survey tiedIn(Survey computed) {
        Survey survey = computed;
        if (isTiedIn()) {
            Row first = rows.get(0);
            Row start = wellhead();
            double north = Double.isNaN(first.north) ? 0 : first.north - start.north;
            double east = Double.isNaN(first.east) ? 0 : first.east - start.east;
            survey = Survey.of(
                    computed.stations().stream()
                            .map(old -> new Survey.Station(
                                    old.depth(),
                                    old.inclination(),
                                    old.azimuth(),
                                    old.tvd() - first.depth + first.tvd,
                                    old.north() + north,
                                    old.east() + east))
                            .toList(),
                    Optional.of(unit),
                    true);
            warnings.accept("The survey is tied in at its first station, " + text(first.depth) + " " + unit.symbol()
                    + ", at the TVD of " + text(first.tvd)
                    + " that it lists. Above it the hole is taken to be straight.");
        }
        List<Survey.Station> stations = survey.stations();
        IntToDoubleFunction miss = k -> Math.abs(stations.get(k).tvd() - rows.get(k).tvd);
        IntStream.range(0, rows.size())
                .boxed()
                .filter(k -> miss.applyAsDouble(k) * unit.metres() > SAME_DEPTH_METRES)
                .max(Comparator.comparingDouble(miss::applyAsDouble))
                .ifPresent(k -> warnings.accept("The TVD that it lists differs from that of its angles by up to "
                        + Statistics.text(miss.applyAsDouble(k), 3) + " " + unit.symbol() + ", at " + rows.get(k).place
                        + ". The angles were used; check the units and the depth reference."));
        return survey;
    }

    // The row whose north and east are the wellhead's. Offsets start from it already only in a listing that is tied in.
    private Row wellhead() {
        Row first = rows.get(0);
        return isTiedIn() && Math.hypot(first.north, first.east) < first.depth ? new Row("", 0, 0, 0, 0, 0, 0) : first;
    }

    private Survey ofPositions() {
        checkSteps(SurveyRows::chord);
        Row start = wellhead();
        return Survey.ofPositions(
                unit,
                column(Row::depth),
                column(Row::tvd),
                column(row -> row.north - start.north),
                column(row -> row.east - start.east));
    }

    // With vertical depths alone, the hole is laid in one vertical plane.
    private Survey inOnePlane() {
        checkSteps((one, other) -> Math.abs(other.tvd - one.tvd));
        double[] reach = new double[rows.size()];
        if (rows.stream().allMatch(row -> Double.isFinite(row.inclination))) {
            List<Survey.Station> stations = ofAngles(reach).stations();
            return Survey.of(
                    IntStream.range(0, reach.length)
                            .mapToObj(k -> new Survey.Station(
                                    rows.get(k).depth,
                                    rows.get(k).inclination,
                                    0,
                                    rows.get(k).tvd,
                                    stations.get(k).north(),
                                    0))
                            .toList(),
                    Optional.of(unit),
                    false);
        }
        for (int k = 1; k < reach.length; k++) {
            double along = rows.get(k).depth - rows.get(k - 1).depth;
            double down = rows.get(k).tvd - rows.get(k - 1).tvd;
            reach[k] = reach[k - 1] + Math.sqrt(Math.max(0, along * along - down * down));
        }
        return Survey.ofPositions(unit, column(Row::depth), column(Row::tvd), reach, new double[reach.length]);
    }

    private void checkSteps(ToDoubleBiFunction<Row, Row> distance) {
        for (int k = 1; k < rows.size(); k++) {
            double along = rows.get(k).depth - rows.get(k - 1).depth;
            double moved = distance.applyAsDouble(rows.get(k - 1), rows.get(k));
            if ((moved - 1.02 * along) * unit.metres() > SAME_DEPTH_METRES) {
                throw refusal(
                        rows.get(k),
                        "the position moves by " + Statistics.text(moved, 4) + " " + unit.symbol() + " in "
                                + Statistics.text(along, 4) + " " + unit.symbol()
                                + " of hole, which is not possible. Check the values and their units.");
            }
        }
    }

    private static String text(double value) {
        return Statistics.text(value, 7);
    }

    private static InvalidInputException refusal(Row row, String clause) {
        return new InvalidInputException("At " + row.place + ", " + clause);
    }
}
