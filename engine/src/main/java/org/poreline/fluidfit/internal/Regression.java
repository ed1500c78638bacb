package org.poreline.fluidfit.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.poreline.fluidcall.internal.CallModel;

/** Weighted logistic regression with a ridge penalty, by Newton's method. A target may be a share as well as 0 or 1. */
final class Regression {
    /** The first term is the constant. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    record Row(double[] terms, double target, double weight) {}

    private static final int MOST_STEPS = 50;
    private static final double CONVERGED = 1e-8;
    private static final double LEAST_PENALTY = 1e-9;

    private Regression() {}

    /** The prior of each coefficient but the constant is normal about 0, with that variance for a term of unit scatter. */
    static double[] fit(List<Row> rows, double priorVariance) {
        int count = rows.get(0).terms.length;
        double[] penalty = new double[count];
        Arrays.setAll(penalty, k -> LEAST_PENALTY + variance(rows, k) / priorVariance);
        double[] coefficients = new double[count];
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] slope = new double[count];
            double[][] curvature = new double[count][count];
            for (int k = 0; k < count; k++) {
                slope[k] = -penalty[k] * coefficients[k];
                curvature[k][k] = penalty[k];
            }
            for (Row row : rows) {
                double p = CallModel.probability(MathArrays.linearCombination(coefficients, row.terms));
                for (int k = 0; k < count; k++) {
                    slope[k] += row.weight * (row.target - p) * row.terms[k];
                    for (int j = 0; j < count; j++) {
                        curvature[k][j] += row.weight * p * (1 - p) * (row.terms[k] * row.terms[j]);
                    }
                }
            }
            var change = new CholeskyDecomposition(MatrixUtils.createRealMatrix(curvature), 1e-9, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(slope, false));
            Arrays.setAll(coefficients, k -> coefficients[k] + change.getEntry(k));
            if (change.getLInfNorm() < CONVERGED) {
                break;
            }
        }
        return coefficients;
    }

    private static double variance(List<Row> rows, int term) {
        double total = rows.stream().mapToDouble(Row::weight).sum();
        double mean =
                rows.stream().mapToDouble(row -> row.weight * row.terms[term]).sum() / total;
        return rows.stream()
                        .mapToDouble(row -> row.weight * Math.pow(row.terms[term] - mean, 2))
                        .sum()
                / total;
    }
}
