package org.poreline.pay;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/**
 * The uncertainty of an input, as the user writes it: a shape, then a width or two ends.
 *
 * <p>A width ("0.02" or "20%") is the half-range of a triangular or uniform shape and the standard deviation of a normal
 * or lognormal one. Two ends are the limits of the first two shapes, and the 10th and 90th percentiles of the others.
 */
record Spread(String key, String shape, double first, double second, boolean isPercent) {
    private static final String NUMBER = "(\\d+\\.?\\d*|\\.\\d+)";
    private static final Pattern FORM =
            Pattern.compile("(triangular|uniform|normal|lognormal)\\s+±?" + NUMBER + "(?:\\s*(%)|\\s+" + NUMBER + ")?");
    private static final double NINETIETH_PERCENTILE_Z = 1.281_551_565_5;

    static Spread parse(String key, String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (plain.equals("none")) {
            return new Spread(key, plain, 0, Double.NaN, false);
        }
        Matcher match = FORM.matcher(plain);
        if (!match.matches()) {
            throw new InvalidInputException(
                    key + " must be none, or triangular, uniform, normal or lognormal with a width"
                            + " or two ends, such as \"triangular 20%\" or \"uniform 3 5\", not \"" + text + "\".");
        }
        double first = Double.parseDouble(match.group(2));
        double second = match.group(4) == null ? Double.NaN : Double.parseDouble(match.group(4));
        if (second <= first || (first == 0 && second > 0 && match.group(1).equals("lognormal"))) {
            throw new InvalidInputException("The ends of " + key + " must increase, and be above 0 for a lognormal.");
        }
        return new Spread(key, match.group(1), first, second, match.group(3) != null);
    }

    /** The value at each cumulative probability, of the distribution truncated to what is physically possible. */
    DoubleUnaryOperator quantiles(double best, double least, double most) {
        boolean hasEnds = !Double.isNaN(second);
        double width = isPercent ? best * first / 100 : first;
        if (!hasEnds && (width == 0 || (best == 0 && shape.equals("lognormal")))) {
            return probability -> best;
        }
        RealDistribution distribution = hasEnds ? between(best) : around(best, width);
        double low = distribution.cumulativeProbability(least);
        double high = distribution.cumulativeProbability(most);
        if (!(high - low > 0.01)) {
            throw new InvalidInputException("Nearly all of " + key + " lies outside the possible values, "
                    + Statistics.text(least, 3) + " to " + Statistics.text(most, 3) + ".");
        }
        return probability -> distribution.inverseCumulativeProbability(low + probability * (high - low));
    }

    private RealDistribution around(double best, double width) {
        return switch (shape) {
            case "triangular" -> new TriangularDistribution(best - width, best, best + width);
            case "uniform" -> new UniformRealDistribution(best - width, best + width);
            case "normal" -> new NormalDistribution(best, width);
            default -> new LogNormalDistribution(Math.log(best), Math.sqrt(Math.log1p(width * width / (best * best))));
        };
    }

    private RealDistribution between(double best) {
        if (shape.equals("triangular") && (best < first || best > second)) {
            throw new InvalidInputException("The ends of " + key + " must lie either side of the best value, "
                    + Statistics.text(best, 4) + ".");
        }
        return switch (shape) {
            case "triangular" -> new TriangularDistribution(first, best, second);
            case "uniform" -> new UniformRealDistribution(first, second);
            case "normal" ->
                new NormalDistribution((first + second) / 2, (second - first) / (2 * NINETIETH_PERCENTILE_Z));
            default ->
                new LogNormalDistribution(
                        Math.log(first * second) / 2, Math.log(second / first) / (2 * NINETIETH_PERCENTILE_Z));
        };
    }
}
