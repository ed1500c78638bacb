package org.poreline.elastic;

import static org.poreline.elastic.internal.AcousticParameters.BRINE_DENSITY;
import static org.poreline.elastic.internal.AcousticParameters.BRINE_K;
import static org.poreline.elastic.internal.AcousticParameters.GAS_DENSITY;
import static org.poreline.elastic.internal.AcousticParameters.GAS_K;
import static org.poreline.elastic.internal.AcousticParameters.OIL_DENSITY;
import static org.poreline.elastic.internal.AcousticParameters.OIL_K;
import static org.poreline.elastic.internal.FluidParameters.API;
import static org.poreline.elastic.internal.FluidParameters.GAS_GRAVITY;
import static org.poreline.elastic.internal.FluidParameters.GOR;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
import org.poreline.method.internal.Advice;
import org.poreline.rockphysics.BatzleWang;
import org.poreline.rockphysics.PoreFluid;
import org.poreline.saturation.Brine;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The moduli and densities of brine, oil and gas in place, as assumed values of parameters that the user may set. */
final class PoreFluids implements Method {
    private static final String REASON = "by Batzle and Wang";
    private static final double USUAL_SALINITY_PPM = 50_000;
    // The correlations are slow, and change by far less than their own error over such steps.
    private static final double TEMPERATURE_STEP = 0.5;
    private static final double PRESSURE_STEP = 0.2;
    private static final double WATER_STEP = 0.02;
    private static final double DISAGREEING_RATIO = 1.5;

    private static final MethodInfo INFO = new MethodInfo(
            "pore-fluids",
            "Pore fluids",
            "Moduli and densities of brine, dead or live oil, and gas at formation temperature and pressure.",
            "Batzle and Wang, Seismic Properties of Pore Fluids",
            List.of(Output.FTEMP, Output.FPRES, SaturationParameters.RW),
            List.of(BRINE_K, OIL_K, GAS_K, BRINE_DENSITY, OIL_DENSITY, GAS_DENSITY, API, GOR, GAS_GRAVITY),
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
        Series salinity = run.series(SaturationParameters.SALINITY);
        Series water = run.series(SaturationParameters.RW);
        Series api = run.series(API);
        Series gor = run.series(GOR);
        Series gravity = run.series(GAS_GRAVITY);
        int[] steps = steps(run, water, salinity, api, gor, gravity);
        assume(
                run,
                steps,
                BRINE_K,
                BRINE_DENSITY,
                (t, p, i) -> BatzleWang.brine(t, p, ppm(salinity.at(i), water.at(i), t)));
        assume(run, steps, OIL_K, OIL_DENSITY, (t, p, i) -> {
            double dissolved = Math.min(gor.at(i), mostDissolvedGas(t, p, api.at(i), gravity.at(i)));
            return BatzleWang.oil(t, p, api.at(i), dissolved, gravity.at(i));
        });
        assume(run, steps, GAS_K, GAS_DENSITY, (t, p, i) -> BatzleWang.gas(t, p, gravity.at(i)));
        tellOfSalinity(run, steps);
        tellOfDissolvedGas(run, steps);
    }

    /** The well has one brine: that of the salinity set, or else of its Rw, or else a usual one. */
    private static double ppm(double set, double waterResistivity, double temperature) {
        if (!Double.isNaN(set)) {
            return set;
        }
        if (Double.isNaN(waterResistivity)) {
            return USUAL_SALINITY_PPM;
        }
        double implied = Brine.salinity(waterResistivity, temperature);
        return implied < Brine.SATURATED_PPM ? implied : Brine.SATURATED_PPM;
    }

    /** The gas that oil dissolves at its bubble point, m3/m3: Batzle and Wang's eq. 21, after Standing. */
    static double mostDissolvedGas(double temperature, double pressure, double api, double gravity) {
        return 2.03 * gravity * Math.pow(pressure * Math.exp(0.02878 * api - 0.00377 * temperature), 1.205);
    }

    private static void tellOfSalinity(Run run, int[] steps) {
        Series salinity = run.series(SaturationParameters.SALINITY);
        Series water = run.series(SaturationParameters.RW);
        Series temperature = run.series(Output.FTEMP);
        DoubleSummaryStatistics implied = new DoubleSummaryStatistics();
        for (int i : steps) {
            double ofWater = ppm(Double.NaN, water.at(i), temperature.at(i));
            if (run.isSet(BRINE_K, run.result().segmentAt(i))) {
                continue;
            }
            if (Double.isNaN(water.at(i)) && Double.isNaN(salinity.at(i))) {
                run.assumed(
                        "Brine is taken to hold 50,000 ppm of salt for its modulus, until Rw or salinity is known.");
            } else if (Double.isNaN(salinity.at(i))) {
                implied.accept(ofWater);
            } else if (water.at(i) > 0 && Math.abs(Math.log(ofWater / salinity.at(i))) > Math.log(DISAGREEING_RATIO)) {
                Advice.toSet(SaturationParameters.WATER, SaturationParameters.SALINITY)
                        .warn(
                                run,
                                "The rw and the salinity that you set are not those of one brine. Saturation follows rw, and the"
                                        + " brine's modulus follows salinity.",
                                "Remove one of them.");
            }
        }
        if (implied.getCount() > 0) {
            run.assumed("The brine's modulus and density are for the salinity that Rw implies, " + span(implied, 2)
                    + " ppm.");
        }
    }

    private static void tellOfDissolvedGas(Run run, int[] steps) {
        Series temperature = run.series(Output.FTEMP);
        Series pressure = run.series(Output.FPRES);
        Series api = run.series(API);
        Series gor = run.series(GOR);
        Series gravity = run.series(GAS_GRAVITY);
        DoubleSummaryStatistics limited = new DoubleSummaryStatistics();
        for (int i : steps) {
            double most = mostDissolvedGas(temperature.at(i), pressure.at(i), api.at(i), gravity.at(i));
            if (most < gor.at(i) && !run.isSet(OIL_K, run.result().segmentAt(i))) {
                limited.accept(most);
            }
        }
        if (limited.getCount() > 0) {
            run.assumed("Where the oil cannot dissolve as much gas as oil.gor, its gas-oil ratio is limited to "
                    + span(limited, 2) + " m3/m3.");
        }
    }

    private static String span(DoubleSummaryStatistics values, int digits) {
        String least = Statistics.text(values.getMin(), digits);
        String most = Statistics.text(values.getMax(), digits);
        return least.equals(most) ? least : least + " to " + most;
    }

    /** The first sample of each stretch over which the fluids are taken to be constant. */
    private static int[] steps(Run run, Series water, Series... composition) {
        Series temperature = run.need(Output.FTEMP);
        Series pressure = run.need(Output.FPRES);
        Series[] varying =
                Stream.of(composition).filter(series -> !series.isConstant()).toArray(Series[]::new);
        IntStream.Builder steps = IntStream.builder().add(0);
        for (int i = 1, top = 0; i < temperature.size(); i++) {
            boolean isNew = Math.abs(temperature.at(i) - temperature.at(top)) > TEMPERATURE_STEP
                    || Math.abs(pressure.at(i) - pressure.at(top)) > PRESSURE_STEP
                    || Math.abs(water.at(i) - water.at(top)) > WATER_STEP * water.at(top)
                    || Double.isNaN(water.at(i)) != Double.isNaN(water.at(top));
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
