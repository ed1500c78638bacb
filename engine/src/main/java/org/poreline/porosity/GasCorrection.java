package org.poreline.porosity;

import java.util.Arrays;
import java.util.BitSet;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * Keeps the correction of density porosity for gas and light oil out of water.
 *
 * <p>The correction follows the crossover that is left once shale is taken out of both logs. Too high a shale volume
 * makes such a crossover in water, and so does an error in the neutron's scale. So the logs as measured must also cross
 * over by more than they do in water.
 */
final class GasCorrection {
    private static final double NOISE = 0.005;
    private static final double CERTAIN = 0.025;
    // Water sand usually holds a little clay, which puts its neutron porosity this far above its density porosity.
    private static final double USUAL_IN_WATER = -0.03;
    // A greater crossover in a pick is gas in the pick, and says nothing of the neutron's scale.
    private static final double MOST_IN_WATER = 0.04;
    private static final double RADIOACTIVE_EXCESS = 0.15;

    private final NeutronDensity logs;
    private final Series gamma;
    private final Series cleanLine;
    private final Series shaleLine;
    private final Series shaleVolume;
    private final BitSet picked = new BitSet();
    private final double inWater;

    GasCorrection(Run run) {
        logs = NeutronDensity.of(run);
        gamma = run.series(Family.GAMMA_RAY);
        cleanLine = run.series(PorosityParameters.CLEAN_GAMMA);
        shaleLine = run.series(PorosityParameters.SHALE_GAMMA);
        shaleVolume = run.series(Output.VSH);
        int[] samples = run.pickedSamples();
        Arrays.stream(samples).forEach(picked::set);
        double median = Statistics.median(
                Arrays.stream(samples).mapToDouble(this::crossover).toArray());
        inWater = median > USUAL_IN_WATER ? Math.min(MOST_IN_WATER, median) : USUAL_IN_WATER;
    }

    private double crossover(int i) {
        return logs.densityPorosity(i) - logs.neutronPorosity(i);
    }

    /** The share of the correction to make, from 0 in water to 1. */
    double weight(int i) {
        // Where the gamma ray overstates the shale, the sand may well be clean, and clean water sand has no separation.
        double excess = ShaleEquations.gammaIndex(gamma.at(i), cleanLine.at(i), shaleLine.at(i)) - shaleVolume.at(i);
        double radioactive = excess > 0 ? Math.min(1, excess / RADIOACTIVE_EXCESS) : 0;
        double ofWater = inWater < 0 ? inWater * (1 - radioactive) : inWater;
        double share = (crossover(i) - ofWater - NOISE) / (CERTAIN - NOISE);
        return share > 0 && !picked.get(i) ? Math.min(1, share) : 0;
    }
}
