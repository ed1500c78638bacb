package org.poreline.pay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.method.Result;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Survey;
import org.poreline.well.WellPath;

/** Measures stretches of hole, vertically where the well has a survey or a TVD curve. Lengths are in the well's depth unit. */
final class Thickness {
    private static final double NEGLIGIBLE = 0.01;
    // The cosine of 80 degrees.
    private static final double NEARLY_HORIZONTAL = 0.17;

    private final double[] measured;
    // The vertical distance travelled, up or down, so that no stretch has a negative thickness.
    private final double[] travelled;
    private final double[] vertical;

    Thickness(Result result, Interval interval) {
        DepthAxis depth = result.well().depth();
        WellPath path = result.well().path();
        measured = path.survey().isPresent()
                ? surveyed(depth, path.survey().get(), interval)
                : logged(depth, result.series(Family.TVD), interval);
        vertical = Arrays.stream(measured)
                .map(along -> path.to(path.ownScale(), along))
                .toArray();
        travelled = new double[measured.length];
        for (int k = 1; k < measured.length; k++) {
            travelled[k] = travelled[k - 1] + Math.abs(vertical[k] - vertical[k - 1]);
        }
    }

    private static double[] surveyed(DepthAxis depth, Survey survey, Interval interval) {
        return Stream.of(
                        DoubleStream.of(interval.top(), interval.base()),
                        depth.indices(interval).mapToDouble(depth::at),
                        survey.stations().stream()
                                .mapToDouble(Survey.Station::depth)
                                .filter(interval::contains))
                .flatMapToDouble(depths -> depths)
                .sorted()
                .toArray();
    }

    // The depths in the interval that have a TVD, and the nearest one on each side.
    private static double[] logged(DepthAxis depth, Series tvd, Interval interval) {
        int from = depth.from(interval.top());
        int to = depth.to(interval.base());
        IntPredicate isKnown = i -> !Double.isNaN(tvd.at(i));
        int first = IntStream.range(0, from)
                .map(k -> from - 1 - k)
                .filter(isKnown)
                .findFirst()
                .orElse(from);
        int last = IntStream.range(to, depth.size()).filter(isKnown).findFirst().orElse(to - 1);
        return IntStream.rangeClosed(first, last)
                .filter(isKnown)
                .mapToDouble(depth::at)
                .toArray();
    }

    boolean isVertical() {
        return measured.length > 1;
    }

    double between(double top, double base) {
        return isVertical() ? travelledTo(base) - travelledTo(top) : base - top;
    }

    /** What makes the thickness of the interval doubtful, as sentences. */
    List<String> remarks(Interval interval) {
        List<String> remarks = new ArrayList<>();
        if (isVertical()) {
            int last = measured.length - 1;
            double beyond = Math.max(0, measured[0] - interval.top()) + Math.max(0, interval.base() - measured[last]);
            if (beyond > NEGLIGIBLE * interval.thickness()) {
                remarks.add("TVD covers only part of the zone, and is continued at its mean slope.");
            }
            if (travelled[last] < NEARLY_HORIZONTAL * (measured[last] - measured[0])) {
                remarks.add(
                        "The hole is nearly horizontal here, so the lengths along it say more than the vertical thicknesses.");
            }
            if (Math.abs(vertical[last] - vertical[0]) < (1 - NEGLIGIBLE) * travelled[last]) {
                remarks.add("The hole both rises and falls here, so some rock is counted more than once.");
            }
        }
        return remarks;
    }

    private double travelledTo(double depth) {
        int last = measured.length - 1;
        if (depth <= measured[0] || depth >= measured[last]) {
            return (depth - measured[0]) * travelled[last] / (measured[last] - measured[0]);
        }
        int found = Arrays.binarySearch(measured, depth);
        int below = -found - 1;
        if (found >= 0) {
            return travelled[found];
        }
        double share = (measured[below] - depth) / (measured[below] - measured[below - 1]);
        return travelled[below] - share * (travelled[below] - travelled[below - 1]);
    }
}
