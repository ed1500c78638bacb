package org.poreline.elastic.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.poreline.well.Blocks;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;

/** A centred running median that never reaches across a gap, an absent value or the edge of a bed. */
public final class RunningMedian {
    // Keeps a sample that lies exactly at the window's edge inside it, whatever the rounding of its depth.
    private static final double SLACK = 1e-6;

    private double[] sorted = new double[64];
    private int count;

    private RunningMedian() {}

    /**
     * Smooths the values.
     *
     * @param metres the window's length at each sample; 0 leaves the value as it is
     * @param startsBed whether a sample belongs to another kind of rock than the one above it
     */
    public static Series of(DepthAxis depth, Series values, Series metres, IntPredicate startsBed) {
        if (metres.isConstant() && metres.at(0) == 0) {
            return values;
        }
        double[] smooth = new double[values.size()];
        IntPredicate continuesRun = i -> i > 0
                && !depth.isGapAfter(i - 1)
                && !Double.isNaN(values.at(i))
                && !Double.isNaN(values.at(i - 1))
                && metres.at(i) == metres.at(i - 1)
                && !startsBed.test(i);
        // Each block smooths the runs that start in it, wherever they end.
        Blocks.forEach(0, smooth.length, (from, to) -> {
            RunningMedian window = new RunningMedian();
            int top = from;
            while (top < to && continuesRun.test(top)) {
                top++;
            }
            for (int base; top < to; top = base) {
                base = top + 1;
                while (base < smooth.length && continuesRun.test(base)) {
                    base++;
                }
                if (Double.isNaN(values.at(top))) {
                    smooth[top] = Double.NaN;
                } else {
                    window.slide(
                            depth, values, metres.at(top) / 2 / depth.unit().metres() + SLACK, top, base, smooth);
                }
            }
        });
        return Series.wrap(smooth);
    }

    private void slide(DepthAxis depth, Series values, double reach, int top, int base, double[] smooth) {
        count = 0;
        int from = top;
        int to = top;
        for (int i = top; i < base; i++) {
            double here = depth.at(i);
            for (; to < base && depth.at(to) - here <= reach; to++) {
                if (here - depth.at(from) > reach) {
                    replace(rank(values.at(from++)), values.at(to));
                } else {
                    add(values.at(to));
                }
            }
            for (; here - depth.at(from) > reach; from++) {
                int at = rank(values.at(from));
                System.arraycopy(sorted, at + 1, sorted, at, --count - at);
            }
            smooth[i] = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
        }
    }

    private int rank(double value) {
        int below = 0;
        for (int k = 0; k < count; k++) {
            below += sorted[k] < value ? 1 : 0;
        }
        return below;
    }

    private void add(double value) {
        if (count == sorted.length) {
            sorted = Arrays.copyOf(sorted, 2 * count);
        }
        replace(count++, value);
    }

    private void replace(int hole, double value) {
        int at = hole;
        for (; at > 0 && sorted[at - 1] > value; at--) {
            sorted[at] = sorted[at - 1];
        }
        for (; at < count - 1 && sorted[at + 1] < value; at++) {
            sorted[at] = sorted[at + 1];
        }
        sorted[at] = value;
    }
}
