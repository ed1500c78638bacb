package org.poreline.logs.internal;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.poreline.logs.Column;

/**
 * The one number that a written file uses for absent values.
 *
 * @param nullValue -999.25, unless that is among the values
 * @param hasLookalikes whether some values are numbers that readers take for absent, so that the file must say they are not
 */
public record NullValue(double nullValue, boolean hasLookalikes) {
    /** Also reports infinite values, which every writer treats as absent. */
    public static NullValue of(List<Column> columns, Findings findings) {
        Set<Double> taken = ConcurrentHashMap.newKeySet();
        int[] infinite = new int[columns.size()];
        Parallel.forEach(columns.size(), () -> i -> infinite[i] = collect(columns.get(i), taken));
        for (int i = 0; i < infinite.length; i++) {
            if (infinite[i] > 0) {
                findings.warn(
                        0, "An infinite value of " + columns.get(i).name() + " was written as absent.", infinite[i]);
            }
        }
        double free = Nulls.USUAL;
        while (taken.contains(free)) {
            free = free * 10 - 6.75; // -9999.25, -99999.25 and so on
        }
        return new NullValue(free, !taken.isEmpty());
    }

    private static int collect(Column column, Set<Double> taken) {
        if (column.isText()) {
            for (String text : column.texts()) {
                if (text != null && text.startsWith("-9")) {
                    collect(Numbers.parse(text), taken);
                }
            }
            return 0;
        }
        int infinite = 0;
        int digits = column.significantDigits();
        for (double value : column.numbers()) {
            if (Double.isInfinite(value)) {
                infinite++;
            } else if (value >= 1e19 || Math.abs(value + Nulls.USUAL) < 1) {
                collect(Decimals.round(value, digits), taken);
            } else if (value < -990) {
                collect(
                        digits > 0 && (isNearNines(value) || Math.abs(value + 32_768) < 10)
                                ? Decimals.round(value, digits)
                                : value,
                        taken);
            }
        }
        return infinite;
    }

    private static void collect(double value, Set<Double> taken) {
        if (Nulls.isCustomary(value) || (value - Math.floor(value) == 0.75 && isNearNines(value))) {
            taken.add(value);
        }
    }

    /** Within a hundredth below -1000, -10000 and so on, where all the candidates lie. */
    private static boolean isNearNines(double value) {
        double size = -value;
        while (size > 1000) {
            size /= 10;
        }
        return size > 990;
    }
}
