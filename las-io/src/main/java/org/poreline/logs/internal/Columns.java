package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.Log;

/** Small things that every reader does with columns. */
public final class Columns {
    private Columns() {}

    public static Column of(HeaderItem heading, double[] values) {
        return Column.ofNumbers("", "", "", values).withHeading(heading);
    }

    private static HeaderItem renamed(HeaderItem item, String name) {
        return new HeaderItem(name, item.unit(), item.value(), item.description());
    }

    /** As the other, for columns that are already read. */
    public static List<Column> uniquelyNamed(List<Column> columns, int line, Findings findings) {
        List<HeaderItem> unique =
                uniquelyNamed(columns.stream().map(Column::heading).toList(), i -> line, findings);
        return IntStream.range(0, unique.size())
                .mapToObj(i -> columns.get(i).withHeading(unique.get(i)))
                .toList();
    }

    /** Names the nameless, and makes a repeated GR into GR:2. */
    public static List<HeaderItem> uniquelyNamed(
            List<HeaderItem> headings, IntUnaryOperator lineOf, Findings findings) {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<HeaderItem> unique = new ArrayList<>();
        for (HeaderItem heading : headings) {
            String name = heading.name().isEmpty() ? "UNKNOWN" : heading.name();
            String free = name;
            while (!taken.add(free)) {
                free = name + ":" + (repeats.merge(name, 1, Integer::sum) + 1);
            }
            int line = lineOf.applyAsInt(unique.size());
            if (heading.name().isEmpty()) {
                findings.warn(
                        "nameless", line, "Column " + (unique.size() + 1) + " has no name and is called " + free + ".");
            } else if (!free.equals(name)) {
                findings.warn(
                        "repeated " + name,
                        line,
                        "The name " + name + " is repeated; this one is called " + free + ".");
            }
            unique.add(renamed(heading, free));
        }
        return unique;
    }

    /** A copy with just these rows, in this order. */
    public static Column select(Column column, int[] rows) {
        if (!column.isText()) {
            return of(
                    column.heading(),
                    Arrays.stream(rows)
                            .mapToDouble(row -> column.numbers()[row])
                            .toArray());
        }
        List<@Nullable String> texts = new ArrayList<>(rows.length);
        for (int row : rows) {
            texts.add(column.texts().get(row));
        }
        return Column.ofText("", "", "", texts).withHeading(column.heading());
    }

    /** The position of the first log with the most rows; 0 if there is none. */
    public static int longest(List<Log> logs) {
        int longest = 0;
        for (int i = 1; i < logs.size(); i++) {
            longest = logs.get(i).rowCount() > logs.get(longest).rowCount() ? i : longest;
        }
        return longest;
    }

    /** The shortest step that leads to every index within a hundredth of itself; 0 if there is none. */
    public static String step(Column column) {
        double[] index = column.numbers();
        int steps = index.length - 1;
        double mean = steps < 1 ? 0 : (index[steps] - index[0]) / steps;
        if (mean == 0 || !Double.isFinite(mean)) {
            return "0";
        }
        for (int row = 0; row <= steps; row++) {
            if (!(Math.abs(index[0] + row * mean - index[row]) <= Math.abs(mean) / 100)) {
                return "0";
            }
        }
        int decimals = Decimals.fixedDecimals(index);
        double slack =
                Math.min(Math.abs(mean) / 100, decimals < 0 ? Math.abs(mean) * 1e-6 : Math.pow(10, -decimals) * 0.99);
        int digits = 1;
        while (digits < 12 && Math.abs(Decimals.round(mean, digits) - mean) * steps > slack) {
            digits++;
        }
        return Decimals.toString(mean, digits);
    }
}
