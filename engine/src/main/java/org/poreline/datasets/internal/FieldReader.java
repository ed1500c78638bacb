package org.poreline.datasets.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Labels;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** Reads a laboratory's columns in the units that a method wants, and refuses a row with an impossible value. */
public final class FieldReader {
    private final Points table;
    private final Consumer<String> assumed;

    /** The listener is told, in sentences, what had to be assumed. */
    public FieldReader(Points table, Consumer<String> assumed) {
        this.table = table;
        this.assumed = assumed;
    }

    /** What a reader makes of each of a well's tables of one kind. */
    public static <T> List<T> readAll(List<Points> tables, Function<FieldReader, List<T>> reader) {
        List<T> all = new ArrayList<>();
        for (Points table : tables) {
            try {
                all.addAll(reader.apply(new FieldReader(table, sentence -> {})));
            } catch (RowFault fault) {
                throw new InvalidInputException(table.name() + ": " + fault.sentence(fault.row() + 1));
            }
        }
        return all;
    }

    public Points table() {
        return table;
    }

    public void assume(String sentence) {
        assumed.accept(sentence);
    }

    public boolean has(DataKind.Field field) {
        return table.column(field.name()).isPresent();
    }

    /** Refuses the table unless it has one of these columns. */
    public void need(DataKind.Field... fields) {
        if (Stream.of(fields).noneMatch(this::has)) {
            throw new InvalidInputException(
                    InvalidInputException.Kind.COLUMNS,
                    "",
                    "It needs a column of numbers named "
                            + Stream.of(fields).map(DataKind.Field::name).collect(Collectors.joining(" or ")) + ".");
        }
    }

    /**
     * A column in the first of the field's units, or NaN throughout if there is none. One that states no unit is in the
     * first of them that puts half of its values within the limits.
     */
    public Series numbers(DataKind.Field field, double least, double most) {
        return numbers(field, least, most, column -> likeliest(field, column, least, most));
    }

    /** As {@link #numbers(DataKind.Field, double, double)}, with another rule for a column that states no unit. */
    public Series numbers(DataKind.Field field, double least, double most, Function<Curve, Optional<Unit>> unstated) {
        Optional<Curve> found = table.column(field.name());
        if (found.isEmpty()) {
            return Series.constant(Double.NaN, table.rowCount());
        }
        Curve column = found.get();
        Unit wanted = Unit.of(field.units().get(0));
        boolean isStated = !column.unit().isBlank() && !column.unit().equals("-");
        Unit given = (isStated ? Unit.parse(column.unit()).filter(wanted::convertsTo) : unstated.apply(column))
                .orElseThrow(() -> new InvalidInputException(
                        InvalidInputException.Kind.COLUMNS,
                        "",
                        "The unit of " + field.name() + " is not known. State it in the heading, as in " + field.name()
                                + " [" + wanted.symbol() + "]. It may be " + String.join(" or ", field.units()) + "."));
        if (!isStated) {
            assume(field.name() + " states no unit, so it is taken to be in " + given.symbol() + ".");
        }
        Series values = given.convert(column.values(), wanted);
        for (int row = 0; row < values.size(); row++) {
            // A conversion can round a value that is at its limit to just beyond it.
            if (values.at(row) < least * (1 - 1e-9) || values.at(row) > most * (1 + 1e-9)) {
                throw new RowFault(
                        row,
                        field.name() + " is " + Statistics.text(column.values().at(row), 6) + " " + given.symbol()
                                + ", but must be from " + Statistics.text(least, 6) + " to " + Statistics.text(most, 6)
                                + " " + wanted.symbol());
            }
        }
        return values;
    }

    private static Optional<Unit> likeliest(DataKind.Field field, Curve column, double least, double most) {
        double[] values = Arrays.stream(column.values().toArray())
                .filter(value -> value > 0)
                .toArray();
        Unit wanted = Unit.of(field.units().get(0));
        return Optional.of(field.units().stream()
                .map(Unit::of)
                .filter(unit -> 2
                                * Arrays.stream(values)
                                        .map(value -> unit.convert(value, wanted))
                                        .filter(value -> value >= least && value <= most)
                                        .count()
                        >= values.length)
                .findFirst()
                .orElse(wanted));
    }

    /** A column that names or sorts the rows, be it text or numbers with their unit; blank where it has nothing. */
    public IntFunction<String> words(DataKind.Field field) {
        Optional<Curve> numbers = table.column(field.name());
        if (numbers.isPresent()) {
            Curve column = numbers.get();
            return row -> Double.isNaN(column.values().at(row))
                    ? ""
                    : (Statistics.text(column.values().at(row), 12) + " " + column.unit()).strip();
        }
        Optional<Labels> text = table.labels().stream()
                .filter(column -> field.isNamed(column.name()))
                .findFirst();
        return row -> text.map(column -> column.values().get(row).strip()).orElse("");
    }
}
