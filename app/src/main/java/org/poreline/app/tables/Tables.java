package org.poreline.app.tables;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.logs.Column;
import org.poreline.logs.Table;
import org.poreline.well.Statistics;

/** Tables as text for people, and as JSON for programs. */
public final class Tables {
    private static final Set<String> LENGTHS = Set.of("m", "ft");

    private Tables() {}

    /** Each heading, with its unit on a second line if it has one. */
    public static List<String> headings(Table table) {
        return table.columns().stream()
                .map(column -> column.description() + (column.unit().isEmpty() ? "" : "\n" + column.unit()))
                .toList();
    }

    /** The rows, rounded for reading, with a dash for what is absent. */
    public static List<List<String>> rows(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.columns().stream()
                        .map(column -> cell(column, row))
                        .toList())
                .toList();
    }

    private static String cell(Column column, int row) {
        if (column.isText()) {
            return Objects.requireNonNullElse(column.texts().get(row), "");
        }
        double value = column.numbers()[row];
        if (!Double.isFinite(value)) {
            return "–";
        }
        if (LENGTHS.contains(column.unit()) || column.unit().equals("v/v")) {
            return String.format(Locale.ROOT, column.unit().equals("v/v") ? "%.3f" : "%.2f", value);
        }
        return Statistics.text(value, Math.abs(value) < 1000 ? 4 : 7);
    }

    /** The table under its name in aligned columns, for a terminal. */
    public static String text(Table table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(Column::description).toList());
        if (table.columns().stream().anyMatch(column -> !column.unit().isEmpty())) {
            lines.add(table.columns().stream().map(Column::unit).toList());
        }
        lines.addAll(rows(table));
        String format = IntStream.range(0, table.columns().size())
                .mapToObj(c -> (table.columns().get(c).isText() ? "%-" : "%")
                        + Math.max(
                                1,
                                lines.stream()
                                        .mapToInt(line -> line.get(c).length())
                                        .max()
                                        .orElse(0)) + "s")
                .collect(Collectors.joining("  "));
        return lines.stream()
                .map(line -> String.format(Locale.ROOT, format, line.toArray())
                        .stripTrailing()
                        .replace('–', '-'))
                .collect(Collectors.joining(System.lineSeparator(), table.name() + System.lineSeparator(), ""));
    }

    /** An object for each row, keyed by column name, with null for what is absent. */
    public static ArrayNode json(Table table) {
        ArrayNode rows = JsonNodeFactory.instance.arrayNode();
        for (int row = 0; row < table.rowCount(); row++) {
            ObjectNode object = rows.addObject();
            for (Column column : table.columns()) {
                if (column.isText()) {
                    object.put(column.name(), column.texts().get(row));
                } else if (Double.isFinite(column.numbers()[row])) {
                    object.put(
                            column.name(),
                            new BigDecimal(Statistics.text(column.numbers()[row], column.significantDigits()))
                                    .doubleValue());
                } else {
                    object.putNull(column.name());
                }
            }
        }
        return rows;
    }
}
