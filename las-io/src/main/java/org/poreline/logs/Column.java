package org.poreline.logs;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One curve of a log or one column of a table: either numbers, NaN where absent, or text, null where absent. Each
 * element of an array channel is a column of its own, named like {@code T2BIN[1]}.
 *
 * <p>Numbers are never copied, on the way in or out, so that a large log is held once. Do not change the array.
 */
public final class Column {
    private final HeaderItem heading;
    private final double @Nullable [] numbers;
    private final List<@Nullable String> texts;
    private final int significantDigits;

    private Column(
            HeaderItem heading, double @Nullable [] numbers, List<@Nullable String> texts, int significantDigits) {
        this.heading = heading;
        this.numbers = numbers;
        this.texts = texts;
        this.significantDigits = significantDigits;
    }

    public static Column ofNumbers(String name, String unit, String description, double[] values) {
        return new Column(new HeaderItem(name, unit, "", description), values, Collections.emptyList(), 0);
    }

    public static Column ofText(String name, String unit, String description, List<? extends @Nullable String> values) {
        @Nullable String[] copy = values.toArray(new String[0]);
        return new Column(
                new HeaderItem(name, unit, "", description),
                null,
                Collections.<@Nullable String>unmodifiableList(Arrays.<@Nullable String>asList(copy)),
                0);
    }

    public String name() {
        return heading.name();
    }

    /** As the file spells it; empty if it gives none. */
    public String unit() {
        return heading.unit();
    }

    public String description() {
        return heading.description();
    }

    /** The value field of a LAS curve line, which by custom holds the API log code; usually empty. */
    public String apiCode() {
        return heading.value();
    }

    public boolean isText() {
        return numbers == null;
    }

    /**
     * The values themselves, not a copy.
     *
     * @throws IllegalStateException for a text column
     */
    public double[] numbers() {
        if (numbers == null) {
            throw new IllegalStateException(name() + " holds text, not numbers.");
        }
        return numbers;
    }

    /**
     * The values, null where absent.
     *
     * @throws IllegalStateException for a numeric column
     */
    public List<@Nullable String> texts() {
        if (numbers != null) {
            throw new IllegalStateException(name() + " holds numbers, not text.");
        }
        return texts;
    }

    public int size() {
        return numbers == null ? texts.size() : numbers.length;
    }

    /** How many values are present. */
    public int count() {
        if (numbers == null) {
            return (int) texts.stream().filter(Objects::nonNull).count();
        }
        int present = 0;
        for (double value : numbers) {
            present += Double.isNaN(value) ? 0 : 1;
        }
        return present;
    }

    /** The digits that writers keep; 0 means the fewest that read back as exactly the same number. */
    public int significantDigits() {
        return significantDigits;
    }

    /** To be written rounded to 1 to 15 significant digits, as suits a computed curve, or exactly for 0. */
    public Column withSignificantDigits(int digits) {
        if (digits < 0 || digits > 15) {
            throw new IllegalArgumentException("Significant digits must be from 0 to 15, not " + digits + ".");
        }
        return new Column(heading, numbers, texts, digits);
    }

    /** The same values under another name, unit, API code (the item's value) and description. */
    public Column withHeading(HeaderItem newHeading) {
        return new Column(newHeading, numbers, texts, significantDigits);
    }

    /** The name, unit, API code and description, as on a LAS curve line. */
    public HeaderItem heading() {
        return heading;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column that
                && heading.equals(that.heading)
                && Arrays.equals(numbers, that.numbers)
                && texts.equals(that.texts)
                && significantDigits == that.significantDigits;
    }

    @Override
    public int hashCode() {
        return Objects.hash(heading, Arrays.hashCode(numbers), texts, significantDigits);
    }

    @Override
    public String toString() {
        return name() + " [" + unit() + "], " + size() + (isText() ? " texts" : " numbers");
    }
}
