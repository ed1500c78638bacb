package org.poreline.logs.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.poreline.logs.internal.Grid;

/** Rows of cells as a person saved them: a CSV file or one sheet of a workbook. */
interface Sheet {
    /** How much is looked at to find the layout. */
    int SAMPLE_ROWS = 300;

    /** The cells of a row, and the line on which it starts. */
    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        int filled() {
            int filled = 0;
            for (String cell : cells) {
                filled += cell.isEmpty() ? 0 : 1;
            }
            return filled;
        }
    }

    String name();

    Grid.Origin origin();

    /** Gives the visitor each row with trimmed cells, until it returns false. */
    void visit(Predicate<Row> visitor);

    /** As {@link #visit}, but keeps the blanks around text where the format has them. */
    default void visitUntrimmed(Predicate<Row> visitor) {
        visit(visitor);
    }

    /** Where the table stands, given the sheet's {@link #sample}. */
    default Layout layout(List<Row> sample) {
        return Layout.detect(sample);
    }

    /** The first rows that are not blank. */
    default List<Row> sample() {
        List<Row> rows = new ArrayList<>();
        visit(row -> {
            if (row.filled() > 0) {
                rows.add(row);
            }
            return rows.size() < SAMPLE_ROWS;
        });
        return rows;
    }

    /** Also drops no-break spaces, which text pasted from a web page or a PDF brings along. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isPadding(char code) {
        return code <= ' ' || (code > 0x7F && (Character.isSpaceChar(code) || code == '\uFEFF' || code == '\u200B'));
    }
}
