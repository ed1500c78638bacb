package org.poreline.brine.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.saturation.Brine;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.SaturationInputs;
import org.poreline.saturation.internal.SaturationModels;
import org.poreline.saturation.internal.SolvedSaturation;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The water of a pick: its resistivity at the pick's temperature, and how many samples say so. */
record PickedWater(double resistivity, double temperature, int samples) {
    private static final int MOST_EVALUATIONS = 200;

    double at(double otherTemperature) {
        return Brine.atTemperature(resistivity, temperature, otherTemperature);
    }

    /**
     * The Rw at which the pick's median saturation is 1. For Archie's model that is the median apparent water
     * resistivity, Rwa = Rt / F; the other models take the shale's conduction out of it. Empty if no Rw does it.
     */
    static Optional<PickedWater> of(Result result, Interval pick) {
        int[] samples = WaterSamples.cleanest(result, pick);
        double low = Math.log(SaturationParameters.WATER.min());
        double high = Math.log(SaturationParameters.WATER.max());
        UnivariateFunction misfit = logRw -> medianLogSaturation(result, samples, Math.exp(logRw));
        if (!(misfit.value(low) < 0 && misfit.value(high) > 0)) {
            return Optional.empty();
        }
        double resistivity = Math.exp(new BrentSolver(1e-9).solve(MOST_EVALUATIONS, misfit, low, high));
        double temperature = result.series(Output.FTEMP).at(samples[samples.length / 2]);
        return Optional.of(new PickedWater(resistivity, temperature, samples.length));
    }

    private static double medianLogSaturation(Result result, int[] samples, double rw) {
        Series water = Series.constant(rw, result.well().depth().size());
        double[] logs = new double[samples.length];
        for (int k = 0; k < samples.length; ) {
            Segment segment = result.segmentAt(samples[k]);
            SolvedSaturation solution = new SolvedSaturation(
                    SaturationModels.of(result, segment), new SaturationInputs(result, segment).withWater(water));
            for (; k < samples.length && segment.contains(samples[k]); k++) {
                logs[k] = Math.log(solution.unlimited(samples[k]));
            }
        }
        return Statistics.median(logs);
    }

    /** The geometric mean of several picks at their mean temperature, weighted by their samples. */
    static PickedWater pooled(List<PickedWater> picks) {
        int samples = picks.stream().mapToInt(PickedWater::samples).sum();
        double temperature =
                picks.stream().mapToDouble(one -> one.temperature * one.samples).sum() / samples;
        double logSum = picks.stream()
                .mapToDouble(one -> Math.log(one.at(temperature)) * one.samples)
                .sum();
        return new PickedWater(Math.exp(logSum / samples), temperature, samples);
    }
}
