package org.poreline.fluidcall;

import java.util.List;
import org.poreline.elastic.Screen;
import org.poreline.fluidcall.FluidChain.Link;
import org.poreline.method.Flag;
import org.poreline.method.Marks;
import org.poreline.method.Run;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;

/** Flags and warns of the calls that the pick does not support well. It changes none of them. */
final class Doubts {
    private static final Flag UNLIKE = new Flag("FLUID", "less certain: rock unlike the water pick");
    private static final Flag BORROWED = new Flag("FLUID", "less certain: it reads as ordinary water sand does");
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

    static void report(Run run, List<Link> links, double[] calls) {
        Doubts doubts = new Doubts(run, links, calls);
        doubts.ofUnlikeRock();
        doubts.ofAStiffPick();
        run.picks().forEach(doubts::ofPayIn);
    }

    private Fluid call(int link) {
        return Fluid.of(calls[links.get(link).evidence().cell.from()]);
    }

    private void ofUnlikeRock() {
        Marks unlike = run.flag(UNLIKE);
        double metres = 0;
        double uncalled = 0;
        for (int c = 0; c < links.size(); c++) {
            Evidence evidence = links.get(c).evidence();
            if (evidence.water.likeness() < UNLIKE_BELOW) {
                unlike.set(evidence.cell.from(), evidence.cell.to());
                metres += call(c).isHydrocarbon() ? evidence.cell.metres() : 0;
            }
            if (evidence.water.isBeyondThePick() && call(c) == Fluid.UNDETERMINED) {
                uncalled += evidence.cell.metres();
            }
        }
        if (metres >= WORTH_A_WARNING_METRES) {
            run.warn(Math.round(metres) + " m of the hydrocarbon called is in rock unlike the water pick in shale"
                    + " volume or porosity. A pick in like rock would make it surer.");
        }
        if (uncalled >= 5 * WORTH_A_WARNING_METRES) {
            run.warn(
                    Math.round(uncalled)
                            + " m of rock is more porous than the water pick and too unlike it to call. Oil there could be missed; pick water in like rock.");
        }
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
        double contrast = 0;
        double borrowed = 0;
        double softer = 0;
        for (int c = Math.max(0, link - REACH); c <= Math.min(links.size() - 1, link + REACH); c++) {
            Fluid call = call(c);
            if (call.isHydrocarbon()) {
                Evidence evidence = links.get(c).evidence();
                contrast += evidence.cell.metres() * evidence.contrast(call);
                borrowed += evidence.cell.metres() * evidence.borrowedStiffness();
                softer += evidence.cell.metres() * evidence.softerThanOrdinary();
            }
        }
        return borrowed > DECISIVE_SHARE * contrast && softer < contrast / 2;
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
