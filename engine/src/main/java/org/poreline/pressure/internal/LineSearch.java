package org.poreline.pressure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.fluidcall.Fluid;

/**
 * Divides pressure points into straight lines and outliers at the least cost, by dynamic programming. The cost is the
 * chi-square of the lines, plus a price for each line and for each outlier.
 */
final class LineSearch {
    private record Candidate(FluidColumn line, double cost) {}

    // A quartz gauge repeats to about 0.02 bar, and a depth error of half a metre adds about 0.04.
    private static final double LEAST_NOISE = 0.05;
    // A line has two coefficients and a place. Each price is about the chi-square that chance gives once in 300 times.
    private static final double LINE_PRICE = 13;
    private static final double OUTLIER_PRICE = 9;
    // Below this mobility, mD/cP, mud filtrate raises the pressure and the build-up may not finish.
    static final double LOW_MOBILITY = 5;
    private static final double DOUBTED_OUTLIER_PRICE = 4;
    // Near zero, the size of Gaussian noise rises with its percentile at this slope.
    private static final double HALF_NORMAL_SLOPE = Math.sqrt(Math.PI / 2);
    private static final int FEWEST_FOR_NOISE = 8;
    private static final int NOISE_ROUNDS = 4;
    private static final double FORBIDDEN = 1e9;
    // From dry gas at low pressure to saturated brine, g/cm3.
    private static final double LIGHTEST = 0;
    private static final double DENSEST = 1.3;
    private static final double SHORTEST_METRES = 1;
    private static final int MOST_POINTS_IN_A_LINE = 150;

    private final double noise;
    private final Set<PressurePoint> kept;

    LineSearch(double noise, Set<PressurePoint> kept) {
        this.noise = noise;
        this.kept = kept;
    }

    /** The noise of the gauge, from how far each point lies off the line through its neighbours. The points are top down. */
    private static double firstGuess(List<PressurePoint> points) {
        double[] offsets = IntStream.range(1, points.size() - 1)
                .mapToDouble(k -> {
                    PressurePoint above = points.get(k - 1);
                    PressurePoint below = points.get(k + 1);
                    double share =
                            (points.get(k).vertical() - above.vertical()) / (below.vertical() - above.vertical());
                    double offset =
                            points.get(k).pressure() - above.pressure() - share * (below.pressure() - above.pressure());
                    return Math.abs(offset) / Math.sqrt(1 + share * share + (1 - share) * (1 - share));
                })
                .toArray();
        // Each outlier or step spoils up to three offsets, so only the lowest quarter is read. Of few offsets, that
        // could
        // by chance reach far up their distribution, so it is taken to do so: a low estimate is corrected later.
        double[] sorted =
                Arrays.stream(offsets).filter(Double::isFinite).sorted().toArray();
        int rank = sorted.length / 4;
        double share = (rank + Math.sqrt(rank) / 2) / sorted.length;
        return rank < 1 ? LEAST_NOISE : Math.max(LEAST_NOISE, sorted[rank - 1] / (HALF_NORMAL_SLOPE * share));
    }

    /** The noise to search with: the first guess, raised for as long as the lines that it gives scatter by more. */
    static double noise(List<PressurePoint> points) {
        double noise = firstGuess(points);
        for (int round = 0; round < NOISE_ROUNDS; round++) {
            List<FluidColumn> lines = new LineSearch(noise, Set.of()).lines(points);
            // Each line's two coefficients, and its place, take up some of the scatter.
            int freedom =
                    lines.stream().mapToInt(line -> line.points().size() - 3).sum();
            double scatter = Math.sqrt(
                    lines.stream().mapToDouble(FluidColumn::squaredMisfit).sum() / Math.max(FEWEST_FOR_NOISE, freedom));
            if (scatter <= noise) {
                break;
            }
            noise = scatter;
        }
        return noise;
    }

    /** The lines, top down. A point that is on none of them is an outlier. */
    List<FluidColumn> lines(List<PressurePoint> points) {
        int count = points.size();
        double[] least = new double[count + 1];
        int[] start = new int[count + 1];
        @Nullable FluidColumn[] last = new FluidColumn[count + 1];
        for (int end = 1; end <= count; end++) {
            least[end] = least[end - 1] + price(points.get(end - 1));
            start[end] = end - 1;
            for (int from = end - 2; from >= Math.max(0, end - MOST_POINTS_IN_A_LINE); from--) {
                Optional<Candidate> candidate = best(points.subList(from, end), least[end] - least[from]);
                if (candidate.isPresent()) {
                    least[end] = least[from] + candidate.get().cost;
                    start[end] = from;
                    last[end] = candidate.get().line;
                }
            }
        }
        List<FluidColumn> lines = new ArrayList<>();
        for (int end = count; end > 0; end = start[end]) {
            Optional.ofNullable(last[end]).ifPresent(line -> lines.add(0, line));
        }
        return lines;
    }

    /** One line through the points less their outliers, if it costs less than the budget. */
    private Optional<Candidate> best(List<PressurePoint> points, double budget) {
        List<PressurePoint> rest = new ArrayList<>(points);
        double prices = LINE_PRICE;
        while (prices < budget
                && rest.get(rest.size() - 1).vertical() - rest.get(0).vertical() >= SHORTEST_METRES) {
            FluidColumn line = FluidColumn.through(rest, noise, Fluid.UNDETERMINED, false);
            Optional<PressurePoint> worst = worst(line);
            if (worst.isEmpty()) {
                double cost = prices + line.squaredMisfit() / (noise * noise);
                boolean isFluid = line.density() > LIGHTEST - line.densityError() && line.density() < DENSEST;
                return isFluid && cost < budget ? Optional.of(new Candidate(line, cost)) : Optional.empty();
            }
            prices += price(worst.get());
            rest.remove(worst.get());
        }
        return Optional.empty();
    }

    /** The point whose removal saves most, if any saves more than its price. */
    Optional<PressurePoint> worst(FluidColumn line) {
        DoubleUnaryOperator leverage = line.leverage();
        PressurePoint worst = null;
        double most = 0;
        for (PressurePoint point : line.points().size() > 2 ? line.points() : List.<PressurePoint>of()) {
            double saved = Math.pow(line.excess(point) / noise, 2)
                            / Math.max(1e-9, 1 - leverage.applyAsDouble(point.vertical()))
                    - price(point);
            if (saved > most) {
                most = saved;
                worst = point;
            }
        }
        return Optional.ofNullable(worst);
    }

    private double price(PressurePoint point) {
        return kept.contains(point)
                ? FORBIDDEN
                : point.mobility() < LOW_MOBILITY ? DOUBTED_OUTLIER_PRICE : OUTLIER_PRICE;
    }
}
