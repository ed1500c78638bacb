package org.poreline.brine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.minerals.internal.PickLithologyCheck;
import org.poreline.saturation.internal.SaturationInputs;
import org.poreline.saturation.internal.SaturationModels;
import org.poreline.saturation.internal.SolvedSaturation;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Chooses the samples of water picks that are fit to calibrate resistivity on. */
public final class WaterSamples {
    private static final double LEAST_POROSITY = 0.01;
    private static final double MOST_SHALE = 0.7;
    private static final int MOST_SAMPLES = 200;

    private WaterSamples() {}

    /** The picks that serve a segment: those that reach into it, or else the nearest. Unusable picks are passed over. */
    public static List<Interval> picksFor(Result result, Segment segment, List<Interval> usable) {
        DepthAxis depth = result.well().depth();
        double top = depth.at(segment.from());
        double base = depth.at(segment.to() - 1);
        ToDoubleFunction<Interval> distance = pick -> Math.max(0, Math.max(top - pick.base(), pick.top() - base));
        double least = usable.stream().mapToDouble(distance).min().orElse(0);
        return usable.stream()
                .filter(pick -> distance.applyAsDouble(pick) == least)
                .toList();
    }

    public static List<Interval> usablePicks(Result result) {
        return result.picks().stream()
                .filter(pick -> usable(result, pick).findAny().isPresent())
                .toList();
    }

    /** The samples with resistivity and porosity that are not shale. */
    public static IntStream usable(Result result, Interval pick) {
        DepthAxis depth = result.well().depth();
        int from = depth.from(pick.top());
        int to = depth.to(pick.base());
        return result.segments().stream()
                .filter(segment -> segment.from() < to && segment.to() > from)
                .flatMapToInt(segment -> {
                    SaturationInputs rock = new SaturationInputs(result, segment);
                    SolvedSaturation solution = new SolvedSaturation(SaturationModels.of(result, segment), rock);
                    return IntStream.range(Math.max(from, segment.from()), Math.min(to, segment.to()))
                            .filter(i -> rock.rt(i) > 0
                                    && solution.porosity(i) >= LEAST_POROSITY
                                    && !(rock.vsh(i) > MOST_SHALE));
                });
    }

    /** A few hundred of the cleaner half of the usable samples, less the tight streaks, where porosity is least sure. */
    public static int[] cleanest(Result result, Interval pick) {
        int[] usable = thin(usable(result, pick).toArray(), 2 * MOST_SAMPLES);
        Series shale = result.series(Output.VSH);
        Series porosity = result.series(Output.PHIT);
        double tight = Statistics.median(
                        Arrays.stream(usable).mapToDouble(porosity::at).toArray())
                / 2;
        int[] porous =
                Arrays.stream(usable).filter(i -> !(porosity.at(i) < tight)).toArray();
        double shaly =
                Statistics.median(Arrays.stream(porous).mapToDouble(shale::at).toArray());
        return Arrays.stream(porous)
                .filter(i -> !(shale.at(i) > Math.max(shaly, 0.05)))
                .toArray();
    }

    public static int[] thin(int[] samples, int most) {
        int stride = samples.length / most + 1;
        return IntStream.range(0, (samples.length + stride - 1) / stride)
                .map(k -> samples[k * stride])
                .toArray();
    }

    /** Why a pick has no usable sample, as a clause. */
    static String whyUnusable(Result result, Interval pick) {
        DepthAxis depth = result.well().depth();
        Series porosity = result.series(Output.PHIT);
        if (depth.indices(pick).findAny().isEmpty()) {
            return "it lies between two samples";
        }
        Optional<String> rock = PickLithologyCheck.whyNoReservoir(result, pick);
        if (rock.isPresent()) {
            return "it " + rock.get();
        }
        if (depth.indices(pick).allMatch(i -> Double.isNaN(porosity.at(i)))) {
            return "the porosity logs have no values there";
        }
        return depth.indices(pick).noneMatch(i -> porosity.at(i) >= LEAST_POROSITY)
                ? "it has no porosity"
                : "it has no porous, clean rock with a resistivity reading";
    }
}
