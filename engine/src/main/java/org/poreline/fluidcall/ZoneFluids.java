package org.poreline.fluidcall;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.poreline.elastic.Calibration;
import org.poreline.elastic.Envelope;
import org.poreline.elastic.Screen;
import org.poreline.interpretation.Zone;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * The fluid calls and envelope areas of one zone, or of a stretch outside any zone.
 *
 * @param name the zone's name; "Whole well" or "Unzoned" outside zones
 * @param metres the length of hole with each call, absent logs aside
 * @param kf the median Kf of the reservoir rock, GPa
 * @param paySw the median of SWA_P50 where hydrocarbon is called
 * @param areas NaN for an envelope that cannot be drawn
 * @param picks the water picks that calibrate it
 */
public record ZoneFluids(
        String name,
        double top,
        double base,
        Map<Fluid, Double> metres,
        double kf,
        double paySw,
        Map<Envelope, Double> areas,
        List<Interval> picks) {
    public ZoneFluids {
        metres = Map.copyOf(metres);
        areas = Map.copyOf(areas);
        picks = List.copyOf(picks);
    }

    /** One for each part of the well that has P and S slowness, top down. */
    public static List<ZoneFluids> in(Result result) {
        Series ratio = result.series(Output.VPVS);
        return result.segments().stream()
                .filter(segment -> segment.indices().anyMatch(i -> !Double.isNaN(ratio.at(i))))
                .map(segment -> of(result, segment))
                .toList();
    }

    private static ZoneFluids of(Result result, Segment segment) {
        DepthAxis depth = result.well().depth();
        Series calls = result.series(Output.FLUID);
        Map<Fluid, Double> metres = new EnumMap<>(Fluid.class);
        for (Fluid fluid : Fluid.values()) {
            double sum = segment.indices()
                    .filter(i -> calls.at(i) == fluid.code())
                    .mapToDouble(i -> Screen.metres(depth, i))
                    .sum();
            metres.put(fluid, sum);
        }
        if (!calls.hasData()) {
            metres.replaceAll((fluid, none) -> Double.NaN);
        }
        Map<Envelope, Double> areas = new EnumMap<>(Envelope.class);
        for (Envelope envelope : Envelope.values()) {
            areas.put(envelope, envelope.area(result, segment));
        }
        Optional<Screen> screen = result.detail(Screen.class);
        return new ZoneFluids(
                segment.zone().map(Zone::name).orElse(result.segments().size() == 1 ? "Whole well" : "Unzoned"),
                depth.at(segment.from()),
                depth.at(segment.to() - 1),
                metres,
                median(
                        result.series(Output.KF),
                        segment,
                        i -> screen.isPresent() && screen.get().isReservoir(i)),
                median(
                        result.series(Output.SWA_P50),
                        segment,
                        i -> Fluid.of(calls.at(i)).isHydrocarbon()),
                areas,
                result.detail(Calibration.class)
                        .map(known -> known.picksOf(segment))
                        .orElse(List.of()));
    }

    private static double median(Series values, Segment segment, IntPredicate where) {
        return Statistics.median(
                segment.indices().filter(where).mapToDouble(values::at).toArray());
    }
}
