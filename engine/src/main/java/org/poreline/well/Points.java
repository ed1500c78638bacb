package org.poreline.well;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Rows at depths, with named columns: core plugs, formation pressures, capillary data. The rows may be in any order.
 *
 * @param kind what the rows are, such as {@code core} or {@code pressures}
 * @param scale what the depths are measured along
 * @param columns the columns of numbers; the one named DEPTH, if there is one, is in the well's depth unit
 */
public record Points(String kind, String name, DepthScale scale, List<Curve> columns, List<Labels> labels) {
    /** The name of the column of depths. */
    public static final String DEPTH = "DEPTH";

    static final String CORE = "core";

    public Points {
        columns = List.copyOf(columns);
        labels = List.copyOf(labels);
        if (lengths(columns, labels).distinct().count() > 1) {
            throw new InvalidInputException("The columns of the table " + name + " differ in length.");
        }
    }

    static IntStream lengths(List<Curve> columns, List<Labels> labels) {
        return IntStream.concat(
                columns.stream().mapToInt(column -> column.values().size()),
                labels.stream().mapToInt(column -> column.values().size()));
    }

    public int rowCount() {
        return lengths(columns, labels).findFirst().orElse(0);
    }

    /** The column of numbers with data under the earliest of these names, ignoring case, spaces and punctuation. */
    public Optional<Curve> column(String... names) {
        return asCore().column(names);
    }

    /** The same rows for a well whose depths are in another unit. */
    public Points converted(DepthUnit from, DepthUnit to) {
        return new Points(kind, name, scale, asCore().withDepths(from, to).columns(), labels);
    }

    CoreTable asCore() {
        return new CoreTable(name, columns);
    }
}
