package org.poreline.brine.internal;

import static org.poreline.saturation.SaturationParameters.RW;
import static org.poreline.saturation.SaturationParameters.SALINITY;
import static org.poreline.saturation.SaturationParameters.WATER;
import static org.poreline.saturation.SaturationParameters.WATER_TEMPERATURE;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.saturation.Brine;
import org.poreline.saturation.internal.ModelParameters;
import org.poreline.saturation.internal.SaturationInputs;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Quantity;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Rw at formation temperature: as set, from salinity, or from the water picks, in that order. It is never invented. */
public final class WaterResistivity implements Method {
    private static final double DISAGREEING_RATIO = 2;

    private static final MethodInfo INFO = new MethodInfo(
            "water-resistivity",
            "Water resistivity",
            "Rw comes from a measurement at any temperature, from salinity, or from the water pick, where"
                    + " it makes Sw equal to 1. A zone uses its own picks, or else the nearest one.",
            ModelParameters.SOURCE,
            List.of(Family.DEEP_RESISTIVITY, Output.PHIT, Output.FTEMP),
            List.of(WATER, WATER_TEMPERATURE, SALINITY),
            List.of(RW));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        SaturationInputs.needResistivity(run);
        List<Interval> usable = WaterSamples.usablePicks(run.result());
        for (Interval pick : run.picks()) {
            if (usable.contains(pick)) {
                run.acceptPick(pick);
            } else {
                run.rejectPick(pick, WaterSamples.whyUnusable(run.result(), pick));
            }
        }
        Map<Interval, PickedWater> picked = new LinkedHashMap<>();
        if (!run.segments().stream().allMatch(segment -> isGiven(run, segment))) {
            usable.forEach(pick -> PickedWater.of(run.result(), pick).ifPresent(water -> picked.put(pick, water)));
        }
        if (picked.isEmpty() && run.segments().stream().noneMatch(segment -> isGiven(run, segment))) {
            throw run.skip(
                    run.picks().isEmpty()
                            ? "Rw is not known yet; pick a water zone, or set rw or salinity"
                            : "no water pick gives an Rw; pick clean, porous rock with resistivity, or set rw or salinity");
        }
        Map<Segment, IntToDoubleFunction> parts = new HashMap<>();
        for (Segment segment : run.segments()) {
            parts.put(segment, isGiven(run, segment) ? asGiven(run, segment) : fromPicks(run, segment, picked));
        }
        boolean isAsSet = run.segments().stream()
                .allMatch(part ->
                        run.isSet(WATER, part) && !run.isSet(SALINITY, part) && !run.isSet(WATER_TEMPERATURE, part));
        run.put(
                RW,
                isAsSet ? run.series(WATER) : run.result().bySegment(part -> Objects.requireNonNull(parts.get(part))));
    }

    private static boolean isGiven(Run run, Segment segment) {
        return run.isSet(WATER, segment) || run.isSet(SALINITY, segment);
    }

    private static IntToDoubleFunction asGiven(Run run, Segment segment) {
        GivenWater water = GivenWater.of(run.result(), segment).orElseThrow();
        run.explain(RW, segment, water.equation(), water.terms().toArray(Quantity[]::new));
        return water.resistivity();
    }

    private static IntToDoubleFunction fromPicks(Run run, Segment segment, Map<Interval, PickedWater> picked) {
        List<PickedWater> serving = WaterSamples.picksFor(run.result(), segment, List.copyOf(picked.keySet())).stream()
                .map(picked::get)
                .toList();
        if (serving.isEmpty()) {
            Advice.toSet(WATER, SALINITY)
                    .in(segment)
                    .warn(run, "Resistivity saturation is absent outside the zones that set rw or salinity.");
            return i -> Double.NaN;
        }
        PickedWater water = PickedWater.pooled(serving);
        double salinity = Brine.salinity(water.resistivity(), water.temperature());
        run.calibrate(
                WATER,
                segment,
                water.resistivity(),
                "from the water pick at " + Math.round(water.temperature()) + " °C"
                        + (salinity > 0 ? " (as " + Statistics.text(salinity, 2) + " ppm NaCl)" : ""));
        if (!(salinity < Brine.SATURATED_PPM)) {
            Advice.onPicks(run.picks())
                    .warn(
                            run,
                            "The Rw from the water pick is lower than that of any brine.",
                            "Check m, the porosity and the pick.");
        }
        double[] each = serving.stream()
                .mapToDouble(one -> one.at(water.temperature()))
                .sorted()
                .toArray();
        if (each[each.length - 1] > DISAGREEING_RATIO * each[0]) {
            Advice.onPicks(run.picks())
                    .warn(
                            run,
                            "The water picks disagree on Rw, from " + Statistics.text(each[0], 3) + " to "
                                    + Statistics.text(each[each.length - 1], 3)
                                    + " ohm.m. One of them may hold hydrocarbon, or water of another salinity.",
                            "Give each its own zone.");
        }
        run.explain(
                RW,
                segment,
                "The Rw at which the pick's cleaner half has a median Sw of 1, moved to this temperature by Arps",
                WATER,
                Output.FTEMP);
        Series temperature = run.series(Output.FTEMP);
        return i -> water.at(temperature.at(i));
    }
}
