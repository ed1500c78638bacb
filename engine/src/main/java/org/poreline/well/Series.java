package org.poreline.well;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Read-only values by sample index, NaN where absent: an array, or one constant at every sample. */
public final class Series {

    private final double[] values;
    // 0 for a constant and -1 for an array, so that a loop reads either without a branch.
    private final int mask;
    private final int size;

    private Series(double[] values, int mask, int size) {
        this.values = values;
        this.mask = mask;
        this.size = size;
    }

    /** Takes over the array without a copy: the caller must not change it afterwards. */
    public static Series wrap(double... values) {
        return new Series(values, -1, values.length);
    }

    public static Series constant(double value, int size) {
        return new Series(new double[] {value}, 0, size);
    }

    /** A long series is computed on all cores, so the function must keep no state. */
    public static Series compute(int size, IntToDoubleFunction valueAt) {
        double[] values = new double[size];
        Blocks.forEach(0, size, (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] = valueAt.applyAsDouble(i);
            }
        });
        return wrap(values);
    }

    public double at(int index) {
        return values[index & mask];
    }

    public int size() {
        return size;
    }

    public boolean isConstant() {
        return mask == 0;
    }

    /** The number of values present. */
    public int count() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += Double.isNaN(at(i)) ? 0 : 1;
        }
        return count;
    }

    /** The index of the first value present, or -1. */
    public int firstPresent() {
        for (int i = 0; i < size; i++) {
            if (!Double.isNaN(at(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The index of the last value present, or -1. */
    public int lastPresent() {
        int i = size - 1;
        while (i >= 0 && Double.isNaN(at(i))) {
            i--;
        }
        return i;
    }

    public boolean hasData() {
        return firstPresent() >= 0;
    }

    /** A copy of the values. */
    public double[] toArray() {
        if (!isConstant()) {
            return values.clone();
        }
        double[] copy = new double[size];
        Arrays.fill(copy, values[0]);
        return copy;
    }
}
