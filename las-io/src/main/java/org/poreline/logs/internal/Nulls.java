package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.Column;

/** Turns the numbers that stand for "absent" into NaN: the declared one, and the customary ones where that is wrong. */
public final class Nulls {
    public static final double USUAL = -999.25;

    /** As the description of NULL, tells our readers that every other number is a value. */
    public static final String NO_OTHER = "ABSENT VALUE (THERE IS NO OTHER)";

    /** The usual one, that one after rounding, and its rivals. */
    private static final double[] CUSTOMARY = {
        USUAL, -999.2, -999.3, -999.2499, -999, -999.99, -9999, -9999.25, -9999.99, -99999, -999999, -999.9, -9999.9,
        -32767, -32768, -USUAL
    };

    /** No log reaches this. Programs write 1e30, 1e38 or the largest float for "absent". */
    private static final double HUGE = 1e20;

    private static final double ROUNDING = 0.1;
    private static final double HIGHEST_CUSTOMARY = -999;
    /** A subsea depth can pass through -999.25; then it has other values within this fraction of it. */
    private static final double NEIGHBOURHOOD = 0.02;

    private static final int ROWS_WORTH_THREADS = 50_000;

    private Nulls() {}

    public static boolean isCustomary(double value) {
        return value <= HIGHEST_CUSTOMARY
                ? value <= -HUGE || customaryIndex(value) >= 0
                : value >= HUGE || value == -USUAL;
    }

    private static int customaryIndex(double value) {
        for (int i = 0; i < CUSTOMARY.length; i++) {
            if (value == CUSTOMARY[i]) {
                return i;
            }
        }
        return -1;
    }

    /**
     * Changes the grid's arrays in place, and returns the grid with its text columns cleared as well.
     *
     * @param from the first column to clear: 1 spares a log's index, where 999.25 may be a depth
     * @param declared NaN if the file declares none
     * @param trustsDeclared whether to leave the customary numbers alone
     */
    public static Grid clear(Grid grid, int from, double declared, boolean trustsDeclared, Findings findings) {
        List<Column> columns = new ArrayList<>(grid.columns());
        Scan[] scans = new Scan[columns.size()];
        int tasks = grid.rowCount() < ROWS_WORTH_THREADS ? 1 : columns.size();
        Parallel.forEach(tasks, () -> task -> {
            for (int i = task; i < scans.length; i += tasks) {
                Column column = columns.get(i);
                scans[i] = i < from || column.isText() ? new Scan(false, false) : clear(column.numbers(), declared);
            }
        });
        boolean usesDeclared = List.of(scans).stream().anyMatch(Scan::hasDeclared);
        for (int i = from; i < scans.length; i++) {
            if (columns.get(i).isText()) {
                columns.set(i, clearText(columns.get(i), Double.isNaN(declared) && !trustsDeclared ? USUAL : declared));
            } else if (scans[i].hasCustomary() && !trustsDeclared) {
                clearHuge(grid, columns.get(i), declared, findings);
                for (double customary : CUSTOMARY) {
                    clearCustomary(grid, columns.get(i), customary, declared, usesDeclared, findings);
                }
            }
        }
        return new Grid(columns, grid.lines());
    }

    private record Scan(boolean hasDeclared, boolean hasCustomary) {}

    private static Scan clear(double[] values, double declared) {
        // A NULL such as 1e30 is printed with the noise of a float.
        boolean isHuge = Math.abs(declared) > 1e15;
        boolean hasDeclared = false;
        boolean hasCustomary = false;
        for (int row = 0; row < values.length; row++) {
            if (values[row] == declared || (isHuge && (float) values[row] == (float) declared)) {
                values[row] = Double.NaN;
                hasDeclared = true;
            } else if (isCustomary(values[row])) {
                hasCustomary = true;
            }
        }
        return new Scan(hasDeclared, hasCustomary);
    }

    private static void clearHuge(Grid grid, Column column, double declared, Findings findings) {
        double[] values = column.numbers();
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> Math.abs(values[row]) >= HUGE)
                .toArray();
        if (rows.length > 0) {
            findings.warn(
                    grid.lineOf(rows[0]),
                    Decimals.toString(values[rows[0]]) + " was read as absent, although " + declaration(declared) + ".",
                    rows.length);
            IntStream.of(rows).forEach(row -> values[row] = Double.NaN);
        }
    }

    private static String declaration(double declared) {
        return Double.isNaN(declared) ? "the file declares no NULL" : "NULL is " + Decimals.toString(declared);
    }

    private static void clearCustomary(
            Grid grid, Column column, double customary, double declared, boolean usesDeclared, Findings findings) {
        double[] values = column.numbers();
        int first = -1;
        int count = 0;
        int near = 0;
        for (int row = 0; row < values.length; row++) {
            if (values[row] == customary) {
                first = count++ == 0 ? row : first;
            } else if (Math.abs(values[row] / customary - 1) < NEIGHBOURHOOD && !isCustomary(values[row])) {
                near++;
            }
        }
        // A curve that passes through the number meets it no more often than it meets its neighbours.
        if (count == 0 || near >= count) {
            return;
        }
        String number = Decimals.toString(customary);
        String header = declaration(declared);
        // A top or a plug can lie at 999.25, and several plugs can share that depth.
        if (customary > 0 && (Roles.isAnyDepth(column.heading()) || (count == 1 && !isOutlier(values, customary)))) {
            return;
        }
        if (usesDeclared && Math.abs(Math.abs(customary) + USUAL) > ROUNDING && count == 1) {
            findings.warn(
                    grid.lineOf(first),
                    number + " in " + column.name() + " was kept as a value, since " + header + "; check it.");
            return;
        }
        for (int row = first; row < values.length; row++) {
            values[row] = values[row] == customary ? Double.NaN : values[row];
        }
        findings.warn(grid.lineOf(first), number + " was read as absent, although " + header + ".", count);
    }

    private static boolean isOutlier(double[] values, double number) {
        return values.length > 2 && Arrays.stream(values).noneMatch(value -> value != number && value > number / 2);
    }

    private static Column clearText(Column column, double absent) {
        List<@Nullable String> texts = new ArrayList<>(column.size());
        for (String text : column.texts()) {
            boolean mayBeNumber = text != null && !Character.isLetter(text.charAt(0));
            texts.add(text != null && mayBeNumber && Numbers.parse(text) == absent ? null : text);
        }
        return Column.ofText("", "", "", texts).withHeading(column.heading());
    }
}
