package org.poreline.well;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Strictly increasing measured depths, shared by all curves of a well. The spacing may be irregular. */
public final class DepthAxis {
    private final double[] depths;
    private final DepthUnit unit;
    private final double step;

    private DepthAxis(double[] depths, DepthUnit unit) {
        this.depths = depths;
        this.unit = unit;
        int steps = depths.length - 1;
        int stride = Math.max(1, steps / 1024);
        this.step = steps == 0
                ? 0
                : Statistics.median(IntStream.range(0, steps / stride)
                        .mapToDouble(k -> depths[k * stride + 1] - depths[k * stride])
                        .toArray());
    }

    public static DepthAxis of(DepthUnit unit, double... depths) {
        if (depths.length == 0) {
            throw new InvalidInputException("The well has no depth samples.");
        }
        for (int i = 0; i < depths.length; i++) {
            if (!Double.isFinite(depths[i]) || (i > 0 && depths[i] <= depths[i - 1])) {
                throw new InvalidInputException("Depths must be present and increase, but sample " + (i + 1) + " is "
                        + Statistics.text(depths[i], 10) + ".");
            }
        }
        return new DepthAxis(depths.clone(), unit);
    }

    /** The same numbers under another unit: a correction of the label, not a conversion. */
    public DepthAxis withUnit(DepthUnit newUnit) {
        return newUnit == unit ? this : new DepthAxis(depths, newUnit);
    }

    public DepthUnit unit() {
        return unit;
    }

    public int size() {
        return depths.length;
    }

    public double at(int index) {
        return depths[index];
    }

    public double metresAt(int index) {
        return depths[index] * unit.metres();
    }

    public Series values() {
        return Series.wrap(depths);
    }

    public double top() {
        return depths[0];
    }

    public double base() {
        return depths[depths.length - 1];
    }

    /** The usual spacing of samples (their median), or 0 for a single sample. */
    public double step() {
        return step;
    }

    /** The first index at or below the depth; {@link #size()} if there is none. */
    public int from(double depth) {
        int found = Arrays.binarySearch(depths, depth);
        return found >= 0 ? found : -found - 1;
    }

    /** One past the last index at or above the depth, so that an interval's samples are {@code [from, to)}. */
    public int to(double depth) {
        int found = Arrays.binarySearch(depths, depth);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int nearest(double depth) {
        int below = Math.min(from(depth), depths.length - 1);
        return below > 0 && depth - depths[below - 1] < depths[below] - depth ? below - 1 : below;
    }

    public IntStream indices(Interval interval) {
        return IntStream.range(from(interval.top()), to(interval.base()));
    }

    /** Whether rows are missing between this sample and the next. Nothing is drawn or averaged across a gap. */
    public boolean isGapAfter(int index) {
        if (index + 1 >= depths.length) {
            return true;
        }
        double spacing = depths[index + 1] - depths[index];
        if (spacing <= 3 * step) {
            return false;
        }
        // A run logged at a coarser step is no gap: its spacings resemble their neighbours.
        double before = index > 0 ? depths[index] - depths[index - 1] : 0;
        double after = index + 2 < depths.length ? depths[index + 2] - depths[index + 1] : 0;
        return spacing > 3 * Math.max(before, after) || spacing * unit.metres() > 2;
    }

    /** A curve's value at any depth, linear between samples; NaN outside the axis, in a gap or beside an absent value. */
    public double interpolate(Series values, double depth) {
        int below = from(depth);
        if (below < depths.length && depths[below] == depth) {
            return values.at(below);
        }
        if (below == 0 || isGapAfter(below - 1)) {
            return Double.NaN;
        }
        double share = (depth - depths[below - 1]) / (depths[below] - depths[below - 1]);
        return values.at(below - 1) + share * (values.at(below) - values.at(below - 1));
    }
}
