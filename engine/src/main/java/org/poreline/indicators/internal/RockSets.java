package org.poreline.indicators.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.poreline.elastic.Plug;
import org.poreline.elastic.Screen;
import org.poreline.indicators.DryRatio;
import org.poreline.indicators.Indicator;
import org.poreline.indicators.Ranking;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.rockphysics.Layer;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * The same rock with water and with hydrocarbon, between which indicators are ranked.
 *
 * @param label which sets they are, such as "20 MPa"
 * @param c the square of the rock's dry Vp/Vs
 */
public record RockSets(String label, List<Layer> water, List<Layer> hydrocarbon, double c) {
    private static final int FEWEST = 3;
    private static final int MOST_SAMPLES = 5000;

    /** The mean and sample standard deviation of ρf in each set at one c: a column of Russell's Table 3. */
    public record Trial(double c, double water, double waterDeviation, double hydrocarbon, double deviation) {
        public double coefficient() {
            return Math.abs(water - hydrocarbon) / deviation;
        }
    }

    /** An indicator's coefficient in each of several pairs of sets. */
    public record Trend(Indicator indicator, Series coefficients) {
        private double mean() {
            return Arrays.stream(coefficients.toArray())
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
        }
    }

    /** The reservoir rock of two intervals, with the c of the first. */
    public static RockSets between(Result result, Interval water, Interval hydrocarbon) {
        double c = result.series(FluidAndSkeleton.C).at(result.well().depth().nearest(water.middle()));
        String label = hydrocarbon + " against " + water + " "
                + result.well().depth().unit().symbol();
        return new RockSets(label, layers(result, water), layers(result, hydrocarbon), c);
    }

    /** Brine-saturated and dry plugs, with the mean c of the dry. */
    public static RockSets ofCore(List<Plug> plugs, Ranking.Plugs which) {
        List<Plug> both = measured(plugs, which);
        if (both.size() < FEWEST) {
            throw tooFew(which);
        }
        List<Double> pressures = Plug.pressures(both);
        return new RockSets(
                pressures.size() == 1 ? Statistics.text(pressures.get(0), 4) + " MPa" : "Plugs",
                both.stream().map(Plug::wet).toList(),
                both.stream().map(Plug::dry).toList(),
                DryRatio.mean(both).c());
    }

    /** As {@link #ofCore}, at each pressure that has enough plugs, ascending. */
    public static Map<Double, RockSets> byPressure(List<Plug> plugs, Ranking.Plugs which) {
        Map<Double, RockSets> sets = new TreeMap<>();
        for (double pressure : Plug.pressures(plugs)) {
            List<Plug> at =
                    plugs.stream().filter(plug -> plug.pressure() == pressure).toList();
            if (measured(at, which).size() >= FEWEST) {
                sets.put(pressure, ofCore(at, which));
            }
        }
        return sets;
    }

    /** Every indicator, the best on average first. */
    public static List<Trend> trends(Collection<RockSets> sets) {
        Map<Indicator, double[]> scores = new EnumMap<>(Indicator.class);
        int k = 0;
        for (RockSets set : sets) {
            for (Ranking.Score score : set.ranking().scores()) {
                scores.computeIfAbsent(score.indicator(), key -> new double[sets.size()])[k] = score.coefficient();
            }
            k++;
        }
        return scores.entrySet().stream()
                .map(entry -> new Trend(entry.getKey(), Series.wrap(entry.getValue())))
                .sorted(Comparator.comparingDouble(Trend::mean).reversed())
                .toList();
    }

    public Ranking ranking() {
        return Ranking.of(water, hydrocarbon, c);
    }

    public Trial trial(double triedC) {
        SummaryStatistics wet = fluidTerm(water, triedC);
        SummaryStatistics pay = fluidTerm(hydrocarbon, triedC);
        return new Trial(triedC, wet.getMean(), wet.getStandardDeviation(), pay.getMean(), pay.getStandardDeviation());
    }

    /** Trials from the least c that a rock can have up to 4, so many to each unit of c. */
    public List<Trial> scan(int perUnit) {
        return IntStream.rangeClosed((int) Math.ceil(perUnit * 4.0 / 3), 4 * perUnit)
                .mapToObj(k -> trial((double) k / perUnit))
                .toList();
    }

    private static SummaryStatistics fluidTerm(List<Layer> rocks, double c) {
        SummaryStatistics values = new SummaryStatistics();
        rocks.forEach(rock -> values.addValue(Indicator.RHO_F.of(rock, c)));
        return values;
    }

    private static List<Plug> measured(List<Plug> plugs, Ranking.Plugs which) {
        return plugs.stream()
                .filter(plug -> which == Ranking.Plugs.ALL
                        || (which == Ranking.Plugs.SHALY ? plug.clay() > 0 : plug.clay() == 0))
                .filter(plug -> plug.dry().isKnown() && plug.wet().isKnown())
                .toList();
    }

    private static InvalidInputException tooFew(Ranking.Plugs which) {
        return new InvalidInputException("Ranking on core needs three plugs with Vp_dry, Vs_dry, Vp_sat and Vs_sat"
                + switch (which) {
                    case ALL -> ".";
                    case SHALY -> ", and clay above 0.";
                    case CLEAN -> ", and clay of 0.";
                });
    }

    private static List<Layer> layers(Result result, Interval interval) {
        Series vp = result.series(Output.VP);
        Series vs = result.series(Output.VS);
        Series density = result.series(Family.DENSITY);
        int[] sand = result.detail(Screen.class).stream()
                .flatMapToInt(screen -> result.well().depth().indices(interval).filter(screen::isReservoir))
                .toArray();
        if (sand.length < FEWEST) {
            throw new InvalidInputException(
                    interval + " " + result.well().depth().unit().symbol()
                            + " has fewer than three samples of reservoir rock with P and S slowness and density.");
        }
        int stride = Math.max(1, sand.length / MOST_SAMPLES);
        return IntStream.range(0, sand.length / stride)
                .map(k -> sand[k * stride])
                .mapToObj(i -> new Layer(vp.at(i), vs.at(i), density.at(i)))
                .toList();
    }
}
