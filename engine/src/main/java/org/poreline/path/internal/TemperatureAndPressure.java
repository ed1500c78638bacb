package org.poreline.path.internal;

import static org.poreline.well.internal.Values.or;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poreline.conditioning.internal.LoggingHeader;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.pressure.internal.FormationPressures;
import org.poreline.well.Curve;
import org.poreline.well.Datum;
import org.poreline.well.DepthScale;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.WellPath;
import org.poreline.well.internal.Acquisition;

/** Formation temperature and pore pressure by depth. */
public final class TemperatureAndPressure implements Method {
    public static final Parameter TEMPERATURE = Parameter.number("temperature", "Formation temperature", "°C", -10, 350)
            .withHelp("Use this constant or curve instead of the gradient.");
    public static final Parameter SURFACE = Parameter.number(
                    "temperature.surface", "Surface temperature", "°C", -30, 60)
            .withDefault(10)
            .withHelp("Temperature at the ground or seabed.");
    public static final Parameter GRADIENT = Parameter.number(
                    "temperature.gradient", "Temperature gradient", "°C/km", 0, 150)
            .withDefault(30)
            .withHelp("The increase in temperature with depth below the ground or seabed.");
    private static final Parameter PRESSURE = Parameter.number("pressure", "Pore pressure", "MPa", 0.1, 250)
            .withHelp("Use this constant or curve instead of the gradient.");
    private static final Parameter PRESSURE_GRADIENT = Parameter.number(
                    "pressure.gradient", "Pressure gradient", "MPa/km", 5, 25)
            .withDefault(10.2)
            .withHelp("The increase in pore pressure with depth below the ground or seabed. About 10.2 is"
                    + " hydrostatic for brine.");
    private static final double ATMOSPHERE_MPA = 0.101;
    // Sea water of 1025 kg/m3.
    private static final double SEA_MPA_PER_KM = 10.05;

    // In °C/km. Sedimentary basins lie within these; beyond them a header's value or its unit is more likely wrong.
    private static final double LOWEST_GRADIENT = 10;
    private static final double HIGHEST_GRADIENT = 80;

    private static final MethodInfo INFO = new MethodInfo(
            "conditions",
            "Temperature and pressure",
            "Formation temperature and pore pressure from linear gradients below the ground or seabed. A temperature log is used where there is one.",
            "Linear geothermal and hydrostatic gradients",
            List.of(Family.TVD, Family.TEMPERATURE),
            List.of(
                    TEMPERATURE,
                    SURFACE,
                    GRADIENT,
                    PathParameters.TEMPERATURE_LOG,
                    PRESSURE,
                    PRESSURE_GRADIENT,
                    PathParameters.GRADIENT_DEPTH),
            List.of(Output.FTEMP, Output.FPRES));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        WellPath path = run.well().path();
        Series vertical = path.series(path.ownScale());
        double kilometres = run.depth().unit().metres() / 1000;
        Series km = run.result()
                .bySegment(segment -> isOnBurial(run, segment)
                        ? i -> Math.max(0, vertical.at(i) - path.surface()) * kilometres
                        : i -> Math.abs(vertical.at(i)) * kilometres);
        temperature(run, km);
        pressure(run, km);
        if (!run.well().datum().hasGround() && run.segments().stream().anyMatch(segment -> isOnBurial(run, segment))) {
            run.assumed("The height of the ground or seabed is not known, so burial is counted from "
                    + (path.ownScale() == DepthScale.TVDSS && path.surface() == 0 ? "sea level" : "the depth reference")
                    + ". Set ground.elevation to correct it.");
        }
    }

    private static boolean isOnBurial(Run run, Segment segment) {
        return run.text(PathParameters.GRADIENT_DEPTH, segment)
                .equals(PathParameters.GRADIENT_DEPTH.choices().get(0));
    }

    private static void temperature(Run run, Series km) {
        Series surface = run.series(SURFACE);
        Set<Segment> onHeader = assumeGradient(run, surface);
        Series gradient = run.series(GRADIENT);
        Series given = run.series(TEMPERATURE);
        IntToDoubleFunction linear = i -> surface.at(i) + gradient.at(i) * km.at(i);
        Optional<Series> logged = run.find(Family.TEMPERATURE).flatMap(log -> continued(log, linear));
        String logName = run.well().curve(Family.TEMPERATURE).map(Curve::name).orElse("");
        Map<Segment, IntToDoubleFunction> sources = new HashMap<>();
        for (Segment segment : run.segments()) {
            boolean isWanted = !run.isSet(TEMPERATURE, segment)
                    && !run.isSet(GRADIENT, segment)
                    && !run.isSet(SURFACE, segment)
                    && run.text(PathParameters.TEMPERATURE_LOG, segment)
                            .equals(PathParameters.TEMPERATURE_LOG.choices().get(0));
            if (isWanted && logged.isPresent()) {
                sources.put(segment, logged.get()::at);
                run.explain(
                        Output.FTEMP,
                        segment,
                        "The temperature log, continued by the gradient where it is absent",
                        Family.TEMPERATURE,
                        GRADIENT);
                run.assumed(
                        "Temperature is from the log " + logName
                                + ". If that is the mud's temperature, which is cooler than the rock, set temperature.log to no.");
                continue;
            }
            if (isWanted && !logName.isEmpty()) {
                Advice.toOpen(Advice.Remedy.CURVES_AND_UNITS)
                        .minor()
                        .warn(
                                run,
                                logName
                                        + " was not used as the temperature, because its values are not those of a well.",
                                "Check its unit.");
            }
            sources.put(segment, i -> or(given.at(i), linear.applyAsDouble(i)));
            if (run.isSet(TEMPERATURE, segment)) {
                run.explain(Output.FTEMP, segment, "As set; from the gradient where that is absent", TEMPERATURE);
            } else {
                run.explain(
                        Output.FTEMP,
                        segment,
                        "T = surface temperature + gradient × " + depthName(run, segment),
                        Family.TVD,
                        PathParameters.GROUND,
                        SURFACE,
                        GRADIENT);
                if (!run.isSet(GRADIENT, segment) && !onHeader.contains(segment)) {
                    run.assumed("Temperature follows a default gradient of 30 °C/km.");
                }
            }
        }
        Result result = run.result();
        run.defer(Output.FTEMP, () -> result.bySegment(segment -> Objects.requireNonNull(sources.get(segment))));
    }

    /** The gradient that reaches the header's bottom-hole temperature at total depth, in the segments that take it. */
    private static Set<Segment> assumeGradient(Run run, Series surface) {
        Acquisition header = Acquisition.of(run.well());
        Optional<Acquisition.Stated<Double>> bottom = header.bottomHoleTemperature();
        Set<Segment> segments = new HashSet<>();
        if (bottom.isEmpty()) {
            return segments;
        }
        double metres = run.depth().unit().metres();
        double totalDepth = header.totalDepth()
                .map(stated -> stated.value() / metres)
                .orElse(run.depth().base());
        double km = run.well().path().burial(totalDepth) * metres / 1000;
        for (Segment segment : run.segments()) {
            if (!LoggingHeader.isUsed(run, segment)
                    || !isOnBurial(run, segment)
                    || run.isSet(GRADIENT, segment)
                    || run.isSet(TEMPERATURE, segment)) {
                continue;
            }
            double gradient = Math.rint((bottom.get().value() - surface.at(segment.from())) / km * 10) / 10;
            String where = Statistics.text(bottom.get().value(), 3) + " °C at " + Statistics.text(totalDepth, 5) + " "
                    + run.depth().unit().symbol() + ", " + bottom.get().source();
            if (gradient >= LOWEST_GRADIENT && gradient <= HIGHEST_GRADIENT) {
                run.assume(
                        GRADIENT,
                        segment,
                        gradient,
                        "to reach " + where + "; mud cools the hole, so the rock may be hotter");
                segments.add(segment);
            } else {
                Advice.toSet(GRADIENT)
                        .minor()
                        .warn(
                                run,
                                "The bottom-hole temperature of " + where
                                        + ", gives an unlikely gradient and was not used.");
            }
        }
        return segments;
    }

    // Where the log is absent or impossible, it follows the gradient from its last value, so that it has no step.
    private static Optional<Series> continued(Series log, IntToDoubleFunction linear) {
        IntPredicate isPossible =
                i -> log.at(i) >= TEMPERATURE.min() && log.at(i) <= TEMPERATURE.max() && log.at(i) != 0;
        if (2 * IntStream.range(0, log.size()).filter(isPossible).count() <= log.count()) {
            return Optional.empty();
        }
        int known =
                IntStream.range(0, log.size()).filter(isPossible).findFirst().orElseThrow();
        double[] values = new double[log.size()];
        for (int i = 0; i < values.length; i++) {
            known = isPossible.test(i) ? i : known;
            values[i] = log.at(known) + (linear.applyAsDouble(i) - linear.applyAsDouble(known));
        }
        return Optional.of(Series.wrap(values));
    }

    private static void pressure(Run run, Series km) {
        Series gradient = run.series(PRESSURE_GRADIENT);
        Series given = run.series(PRESSURE);
        Datum datum = run.well().datum();
        double sea = datum.hasGround() ? Math.max(0, -datum.ground()) / 1000 * SEA_MPA_PER_KM : 0;
        List<Segment> underSea = run.segments().stream()
                .filter(segment -> isOnBurial(run, segment))
                .toList();
        Result result = run.result();
        Series measured = result.detail(FormationPressures.AlongHole.class)
                .map(FormationPressures.AlongHole::megapascals)
                .orElseGet(() -> Series.constant(Double.NaN, run.size()));
        run.defer(
                Output.FPRES,
                () -> result.bySegment(segment -> {
                    double atSurface = ATMOSPHERE_MPA + (underSea.contains(segment) ? sea : 0);
                    return i -> or(given.at(i), or(measured.at(i), atSurface + gradient.at(i) * km.at(i)));
                }));
        for (Segment segment : run.segments()) {
            if (run.isSet(PRESSURE, segment)) {
                run.explain(Output.FPRES, segment, "As set; from the gradient where that is absent", PRESSURE);
            } else if (measured.hasData()) {
                run.explain(
                        Output.FPRES,
                        segment,
                        "The fluid's line within 100 m of the pressure points; from the gradient elsewhere",
                        Family.TVD,
                        PRESSURE_GRADIENT);
                run.assumed(
                        "Pore pressure follows the pressure points within 100 m of them, and the gradient elsewhere.");
            } else {
                run.explain(
                        Output.FPRES,
                        segment,
                        "P = 0.101 MPa + the weight of any sea + gradient × " + depthName(run, segment),
                        Family.TVD,
                        PathParameters.GROUND,
                        PRESSURE_GRADIENT);
                if (!run.isSet(PRESSURE_GRADIENT, segment)) {
                    run.assumed("Pore pressure is hydrostatic.");
                }
            }
        }
    }

    private static String depthName(Run run, Segment segment) {
        return isOnBurial(run, segment) ? "depth below the ground or seabed" : "TVD";
    }
}
