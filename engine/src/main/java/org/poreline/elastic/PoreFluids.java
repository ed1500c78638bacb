package org.poreline.elastic;

import static org.poreline.elastic.internal.AcousticParameters.BRINE_DENSITY;
import static org.poreline.elastic.internal.AcousticParameters.BRINE_K;
import static org.poreline.elastic.internal.AcousticParameters.GAS_DENSITY;
import static org.poreline.elastic.internal.AcousticParameters.GAS_K;
import static org.poreline.elastic.internal.AcousticParameters.OIL_DENSITY;
import static org.poreline.elastic.internal.AcousticParameters.OIL_K;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.rockphysics.BatzleWang;
import org.poreline.rockphysics.PoreFluid;
import org.poreline.well.Curve;
import org.poreline.well.Series;

/** The moduli and densities of brine, oil and gas in place, as assumed values of parameters that the user may set. */
final class PoreFluids implements Method {
    private static final Parameter API = Parameter.number("oil.api", "Oil gravity", "°API", 5, 70)
            .withDefault(32)
            .withHelp("Of the stock-tank oil.");
    private static final Parameter GOR = Parameter.number("oil.gor", "Gas-oil ratio", "m3/m3", 0, 600)
            .withDefault(100)
            .withHelp("0 for dead oil. It is limited to what the oil can dissolve at its pressure and temperature.");
    private static final Parameter GRAVITY = Parameter.number("gas.gravity", "Gas gravity", "", 0.55, 1.8)
            .withDefault(0.65)
            .withHelp("Relative to air.");
    private static final String REASON = "by Batzle and Wang";
    private static final double USUAL_SALINITY_PPM = 50_000;
    // The correlations are slow, and change by far less than their own error over such steps.
    private static final double TEMPERATURE_STEP = 0.5;
    private static final double PRESSURE_STEP = 0.2;

    private static final MethodInfo INFO = new MethodInfo(
            "pore-fluids",
            "Pore fluids",
            "Moduli and densities of brine, dead or live oil, and gas at formation temperature and pressure.",
            "Batzle and Wang, Seismic Properties of Pore Fluids",
            List.of(Output.FTEMP, Output.FPRES),
            List.of(BRINE_K, OIL_K, GAS_K, BRINE_DENSITY, OIL_DENSITY, GAS_DENSITY, API, GOR, GRAVITY),
            List.of());

    /** A fluid at a temperature (°C) and pressure (MPa), with the composition at a sample. */
    private interface Correlation {
        PoreFluid at(double temperature, double pressure, int index);
    }

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.VP);
        Series salinity = usersSalinity(run);
        Series api = run.series(API);
        Series gor = run.series(GOR);
        Series gravity = run.series(GRAVITY);
        int[] steps = steps(run, salinity, api, gor, gravity);
        assume(run, steps, BRINE_K, BRINE_DENSITY, (t, p, i) -> BatzleWang.brine(t, p, salinity.at(i)));
        assume(run, steps, OIL_K, OIL_DENSITY, (t, p, i) -> BatzleWang.oil(t, p, api.at(i), gor.at(i), gravity.at(i)));
        assume(run, steps, GAS_K, GAS_DENSITY, (t, p, i) -> BatzleWang.gas(t, p, gravity.at(i)));
    }

    // Only a salinity that the user gave is read: one worked out from Rw would bring resistivity into the call.
    private static Series usersSalinity(Run run) {
        Series usual = Series.constant(USUAL_SALINITY_PPM, run.size());
        Parameter parameter = run.result().parameter("salinity").orElse(null);
        List<Segment> given = run.segments().stream()
                .filter(segment -> parameter != null && run.isSet(parameter, segment))
                .toList();
        if (given.size() < run.segments().size()
                && run.segments().stream().anyMatch(part -> !run.isSet(BRINE_K, part))) {
            run.assumed("Brine is taken to hold 50,000 ppm of salt for its modulus, unless salinity is set.");
        }
        if (given.isEmpty()) {
            return usual;
        }
        Series set = run.result().series("salinity");
        double[] ppm = usual.toArray();
        given.forEach(segment -> segment.indices().forEach(i -> ppm[i] = set.at(i)));
        return Series.wrap(ppm);
    }

    /** The first sample of each stretch over which the fluids are taken to be constant. */
    private static int[] steps(Run run, Series... composition) {
        Series temperature = run.need(Output.FTEMP);
        Series pressure = run.need(Output.FPRES);
        Series[] varying =
                Stream.of(composition).filter(series -> !series.isConstant()).toArray(Series[]::new);
        IntStream.Builder steps = IntStream.builder().add(0);
        for (int i = 1, top = 0; i < temperature.size(); i++) {
            boolean isNew = Math.abs(temperature.at(i) - temperature.at(top)) > TEMPERATURE_STEP
                    || Math.abs(pressure.at(i) - pressure.at(top)) > PRESSURE_STEP;
            for (Series series : varying) {
                isNew |= Double.compare(series.at(i), series.at(top)) != 0;
            }
            if (isNew) {
                top = i;
                steps.add(i);
            }
        }
        return steps.build().toArray();
    }

    private static void assume(Run run, int[] steps, Parameter modulus, Parameter density, Correlation correlation) {
        Series temperature = run.series(Output.FTEMP);
        Series pressure = run.series(Output.FPRES);
        PoreFluid[] fluids = Arrays.stream(steps)
                .mapToObj(i -> correlation.at(temperature.at(i), pressure.at(i), i))
                .toArray(PoreFluid[]::new);
        assume(run, steps, modulus, k -> fluids[k].modulus());
        assume(run, steps, density, k -> fluids[k].density());
    }

    private static void assume(Run run, int[] steps, Parameter parameter, IntToDoubleFunction valueOfStep) {
        if (run.segments().stream().allMatch(segment -> run.isSet(parameter, segment))) {
            return;
        }
        // Far outside the conditions that they were fitted to, the correlations give negative moduli.
        double[] values = IntStream.range(0, steps.length)
                .mapToDouble(valueOfStep)
                .map(value -> value > 0 ? value : Double.NaN)
                .toArray();
        int size = run.size();
        Curve byDepth = Curve.lazy(parameter.key(), parameter.unit(), "", () -> spread(steps, values, size));
        for (Segment segment : run.segments()) {
            if (steps.length == 1) {
                run.assume(parameter, segment, values[0], REASON);
            } else {
                run.assume(parameter, segment, byDepth, REASON);
            }
        }
    }

    private static Series spread(int[] steps, double[] values, int size) {
        double[] all = new double[size];
        for (int k = 0; k < steps.length; k++) {
            Arrays.fill(all, steps[k], k + 1 < steps.length ? steps[k + 1] : size, values[k]);
        }
        return Series.wrap(all);
    }
}
