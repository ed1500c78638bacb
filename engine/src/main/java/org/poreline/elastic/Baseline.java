package org.poreline.elastic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.poreline.well.Statistics;

/**
 * What water-bearing rock looks like, as medians over a water pick. NaN for what is not known.
 *
 * @param ratio Kdry/G
 * @param scatter the robust standard deviation of Ksat/G about the value that the ratio predicts
 * @param separation density porosity less neutron porosity
 */
public record Baseline(double ratio, double scatter, double vsh, double porosity, double separation) {
    static final Baseline UNKNOWN = new Baseline(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    static Baseline fit(RockLogs logs, int[] samples) {
        double ratio = median(samples, i -> logs.wetFrame(i) / logs.shear(i));
        double scatter = Statistics.scatter(Arrays.stream(samples)
                .mapToDouble(
                        i -> (logs.bulk(i) - logs.saturated(i, ratio * logs.shear(i), logs.brine(i))) / logs.shear(i))
                .toArray());
        return new Baseline(
                ratio,
                scatter,
                median(samples, logs::vsh),
                median(samples, logs::porosity),
                median(samples, logs::separation));
    }

    static double median(int[] samples, IntToDoubleFunction value) {
        return Statistics.median(Arrays.stream(samples).mapToDouble(value).toArray());
    }

    /** This, moved by a share of the way to the other. What only one of them knows is kept. */
    Baseline toward(Baseline other, double share) {
        return new Baseline(
                mix(ratio, other.ratio, share),
                mix(scatter, other.scatter, share),
                mix(vsh, other.vsh, share),
                mix(porosity, other.porosity, share),
                mix(separation, other.separation, share));
    }

    private static double mix(double from, double to, double share) {
        return Double.isNaN(from) ? to : Double.isNaN(to) ? from : from + share * (to - from);
    }

    /**
     * How unlike this rock another is: the squared distance in shale volume and porosity, each in steps that usually
     * mean another facies. 1 where this rock is not known.
     */
    public double unlikeness(double otherVsh, double otherPorosity) {
        double shale = (otherVsh - vsh) / 0.2;
        double pores = (otherPorosity - porosity) / 0.08;
        double squared = shale * shale + pores * pores;
        return Double.isNaN(squared) ? 1 : squared;
    }
}
