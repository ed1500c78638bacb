package org.poreline.fluidcall;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.poreline.elastic.Screen;
import org.poreline.fluidcall.FluidChain.Link;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Run;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;

/** Flags and warns of the calls that the pick does not support well. It withdraws such a call of water. */
final class Doubts {
    private static final Flag UNLIKE = new Flag("FLUID", "less certain: rock unlike the water pick");
    private static final Flag BORROWED = new Flag("FLUID", "less certain: it reads as ordinary water sand does");
    private static final Flag BEYOND_THE_PICK =
            FluidCall.undetermined("rock too unlike the water pick to rule out oil");
    private static final Flag SOFT_WATER =
            FluidCall.undetermined("likely water, but it reads as oil would in the pick's rock");
    private static final double BEYOND_DOUBT = 0.95;
    private static final double OIL_LIKE_SHARE = 0.75;
    private static final double UNCALLED_METRES = 10;
    private static final double UNLIKE_BELOW = 0.5;

    private static final double WORTH_A_WARNING_METRES = 2;
    // Cells on either side to average over, since one cell's noise is as large as the effect of oil.
    private static final int REACH = 7;
    // The share of the hydrocarbon's effect from which the pick's own stiffness can decide a call.
    private static final double DECISIVE_SHARE = 0.4;

    private final Run run;
    private final List<Link> links;
    private final double[] calls;

    private Doubts(Run run, List<Link> links, double[] calls) {
        this.run = run;
        this.links = links;
        this.calls = calls;
    }

    static void raise(Run run, List<Link> links, double[] chances, double[] calls) {
        Doubts doubts = new Doubts(run, links, calls);
        doubts.ofUnlikeRock();
        doubts.ofAStiffPick();
        doubts.ofWater(chances);
        run.picks().forEach(doubts::ofPayIn);
    }

    private Fluid call(int link) {
        return Fluid.of(calls[links.get(link).evidence().cell.from()]);
    }

    private void ofUnlikeRock() {
        Marks unlike = run.flag(UNLIKE);
        double metres = 0;
        for (int c = 0; c < links.size(); c++) {
            Evidence evidence = links.get(c).evidence();
            if (evidence.water.likeness() < UNLIKE_BELOW) {
                unlike.set(evidence.cell.from(), evidence.cell.to());
                metres += call(c).isHydrocarbon() ? evidence.cell.metres() : 0;
            }
        }
        if (metres >= WORTH_A_WARNING_METRES) {
            run.warn(Math.round(metres) + " m of the hydrocarbon called is in rock unlike the water pick in shale"
                    + " volume or porosity. A pick in like rock would make it surer.");
        }
    }

    // The guards against false discoveries must not turn a real one into a confident "water".
    private void ofWater(double[] chances) {
        double metres = 0;
        for (int c = 0; c < links.size(); c++) {
            Evidence evidence = links.get(c).evidence();
            boolean isBeyond = evidence.water.isBeyondThePick();
            if (!call(c).isHydrocarbon()
                    && (isBeyond || (chances[Evidence.FLUIDS * c] < BEYOND_DOUBT && readsAsOil(c)))) {
                Cell cell = evidence.cell;
                if (call(c) == Fluid.WATER) {
                    Arrays.fill(calls, cell.from(), cell.to(), Fluid.UNDETERMINED.code());
                    run.flag(isBeyond ? BEYOND_THE_PICK : SOFT_WATER).set(cell.from(), cell.to());
                }
                metres += cell.metres();
            }
        }
        if (metres >= UNCALLED_METRES) {
            run.warn(
                    Math.round(metres) + " m of rock is undetermined, being far better than the water pick's or reading"
                            + " softer. Oil there could be missed; a pick in like rock would tell.");
        }
    }

    private boolean readsAsOil(int link) {
        return around(link, c -> links.get(c).evidence().softerThanThePick())
                > OIL_LIKE_SHARE * around(link, c -> links.get(c).evidence().contrast(Fluid.OIL));
    }

    // A sum by thickness over the neighbours on the same side of the call.
    private double around(int link, IntToDoubleFunction value) {
        boolean isHydrocarbon = call(link).isHydrocarbon();
        double sum = 0;
        for (int c = Math.max(0, link - REACH); c <= Math.min(links.size() - 1, link + REACH); c++) {
            if (call(c).isHydrocarbon() == isHydrocarbon) {
                sum += links.get(c).evidence().cell.metres() * value.applyAsDouble(c);
            }
        }
        return sum;
    }

    // Cement or mineralogy can stiffen a pick with no sign in its shale volume or porosity.
    private void ofAStiffPick() {
        Marks borrowed = run.flag(BORROWED);
        double metres = 0;
        for (int c = 0; c < links.size(); c++) {
            if (call(c).isHydrocarbon() && restsOnThePick(c)) {
                Cell cell = links.get(c).evidence().cell;
                borrowed.set(cell.from(), cell.to());
                metres += cell.metres();
            }
        }
        if (metres >= WORTH_A_WARNING_METRES) {
            run.warn(Math.round(metres) + " m of the hydrocarbon called, between "
                    + Statistics.text(run.depth().at(borrowed.toBitSet().nextSetBit(0)), 5) + " and "
                    + Statistics.text(run.depth().at(borrowed.toBitSet().length() - 1), 5) + " "
                    + run.depth().unit().symbol()
                    + ", reads as ordinary water sand does, and stands out only because the water pick is stiffer than"
                    + " usual. If the pick is in another formation, this may be a false discovery.");
        }
    }

    private boolean restsOnThePick(int link) {
        double contrast = around(link, c -> links.get(c).evidence().contrast(call(c)));
        return around(link, c -> links.get(c).evidence().borrowedStiffness()) > DECISIVE_SHARE * contrast
                && around(link, c -> links.get(c).evidence().softerThanOrdinary()) < contrast / 2;
    }

    private void ofPayIn(Interval pick) {
        double metres = run.depth()
                .indices(pick)
                .filter(i -> Fluid.of(calls[i]).isHydrocarbon())
                .mapToDouble(i -> Screen.metres(run.depth(), i))
                .sum();
        if (metres >= WORTH_A_WARNING_METRES) {
            run.warn("The water pick " + pick + " " + run.depth().unit().symbol() + " looks hydrocarbon-bearing over "
                    + Math.round(metres) + " m of it.");
        }
    }
}
