package org.poreline.saturation;

import static org.poreline.well.internal.Values.medianSlope;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.poreline.brine.internal.WaterSamples;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.saturation.internal.SaturationInputs;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * The water line of a Pickett plot, log Rt = log(a Rw) − m log φ, and the lines of lower saturation beside it.
 *
 * @param rw the water resistivity at formation temperature
 */
public record Pickett(double a, double m, double n, double rw) {
    /**
     * A water line fitted to picked samples.
     *
     * @param doubt why the slope should not be trusted, as a clause; blank if it can be
     */
    public record Fit(Pickett line, int samples, double lowPorosity, double highPorosity, String doubt) {}

    private static final int FEWEST_SAMPLES = 8;
    private static final double LEAST_POROSITY_RATIO = 1.25;
    // Scatter flattens a fitted slope, so a loose cloud gives an m that is too low.
    private static final double LEAST_CORRELATION = 0.8;
    private static final double LEAST_M = 1.2;
    private static final double MOST_M = 3.5;

    /** The resistivity of rock of that porosity and water saturation, by Archie's law. */
    public double resistivity(double porosity, double saturation) {
        return a * rw / (Math.pow(porosity, m) * Math.pow(saturation, n));
    }

    /** This line moved, at its slope, to pass through a point. */
    public Pickett through(double resistivity, double porosity) {
        return new Pickett(a, m, n, resistivity * Math.pow(porosity, m) / a);
    }

    /** This line turned about its point at one porosity, to pass through another point. The slope stays in m's range. */
    public Pickett turned(double pivotPorosity, double resistivity, double porosity) {
        double atPivot = resistivity(pivotPorosity, 1);
        double slope = Math.log(resistivity / atPivot) / Math.log(pivotPorosity / porosity);
        Parameter range = SaturationParameters.CEMENTATION;
        return Double.isFinite(slope)
                ? new Pickett(a, Math.max(range.min(), Math.min(range.max(), slope)), n, rw)
                        .through(atPivot, pivotPorosity)
                : this;
    }

    /** This line moved to the low-resistivity edge of the porous samples {@code [from, to)}: a first guess, no more. */
    public Pickett atLowEdge(Result result, int from, int to) {
        Series resistivity = resistivity(result);
        Series porosity = porosity(result);
        double[] apparent = IntStream.range(from, to)
                .filter(i -> porosity.at(i) > 0.05 && resistivity.at(i) > 0)
                .mapToDouble(i -> through(resistivity.at(i), porosity.at(i)).rw)
                .toArray();
        return new Pickett(a, m, n, Statistics.percentile(apparent, 5));
    }

    /** The line in use at a sample. Its Rw is NaN where there is none yet. */
    public static Pickett at(Result result, int index) {
        return new Pickett(
                result.series(SaturationParameters.TORTUOSITY).at(index),
                result.series(SaturationParameters.CEMENTATION).at(index),
                result.series(SaturationParameters.SATURATION_EXPONENT).at(index),
                result.series(SaturationParameters.RW).at(index));
    }

    /** The resistivity that the saturation models read, down the whole well. */
    public static Series resistivity(Result result) {
        return bySegment(result, segment -> SaturationInputs.deepResistivity(result, segment));
    }

    /** The porosity that each zone's model works on, total or effective, down the whole well. */
    public static Series porosity(Result result) {
        return bySegment(
                result,
                segment ->
                        result.series(SaturationMethods.solvesForTotal(result, segment) ? Output.PHIT : Output.PHIE));
    }

    private static Series bySegment(Result result, Function<Segment, Series> source) {
        return result.bySegment(segment -> source.apply(segment)::at);
    }

    /** Fits m and Rw to the picks that serve a segment, by Theil and Sen's median slope. Empty with no usable pick. */
    public static Optional<Fit> fit(Result result, Segment segment) {
        int[] samples = WaterSamples.thin(
                WaterSamples.picksFor(result, segment, WaterSamples.usablePicks(result)).stream()
                        .flatMapToInt(pick -> Arrays.stream(WaterSamples.cleanest(result, pick)))
                        .toArray(),
                120);
        if (samples.length == 0) {
            return Optional.empty();
        }
        double[] porosity =
                Arrays.stream(samples).mapToDouble(porosity(result)::at).toArray();
        double[] resistivity =
                Arrays.stream(samples).mapToDouble(resistivity(result)::at).toArray();
        Pickett current = at(result, samples[samples.length / 2]);
        double slope = -medianSlope(
                Arrays.stream(porosity).map(Math::log).toArray(),
                Arrays.stream(resistivity).map(Math::log).toArray());
        double low = Statistics.percentile(porosity, 10);
        double high = Statistics.percentile(porosity, 90);
        Pickett sloped = new Pickett(current.a, slope, current.n, Double.NaN);
        double rw = Statistics.median(IntStream.range(0, samples.length)
                .mapToDouble(k -> sloped.through(resistivity[k], porosity[k]).rw)
                .toArray());
        return Optional.of(new Fit(
                new Pickett(current.a, slope, current.n, rw),
                samples.length,
                low,
                high,
                doubt(porosity, resistivity, high / low, slope)));
    }

    private static String doubt(double[] porosity, double[] resistivity, double porosityRatio, double slope) {
        if (porosity.length < FEWEST_SAMPLES) {
            return "the pick has too few clean samples";
        }
        if (porosityRatio < LEAST_POROSITY_RATIO) {
            return "the pick spans too little porosity";
        }
        if (!(new SpearmansCorrelation().correlation(porosity, resistivity) < -LEAST_CORRELATION)) {
            return "the pick's points scatter too widely about a line";
        }
        return slope >= LEAST_M && slope <= MOST_M
                ? ""
                : "its slope, " + Statistics.text(slope, 3) + ", is not a credible m";
    }
}
