package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poreline.logs.Column;

/**
 * An array channel in the log model: columns named NAME[1], NAME[2] and so on. Each element's place on the axis ends its
 * description as LAS 3.0 writes it, such as {AF;4ms}, so that every format carries it.
 */
public final class ArrayColumns {
    private static final Pattern PLACE = Pattern.compile(
            "\\{AF?[;:]\\s{0,9}([-+]?\\d{1,20}(?:\\.\\d{1,20})?(?:[eE][-+]?\\d{1,2})?)\\s?([^{}]{0,20})}$");

    private ArrayColumns() {}

    /** An element's place on the axis. */
    public record Place(double value, String unit) {}

    public static String described(String description, Place place) {
        return Double.isFinite(place.value)
                ? (description + " {AF;" + Decimals.toString(place.value) + place.unit + "}").strip()
                : description;
    }

    public static Optional<Place> place(Column element) {
        Matcher match = PLACE.matcher(element.description());
        return match.find()
                ? Optional.of(new Place(Double.parseDouble(match.group(1)), match.group(2)))
                : Optional.empty();
    }

    /** The description without the place. */
    public static String description(Column element) {
        return PLACE.matcher(element.description()).replaceFirst("").strip();
    }

    /** The name of the array that starts with this column. */
    public static String name(Column first) {
        return first.name().substring(0, first.name().length() - "[1]".length());
    }

    /** The columns in order: those of an array together, if they differ in nothing but their place, and others alone. */
    public static List<List<Column>> grouped(List<Column> columns) {
        List<List<Column>> groups = new ArrayList<>();
        for (int from = 0, to; from < columns.size(); from = to) {
            to = from + 1;
            while (from > 0 && to < columns.size() && isElement(columns.get(from), columns.get(to), to - from + 1)) {
                to++;
            }
            groups.add(columns.subList(from, to));
        }
        return groups;
    }

    private static boolean isElement(Column first, Column other, int number) {
        return first.name().endsWith("[1]")
                && other.name().equals(name(first) + "[" + number + "]")
                && other.isText() == first.isText()
                && other.unit().equals(first.unit())
                && other.apiCode().equals(first.apiCode())
                && description(other).equals(description(first))
                && place(other).map(Place::unit).equals(place(first).map(Place::unit));
    }
}
