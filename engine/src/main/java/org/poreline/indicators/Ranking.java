package org.poreline.indicators;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.poreline.elastic.Plug;
import org.poreline.indicators.internal.RockSets;
import org.poreline.method.Result;
import org.poreline.rockphysics.Layer;
import org.poreline.well.Interval;

/**
 * The indicators in order of how well they tell one set of rocks from another.
 *
 * @param c the c of ρf in the scores
 * @param bestC the c from 4/3 to 4 at which ρf scores highest, and {@code bestCoefficient} that score
 */
public record Ranking(
        List<Score> scores, int waterCount, int hydrocarbonCount, double c, double bestC, double bestCoefficient) {

    private static final int LEAST_HUNDREDTHS = 134;
    private static final int MOST_HUNDREDTHS = 400;

    /** Dillon's coefficient is |mean in water − mean in hydrocarbon| / sample standard deviation in hydrocarbon. */
    public record Score(Indicator indicator, double water, double hydrocarbon, double deviation) {
        public double coefficient() {
            return Math.abs(water - hydrocarbon) / deviation;
        }
    }

    /** Which plugs of the core to rank on, by whether they hold clay. */
    public enum Plugs {
        ALL,
        SHALY,
        CLEAN
    }

    public Ranking {
        scores = List.copyOf(scores);
    }

    /** Between the reservoir rock of two intervals, with the c of the first. */
    public static Ranking between(Result result, Interval water, Interval hydrocarbon) {
        return RockSets.between(result, water, hydrocarbon).ranking();
    }

    /** Between brine-saturated and dry plugs, with the mean c of the dry. */
    public static Ranking ofCore(List<Plug> plugs, Plugs which) {
        return RockSets.ofCore(plugs, which).ranking();
    }

    public static Ranking of(List<Layer> water, List<Layer> hydrocarbon, double c) {
        List<Score> scores = Arrays.stream(Indicator.values())
                .map(indicator -> score(indicator, water, hydrocarbon, c))
                .sorted(Comparator.comparingDouble(
                        score -> Double.isNaN(score.coefficient()) ? 0 : -score.coefficient()))
                .toList();
        double bestC = Double.NaN;
        double best = 0;
        for (int hundredths = LEAST_HUNDREDTHS; hundredths <= MOST_HUNDREDTHS; hundredths++) {
            double coefficient = score(Indicator.RHO_F, water, hydrocarbon, hundredths / 100.0)
                    .coefficient();
            if (coefficient > best) {
                best = coefficient;
                bestC = hundredths / 100.0;
            }
        }
        return new Ranking(scores, water.size(), hydrocarbon.size(), c, bestC, best);
    }

    /** Whether ρf peaks inside the scan. A best c at its end is no property of the rock. */
    public boolean hasBestC() {
        return bestC > LEAST_HUNDREDTHS / 100.0 && bestC < MOST_HUNDREDTHS / 100.0;
    }

    /** Whether the shear modulus, which no fluid changes, tells the sets apart better than ρf does. */
    public boolean isLedByRock() {
        List<Indicator> order = scores.stream().map(Score::indicator).toList();
        return order.indexOf(Indicator.MU) < order.indexOf(Indicator.RHO_F);
    }

    private static Score score(Indicator indicator, List<Layer> water, List<Layer> hydrocarbon, double c) {
        SummaryStatistics pay = new SummaryStatistics();
        hydrocarbon.forEach(rock -> pay.addValue(indicator.of(rock, c)));
        double wet = water.stream()
                .mapToDouble(rock -> indicator.of(rock, c))
                .average()
                .orElse(Double.NaN);
        return new Score(indicator, wet, pay.getMean(), pay.getStandardDeviation());
    }
}
