package org.poreline.fluidcall;

import java.util.List;
import org.poreline.elastic.RockLogs;
import org.poreline.elastic.Screen;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.Quantity;
import org.poreline.well.Series;

/** Water saturation from the pore-fluid modulus, by one mixing law. */
final class AcousticSaturation implements Method {
    private static final Flag SOFT = Flag.on(Output.SWA, "limited to 0: Kf is below the hydrocarbon's modulus");
    private static final Flag STIFF = Flag.on(Output.SWA, "limited to 1: Kf is above the brine baseline");
    private static final Flag NOT_RESERVOIR = Flag.on(Output.SWA, "not reservoir rock in good hole");
    private static final Flag NO_CONTRAST = Flag.on(Output.SWA, "the hydrocarbon is no softer than the brine baseline");

    private static final MethodInfo INFO = new MethodInfo(
            "acoustic-saturation",
            "Acoustic saturation",
            "The water saturation at which the mixing law gives the measured Kf. It is not accurate,"
                    + " because Wood's law gives almost the same Kf for a little gas as for much gas, and because"
                    + " the sonic log reads partly in the invaded zone.",
            "Wood's law as Liu et al. use it; the patchy (Gassmann-Hill), Brie and Voigt mixes",
            List.of(
                    Output.KF,
                    Output.KDRY,
                    Output.GMOD,
                    Output.KMA,
                    Output.PHIT,
                    CallParameters.POIL,
                    CallParameters.PGAS),
            List.of(),
            List.of(Output.SWA));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.KF);
        double[] saturation = run.output(Output.SWA);
        Quantity[] terms = {
            Output.KF,
            CallParameters.MIXING,
            CallParameters.HYDROCARBON,
            AcousticParameters.BRINE_BASELINE,
            AcousticParameters.OIL_K,
            AcousticParameters.GAS_K
        };
        for (Segment segment : run.segments()) {
            invert(run, segment, saturation);
            String equation = switch (CallParameters.law(run.result(), segment)) {
                case WOOD -> "1/Kf = Sw/Kw + (1 − Sw)/Kh";
                case PATCHY -> "1/M = Sw/Mw + (1 − Sw)/Mh, where M = Ksat + 4/3 G with each fluid";
                case BRIE -> "Kf = (Kw − Kh) Sw^e + Kh";
                case VOIGT -> "Kf = Sw Kw + (1 − Sw) Kh";
            };
            run.explain(
                    Output.SWA, segment, equation + "; on auto Kh is oil's where oil is likelier, else gas's", terms);
        }
    }

    private static void invert(Run run, Segment segment, double[] saturation) {
        Result result = run.result();
        Screen screen = result.detail(Screen.class).orElseThrow();
        RockLogs logs = new RockLogs(result);
        Series kf = run.series(Output.KF);
        Series dry = run.series(Output.KDRY);
        Series brine = result.series(AcousticParameters.BRINE_BASELINE);
        Series oil = result.series(AcousticParameters.OIL_K);
        Series gas = result.series(AcousticParameters.GAS_K);
        Series exponent = run.series(CallParameters.BRIE);
        Series oilChance = run.series(CallParameters.POIL);
        Series gasChance = run.series(CallParameters.PGAS);
        boolean isOil = run.text(CallParameters.HYDROCARBON, segment).equals("oil");
        MixingLaw law = CallParameters.law(run.result(), segment);
        Marks soft = run.flag(SOFT);
        Marks stiff = run.flag(STIFF);
        Marks notReservoir = run.flag(NOT_RESERVOIR);
        Marks noContrast = run.flag(NO_CONTRAST);
        segment.inBlocks((from, to) -> {
            for (int i = from; i < to; i++) {
                double hydrocarbon = isOil || oilChance.at(i) > gasChance.at(i) ? oil.at(i) : gas.at(i);
                if (Double.isNaN(kf.at(i))) {
                    continue;
                }
                if (!screen.isReservoir(i)) {
                    notReservoir.set(i);
                } else if (hydrocarbon >= brine.at(i)) {
                    noContrast.set(i);
                } else if (kf.at(i) < hydrocarbon) {
                    saturation[i] = 0;
                    soft.set(i);
                } else if (kf.at(i) > brine.at(i)) {
                    saturation[i] = 1;
                    stiff.set(i);
                } else {
                    Frame frame = new Frame(dry.at(i), logs.shear(i), logs.mineral(i), logs.porosity(i));
                    saturation[i] = law.saturation(frame, kf.at(i), brine.at(i), hydrocarbon, exponent.at(i));
                }
            }
        });
    }
}
