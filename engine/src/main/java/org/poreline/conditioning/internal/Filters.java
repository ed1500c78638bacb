package org.poreline.conditioning.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;

/** Depth shift, despiking and smoothing. None of them reaches across a gap or fills an absent value. */
final class Filters {
    private static final double MAD_TO_SIGMA = 1.4826;
    private static final double SPIKE_SIGMAS = 3;

    /** Computes one value from the samples {@code [from, to)} around it, all of which are present. */
    private interface Window {
        double valueAt(int index, int from, int to);
    }

    private Filters() {}

    /** Moves a curve, given the depth that each sample comes from. Flags and codes move by whole samples. */
    static Series moved(DepthAxis depth, Series values, DoubleUnaryOperator originOf) {
        boolean isCode = Arrays.stream(values.toArray()).allMatch(v -> Double.isNaN(v) || v == Math.rint(v));
        return Series.compute(depth.size(), i -> {
            double origin = originOf.applyAsDouble(depth.at(i));
            int nearest = depth.nearest(origin);
            // A shift of whole steps must not lose a sample to rounding.
            double tolerance = depth.step() * (isCode ? 0.501 : 1e-6);
            if (Math.abs(depth.at(nearest) - origin) <= tolerance) {
                return values.at(nearest);
            }
            return isCode ? Double.NaN : depth.interpolate(values, origin);
        });
    }

    /** The samples that take any part of their value from the marked ones, when a curve is moved. */
    static BitSet moved(DepthAxis depth, BitSet marked, DoubleUnaryOperator originOf) {
        BitSet moved = new BitSet();
        double tolerance = depth.step() * 1e-6;
        for (int i = 0; i < depth.size() && !marked.isEmpty(); i++) {
            double origin = originOf.applyAsDouble(depth.at(i));
            int above = depth.to(origin + tolerance) - 1;
            moved.set(i, (above >= 0 && marked.get(above)) || marked.get(depth.from(origin - tolerance)));
        }
        return moved;
    }

    /** The samples whose window holds any of the marked ones. */
    static BitSet widened(DepthAxis depth, BitSet marked, double metres) {
        double reach = reach(depth, metres);
        BitSet widened = new BitSet();
        marked.stream().forEach(i -> widened.set(depth.from(depth.at(i) - reach), depth.to(depth.at(i) + reach)));
        return widened;
    }

    private static double reach(DepthAxis depth, double metres) {
        return metres / 2 / depth.unit().metres() + depth.step() * 1e-6;
    }

    /**
     * Hampel's filter: a value more than three robust standard deviations from its window's median becomes that median.
     * Steps at bed boundaries stay sharp.
     */
    static Series despike(DepthAxis depth, Series values, double metres) {
        double[] all = values.toArray();
        return slide(depth, values, metres, (index, from, to) -> {
            double[] window = Arrays.copyOfRange(all, from, to);
            double median = sortedMedian(window);
            Arrays.setAll(window, k -> Math.abs(window[k] - median));
            double limit = SPIKE_SIGMAS * MAD_TO_SIGMA * sortedMedian(window);
            return Math.abs(all[index] - median) > limit ? median : all[index];
        });
    }

    /** The mean over a centred window. */
    static Series smooth(DepthAxis depth, Series values, double metres) {
        return slide(depth, values, metres, (index, from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += values.at(i);
            }
            return sum / (to - from);
        });
    }

    private static double sortedMedian(double[] window) {
        Arrays.sort(window);
        return (window[(window.length - 1) / 2] + window[window.length / 2]) / 2;
    }

    private static Series slide(DepthAxis depth, Series values, double metres, Window window) {
        double reach = reach(depth, metres);
        double[] filtered = new double[depth.size()];
        int from = 0;
        int to = 0;
        for (int i = 0; i < filtered.length; i++) {
            if (Double.isNaN(values.at(i))) {
                filtered[i] = Double.NaN;
                continue;
            }
            if (to <= i) {
                from = to > 0 && to == i && joins(depth, values, i - 1) ? from : i;
                to = i + 1;
            }
            while (depth.at(i) - depth.at(from) > reach) {
                from++;
            }
            while (joins(depth, values, to - 1) && depth.at(to) - depth.at(i) <= reach) {
                to++;
            }
            filtered[i] = window.valueAt(i, from, to);
        }
        return Series.wrap(filtered);
    }

    private static boolean joins(DepthAxis depth, Series values, int above) {
        return !depth.isGapAfter(above) && !Double.isNaN(values.at(above) + values.at(above + 1));
    }
}
