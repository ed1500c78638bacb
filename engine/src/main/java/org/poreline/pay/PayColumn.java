package org.poreline.pay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.poreline.method.Flag;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/**
 * The rock of one zone as layers, one for each sample. A layer reaches half way to the next sample, stops at the zone's
 * edge, and does not fill a gap in the log.
 */
final class PayColumn {
    private static final double ROUNDING = 1e-9;
    private static final Set<String> FLAGGED_CURVES = Set.of("VSH", "PHIT", "PHIE", "SWT", "SWE");

    private record Layer(
            double thickness,
            double length,
            double shale,
            double porosity,
            double saturation,
            double mostShale,
            double leastPorosity,
            double mostWater) {}

    private final Result result;
    private final String name;
    private final Interval interval;
    private final Thickness thickness;
    private final List<Layer> layers = new ArrayList<>();
    private final List<PayLogs> logs = new ArrayList<>();
    private final Map<Flag, Integer> flags;

    /** The zone of that name, or with none the whole well. */
    PayColumn(Result result, Optional<String> zone) {
        this.result = result;
        DepthAxis depth = result.well().depth();
        if (zone.isEmpty() && depth.size() < 2) {
            throw new InvalidInputException("A well of one sample has no thickness.");
        }
        name = zone.orElse("Whole well");
        interval = zone.isEmpty()
                ? new Interval(depth.top(), depth.base())
                : result.interpretation()
                        .zone(name)
                        .orElseThrow(() -> new InvalidInputException("There is no zone " + name + "."))
                        .interval();
        thickness = new Thickness(result, interval);
        int from = Math.max(0, depth.from(interval.top()) - 1);
        int to = Math.min(depth.size(), depth.to(interval.base()) + 1);
        Optional<Segment> own = zone.flatMap(result::segment);
        if (zone.isEmpty()) {
            result.segments().forEach(segment -> addLayers(segment, segment.from(), segment.to()));
        } else {
            addLayers(own.orElseGet(() -> result.segmentAt(depth.nearest(interval.middle()))), from, to);
        }
        flags = own.map(segment -> result.flagCounts(segment.from(), segment.to()))
                .orElseGet(() -> result.flagCounts(interval));
        flags.keySet()
                .removeIf(flag -> !FLAGGED_CURVES.contains(flag.mnemonic())
                        && logs.stream().noneMatch(used -> used.saturationName().equals(flag.mnemonic())));
    }

    private void addLayers(Segment segment, int from, int to) {
        logs.add(PayLogs.of(result, segment));
        PayLogs.Values values = logs.get(logs.size() - 1).values();
        Series mostShale = result.series(Cutoff.SHALE.parameter());
        Series leastPorosity = result.series(Cutoff.POROSITY.parameter());
        Series mostWater = result.series(Cutoff.SATURATION.parameter());
        DepthAxis depth = result.well().depth();
        for (int i = from; i < to; i++) {
            double top = Math.max(interval.top(), depth.at(i) - reach(depth, i - 1, i));
            double base = Math.min(interval.base(), depth.at(i) + reach(depth, i, i - 1));
            // A sample just outside the zone may stand for its edge, and is then judged by the zone's cutoffs.
            int inside = Math.max(segment.from(), Math.min(segment.to() - 1, i));
            if (base > top) {
                layers.add(new Layer(
                        thickness.between(top, base),
                        base - top,
                        values.shale().applyAsDouble(i),
                        values.porosity().applyAsDouble(i),
                        values.saturation().applyAsDouble(i),
                        mostShale.at(inside),
                        leastPorosity.at(inside),
                        mostWater.at(inside)));
            }
        }
    }

    // Half of the step after one sample; at a gap or an end, half of the step on the sample's other side.
    private static double reach(DepthAxis depth, int step, int otherStep) {
        int usable = step >= 0 && !depth.isGapAfter(step) ? step : otherStep;
        return (usable >= 0 && !depth.isGapAfter(usable) ? depth.at(usable + 1) - depth.at(usable) : depth.step()) / 2;
    }

    ZoneSummary summary() {
        return summary(Cutoff.SHALE, Double.NaN);
    }

    /** The summary with one cutoff at another value; NaN leaves it as it is set. */
    ZoneSummary summary(Cutoff changed, double value) {
        Cutoff replaced = Double.isNaN(value) ? null : changed;
        Sums net = new Sums();
        Sums pay = new Sums();
        double known = 0;
        double unsaturated = 0;
        boolean isNetKnown = false;
        boolean hasSaturation = false;
        for (Layer layer : layers) {
            double isNet = PayLogs.net(
                    layer.shale,
                    layer.porosity,
                    replaced == Cutoff.SHALE ? value : layer.mostShale,
                    replaced == Cutoff.POROSITY ? value : layer.leastPorosity);
            double isPay =
                    PayLogs.pay(isNet, layer.saturation, replaced == Cutoff.SATURATION ? value : layer.mostWater);
            known += Double.isNaN(isNet) ? 0 : layer.thickness;
            isNetKnown |= !Double.isNaN(isNet);
            if (isNet == 1) {
                hasSaturation |= !Double.isNaN(isPay);
                net.add(layer);
                unsaturated += Double.isNaN(isPay) ? layer.thickness : 0;
            }
            if (isPay == 1) {
                pay.add(layer);
            }
        }
        double gross = thickness.between(interval.top(), interval.base());
        boolean isPayKnown = isNetKnown && (hasSaturation || net.length == 0);
        boolean hasShale = logs.get(0).hasShale();
        return new ZoneSummary(
                result.well().name(),
                name,
                interval,
                result.well().depth().unit(),
                thickness.isVertical(),
                gross,
                gross - known > ROUNDING * gross ? gross - known : 0,
                unsaturated,
                net.rock(isNetKnown, hasShale),
                pay.rock(isPayKnown, hasShale),
                logs.stream().map(PayLogs::names).distinct().collect(Collectors.joining("; ")),
                Collections.unmodifiableMap(flags),
                thickness.remarks(interval),
                new ZoneSummary.AlongHole(
                        interval.thickness(),
                        isNetKnown ? net.length : Double.NaN,
                        isPayKnown ? pay.length : Double.NaN));
    }

    private static final class Sums {
        double thickness;
        double length;
        double weight;
        double shale;
        double pores;
        double poresWithSaturation;
        double water;

        void add(Layer layer) {
            thickness += layer.thickness;
            length += layer.length;
            // A level hole has no vertical thickness, yet its rock has averages.
            double share = Math.max(layer.thickness, ROUNDING * layer.length);
            weight += share;
            shale += layer.shale * share;
            pores += layer.porosity * share;
            if (!Double.isNaN(layer.saturation)) {
                poresWithSaturation += layer.porosity * share;
                water += layer.saturation * layer.porosity * share;
            }
        }

        ZoneSummary.Rock rock(boolean isKnown, boolean hasShale) {
            return new ZoneSummary.Rock(
                    isKnown ? thickness : Double.NaN,
                    hasShale ? shale / weight : Double.NaN,
                    pores / weight,
                    water / poresWithSaturation);
        }
    }
}
