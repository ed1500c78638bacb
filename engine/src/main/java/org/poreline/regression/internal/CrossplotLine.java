package org.poreline.regression.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.poreline.core.internal.CrossValidation;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * The least-squares line of one curve on another, which is straight on the crossplot's linear or logarithmic axes.
 *
 * @param spikes how many samples lay so far from the rest that they were left out
 * @param error the root mean square misfit of samples that were left out of the fit; in decades where y is logarithmic
 * @param spread the same for a constant, which a useful line must beat
 */
public record CrossplotLine(
        boolean isXLog,
        boolean isYLog,
        double slope,
        double intercept,
        int samples,
        int spikes,
        double error,
        double spread) {
    // Five folds of at least two samples each.
    private static final int FEWEST_SAMPLES = 10;
    private static final int DIGITS = 6;

    /**
     * Fits the samples at those indices, in depth order. Absent values are passed over.
     *
     * @throws InvalidInputException if too few are left, or x does not vary
     */
    public static CrossplotLine fit(IntStream indices, Series x, boolean isXLog, Series y, boolean isYLog) {
        List<double[]> present = indices.mapToObj(i -> new double[] {scaled(x.at(i), isXLog), scaled(y.at(i), isYLog)})
                .filter(point -> Double.isFinite(point[0] + point[1]))
                .toList();
        List<double[]> points = present.stream()
                .filter(isNoSpike(present, 0).and(isNoSpike(present, 1)))
                .toList();
        if (points.size() < FEWEST_SAMPLES) {
            throw new InvalidInputException(
                    "A line needs " + FEWEST_SAMPLES + " samples, and there are " + points.size() + ".");
        }
        SimpleRegression all = regression(points);
        if (Double.isNaN(all.getSlope())) {
            throw new InvalidInputException("No line can be fitted, because all samples have the same X.");
        }
        double squared = CrossValidation.mean(points, rest -> {
            SimpleRegression line = regression(rest);
            double mean = mean(rest);
            return point -> Math.pow((Double.isNaN(line.getSlope()) ? mean : line.predict(point[0])) - point[1], 2);
        });
        double ofConstant = CrossValidation.mean(points, rest -> {
            double mean = mean(rest);
            return point -> Math.pow(mean - point[1], 2);
        });
        return new CrossplotLine(
                isXLog,
                isYLog,
                all.getSlope(),
                all.getIntercept(),
                points.size(),
                present.size() - points.size(),
                Math.sqrt(squared),
                Math.sqrt(ofConstant));
    }

    // A few spikes would rule a least-squares line. The fences are Tukey's outer ones, but stand on the 5th and 95th
    // percentiles instead of the quartiles, so that a thin reservoir in much shale is not taken for a spike.
    private static Predicate<double[]> isNoSpike(List<double[]> points, int axis) {
        double[] values = points.stream().mapToDouble(point -> point[axis]).toArray();
        double low = Statistics.percentile(values, 5);
        double high = Statistics.percentile(values, 95);
        double reach = 3 * (high - low);
        return point -> !(reach > 0) || (point[axis] >= low - reach && point[axis] <= high + reach);
    }

    private static double scaled(double value, boolean isLog) {
        return isLog ? Math.log10(value) : value;
    }

    private static double mean(List<double[]> points) {
        return points.stream().mapToDouble(point -> point[1]).average().orElseThrow();
    }

    private static SimpleRegression regression(List<double[]> points) {
        SimpleRegression regression = new SimpleRegression();
        points.forEach(point -> regression.addData(point[0], point[1]));
        return regression;
    }

    public double at(double x) {
        double straight = intercept + slope * scaled(x, isXLog);
        return isYLog ? Math.pow(10, straight) : straight;
    }

    /** The line as the formula of a derived curve, with x written as given. */
    public String formula(String x) {
        return formula(x, DIGITS);
    }

    /** As {@link #formula(String)}, to that many significant figures. */
    public String formula(String x, int digits) {
        String straight = Statistics.text(intercept, digits) + (slope < 0 ? " - " : " + ")
                + Statistics.text(Math.abs(slope), digits) + " * " + (isXLog ? "log10(" + x + ")" : x);
        return isYLog ? "10^(" + straight + ")" : straight;
    }
}
