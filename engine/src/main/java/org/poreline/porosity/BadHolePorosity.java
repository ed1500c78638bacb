package org.poreline.porosity;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.minerals.internal.DepthSmoothing;
import org.poreline.minerals.internal.Lithology;
import org.poreline.well.Series;

/** Porosity where the hole is too bad for density and neutron: the sonic's, which reads behind the washout. */
final class BadHolePorosity {
    private static final double REACH_METRES = 10;
    // With less good hole than this nearby, the sonic porosity is left as it is.
    private static final double LEAST_WEIGHT = 0.02;
    private static final double LIKE_ROCK = 0.5;

    private BadHolePorosity() {}

    /**
     * Sonic porosity outside the shale, shifted to agree with the usual porosity in the sand or the shale nearby that is
     * in good hole. A washout only raises the usual porosity, so that is its upper limit. Absent without a sonic.
     */
    static IntToDoubleFunction effective(Run run, IntToDoubleFunction usual) {
        Series badHole = run.series(Output.BADHOLE);
        Series shale = run.series(Output.VSH);
        Lithology lithology = Lithology.of(run.result());
        IntToDoubleFunction sonic = PorositySource.SONIC_RAYMER.effective(run, shale);
        Series excess = Series.compute(
                run.size(),
                i -> badHole.at(i) > 0 || !lithology.at(i).isClastic()
                        ? Double.NaN
                        : usual.applyAsDouble(i) - sonic.applyAsDouble(i));
        IntPredicate isShale = i -> shale.at(i) > LIKE_ROCK;
        IntToDoubleFunction inShale = shift(run, excess, isShale);
        IntToDoubleFunction inSand = shift(run, excess, isShale.negate());
        return i -> {
            double porosity = sonic.applyAsDouble(i) + (isShale.test(i) ? inShale : inSand).applyAsDouble(i);
            double most = usual.applyAsDouble(i);
            return most < porosity ? most : porosity;
        };
    }

    private static IntToDoubleFunction shift(Run run, Series excess, IntPredicate isAlike) {
        DepthSmoothing neighbours = new DepthSmoothing(run.depth());
        double[] sums = neighbours.sum(REACH_METRES, i -> isAlike.test(i) ? excess.at(i) : 0);
        double[] weights = neighbours.sum(REACH_METRES, i -> isAlike.test(i) ? 1 + 0 * excess.at(i) : 0);
        return i -> sums[i] / Math.max(LEAST_WEIGHT, weights[i]);
    }
}
