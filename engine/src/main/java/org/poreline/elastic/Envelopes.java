package org.poreline.elastic;

import java.util.List;
import java.util.Optional;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.elastic.internal.RunningMedian;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** The three envelope displays: for each, a second curve scaled to overlie the first in water. */
final class Envelopes implements Method {
    static final Output DTS = new Output("DTS_ENV", "us/ft", "S slowness, scaled to overlie P slowness in water");
    static final Output YOUNG =
            new Output("YME_ENV", "", "Young's modulus, scaled to overlie Poisson's ratio in water");
    static final Output FLUID_TERM = new Output("KP_ENV", "GPa", "Fluid term, scaled to overlie Kf in water");

    static final Parameter VPVS = Parameter.number("envelope.vpvs", "Vp/Vs in water", "", 1, 20)
            .withHelp("DTS is divided by this, so that it overlies DT in water.");
    static final Parameter POISSON = Parameter.number("envelope.pr", "Poisson intercept in water", "", -1, 2)
            .withHelp("Poisson's ratio of the water trend at a Young's modulus of zero.");
    static final Parameter SLOPE = Parameter.number("envelope.slope", "Poisson slope in water", "1/GPa", 0, 0.05)
            .withDefault(0.003)
            .withHelp("The decrease of Poisson's ratio with Young's modulus in water-bearing sand.");
    static final Parameter KP = Parameter.number("envelope.kp", "Fluid term in water", "GPa", 0.001, 100)
            .withHelp("The Kp that overlies the brine baseline.");
    private static final String FROM_PICK = "from the water pick";

    private static final MethodInfo INFO = new MethodInfo(
            "envelopes",
            "Envelopes",
            "Scales DTS onto DT, Young's modulus onto Poisson's ratio and Kp onto Kf, so that each pair"
                    + " overlies in the water pick and separates in hydrocarbon.",
            ElasticMethods.LIU,
            List.of(Family.S_SLOWNESS, Output.VPVS, Output.PR, Output.YME, Output.KP),
            List.of(VPVS, POISSON, SLOPE, KP),
            List.of(DTS, YOUNG, FLUID_TERM));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.VPVS);
        Optional<Calibration> calibration = run.result().detail(Calibration.class);
        Series slope = run.series(SLOPE);
        Series poisson = run.series(Output.PR);
        Series young = run.series(Output.YME);
        Series fluidTerm = run.series(Output.KP);
        for (Segment segment : run.segments()) {
            int[] water = calibration.map(known -> known.samples(segment)).orElseGet(run::pickedSamples);
            fit(run, VPVS, segment, Baseline.median(water, run.series(Output.VPVS)::at));
            fit(run, POISSON, segment, Baseline.median(water, i -> poisson.at(i) + slope.at(i) * young.at(i)));
            fit(run, KP, segment, Baseline.median(water, fluidTerm::at));
        }
        Series ratio = run.find(VPVS).orElseThrow(() -> run.skip(ElasticMethods.NO_PICK));
        Series slowness = run.series(Family.S_SLOWNESS);
        run.derive(DTS, i -> slowness.at(i) > 0 ? slowness.at(i) / ratio.at(i) : Double.NaN);
        run.explain(DTS, "DTS / (Vp/Vs in water)", Family.S_SLOWNESS, VPVS);
        if (young.hasData() && run.find(POISSON).isPresent()) {
            // Hydrocarbon lowers both curves of this pair and of the next, so the second runs on a reversed scale.
            Series intercept = run.series(POISSON);
            run.derive(YOUNG, i -> intercept.at(i) - slope.at(i) * young.at(i));
            run.explain(YOUNG, "intercept − slope × E", Output.YME, POISSON, SLOPE);
        }
        if (run.find(Output.KF).isPresent() && run.find(KP).isPresent()) {
            putFluidTerm(run, fluidTerm);
        }
    }

    private static void putFluidTerm(Run run, Series fluidTerm) {
        Screen screen = Screening.need(run);
        DepthAxis depth = run.depth();
        Series smooth = run.series(FluidModulus.SMOOTH);
        Series baseline = run.series(AcousticParameters.BRINE_BASELINE);
        Series inWater = run.series(KP);
        run.defer(FLUID_TERM, () -> {
            Series median = RunningMedian.of(depth, fluidTerm, smooth, screen::startsBed);
            return Series.compute(depth.size(), i -> baseline.at(i) * (3 - median.at(i) / inWater.at(i)) / 2);
        });
        run.explain(
                FLUID_TERM,
                "baseline × (3 − Kp / Kp in water) / 2, with Kp smoothed as Kf is",
                Output.KP,
                KP,
                AcousticParameters.BRINE_BASELINE);
    }

    private static void fit(Run run, Parameter parameter, Segment segment, double value) {
        if (value >= parameter.min() && value <= parameter.max()) {
            run.calibrate(parameter, segment, value, FROM_PICK);
        }
    }
}
