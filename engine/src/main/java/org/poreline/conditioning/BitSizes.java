package org.poreline.conditioning;

import java.util.Arrays;
import java.util.List;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.internal.Acquisition.Stated;

/** Places the bit sizes that a header lists on the depths that they drilled. A header seldom says which those are. */
final class BitSizes {
    private static final double BLOCK_METRES = 50;

    /** Mud cake and a caliper's own error keep a hole in gauge within this many inches of the bit. */
    private static final double GAUGE_INCHES = 1;

    private BitSizes() {}

    /**
     * A bit holds from where the caliper first finds the hole in gauge for it, down to where it does so for another. Above
     * that the hole may be of a larger bit that the header does not list, so the size there is absent. If the hole is
     * nowhere in gauge, the largest bit that fits in it is taken.
     */
    static Series along(DepthAxis depth, Series caliper, List<Stated<Double>> stated) {
        double[] readings = caliper.toArray();
        double[] bits = new double[readings.length];
        double current = Double.NaN;
        for (int from = 0, to; from < bits.length; from = to) {
            to = depth.to(depth.at(from) + BLOCK_METRES / depth.unit().metres());
            double gauge = Statistics.percentile(Arrays.copyOfRange(readings, from, to), 10);
            double fitting = largest(stated, gauge);
            double next = gauge - fitting <= GAUGE_INCHES && !(fitting > current) ? fitting : current;
            if (next != current && !Double.isNaN(next)) {
                // The larger hole may go on into this block.
                int start = from;
                while (from > 0 && start < to && !(readings[start] <= next + GAUGE_INCHES)) {
                    bits[start++] = current;
                }
                Arrays.fill(bits, start, to, next);
            } else {
                Arrays.fill(bits, from, to, current);
            }
            current = next;
        }
        return Double.isNaN(current)
                ? Series.constant(largest(stated, Statistics.percentile(readings, 10)), bits.length)
                : Series.wrap(bits);
    }

    private static double largest(List<Stated<Double>> stated, double gauge) {
        return stated.stream()
                .mapToDouble(Stated::value)
                .filter(bit -> bit <= gauge + GAUGE_INCHES)
                .max()
                .orElse(Double.NaN);
    }
}
