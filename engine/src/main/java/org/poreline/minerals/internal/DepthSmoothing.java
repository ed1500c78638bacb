package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.limit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.poreline.well.Blocks;
import org.poreline.well.DepthAxis;

/** Ways to weigh a sample together with the rock above and below it. Each takes two passes down the well. */
public final class DepthSmoothing {
    private final DepthAxis depth;
    private final double step;
    // Whether the next sample lies about one step further down.
    private final boolean[] isRegular;

    public DepthSmoothing(DepthAxis depth) {
        this.depth = depth;
        step = Math.max(1e-6, depth.step() * depth.unit().metres());
        isRegular = new boolean[depth.size()];
        for (int i = 0; i + 1 < isRegular.length; i++) {
            isRegular[i] = Math.abs(spacing(i) - step) < 0.2 * step;
        }
    }

    private double spacing(int above) {
        return depth.metresAt(above + 1) - depth.metresAt(above);
    }

    private boolean isGapAfter(int index) {
        return !isRegular[index] && depth.isGapAfter(index);
    }

    /**
     * The mean of the values nearby, weighted by exp(−distance / reach). An absent value counts as 0, so divide by the
     * same mean of 1 where values are present.
     */
    public double[] sum(double reachMetres, IntToDoubleFunction valueAt) {
        int size = depth.size();
        double[] values = new double[size];
        double[] sums = new double[size];
        double usual = Math.exp(-step / reachMetres);
        double weight = (1 - usual) / (1 + usual);
        double carried = 0;
        for (int i = 0; i < size; i++) {
            double value = valueAt.applyAsDouble(i);
            values[i] = Double.isNaN(value) ? 0 : value * weight;
            carried = values[i] + (i == 0 ? 0 : faded(carried, i - 1, usual, reachMetres));
            sums[i] = carried;
        }
        carried = 0;
        for (int i = size - 2; i >= 0; i--) {
            carried = faded(carried + values[i + 1], i, usual, reachMetres);
            sums[i] += carried;
        }
        return sums;
    }

    // Now and then a tiny sum is cut to 0, because arithmetic on subnormal numbers is very slow.
    private double faded(double sum, int above, double usual, double reachMetres) {
        if ((above & 63) == 0 && Math.abs(sum) < 1e-30) {
            return 0;
        }
        return sum * (isRegular[above] ? usual : Math.exp(-spacing(above) / reachMetres));
    }

    /** The weighted mean of the values present nearby; NaN where there are none. */
    public double[] mean(double reachMetres, IntToDoubleFunction valueAt) {
        double[] values = new double[depth.size()];
        Arrays.setAll(values, valueAt);
        double[] sums = sum(reachMetres, i -> values[i]);
        double[] weights = sum(reachMetres, i -> Double.isNaN(values[i]) ? 0 : 1);
        Arrays.setAll(sums, i -> sums[i] / weights[i]);
        return sums;
    }

    /**
     * Splits the well into beds of two kinds, so that the evidence inside the true beds, less a cost for each boundary,
     * is greatest (Viterbi's algorithm). A thin bed therefore needs strong evidence, and a thick one does not.
     *
     * @param evidence log-odds per metre; absent evidence counts as none
     * @param cost of one boundary, in metres of unit evidence
     */
    boolean[] beds(IntToDoubleFunction evidence, double cost) {
        int size = depth.size();
        double[] own = new double[size];
        Blocks.forEach(0, size, (from, to) -> {
            for (int i = from; i < to; i++) {
                double value = evidence.applyAsDouble(i);
                own[i] = Double.isNaN(value) ? 0 : value * step;
            }
        });
        double[] fromAbove = new double[size];
        double carried = 0;
        for (int i = 0; i < size; i++) {
            fromAbove[i] = carried + own[i];
            carried = isGapAfter(i) ? 0 : limit(fromAbove[i], -cost, cost);
        }
        boolean[] beds = new boolean[size];
        for (int i = size - 1; i >= 0; i--) {
            carried = isGapAfter(i) ? 0 : limit(carried, -cost, cost);
            beds[i] = fromAbove[i] + carried > 0;
            carried += own[i];
        }
        return beds;
    }

    /** The samples that pass a test, and short stretches between two of them in which all pass another. */
    boolean[] bridged(IntPredicate test, IntPredicate canBridge, double mostMetres) {
        boolean[] found = new boolean[depth.size()];
        int last = -1;
        for (int i = 0; i < found.length; i++) {
            if (test.test(i)) {
                boolean isNear = last >= 0 && depth.metresAt(i) - depth.metresAt(last) <= mostMetres;
                Arrays.fill(found, isNear ? last : i, i + 1, true);
                last = i;
            } else if (last >= 0 && !canBridge.test(i)) {
                last = -1;
            }
        }
        return found;
    }

    /** The samples that are certain, and all that are joined to one of them by samples that are possible. */
    boolean[] grown(IntPredicate isCertain, IntPredicate isPossible) {
        boolean[] found = new boolean[depth.size()];
        for (int i = 0; i < found.length; i++) {
            found[i] = isCertain.test(i) || (i > 0 && found[i - 1] && !isGapAfter(i - 1) && isPossible.test(i));
        }
        for (int i = found.length - 2; i >= 0; i--) {
            found[i] = found[i] || (found[i + 1] && !isGapAfter(i) && isPossible.test(i));
        }
        return found;
    }
}
