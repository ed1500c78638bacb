package org.poreline.fluidcall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.poreline.elastic.Baseline;
import org.poreline.elastic.Calibration;
import org.poreline.elastic.RockLogs;
import org.poreline.elastic.Screen;
import org.poreline.elastic.Screen.Rock;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.fluidcall.FluidChain.Link;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Series;

/** The probability of water, oil and gas at each depth, the call, and a band of saturation. Never reads resistivity. */
final class FluidCall implements Method {
    static final Output PWATER = new Output("PWATER", "", "Probability of water");
    static final Output POIL = new Output("POIL", "", "Probability of oil");
    static final Output PGAS = new Output("PGAS", "", "Probability of gas");

    static final Parameter HYDROCARBON = Parameter.choice("hydrocarbon", "Hydrocarbon", List.of("auto", "oil", "gas"))
            .withHelp("Choose oil or gas to rule the other out. Auto takes the likelier at each depth.")
            .asUsual();
    static final Parameter MIXING = Parameter.choice("mixing", "Mixing law", List.of("wood", "patchy", "brie", "voigt"))
            .withHelp("How brine and hydrocarbon share the pores. Unless it is set, the band allows for all of them.")
            .asUsual();
    static final Parameter BRIE = Parameter.number("brie.exponent", "Brie exponent", "", 1, 50)
            .withDefault(3)
            .withHelp("1 is Voigt's law; large values approach Wood's.");
    static final Parameter INVASION = Parameter.number("call.invasion", "Invasion", "v/v", 0, 0.9)
            .withDefault(0.3)
            .withHelp("The largest share of the hydrocarbon that filtrate may have displaced where the sonic reads.");
    private static final Parameter CERTAINTY = Parameter.number("call.probability", "Probability to call", "", 0.5, 1)
            .withDefault(0.6)
            .asConstant()
            .withHelp("The call is undetermined unless water, or hydrocarbon, is at least this probable.");

    private static final Flag STIFF = undetermined("rock too stiff to tell");
    private static final Flag EVEN = undetermined("the evidence is about even");

    // Each metre of a pick multiplies the odds of water by this: a user's word counts, but plain gas outweighs it.
    private static final double PICK_ODDS = 1.3;
    // The model itself may be wrong, so no probability reads as certainty.
    private static final double MODEL_DOUBT = 0.01;

    private static final MethodInfo INFO = new MethodInfo(
            "fluid-call",
            "Fluid call",
            "Weighs water, oil and gas against Vp/Vs and neutron-density separation, down each sand, allowing for the"
                    + " pick's scatter, baseline drift and rock unlike the pick. Never reads resistivity.",
            "Gassmann's relation in a hidden Markov model (Rabiner, A Tutorial on Hidden Markov Models)",
            List.of(Output.KSAT, Output.GMOD, Output.KMA, Output.PHIT, Output.VSH, Family.NEUTRON, Family.TVD),
            List.of(HYDROCARBON, MIXING, BRIE, INVASION, CERTAINTY),
            List.of(Output.FLUID, Output.PHC, PWATER, POIL, PGAS, Output.SWA_P10, Output.SWA_P50, Output.SWA_P90));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        run.need(Output.KF);
        if (!run.result().series(AcousticParameters.FRAME_RATIO).hasData()) {
            throw run.skip("there is no water pick yet");
        }
        Screen screen = run.result().detail(Screen.class).orElseThrow();
        List<Link> links = links(run, screen);
        double[] chances = FluidChain.solve(links);
        putCall(run, screen, links, chances);

        CellCurves curves = new CellCurves(run.size(), links);
        IntToDoubleFunction pay = c -> MODEL_DOUBT + (1 - 2 * MODEL_DOUBT) * (chances[3 * c + 1] + chances[3 * c + 2]);
        IntToDoubleFunction gasShare =
                c -> chances[3 * c + 2] / Math.max(Double.MIN_VALUE, chances[3 * c + 1] + chances[3 * c + 2]);
        run.defer(Output.PHC, () -> curves.of(pay));
        run.defer(PWATER, () -> curves.of(c -> 1 - pay.applyAsDouble(c)));
        run.defer(POIL, () -> curves.of(c -> pay.applyAsDouble(c) * (1 - gasShare.applyAsDouble(c))));
        run.defer(PGAS, () -> curves.of(c -> pay.applyAsDouble(c) * gasShare.applyAsDouble(c)));
        IntFunction<SaturationBand> band =
                c -> SaturationBand.of(links.get(c).evidence(), chances[3 * c + 1], chances[3 * c + 2]);
        run.defer(Output.SWA_P10, () -> curves.of(c -> band.apply(c).quantile(0.1)));
        run.defer(Output.SWA_P50, () -> curves.of(c -> band.apply(c).quantile(0.5)));
        run.defer(Output.SWA_P90, () -> curves.of(c -> band.apply(c).quantile(0.9)));
        explain(run);
    }

    private static List<Link> links(Run run, Screen screen) {
        Calibration calibration = run.result().detail(Calibration.class).orElseThrow();
        RockLogs logs = new RockLogs(run.result());
        DepthAxis depth = run.depth();
        Series tvd = run.series(Family.TVD);
        Marks stiff = run.flag(STIFF);
        List<Link> links = new ArrayList<>();
        for (Segment segment : run.segments()) {
            Calibration.ZoneBaseline zone = calibration.in(segment);
            double pickedMetres = zone.pickedMetres();
            ForwardModel model = new ForwardModel(
                    run.result(), run.isSet(MIXING, segment) ? AcousticSaturation.law(run, segment) : null);
            String allowed = run.text(HYDROCARBON, segment);
            Series outside = Series.wrap(1, allowed.equals("gas") ? 0 : 1, allowed.equals("oil") ? 0 : 1);
            Series inPick = Series.wrap(PICK_ODDS, outside.at(1), outside.at(2));
            for (Cell cell : Cell.of(segment, depth, screen, logs)) {
                Baseline baseline = zone.at(cell.middle());
                double toPick = zone.metresToPick(cell.middle());
                Evidence evidence =
                        new Evidence(cell, WaterExpectation.of(cell, baseline, toPick, pickedMetres), model);
                if (!evidence.isComplete()) {
                    run.flag(undetermined("no calibration or fluid properties")).set(cell.from(), cell.to());
                } else if (evidence.isTooStiff()) {
                    stiff.set(cell.from(), cell.to());
                } else {
                    Cell above =
                            links.isEmpty() ? cell : links.get(links.size() - 1).evidence().cell;
                    double barrier = above.to() == cell.from() && !depth.isGapAfter(above.to() - 1)
                            ? 0
                            : depth.metresAt(cell.from()) - depth.metresAt(above.to() - 1);
                    boolean isRising = Math.abs(tvd.at(cell.middle())) < Math.abs(tvd.at(above.middle()));
                    links.add(new Link(
                            evidence,
                            toPick == 0 ? inPick : outside,
                            Math.max(0, barrier) + ForwardModel.poorness(cell) * cell.metres(),
                            isRising));
                }
            }
        }
        return links;
    }

    private static void putCall(Run run, Screen screen, List<Link> links, double[] chances) {
        double[] calls = run.output(Output.FLUID);
        for (int top = 0, base; top < calls.length; top = base) {
            Rock rock = screen.at(top);
            base = top + 1;
            while (base < calls.length && screen.at(base) == rock) {
                base++;
            }
            Arrays.fill(calls, top, base, rock == Rock.UNLOGGED ? Double.NaN : Fluid.UNDETERMINED.code());
            if (rock != Rock.RESERVOIR) {
                run.flag(undetermined(rock.label())).set(top, base);
            }
        }
        Series certainty = run.series(CERTAINTY);
        Marks even = run.flag(EVEN);
        for (int c = 0; c < links.size(); c++) {
            Cell cell = links.get(c).evidence().cell;
            Fluid call = decide(chances[3 * c], chances[3 * c + 1], chances[3 * c + 2], certainty.at(cell.from()));
            if (call == Fluid.UNDETERMINED) {
                even.set(cell.from(), cell.to());
            }

            Arrays.fill(calls, cell.from(), cell.to(), call.code());
        }
        Doubts.raise(run, links, chances, calls);
    }

    private static Fluid decide(double water, double oil, double gas, double certainty) {
        if (water >= certainty) {
            return Fluid.WATER;
        }
        return oil + gas < certainty ? Fluid.UNDETERMINED : gas > oil ? Fluid.GAS : Fluid.OIL;
    }

    private static void explain(Run run) {
        Parameter ratio = AcousticParameters.FRAME_RATIO;
        run.explain(
                Output.FLUID,
                "Water or hydrocarbon where that is probable enough; then the likelier of oil and gas",
                PWATER,
                POIL,
                PGAS,
                CERTAINTY);
        run.explain(Output.PHC, "P(oil) + P(gas)", POIL, PGAS);
        for (Output chance : List.of(PWATER, POIL, PGAS)) {
            run.explain(
                    chance,
                    "Bayes' rule on Vp/Vs and neutron-density separation, over this metre and the sand around it",
                    Output.VPVS,
                    Family.DENSITY,
                    Family.NEUTRON,
                    Output.PHIT,
                    Output.VSH,
                    ratio,
                    HYDROCARBON);
        }
        for (Output percentile : List.of(Output.SWA_P10, Output.SWA_P50, Output.SWA_P90)) {
            run.explain(
                    percentile,
                    "1 with the chance of water; otherwise the saturation usual in pay of this quality, moved by Vp/Vs",
                    Output.PHC,
                    Output.PHIT,
                    Output.VSH,
                    Output.VPVS,
                    INVASION);
        }
    }

    static Flag undetermined(String reason) {
        return new Flag("FLUID", "undetermined: " + reason);
    }

    /** Spreads values by cell over the samples, so that the curves and the call change at the same depths. */
    private record CellCurves(int size, List<Link> links) {
        Series of(IntToDoubleFunction valueOfCell) {
            double[] values = new double[size];
            Arrays.fill(values, Double.NaN);
            for (int c = 0; c < links.size(); c++) {
                Cell cell = links.get(c).evidence().cell;
                Arrays.fill(values, cell.from(), cell.to(), valueOfCell.applyAsDouble(c));
            }
            return Series.wrap(values);
        }
    }
}
