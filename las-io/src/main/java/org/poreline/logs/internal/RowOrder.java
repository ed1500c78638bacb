package org.poreline.logs.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poreline.logs.Column;

/** Puts a log's rows in increasing order of its index. Equal indexes keep the file's order; nothing is resampled. */
public final class RowOrder {
    private RowOrder() {}

    /**
     * May reuse the grid's arrays. Rows with no index are dropped.
     *
     * @param declaredNull NaN if there is none
     */
    public static List<Column> increasing(Grid grid, double declaredNull, Findings findings) {
        Column indexColumn = grid.columns().get(0);
        if (indexColumn.isText()) {
            return grid.columns();
        }
        double[] index = indexColumn.numbers();
        clearNulls(index, declaredNull);
        int rises = 0;
        int falls = 0;
        for (int row = 1; row < index.length; row++) {
            rises += index[row] > index[row - 1] ? 1 : 0;
            falls += index[row] < index[row - 1] ? 1 : 0;
        }
        if (index.length == 0 || (rises == index.length - 1 && !Double.isNaN(index[0]))) {
            return grid.columns();
        }
        report(grid, indexColumn, falls > rises, findings);
        int[] order = falls > 0 && falls == index.length - 1
                ? IntStream.range(0, index.length)
                        .map(row -> index.length - 1 - row)
                        .toArray()
                : sorted(index);
        double[] scratch = new double[order.length];
        return grid.columns().stream()
                .map(column -> reordered(column, order, scratch))
                .toList();
    }

    /** Whether the values only rise or only fall, passing over absent ones. */
    public static boolean isOrdered(Column column) {
        double[] values = column.numbers();
        return IntStream.range(1, values.length).noneMatch(row -> values[row] <= values[row - 1])
                || IntStream.range(1, values.length).noneMatch(row -> values[row] >= values[row - 1]);
    }

    /** An index equal to NULL is a real one where it lies in step with the rows beside it. */
    private static void clearNulls(double[] index, double declaredNull) {
        for (int row = 0; row < index.length; row++) {
            if ((index[row] == declaredNull || index[row] == Nulls.USUAL) && !isInStep(index, row)) {
                index[row] = Double.NaN;
            }
        }
    }

    private static boolean isInStep(double[] index, int row) {
        if (index.length < 3) {
            return index[row] >= 0;
        }
        int middle = Math.max(1, Math.min(index.length - 2, row));
        double ratio = (index[middle + 1] - index[middle]) / (index[middle] - index[middle - 1]);
        return ratio > 0.1 && ratio < 10;
    }

    private static void report(Grid grid, Column indexColumn, boolean descends, Findings findings) {
        double[] index = indexColumn.numbers();
        String name = indexColumn.name();
        if (descends) {
            findings.note(grid.lineOf(0), name + " decreases in the file; the rows were put in increasing order.");
        }
        int[] first = new int[3];
        int[] count = new int[3];
        double previous = Double.NaN;
        for (int row = 0; row < index.length; row++) {
            double step = descends ? previous - index[row] : index[row] - previous;
            int kind = Double.isNaN(index[row]) ? 0 : step == 0 ? 1 : step < 0 ? 2 : -1;
            if (kind >= 0 && count[kind]++ == 0) {
                first[kind] = row;
            }
            previous = kind == 0 ? previous : index[row];
        }
        if (count[0] > 0) {
            findings.warn(grid.lineOf(first[0]), "A row with no " + name + " was dropped.", count[0]);
        }
        if (count[1] > 0) {
            String value = Decimals.toString(index[first[1]]);
            findings.warn(grid.lineOf(first[1]), name + " " + value + " is repeated; every row was kept.", count[1]);
        }
        if (count[2] > 0) {
            String value = Decimals.toString(index[first[2]]);
            findings.warn(
                    grid.lineOf(first[2]), name + " turns back at " + value + "; the rows were sorted.", count[2]);
        }
    }

    /** A stable sort without boxing: each row goes to the next free place among its equals in the sorted index. */
    private static int[] sorted(double[] index) {
        double[] values =
                Arrays.stream(index).filter(value -> !Double.isNaN(value)).toArray();
        Arrays.sort(values);
        int[] order = new int[values.length];
        int[] placed = new int[values.length];
        for (int row = 0; row < index.length; row++) {
            if (!Double.isNaN(index[row])) {
                int firstEqual = firstNotBelow(values, index[row]);
                order[firstEqual + placed[firstEqual]++] = row;
            }
        }
        return order;
    }

    private static int firstNotBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** In place where it can be, so that a large log is not held twice. */
    private static Column reordered(Column column, int[] order, double[] scratch) {
        if (column.isText() || order.length < column.size()) {
            return Columns.select(column, order);
        }
        double[] values = column.numbers();
        for (int row = 0; row < order.length; row++) {
            scratch[row] = values[order[row]];
        }
        System.arraycopy(scratch, 0, values, 0, order.length);
        return column;
    }
}
