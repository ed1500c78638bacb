package org.poreline.saturation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Series;

/**
 * Core measurements of one kind, in depth order.
 *
 * @param label what they are and how they were found, such as "Core Sw (Dean-Stark)"
 * @param depths in the well's depth unit, after {@code core.shift}
 * @param values fractions; none is absent
 */
public record CorePoints(String label, Series depths, Series values) {
    /** How a log compares with core. The bias is log less core. The figures are NaN where no point has a log value. */
    public record Match(
            CorePoints core, Series log, int count, double meanAbsoluteError, double bias, double rootMeanSquare) {}

    public int size() {
        return depths.size();
    }

    /** The points between two depths. */
    public CorePoints within(Interval interval) {
        return of(label, depths::at, k -> interval.contains(depths.at(k)) ? values.at(k) : Double.NaN, size());
    }

    /** Compares each point with the log, interpolated at its depth. */
    public Match match(DepthAxis depth, Series curve) {
        Series log = Series.compute(size(), k -> depth.interpolate(curve, depths.at(k)));
        double[] errors = IntStream.range(0, size())
                .mapToDouble(k -> log.at(k) - values.at(k))
                .filter(Double::isFinite)
                .toArray();
        return new Match(
                this,
                log,
                errors.length,
                Arrays.stream(errors).map(Math::abs).average().orElse(Double.NaN),
                Arrays.stream(errors).average().orElse(Double.NaN),
                Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElse(Double.NaN)));
    }

    static CorePoints of(String label, IntToDoubleFunction depth, IntToDoubleFunction value, int rows) {
        int[] kept = IntStream.range(0, rows)
                .filter(row -> Double.isFinite(depth.applyAsDouble(row) + value.applyAsDouble(row)))
                .boxed()
                .sorted(Comparator.comparingDouble(depth::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
        return new CorePoints(
                label,
                Series.wrap(Arrays.stream(kept).mapToDouble(depth).toArray()),
                Series.wrap(Arrays.stream(kept).mapToDouble(value).toArray()));
    }
}
