package org.poreline.path.internal;

import java.util.List;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** Formation temperature and pore pressure by depth. */
public final class Conditions implements Method {
    private static final Parameter TEMPERATURE = Parameter.number(
                    "temperature", "Formation temperature", "°C", -10, 350)
            .withHelp("Use this constant or curve instead of the gradient.");
    private static final Parameter SURFACE = Parameter.number(
                    "temperature.surface", "Surface temperature", "°C", -30, 60)
            .withDefault(10)
            .withHelp("Temperature at zero vertical depth.");
    private static final Parameter GRADIENT = Parameter.number(
                    "temperature.gradient", "Temperature gradient", "°C/km", 0, 150)
            .withDefault(30)
            .withHelp("Rise in temperature with vertical depth.");
    private static final Parameter PRESSURE = Parameter.number("pressure", "Pore pressure", "MPa", 0.1, 250)
            .withHelp("Use this constant or curve instead of the gradient.");
    private static final Parameter PRESSURE_GRADIENT = Parameter.number(
                    "pressure.gradient", "Pressure gradient", "MPa/km", 5, 25)
            .withDefault(10.2)
            .withHelp("Rise in pore pressure with vertical depth. About 10.2 is hydrostatic for brine.");
    private static final double ATMOSPHERE_MPA = 0.101;

    private static final MethodInfo INFO = new MethodInfo(
            "conditions",
            "Temperature and pressure",
            "Formation temperature and pore pressure from linear gradients, on true vertical depth where it is known.",
            "Linear geothermal and hydrostatic gradients",
            List.of(Family.TVD, Family.TEMPERATURE),
            List.of(TEMPERATURE, SURFACE, GRADIENT, PRESSURE, PRESSURE_GRADIENT),
            List.of(Output.FTEMP, Output.FPRES));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Series km = verticalKilometres(run);
        Series surface = run.series(SURFACE);
        Series gradient = run.series(GRADIENT);
        Series pressureGradient = run.series(PRESSURE_GRADIENT);
        Series temperature = run.series(TEMPERATURE);
        Series pressure = run.series(PRESSURE);
        run.derive(Output.FTEMP, i -> or(temperature.at(i), surface.at(i) + gradient.at(i) * km.at(i)));
        run.derive(Output.FPRES, i -> or(pressure.at(i), ATMOSPHERE_MPA + pressureGradient.at(i) * km.at(i)));
        run.explain(Output.FTEMP, "T = surface temperature + gradient × TVD", Family.TVD, SURFACE, GRADIENT);
        run.explain(Output.FPRES, "P = 0.101 MPa + gradient × TVD", Family.TVD, PRESSURE_GRADIENT);
        for (Segment segment : run.segments()) {
            if (run.isSet(TEMPERATURE, segment)) {
                run.explain(Output.FTEMP, segment, "As set; from the gradient where that is absent", TEMPERATURE);
            } else if (!run.isSet(GRADIENT, segment)) {
                // A logged temperature is often the mud's, which is cooler than the rock, so it is only offered.
                run.assumed("Temperature follows a default gradient of 30 °C/km"
                        + run.well()
                                .curve(Family.TEMPERATURE)
                                .map(log -> "; set temperature to curve:" + log.name() + " to use the well's own")
                                .orElse("")
                        + ".");
            }
            if (run.isSet(PRESSURE, segment)) {
                run.explain(Output.FPRES, segment, "As set; from the gradient where that is absent", PRESSURE);
            } else if (!run.isSet(PRESSURE_GRADIENT, segment)) {
                run.assumed("Pore pressure is hydrostatic.");
            }
        }
    }

    private static double or(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    // Beyond the ends of a TVD curve, and in its gaps, the hole is taken to be vertical from the nearest value above.
    private static Series verticalKilometres(Run run) {
        Series tvd = run.series(Family.TVD);
        int first = run.find(Family.TVD).map(Series::firstPresent).orElse(-1);
        if (first < 0) {
            run.assumed("The well has no TVD curve, so it is taken to be vertical.");
        }
        double[] km = new double[run.size()];
        double offset = first < 0 ? 0 : Math.abs(tvd.at(first)) - run.depth().metresAt(first);
        for (int i = 0; i < km.length; i++) {
            double measured = run.depth().metresAt(i);
            if (!Double.isNaN(tvd.at(i))) {
                offset = Math.abs(tvd.at(i)) - measured;
            }
            km[i] = Math.max(0, measured + offset) / 1000;
        }
        return Series.wrap(km);
    }
}
