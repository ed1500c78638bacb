package org.poreline.saturation.internal;

import static org.poreline.well.internal.Values.medianSlope;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.brine.internal.GivenWater;
import org.poreline.brine.internal.WaterSamples;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.saturation.Brine;
import org.poreline.well.Statistics;

/**
 * The apparent water conductivity of the water picks against their shale: F/Rt = 1/Rw + B Qv, which is Waxman and Smits's
 * equation at Sw = 1, with Qv = qvShale Vsh / φt. Conductivities are in S/m at the picks' temperature.
 *
 * @param water the line's value in clean rock, 1/Rw
 * @param slope B times the Qv of shale
 * @param doubt why the line cannot be used, as a clause; blank if it can
 */
public record ClayLine(
        BitSet samples,
        IntToDoubleFunction shale,
        IntToDoubleFunction conductivity,
        double temperature,
        boolean isWaterGiven,
        double water,
        double slope,
        double b,
        String doubt) {
    private static final int FEWEST = 10;
    private static final int MOST_SAMPLES = 300;
    // In tighter rock, the error of porosity swamps both axes.
    private static final double LEAST_POROSITY = 0.05;
    // In Vsh/φt: 0.1 of shale at a porosity of 0.2. Less gives a slope that is mostly noise.
    private static final double LEAST_SPREAD = 0.5;

    /** Fitted to the picks that serve a segment. With Rw set, only the slope is fitted. Empty if no pick has samples. */
    public static Optional<ClayLine> fit(Result result, Segment segment) {
        Map<Segment, SaturationInputs> rocks = result.segments().stream()
                .collect(Collectors.toMap(part -> part, part -> new SaturationInputs(result, part)));
        IntFunction<SaturationInputs> rockAt = i -> Objects.requireNonNull(rocks.get(result.segmentAt(i)));
        SaturationInputs own = new SaturationInputs(result, segment);
        BitSet samples = new BitSet();
        WaterSamples.picksFor(result, segment, WaterSamples.usablePicks(result)).stream()
                .flatMapToInt(pick -> WaterSamples.usable(result, pick))
                .filter(i -> own.phit(i) >= LEAST_POROSITY && own.vsh(i) >= 0)
                .forEach(samples::set);
        if (samples.isEmpty()) {
            return Optional.empty();
        }
        int[] used = WaterSamples.thin(samples.stream().toArray(), MOST_SAMPLES);
        int middle = used[used.length / 2];
        double temperature = own.temperature(middle);
        IntToDoubleFunction shale = i -> own.vsh(i) / own.phit(i);
        IntToDoubleFunction conductivity = i -> {
            SaturationInputs rock = rockAt.apply(i);
            return 1
                    / Brine.atTemperature(
                            rock.rt(i) / rock.formationFactor(rock.phit(i), i), own.temperature(i), temperature);
        };
        double[] x = Arrays.stream(used).mapToDouble(shale).toArray();
        double[] y = Arrays.stream(used).mapToDouble(conductivity).toArray();
        Optional<GivenWater> given = GivenWater.of(result, result.segmentAt(middle));
        double spread = Statistics.percentile(x, 90) - (given.isPresent() ? 0 : Statistics.percentile(x, 10));
        double known =
                given.map(set -> 1 / set.resistivity().applyAsDouble(middle)).orElse(Double.NaN);
        double slope = Math.max(0, given.isPresent() ? slopeThrough(known, x, y) : medianSlope(x, y));
        double water = given.isPresent()
                ? known
                : Statistics.median(IntStream.range(0, x.length)
                        .mapToDouble(k -> y[k] - slope * x[k])
                        .toArray());
        double b =
                result.setting(ModelParameters.COUNTERION_CONDUCTANCE, segment).isUsers()
                        ? own.b(middle)
                        : SaturationInputs.counterionConductance(1 / water, temperature);
        String doubt = used.length < FEWEST
                ? "the picks have fewer than ten samples of porous rock"
                : !(spread >= LEAST_SPREAD)
                        ? given.isPresent()
                                ? "the picks hold too little shale"
                                : "the picks differ too little in shale; pick clean and shaly sand, or set rw"
                        : !(water > 0)
                                ? "the line gives no Rw; set rw, or pick cleaner sand as well"
                                : !(b > 0) ? "B is zero" : "";
        return Optional.of(
                new ClayLine(samples, shale, conductivity, temperature, given.isPresent(), water, slope, b, doubt));
    }

    /** The counterions of a unit volume of shale, meq/cm3. */
    public double qvShale() {
        return slope / b;
    }

    public double at(double shaleOverPores) {
        return water + slope * shaleOverPores;
    }

    // The least absolute deviation through a fixed intercept: the median of the slopes, weighted by x.
    private static double slopeThrough(double intercept, double[] x, double[] y) {
        double rest = Arrays.stream(x).sum() / 2;
        List<Integer> bySlope = IntStream.range(0, x.length)
                .filter(k -> x[k] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> (y[k] - intercept) / x[k]))
                .toList();
        for (int k : bySlope) {
            rest -= x[k];
            if (rest <= 0) {
                return (y[k] - intercept) / x[k];
            }
        }
        return Double.NaN;
    }
}
