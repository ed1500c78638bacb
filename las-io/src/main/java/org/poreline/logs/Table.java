package org.poreline.logs;

import java.util.List;
import java.util.Optional;

/** Columns with no index and rows in the file's order: core plugs, laboratory measurements, a zone summary. */
public record Table(String name, List<Column> columns) {
    public Table {
        columns = ofEqualLength(name, columns);
    }

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    /** The column of exactly this name, or else the first that differs only in case. */
    public Optional<Column> column(String columnName) {
        return find(columns, columnName);
    }

    static Optional<Column> find(List<Column> columns, String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> column.name().equalsIgnoreCase(name))
                        .findFirst());
    }

    static List<Column> ofEqualLength(String name, List<Column> columns) {
        if (columns.stream().mapToInt(Column::size).distinct().count() > 1) {
            throw new IllegalArgumentException("The columns of " + name + " differ in length.");
        }
        return List.copyOf(columns);
    }
}
