package org.poreline.pay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Flag;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.pay.internal.ForeignWater;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.pressure.internal.Contacts;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * The rock of one zone as layers, one for each sample. A layer reaches half way to the next sample, stops at the zone's
 * edge, and does not fill a gap in the log.
 */
final class PayColumn {
    private static final double ROUNDING = 1e-9;
    private static final Set<String> FLAGGED_CURVES = Stream.of(
                    Output.VSH, Output.PHIT, Output.PHIE, Output.SWT, Output.SWE)
            .map(Output::mnemonic)
            .collect(Collectors.toUnmodifiableSet());

    record Layer(
            double thickness,
            double top,
            double base,
            PayRock rock,
            int sample,
            Segment segment,
            double mostShale,
            double leastPorosity,
            double mostWater) {
        double length() {
            return base - top;
        }
    }

    /** A layer that only the three cutoffs can keep from being pay. Its thickness is that of its sand. */
    record Candidate(Layer layer, double shale, double porosity, double saturation) {
        boolean passes(double shaleVolume, double pores, double water) {
            return shaleVolume <= layer.mostShale && pores >= layer.leastPorosity && water <= layer.mostWater;
        }

        boolean isPay() {
            return passes(shale, porosity, saturation);
        }

        double thickness() {
            return layer.thickness * layer.rock.share(layer.sample);
        }
    }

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
        PayRock rock = new PayRock(logs.get(logs.size() - 1));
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
                        top,
                        base,
                        rock,
                        i,
                        segment,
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
        return summary(changed, value, (segment, sample) -> true);
    }

    /** The summary with only some of the pay, chosen by segment and sample. */
    ZoneSummary summary(BiPredicate<Segment, Integer> hasPay) {
        return summary(Cutoff.SHALE, Double.NaN, hasPay);
    }

    /** From the top down. */
    List<Candidate> candidates() {
        return layers.stream()
                .filter(layer -> layer.rock.pay(layer.sample, layer.rock.net(layer.sample, 2, -1), 2) == 1)
                .map(layer -> new Candidate(
                        layer,
                        layer.rock.shale(layer.sample),
                        layer.rock.porosity(layer.sample),
                        layer.rock.saturation(layer.sample)))
                .toList();
    }

    /** The samples that are pay, by segment, from the top down. */
    Map<Segment, int[]> paySamples() {
        Map<Segment, IntStream.Builder> found = new LinkedHashMap<>();
        for (Layer layer : layers) {
            double net = layer.rock.net(layer.sample, layer.mostShale, layer.leastPorosity);
            if (layer.rock.pay(layer.sample, net, layer.mostWater) == 1) {
                found.computeIfAbsent(layer.segment, key -> IntStream.builder()).add(layer.sample);
            }
        }
        Map<Segment, int[]> samples = new LinkedHashMap<>();
        found.forEach((segment, builder) -> samples.put(segment, builder.build().toArray()));
        return samples;
    }

    private ZoneSummary summary(Cutoff changed, double value, BiPredicate<Segment, Integer> hasPay) {
        Cutoff replaced = Double.isNaN(value) ? null : changed;
        Series permeability = result.series(PermeabilityParameters.PERM);
        Contacts contacts = Contacts.of(result);
        Sums net = new Sums(permeability);
        Sums pay = new Sums(permeability);
        ForeignWater foreign = ForeignWater.of(result);
        double gasPay = 0;
        double foreignPay = 0;
        double belowContact = 0;
        boolean hasGasContact = false;
        double known = 0;
        double unsaturated = 0;
        double residual = 0;
        double spoiled = 0;
        boolean isNetKnown = false;
        boolean hasSaturation = false;
        for (Layer layer : layers) {
            double isNet = layer.rock.net(
                    layer.sample,
                    replaced == Cutoff.SHALE ? value : layer.mostShale,
                    replaced == Cutoff.POROSITY ? value : layer.leastPorosity);
            double mostWater = replaced == Cutoff.SATURATION ? value : layer.mostWater;
            double isPay = layer.rock.pay(layer.sample, isNet, mostWater);
            if (isNet == 1 && isPay == 0 && layer.rock.saturation(layer.sample) <= mostWater) {
                belowContact += layer.rock.isBelowFreeWater(layer.sample) ? layer.thickness : 0;
                residual += layer.rock.isBelowFreeWater(layer.sample) ? 0 : layer.thickness;
            } else if (Double.isNaN(isNet) && layer.rock.isSpoiled(layer.sample)) {
                spoiled += layer.thickness;
            }
            known += Double.isNaN(isNet) ? 0 : layer.thickness;
            isNetKnown |= !Double.isNaN(isNet);
            hasGasContact |= contacts.hydrocarbon(layer.sample).isHydrocarbon();
            if (isNet == 1) {
                hasSaturation |= !Double.isNaN(isPay);
                net.add(layer);
                unsaturated += Double.isNaN(isPay) ? layer.thickness * layer.rock.share(layer.sample) : 0;
            }
            if (isPay == 1 && hasPay.test(layer.segment, layer.sample)) {
                pay.add(layer);
                double sand = layer.thickness * layer.rock.share(layer.sample);
                gasPay += contacts.hydrocarbon(layer.sample) == Fluid.GAS ? sand : 0;
                foreignPay += foreign.contains(layer.sample) ? sand : 0;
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
                remarks(residual, spoiled, belowContact),
                new ZoneSummary.AlongHole(
                        interval.thickness(),
                        isNetKnown ? net.length : Double.NaN,
                        isPayKnown ? pay.length : Double.NaN),
                net.flow(isNetKnown),
                pay.flow(isPayKnown),
                hasGasContact && isPayKnown ? gasPay : Double.NaN,
                isPayKnown ? foreignPay : Double.NaN);
    }

    private List<String> remarks(double residual, double spoiled, double belowContact) {
        List<String> remarks = new ArrayList<>(thickness.remarks(interval));
        String unit = " " + result.well().depth().unit().symbol();
        if (residual > 0) {
            remarks.add(
                    Statistics.text(residual, 3) + unit + " holds hydrocarbon that the mud filtrate did not move, so it"
                            + " is residual and not pay. If the mud was oil-based, set mud; to count it, set cutoff.movable to 0.");
        }
        if (belowContact > 0) {
            remarks.add(Statistics.text(belowContact, 3) + unit
                    + " passes the cutoffs but lies below the free-water level, so it is not pay.");
        }
        if (spoiled > 0) {
            remarks.add(Statistics.text(spoiled, 3) + unit
                    + " is in bad hole, which raises its porosity, so it is counted" + " as having no data.");
        }
        return remarks;
    }

    private static final class Sums {
        double thickness;
        double length;
        double weight;
        double shale;
        double pores;
        double poresWithSaturation;
        double water;
        double weightWithPermeability;
        double permeability;
        double logPermeability;
        double resistance;
        private final Series permeabilityLog;

        Sums(Series permeabilityLog) {
            this.permeabilityLog = permeabilityLog;
        }

        void add(Layer layer) {
            double ofSand = layer.rock.share(layer.sample);
            double porosity = layer.rock.porosity(layer.sample);
            double saturation = layer.rock.saturation(layer.sample);
            thickness += ofSand * layer.thickness;
            length += ofSand * layer.length();
            // A level hole has no vertical thickness, yet its rock has averages.
            double share = ofSand * Math.max(layer.thickness, ROUNDING * layer.length());
            weight += share;
            shale += layer.rock.shale(layer.sample) * share;
            pores += porosity * share;
            double k = permeabilityLog.at(layer.sample);
            if (k > 0) {
                weightWithPermeability += share;
                permeability += k * share;
                logPermeability += Math.log(k) * share;
                resistance += share / k;
            }
            if (!Double.isNaN(saturation)) {
                poresWithSaturation += porosity * share;
                water += saturation * porosity * share;
            }
        }

        ZoneSummary.Flow flow(boolean isKnown) {
            double mean = permeability / weightWithPermeability;
            return new ZoneSummary.Flow(
                    mean,
                    Math.exp(logPermeability / weightWithPermeability),
                    weightWithPermeability / resistance,
                    !isKnown || !permeabilityLog.hasData() ? Double.NaN : length == 0 ? 0 : mean * thickness);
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
