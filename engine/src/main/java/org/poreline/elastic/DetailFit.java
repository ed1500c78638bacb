package org.poreline.elastic;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.poreline.well.Series;

/** A least-squares fit of a log's fine detail, its change from one row to the next, to the detail of other logs. */
final class DetailFit {
    /** A log, or a product of logs, by sample. */
    interface Regressor {
        double at(int index);
    }

    // Keeps the normal equations solvable when two terms are the same log.
    private static final double RIDGE = 1e-10;
    private static final double MISFITS_ALLOWED = 5;
    // The rounding of a value written with five digits.
    private static final double ROUNDING = 1e-4;

    private final Series log;
    private final List<Regressor> terms;
    private final double[] weights;
    private double meanMisfit;
    private double meanChange;

    private DetailFit(Series log, List<Regressor> terms, double[] weights) {
        this.log = log;
        this.terms = terms;
        this.weights = weights;
    }

    /** Empty where a value is absent, or where the log is too blocky to have detail. */
    static Optional<DetailFit> of(Series log, List<Regressor> terms, int from, int to, int stride) {
        int count = terms.size();
        double[] target = changes(log::at, from, to, stride);
        double[][] changes = new double[count][];
        int rows = target.length;
        int changing = 0;
        for (double change : target) {
            changing += change != 0 ? 1 : 0;
        }
        if (count == 0 || 3 * changing < rows) {
            return Optional.empty();
        }
        double[][] normal = new double[count][count];
        double[] right = new double[count];
        for (int k = 0; k < count; k++) {
            changes[k] = changes(terms.get(k), from, to, stride);
            for (int row = 0; row < rows; row++) {
                if (Double.isNaN(changes[k][row] + target[row])) {
                    return Optional.empty();
                }
            }
            right[k] = dot(changes[k], target);
            for (int j = 0; j <= k; j++) {
                normal[k][j] = dot(changes[k], changes[j]);
            }
        }
        DetailFit fit = new DetailFit(log, terms, solve(normal, right));
        for (int row = 0; row < rows; row++) {
            double misfit = target[row];
            for (int k = 0; k < count; k++) {
                misfit -= fit.weights[k] * changes[k][row];
            }
            fit.meanMisfit += Math.abs(misfit) / rows;
            fit.meanChange += Math.abs(target[row]) / rows;
        }
        return Optional.of(fit);
    }

    private static double[] changes(Regressor log, int from, int to, int stride) {
        double[] changes = new double[(to - from - 1) / stride];
        double above = log.at(from);
        for (int row = 0; row < changes.length; row++) {
            double here = log.at(from + (row + 1) * stride);
            changes[row] = here - above;
            above = here;
        }
        return changes;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }

    private static double[] solve(double[][] normal, double[] right) {
        for (int k = 0; k < right.length; k++) {
            normal[k][k] = normal[k][k] > 0 ? normal[k][k] * (1 + RIDGE) : 1;
            for (int j = 0; j < k; j++) {
                normal[j][k] = normal[k][j];
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    /** The share of the log's detail that the terms do not explain. */
    double unexplained() {
        return meanMisfit / meanChange;
    }

    /** Whether the change between two samples, which may lie outside the fit, follows it too. */
    boolean holds(int above, int below) {
        return misfit(above, below) <= MISFITS_ALLOWED * meanMisfit + ROUNDING * log.at(below);
    }

    private double misfit(int above, int below) {
        double misfit = log.at(below) - log.at(above);
        for (int k = 0; k < weights.length; k++) {
            misfit -= weights[k] * (terms.get(k).at(below) - terms.get(k).at(above));
        }
        return Math.abs(misfit);
    }
}
