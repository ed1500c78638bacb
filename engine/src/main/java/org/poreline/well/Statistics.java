package org.poreline.well;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Robust statistics that pass over absent values. Each is NaN where no value is present. */
public final class Statistics {
    // Scales a median absolute deviation to the standard deviation of a normal distribution.
    private static final double MAD_TO_SIGMA = 1.4826;
    private static final int TYPICAL_SAMPLES = 4096;

    private Statistics() {}

    /** The linearly interpolated percentile, for a percent in (0, 100]. */
    public static double percentile(double[] values, double percent) {
        double[] present = new double[values.length];
        int count = 0;
        for (double value : values) {
            present[count] = value;
            count += Double.isFinite(value) ? 1 : 0;
        }
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(present, 0, count, percent);
    }

    public static double median(double[] values) {
        return percentile(values, 50);
    }

    /** The standard deviation estimated from the median absolute deviation, so that spikes do not inflate it. */
    public static double scatter(double[] values) {
        double median = median(values);
        return MAD_TO_SIGMA
                * median(Arrays.stream(values).map(v -> Math.abs(v - median)).toArray());
    }

    /** A percentile of a few thousand evenly spaced samples of the logged stretch: quick on any length of well. */
    public static double typical(Series series, double percent) {
        int first = series.firstPresent();
        if (first < 0) {
            return Double.NaN;
        }
        int span = series.lastPresent() - first + 1;
        int stride = Math.max(1, span / TYPICAL_SAMPLES);
        double[] sample = new double[(span + stride - 1) / stride];
        Arrays.setAll(sample, k -> series.at(first + k * stride));
        return percentile(sample, percent);
    }

    /** A number for people to read, to that many significant digits with no trailing zeros; "absent" for NaN. */
    public static String text(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "absent" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-7 || Math.abs(value) >= 1e15 ? rounded.toString() : rounded.toPlainString();
    }
}
