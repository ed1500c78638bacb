package org.poreline.elastic;

import static org.poreline.elastic.internal.AcousticParameters.BRINE_BASELINE;

import java.util.List;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.rockphysics.Gassmann;
import org.poreline.well.Blocks;
import org.poreline.well.Series;

/** Inverts Gassmann's relation for the bulk modulus of whatever fills the pores. */
final class FluidModulus implements Method {
    static final Parameter SMOOTH = Parameter.number("smooth", "Smoothing length", "m", 0, 50)
            .withDefault(1.5)
            .asConstant()
            .withHelp("The length of the running median on Kf. It evens out the different vertical resolution of"
                    + " the density and sonic logs. Set 0 for no smoothing.")
            .asUsual();

    private static final Flag NEGATIVE = Flag.on(Output.KF, "below zero: gas, or noise in a soft fluid");
    private static final Flag STIFF_ROCK = Flag.on(Output.KF, "limited: the rock is as stiff as its minerals");
    private static final Flag STIFF_FRAME = Flag.on(Output.KF, "the dry frame is too stiff for the porosity");
    private static final Flag NO_PORES = Flag.on(Output.KF, "no porosity");
    private static final Flag PREDICTED = Flag.on(Output.KF, Screen.Rock.PREDICTED_SHEAR.label());
    private static final Flag PATCHED = Flag.on(Output.KF, Screen.Rock.PATCHED.label());

    private static final MethodInfo INFO = new MethodInfo(
            "fluid-modulus",
            "Pore-fluid modulus",
            "The fluid term Kp and the pore-fluid modulus Kf. Negative values are kept, since noise gives them in gas.",
            ElasticMethods.LIU,
            List.of(Output.KSAT, Output.KDRY, Output.KMA, Output.PHIT),
            List.of(SMOOTH, BRINE_BASELINE),
            List.of(Output.KP, Output.KF));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        Series dry = run.need(Output.KDRY);
        Series bulk = run.series(Output.KSAT);
        Screen screen = Screening.need(run);
        Series brine = run.series(AcousticParameters.BRINE_K);
        run.segments().forEach(segment -> run.assume(BRINE_BASELINE, segment, brine, "as the brine's modulus"));
        run.derive(
                Output.KP,
                i -> screen.at(i) == Screen.Rock.PREDICTED_SHEAR || screen.at(i) == Screen.Rock.PATCHED
                        ? Double.NaN
                        : bulk.at(i) - dry.at(i));
        run.explain(Output.KP, "Kp = Ksat − Kdry", Output.KSAT, Output.KDRY);

        Series fluid = screen.smooth(run.result(), invert(run, screen, dry));
        Marks negative = run.flag(NEGATIVE);
        Blocks.forEach(0, run.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                if (fluid.at(i) < 0) {
                    negative.set(i);
                }
            }
        });
        run.put(Output.KF, fluid);
        run.explain(
                Output.KF,
                "Running median of Kf = φ Kma Kp / (β² Kma − (β − φ) Kp), where β = 1 − Kdry/Kma",
                Output.KP,
                Output.KDRY,
                Output.KMA,
                Output.PHIT,
                SMOOTH);
    }

    private static Series invert(Run run, Screen screen, Series dry) {
        RockLogs logs = new RockLogs(run.result());
        Marks predicted = run.flag(PREDICTED);
        Marks patched = run.flag(PATCHED);
        Marks noPores = run.flag(NO_PORES);
        Marks stiffFrame = run.flag(STIFF_FRAME);
        Marks stiffRock = run.flag(STIFF_ROCK);
        double[] fluid = new double[run.size()];
        Blocks.forEach(0, run.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                double mineral = logs.mineral(i);
                double phi = logs.porosity(i);
                fluid[i] = Double.NaN;
                if (screen.at(i) == Screen.Rock.PREDICTED_SHEAR) {
                    predicted.set(i);
                } else if (screen.at(i) == Screen.Rock.PATCHED) {
                    patched.set(i);
                } else if (phi <= 0) {
                    noPores.set(i);
                } else if (dry.at(i) >= (1 - phi) * mineral) {
                    stiffFrame.set(i);
                } else if (logs.bulk(i) >= mineral && !Double.isNaN(phi + dry.at(i))) {
                    // The inversion's pole lies beyond here. Past it Kf would turn negative, and cement would pass for
                    // gas.
                    fluid[i] = mineral;
                    stiffRock.set(i);
                } else {
                    fluid[i] = Gassmann.fluid(logs.bulk(i), dry.at(i), mineral, phi);
                }
            }
        });
        return Series.wrap(fluid);
    }
}
