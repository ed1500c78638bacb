package org.poreline.pay;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.method.Result;

/** How a zone's summary changes as one cutoff moves over its range, with the others as set. */
public record Sensitivity(Cutoff cutoff, List<Step> steps) {
    /** The summary at one value of the cutoff. */
    public record Step(double value, ZoneSummary summary) {}

    private static final double HIGHEST_POROSITY = 0.4;

    /** Evenly spaced steps from 0 to 1, or to 0.4 for porosity, in the zone of that name or else the whole well. */
    public static Sensitivity of(Result result, Optional<String> zone, Cutoff cutoff, int intervals) {
        PayColumn column = new PayColumn(result, zone);
        double highest = cutoff == Cutoff.POROSITY ? HIGHEST_POROSITY : 1;
        return new Sensitivity(
                cutoff,
                IntStream.rangeClosed(0, intervals)
                        .mapToDouble(k -> Math.round(1e6 * highest * k / intervals) / 1e6)
                        .mapToObj(value -> new Step(value, column.summary(cutoff, value)))
                        .toList());
    }
}
