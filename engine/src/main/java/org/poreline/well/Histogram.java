package org.poreline.well;

import java.util.stream.DoubleStream;

/** Equal bins over the bulk of some values, on a linear or a logarithmic scale. */
public record Histogram(double low, double high, int bins, boolean isLog) {
    /**
     * Bins from the 0.1th to the 99.9th percentile, so that a spike does not squeeze the rest into one bin.
     *
     * @throws InvalidInputException if no value can be binned
     */
    public static Histogram over(double[] values, int bins, boolean isLog) {
        double[] usable = DoubleStream.of(values)
                .filter(v -> Double.isFinite(v) && (!isLog || v > 0))
                .toArray();
        if (usable.length == 0) {
            throw new InvalidInputException("There are no " + (isLog ? "positive " : "") + "values here.");
        }
        boolean isFew = usable.length < 1000;
        double low = isFew ? DoubleStream.of(usable).min().orElseThrow() : Statistics.percentile(usable, 0.1);
        double high = Statistics.percentile(usable, isFew ? 100 : 99.9);
        return new Histogram(low, high > low ? high : low + Math.max(1, Math.abs(low)), bins, isLog);
    }

    /** The lower edge of a bin; that of bin {@link #bins} is the upper edge of the last. */
    public double edge(int bin) {
        double share = (double) bin / bins;
        return isLog ? low * Math.pow(high / low, share) : low + share * (high - low);
    }

    /** How many of the values fall in each bin. Those outside all bins are not counted. */
    public int[] count(double[] values) {
        int[] counts = new int[bins];
        for (double value : values) {
            if (value >= low && value <= high) {
                double share = isLog ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
                counts[Math.min(bins - 1, (int) (share * bins))]++;
            }
        }
        return counts;
    }
}
