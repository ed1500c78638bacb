package org.poreline.pay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.poreline.method.Result;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * A zone's oil or gas, in standard cubic metres: N = A h φ (1 − Sw) / B, and N × recovery factor. The inputs are taken
 * to be independent.
 *
 * @param tornado what each input alone does to the recoverable volume, the widest first
 */
public record Reserves(
        ZoneSummary summary,
        boolean isGas,
        List<Input> inputs,
        Estimate inPlace,
        Estimate recoverable,
        List<Swing> tornado) {
    /**
     * One factor of the volume.
     *
     * @param origin where the best value came from, such as "set" or "assumed"
     * @param quantiles its value at each cumulative probability
     */
    public record Input(
            String name, String unit, double best, String origin, String spread, DoubleUnaryOperator quantiles) {}

    /**
     * A volume from the best values, and by Monte Carlo. P90 is the low case, which nine trials in ten exceed.
     *
     * @param trials the volume in each trial
     */
    public record Estimate(double best, double p90, double p50, double p10, double mean, Series trials) {
        static Estimate of(double best, double[] trials) {
            return new Estimate(
                    best,
                    Statistics.percentile(trials, 10),
                    Statistics.median(trials),
                    Statistics.percentile(trials, 90),
                    Arrays.stream(trials).average().orElseThrow(),
                    Series.wrap(trials));
        }
    }

    /** The recoverable volume with one input at its 10th and at its 90th percentile, and the others at their best. */
    public record Swing(String input, double atLow, double atHigh) {}

    /** A unit for reporting volumes. */
    public record VolumeUnit(String symbol, double cubicMetres) {
        public double of(double standardCubicMetres) {
            return standardCubicMetres / cubicMetres;
        }
    }

    private static final double BARREL = 0.158_987_294_928;
    private static final double CUBIC_FOOT = 0.028_316_846_592;
    private static final int RECOVERY = 5;

    /**
     * The reserves of the zone of that name, or with none of the whole well. Where the well's zones hold both oil and gas, these are
     * the reserves of the fluid that fills more pore volume; {@link #byFluid} gives both.
     *
     * @throws org.poreline.well.InvalidInputException if the area is not set, or there is no pay
     */
    public static Reserves of(Result result, Optional<String> zone) {
        return of(ReservesInputs.byFluid(result, zone).get(0));
    }

    /** As {@link #of(Result, Optional)}, with one entry for each fluid. A zone is booked as oil or as gas, unless a gas-oil contact divides it. */
    public static List<Reserves> byFluid(Result result, Optional<String> zone) {
        return ReservesInputs.byFluid(result, zone).stream().map(Reserves::of).toList();
    }

    private static Reserves of(ReservesInputs source) {
        List<Input> inputs = source.all();
        double scale = source.cubicMetres();
        double[] inPlace = new double[(int) source.number(Volumetrics.TRIALS)];
        double[] recoverable = new double[inPlace.length];
        RandomGenerator random = new Well19937c((int) source.number(Volumetrics.SEED));
        double[] drawn = new double[inputs.size()];
        for (int trial = 0; trial < inPlace.length; trial++) {
            Arrays.setAll(drawn, k -> inputs.get(k).quantiles.applyAsDouble(random.nextDouble()));
            inPlace[trial] = scale * volume(drawn);
            recoverable[trial] = inPlace[trial] * drawn[RECOVERY];
        }
        double[] best = inputs.stream().mapToDouble(Input::best).toArray();
        return new Reserves(
                source.summary(),
                source.isGas(),
                inputs,
                Estimate.of(scale * volume(best), inPlace),
                Estimate.of(scale * volume(best) * best[RECOVERY], recoverable),
                IntStream.range(0, best.length)
                        .mapToObj(k -> new Swing(
                                inputs.get(k).name,
                                scale
                                        * recoverableWith(
                                                best, k, inputs.get(k).quantiles.applyAsDouble(0.1)),
                                scale
                                        * recoverableWith(
                                                best, k, inputs.get(k).quantiles.applyAsDouble(0.9))))
                        .sorted(Comparator.comparingDouble(swing -> -Math.abs(swing.atHigh - swing.atLow)))
                        .toList());
    }

    /** Millions of Sm3 of oil, or billions of gas. */
    public VolumeUnit metric() {
        return isGas ? new VolumeUnit("billion Sm3", 1e9) : new VolumeUnit("million Sm3", 1e6);
    }

    /** Millions of stock-tank barrels, or billions of standard cubic feet. */
    public VolumeUnit field() {
        return isGas ? new VolumeUnit("Bscf", 1e9 * CUBIC_FOOT) : new VolumeUnit("MMSTB", 1e6 * BARREL);
    }

    private static double volume(double[] factors) {
        return factors[0] * factors[1] * factors[2] * (1 - factors[3]) / factors[4];
    }

    private static double recoverableWith(double[] best, int input, double value) {
        double[] factors = best.clone();
        factors[input] = value;
        return volume(factors) * factors[RECOVERY];
    }
}
