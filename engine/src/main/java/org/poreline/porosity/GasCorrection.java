package org.poreline.porosity;

import java.util.Arrays;
import java.util.BitSet;
import org.poreline.method.Run;
import org.poreline.well.Statistics;

/**
 * Corrects density porosity for gas, only where the logs as measured cross over by more than they do in water.
 *
 * <p>The shale correction alone can make a crossover in radioactive sand, and so can a small error in the neutron's scale.
 */
final class GasCorrection {
    private static final double NOISE = 0.01;
    private static final double CERTAIN = 0.03;
    // A greater crossover in a pick is gas in the pick, and says nothing of the neutron's scale.
    private static final double MOST_IN_WATER = 0.04;

    private final NeutronDensity logs;
    private final BitSet picked = new BitSet();
    private final double inWater;

    GasCorrection(Run run) {
        logs = NeutronDensity.of(run);
        int[] samples = run.pickedSamples();
        Arrays.stream(samples).forEach(picked::set);
        double median = Statistics.median(
                Arrays.stream(samples).mapToDouble(this::crossover).toArray());
        inWater = median > 0 ? Math.min(MOST_IN_WATER, median) : 0;
    }

    private double crossover(int i) {
        return logs.densityPorosity(i) - logs.neutronPorosity(i);
    }

    /** The share of the correction to make, from 0 in water to 1 in plain gas. */
    double weight(int i) {
        double share = (crossover(i) - inWater - NOISE) / (CERTAIN - NOISE);
        return share > 0 && !picked.get(i) ? Math.min(1, share) : 0;
    }
}
