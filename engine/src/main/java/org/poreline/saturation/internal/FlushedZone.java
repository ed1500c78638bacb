package org.poreline.saturation.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poreline.brine.internal.WaterSamples;
import org.poreline.conditioning.internal.LoggingHeader;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.saturation.Brine;
import org.poreline.saturation.Pickett;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.internal.Acquisition;

/** Saturation near the borehole wall, and from it what the mud filtrate moved. */
public final class FlushedZone implements Method {
    public static final Parameter MUD = Parameter.choice("mud", "Mud base", List.of("water", "oil"))
            .withHelp("Water-based filtrate displaces hydrocarbon; oil-based filtrate displaces movable water.");
    private static final Parameter FILTRATE = Parameter.number("rmf", "Mud filtrate resistivity", "ohm.m", 0.001, 100)
            .withHelp("Rmf at formation temperature, or at rmf.temperature if you set that. Unless you set Rmf, it"
                    + " comes from the header, or else from Rw × Rxo / Rt in the water pick.");
    private static final Parameter FILTRATE_TEMPERATURE = Parameter.number(
                    "rmf.temperature", "Temperature of Rmf", "°C", -10, 350)
            .withHelp("The temperature at which rmf was measured.");

    private static final Output SXO = new Output("SXO", "v/v", "Flushed-zone water saturation");
    public static final Output MOVABLE = new Output("SHM", "v/v", "Movable hydrocarbon saturation");
    public static final Output RESIDUAL = new Output("SHR", "v/v", "Residual hydrocarbon saturation");
    private static final Output MOVABLE_WATER = new Output("SWM", "v/v", "Movable water saturation");

    private static final MethodInfo INFO = new MethodInfo(
            "flushed-zone",
            "Flushed zone",
            "Sxo from Rxo by the zone's saturation model, on that model's porosity. Water-based mud gives movable and"
                    + " residual hydrocarbon, and oil-based mud gives movable water.",
            ModelParameters.SOURCE,
            List.of(Family.FLUSHED_RESISTIVITY, Output.SWT, Output.SWE),
            List.of(MUD, FILTRATE, FILTRATE_TEMPERATURE),
            List.of(SXO, MOVABLE, RESIDUAL, MOVABLE_WATER));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Series flushed = run.need(Family.FLUSHED_RESISTIVITY);
        run.need(SaturationParameters.RW);
        Acquisition.of(run.well())
                .isOilMud()
                .ifPresent(stated -> run.segments().stream()
                        .filter(part -> LoggingHeader.isUsed(run, part))
                        .forEach(part -> run.assume(MUD, part, stated.value() ? "oil" : "water", stated.source())));
        List<Segment> oilBased = run.segments().stream()
                .filter(part -> run.text(MUD, part).equals("oil"))
                .toList();
        boolean hasWaterBased = oilBased.size() < run.segments().size();
        Series filtrate = hasWaterBased ? filtrate(run, flushed) : run.series(FILTRATE);
        if (oilBased.isEmpty() && !filtrate.hasData()) {
            throw run.skip("Rmf is not known; set rmf, or pick a water zone");
        }
        double[] saturation = run.output(SXO);
        double[] movable = hasWaterBased ? run.output(MOVABLE) : new double[0];
        double[] residual = hasWaterBased ? run.output(RESIDUAL) : new double[0];
        double[] water = oilBased.isEmpty() ? new double[0] : run.output(MOVABLE_WATER);
        Marks limited = run.flag(new Flag(SXO.mnemonic(), "limited to Sw: filtrate cannot move it that way"));
        for (Segment segment : run.segments()) {
            boolean isOil = oilBased.contains(segment);
            SaturationModel model = SaturationModels.of(run.result(), segment);
            SaturationInputs rock = new SaturationInputs(run.result(), segment).withResistivity(flushed);
            new SolvedSaturation(model, isOil ? rock : rock.withWater(filtrate)).fill(run, segment, SXO, saturation);
            Output own = model.description().solvesFor();
            Series deep = run.series(own);
            segment.inBlocks((from, to) -> {
                for (int i = from; i < to; i++) {
                    if (isOil ? saturation[i] > deep.at(i) : saturation[i] < deep.at(i)) {
                        saturation[i] = deep.at(i);
                        limited.set(i);
                    }
                    if (isOil) {
                        water[i] = deep.at(i) - saturation[i];
                    } else {
                        movable[i] = saturation[i] - deep.at(i);
                        residual[i] = 1 - saturation[i];
                    }
                }
            });
            explain(run, segment, model, isOil);
        }
    }

    private static void explain(Run run, Segment segment, SaturationModel model, boolean isOil) {
        Output own = model.description().solvesFor();
        run.explain(
                SXO,
                segment,
                model.description().title() + " with Rxo for Rt" + (isOil ? "" : " and Rmf for Rw"),
                Family.FLUSHED_RESISTIVITY,
                isOil ? SaturationParameters.RW : FILTRATE,
                MUD);
        if (isOil) {
            run.explain(MOVABLE_WATER, segment, "Sw − Sxo", own, SXO);
        } else {
            run.explain(MOVABLE, segment, "Sxo − Sw", SXO, own);
            run.explain(RESIDUAL, segment, "1 − Sxo", SXO);
        }
    }

    private static Series filtrate(Run run, Series flushed) {
        Result result = run.result();
        Series water = run.series(SaturationParameters.RW);
        Series temperature = run.series(Output.FTEMP);
        Series given = run.series(FILTRATE);
        Series measuredAt = run.series(FILTRATE_TEMPERATURE);
        Series deep = Pickett.resistivity(result);
        List<Interval> usable = WaterSamples.usablePicks(result);
        Acquisition header = Acquisition.of(run.well());
        Optional<Acquisition.Stated<Double>> stated = header.rmf();
        Optional<Acquisition.Stated<Double>> statedAt = header.rmfTemperature();
        Map<List<Interval>, Double> ratios = new HashMap<>();
        double[] values = new double[run.size()];
        for (Segment segment : run.segments()) {
            if (run.isSet(FILTRATE, segment)) {
                boolean isInPlace = !run.isSet(FILTRATE_TEMPERATURE, segment);
                segment.indices()
                        .forEach(i -> values[i] = isInPlace
                                ? given.at(i)
                                : Brine.atTemperature(given.at(i), measuredAt.at(i), temperature.at(i)));
                continue;
            }
            if (stated.isPresent() && statedAt.isPresent() && LoggingHeader.isUsed(run, segment)) {
                segment.indices()
                        .forEach(i -> values[i] = Brine.atTemperature(
                                stated.get().value(), statedAt.get().value(), temperature.at(i)));
                run.assume(
                        FILTRATE,
                        segment,
                        Series.wrap(values),
                        stated.get().source() + ", measured at "
                                + Statistics.text(statedAt.get().value(), 3)
                                + " °C and brought to formation temperature");
                continue;
            }
            double ratio = ratios.computeIfAbsent(
                    WaterSamples.picksFor(result, segment, usable),
                    picks -> Statistics.median(picks.stream()
                            .flatMapToInt(pick -> Arrays.stream(WaterSamples.cleanest(result, pick)))
                            .filter(i -> flushed.at(i) > 0)
                            .mapToDouble(i -> flushed.at(i) / deep.at(i))
                            .toArray()));
            for (int i = segment.from(); i < segment.to(); i++) {
                values[i] = ratio * water.at(i);
            }
            if (ratio > 0) {
                String reason = "as " + Statistics.text(ratio, 3) + " × Rw, from Rxo / Rt in the water pick";
                run.calibrate(FILTRATE, segment, Series.wrap(values), reason);
            }
        }
        return Series.wrap(values);
    }
}
