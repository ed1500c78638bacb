package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;

/**
 * Columns as they stand in a file.
 *
 * @param lines the line of each row, for findings; empty where a file has no lines
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a million boxed lines would be costly.
public record Grid(List<Column> columns, int[] lines) {
    /** Rows of trimmed cells, which can be gone through more than once. A short row's last cells are empty. */
    public interface Rows {
        /** Reports repairs to {@code findings}, which are kept from only one of the passes. */
        void forEach(Sink sink, Findings findings);
    }

    /** Takes one row at a time. */
    public interface Sink {
        void accept(int line, List<String> cells);
    }

    /** Where the cells came from, which settles what a mark in 1.234 or 1,234 can be. */
    public enum Origin {
        /** Written by programs, which do not group thousands. */
        LAS,
        /** The same, and numbers are text only if somebody typed them so. */
        WORKBOOK,
        COMMA_SEPARATED,
        OTHERWISE_SEPARATED
    }

    public int lineOf(int row) {
        return row < lines.length ? lines[row] : 0;
    }

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    /** One pass learns each column's type and the number of rows; the second fills arrays of just that size. */
    public static Grid read(Rows rows, List<HeaderItem> headings, IntPredicate isText, Origin origin, Reading reading) {
        List<ColumnReader> readers = new ArrayList<>();
        for (HeaderItem heading : headings) {
            readers.add(new ColumnReader(heading, isText.test(readers.size()), origin));
        }
        long[] rowCount = {0};
        rows.forEach(
                (line, cells) -> {
                    rowCount[0]++;
                    for (int i = 0; i < Math.min(cells.size(), readers.size()); i++) {
                        readers.get(i).observe(cells.get(i), line);
                    }
                },
                reading.findings());
        Limits.checkValues(rowCount[0], readers.size());
        int[] lines = new int[(int) rowCount[0]];
        DecimalMarks marks = new DecimalMarks(
                readers.stream()
                        .filter(reader -> !reader.isText())
                        .map(ColumnReader::tally)
                        .toList(),
                origin,
                reading);
        readers.forEach(reader -> reader.prepare(lines.length, marks, reading.findings()));
        int[] row = {0};
        rows.forEach(
                (line, cells) -> {
                    if (row[0] == lines.length) {
                        throw changed();
                    }
                    for (int i = 0; i < readers.size(); i++) {
                        readers.get(i).store(row[0], i < cells.size() ? cells.get(i) : "");
                    }
                    lines[row[0]++] = line;
                },
                new Findings());
        if (row[0] < lines.length) {
            throw changed();
        }
        return new Grid(readers.stream().map(ColumnReader::toColumn).toList(), lines);
    }

    private static Refusal changed() {
        return new Refusal("The file changed while it was being read.");
    }
}
