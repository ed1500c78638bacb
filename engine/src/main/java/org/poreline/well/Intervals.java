package org.poreline.well;

import java.util.List;

/**
 * Rows that each cover a stretch of hole, with named columns: perforations, tests, cored runs, comments. They may overlap.
 *
 * @param kind what the rows are, such as {@code perforations}
 * @param spans each row's measured depths, in the well's depth unit
 */
public record Intervals(String kind, String name, List<Interval> spans, List<Curve> columns, List<Labels> labels) {
    public Intervals {
        spans = List.copyOf(spans);
        columns = List.copyOf(columns);
        labels = List.copyOf(labels);
        int rows = spans.size();
        if (Points.lengths(columns, labels).anyMatch(length -> length != rows)) {
            throw new InvalidInputException("The columns of the table " + name + " differ in length.");
        }
    }

    /** The same rows for a well whose depths are in another unit. */
    public Intervals converted(DepthUnit from, DepthUnit to) {
        return new Intervals(
                kind,
                name,
                spans.stream()
                        .map(span -> new Interval(from.convert(span.top(), to), from.convert(span.base(), to)))
                        .toList(),
                columns,
                labels);
    }
}
