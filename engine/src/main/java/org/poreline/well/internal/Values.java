package org.poreline.well.internal;

import java.util.stream.IntStream;
import org.poreline.well.Statistics;

/** Arithmetic on log values, in which NaN is an absent value. */
public final class Values {
    private Values() {}

    public static double or(double value, double ifAbsent) {
        return Double.isNaN(value) ? ifAbsent : value;
    }

    /** Absent stays absent. */
    public static double limit(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }

    /** Limited to 0 to 1. Absent stays absent. */
    public static double fraction(double value) {
        return limit(value, 0, 1);
    }

    /** Theil and Sen's slope of y against x: the median over all pairs of points, which a few outliers do not move. */
    public static double medianSlope(double[] x, double[] y) {
        return Statistics.median(IntStream.range(0, x.length)
                .boxed()
                .flatMapToDouble(j -> IntStream.range(0, j).mapToDouble(k -> (y[j] - y[k]) / (x[j] - x[k])))
                .toArray());
    }
}
