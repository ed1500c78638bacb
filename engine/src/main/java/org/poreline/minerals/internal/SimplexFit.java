package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.limit;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Weighted least squares for volumes that are at least 0 and sum to 1: minimises ½ Σ ((A v − y) / σ)² + ½ Σ (v / s)² +
 * Σ c v. The last two terms pull a volume toward 0, and make the answer unique when there are too few logs.
 *
 * <p>Once it is known which volumes are above 0, the answer is linear in the logs. That linear map is worked out once
 * for each such set and kept. A sample starts from the set of the one above it, which is nearly always right, so it costs
 * one small matrix product and allocates nothing. Threads may share a fit.
 */
public final class SimplexFit {
    /** The sets of volumes are bits of an index. */
    public static final int MOST_UNKNOWNS = 14;

    private static final double TOLERANCE = -1e-11;

    private final int unknowns;
    private final int logs;
    private final double[][] curvature;
    // Row j holds the gradient's coefficient for each log, and then its constant.
    private final double[][] gradient;
    private final AtomicReferenceArray<double @Nullable []> maps;

    /**
     * Describes a problem.
     *
     * @param responses what each log reads in each pure component, as [log][component]
     * @param uncertainties σ of each log
     * @param spreads s of each component
     * @param costs c of each component
     */
    public SimplexFit(double[][] responses, double[] uncertainties, double[] spreads, double[] costs) {
        unknowns = spreads.length;
        logs = uncertainties.length;
        if (unknowns < 1 || unknowns > MOST_UNKNOWNS) {
            throw new IllegalArgumentException(unknowns + " unknowns");
        }
        curvature = new double[unknowns][unknowns];
        gradient = new double[unknowns][logs + 1];
        for (int j = 0; j < unknowns; j++) {
            for (int k = 0; k < logs; k++) {
                gradient[j][k] = responses[k][j] / (uncertainties[k] * uncertainties[k]);
                for (int other = 0; other < unknowns; other++) {
                    curvature[j][other] += gradient[j][k] * responses[k][other];
                }
            }
            gradient[j][logs] = -costs[j];
            curvature[j][j] += 1 / (spreads[j] * spreads[j]);
        }
        maps = new AtomicReferenceArray<>(1 << unknowns);
    }

    /**
     * Fills in the volumes that best explain the readings.
     *
     * @param guess what the call for a similar sample returned, or 0
     * @return the set of volumes that are above 0, as bits
     */
    public int solve(double[] readings, double[] volumes, int guess) {
        int all = (1 << unknowns) - 1;
        int set = (guess & all) == 0 ? all : guess & all;
        for (int pivot = 0; pivot < 4 * unknowns; pivot++) {
            int worst = evaluate(set, readings, volumes);
            if (volumes[worst] >= TOLERANCE) {
                return finish(set, volumes);
            }
            set ^= 1 << worst;
        }
        return finish(bestOfAll(readings, volumes), volumes);
    }

    // Pivoting can in rare cases go round in a circle.
    private int bestOfAll(double[] readings, double[] volumes) {
        int best = 1;
        double leastFault = Double.NEGATIVE_INFINITY;
        for (int set = 1; set < 1 << unknowns && leastFault < TOLERANCE; set++) {
            double fault = volumes[evaluate(set, readings, volumes)];
            if (fault > leastFault) {
                leastFault = fault;
                best = set;
            }
        }
        evaluate(best, readings, volumes);
        return best;
    }

    // Gives the volume of each member of the set and the Lagrange multiplier of each other component. The set is the
    // right one if none of these is negative. Returns the index of the least.
    private int evaluate(int set, double[] readings, double[] values) {
        double[] map = maps.get(set);
        if (map == null) {
            map = map(set);
            maps.set(set, map);
        }
        int least = 0;
        for (int j = 0, at = 0; j < unknowns; j++) {
            double value = 0;
            for (int k = 0; k < logs; k++) {
                value += map[at++] * readings[k];
            }
            values[j] = value + map[at++];
            least = values[j] < values[least] ? j : least;
        }
        return least;
    }

    private int finish(int set, double[] volumes) {
        for (int j = 0; j < unknowns; j++) {
            volumes[j] = (set >> j & 1) == 0 ? 0 : limit(volumes[j], 0, 1);
        }
        return set;
    }

    // Solves H v + λ = g for the members, with Σ v = 1, for each coefficient of g.
    private double[] map(int set) {
        int[] members =
                IntStream.range(0, unknowns).filter(j -> (set >> j & 1) == 1).toArray();
        int size = members.length;
        double[][] system = new double[size + 1][size + 1];
        double[][] sides = new double[size + 1][logs + 1];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                system[row][column] = curvature[members[row]][members[column]];
            }
            system[row][size] = 1;
            system[size][row] = 1;
            sides[row] = gradient[members[row]];
        }
        sides[size][logs] = 1;
        double[][] solved = new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
                .getSolver()
                .solve(new Array2DRowRealMatrix(sides))
                .getData();
        double[] map = new double[unknowns * (logs + 1)];
        for (int j = 0; j < unknowns; j++) {
            int member = Arrays.binarySearch(members, j);
            for (int k = 0; k <= logs; k++) {
                double multiplier = solved[size][k] - gradient[j][k];
                for (int row = 0; row < size; row++) {
                    multiplier += curvature[j][members[row]] * solved[row][k];
                }
                map[j * (logs + 1) + k] = member >= 0 ? solved[member][k] : multiplier / (1 + curvature[j][j]);
            }
        }
        return map;
    }
}
