package org.poreline.fluidcall.internal;

import java.util.BitSet;

/** Divides a sand where its evidence steps, as at a contact, by least squares with a cost for each step. */
final class Beds {
    // A step is worth its cost if it sets apart 3 m of rock by a contrast of 0.1, which is about that of oil.
    private static final double STEP_COST = 3 * 0.1 * 0.1;

    private Beds() {}

    /**
     * Marks the first value of each bed. The method is that of Killick, Fearnhead and Eckley,
     * Optimal Detection of Changepoints with a Linear Computational Cost.
     */
    static void mark(double[] values, double[] metres, BitSet tops) {
        int count = values.length;
        double[] thickness = new double[count + 1];
        double[] sum = new double[count + 1];
        double[] leastCost = new double[count + 1];
        int[] lastTop = new int[count + 1];
        int[] candidates = new int[count + 1];
        double[] costs = new double[count + 1];
        int alive = 1;
        for (int end = 1; end <= count; end++) {
            thickness[end] = thickness[end - 1] + metres[end - 1];
            sum[end] = sum[end - 1] + metres[end - 1] * values[end - 1];
            leastCost[end] = Double.POSITIVE_INFINITY;
            for (int k = 0; k < alive; k++) {
                int top = candidates[k];
                costs[k] = leastCost[top] - Math.pow(sum[end] - sum[top], 2) / (thickness[end] - thickness[top]);
                if (costs[k] + STEP_COST < leastCost[end]) {
                    leastCost[end] = costs[k] + STEP_COST;
                    lastTop[end] = top;
                }
            }
            int kept = 0;
            for (int k = 0; k < alive; k++) {
                if (costs[k] <= leastCost[end]) {
                    candidates[kept++] = candidates[k];
                }
            }
            candidates[kept] = end;
            alive = kept + 1;
        }
        for (int end = count; end > 0; end = lastTop[end]) {
            tops.set(lastTop[end]);
        }
    }
}
