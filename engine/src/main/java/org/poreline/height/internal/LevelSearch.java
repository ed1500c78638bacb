package org.poreline.height.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.poreline.height.internal.HeightData.Sample;
import org.poreline.height.internal.HeightFunction.Point;

/**
 * The free-water level at which a height function best fits some saturations, m TVDSS.
 *
 * @param shallowest with {@code deepest}, the range of levels that fit nearly as well
 * @param isBounded false if the fit is still that good at the deepest level tried, as when the hole ends high in the column
 */
record LevelSearch(double level, double shallowest, double deepest, boolean isBounded) {
    private static final double BELOW_THE_DATA_METRES = 150;
    private static final int STEPS = 300;
    private static final double NEARLY_AS_WELL = 1.05;

    /** The function is fitted anew at each level, unless the caller fixes it. */
    static Optional<LevelSearch> of(
            HeightData data, List<Sample> samples, Function<List<Point>, Optional<HeightFunction>> fit) {
        DoubleSummaryStatistics depths =
                samples.stream().mapToDouble(Sample::subsea).summaryStatistics();
        double top = depths.getMin();
        double step = (depths.getMax() + BELOW_THE_DATA_METRES - top) / STEPS;
        DoubleUnaryOperator errorAt = level -> {
            List<Point> points =
                    samples.stream().map(sample -> data.point(sample, level)).toList();
            return fit.apply(points)
                    .map(function -> points.stream()
                            .mapToDouble(function::error)
                            .average()
                            .orElseThrow())
                    .orElse(Double.POSITIVE_INFINITY);
        };
        double[] errors = IntStream.rangeClosed(0, samples.isEmpty() ? -1 : STEPS)
                .mapToDouble(k -> errorAt.applyAsDouble(top + k * step))
                .toArray();
        double least = Arrays.stream(errors).min().orElse(Double.POSITIVE_INFINITY);
        if (Double.isInfinite(least)) {
            return Optional.empty();
        }
        int[] good = IntStream.range(0, errors.length)
                .filter(k -> errors[k] <= NEARLY_AS_WELL * least)
                .toArray();
        double coarse = top
                + step
                        * IntStream.range(0, errors.length)
                                .filter(k -> errors[k] == least)
                                .findFirst()
                                .orElseThrow();
        double level = IntStream.rangeClosed(-10, 10)
                .mapToObj(k -> coarse + k * step / 10)
                .min(Comparator.comparingDouble(errorAt::applyAsDouble))
                .orElseThrow();
        return Optional.of(new LevelSearch(
                Math.rint(10 * level) / 10,
                Math.min(level, top + good[0] * step),
                Math.max(level, top + good[good.length - 1] * step),
                good[good.length - 1] < STEPS));
    }
}
