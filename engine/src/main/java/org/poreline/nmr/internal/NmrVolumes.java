package org.poreline.nmr.internal;

import static org.poreline.nmr.internal.NmrParameters.CAPILLARY_BOUND;
import static org.poreline.nmr.internal.NmrParameters.CLAY_BOUND;
import static org.poreline.nmr.internal.NmrParameters.CLAY_CUTOFF;
import static org.poreline.nmr.internal.NmrParameters.FREE;
import static org.poreline.nmr.internal.NmrParameters.FREE_CUTOFF;
import static org.poreline.nmr.internal.NmrParameters.LOG_MEAN;
import static org.poreline.nmr.internal.NmrParameters.TOTAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.method.internal.Advice;
import org.poreline.saturation.internal.LinearMixingSaturation;
import org.poreline.saturation.internal.ModelParameters;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** Clay-bound, capillary-bound and free fluid from the bins of an NMR T2 distribution. */
public final class NmrVolumes implements Method {
    private static final Parameter BINS = Parameter.text("nmr.bins", "T2 bin curves")
            .withHelp(
                    "The name of an array log, or of curves with the shortest T2 first. Unless set, an array log such as T2_DIST,"
                            + " CBP1-CBP8 or P1-P8.");
    private static final Parameter TIMES = Parameter.text("nmr.times", "T2 bin times")
            .withHelp("The times in ms of the centres or of the edges of the bins. If the bins are evenly spaced on"
                    + " a logarithmic scale, the first and last centres are enough.");

    private static final Output SATURATION = new Output("SW_NMR", "v/v", "Irreducible water saturation, from NMR");

    private static final MethodInfo INFO = new MethodInfo(
            "nmr",
            "NMR volumes",
            "Splits the T2 bins at two cutoffs. The bound share is the water saturation only where all free fluid is"
                    + " hydrocarbon.",
            ModelParameters.SOURCE,
            List.of(),
            List.of(BINS, TIMES, CLAY_CUTOFF, FREE_CUTOFF),
            List.of(TOTAL, CLAY_BOUND, CAPILLARY_BOUND, FREE, SATURATION, LOG_MEAN));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        T2Distribution t2 = distribution(run);
        Series clay = run.series(CLAY_CUTOFF);
        Series free = run.series(FREE_CUTOFF);
        NmrParameters.checkCutoffs(run);
        run.attach(t2);
        run.derive(LOG_MEAN, t2::logMean);
        run.derive(TOTAL, t2::total);
        run.derive(CLAY_BOUND, i -> t2.below(clay.at(i), i));
        run.derive(CAPILLARY_BOUND, i -> t2.below(free.at(i), i) - t2.below(clay.at(i), i));
        run.derive(FREE, i -> t2.total(i) - t2.below(free.at(i), i));
        Series total = run.series(TOTAL);
        LinearMixingSaturation.fill(run, SATURATION, total, total, i -> t2.below(free.at(i), i) / total.at(i));
        run.explain(LOG_MEAN, "exp(Σ φ ln T2 / Σ φ) over the bins", BINS, TIMES);
        run.explain(TOTAL, "The sum of the T2 bins", BINS);
        run.explain(CLAY_BOUND, "The porosity below the clay cutoff", BINS, TIMES, CLAY_CUTOFF);
        run.explain(CAPILLARY_BOUND, "The porosity between the cutoffs", BINS, TIMES, CLAY_CUTOFF, FREE_CUTOFF);
        run.explain(FREE, "The porosity above the free-fluid cutoff", BINS, TIMES, FREE_CUTOFF);
        run.explain(SATURATION, "Swirr = (CBW + BVI) / NMR porosity", CLAY_BOUND, CAPILLARY_BOUND, TOTAL);
    }

    private static T2Distribution distribution(Run run) {
        String times = wellWide(run, TIMES);
        ArrayLog log = T2Bins.find(run.well(), wellWide(run, BINS), !times.isBlank())
                .orElseThrow(() -> run.skip(
                        "the well has no T2 bins (an array log such as T2_DIST, CBP1-CBP8, P1-P8, or those listed in"
                                + " nmr.bins)"));
        T2Bins.Edges edges = times.isBlank()
                ? T2Bins.knownEdges(run.well(), log)
                        .orElseThrow(() -> run.skip("the times of the " + log.size() + " bins of " + log.name()
                                + " are not known; set nmr.times"))
                : new T2Bins.Edges(Series.wrap(T2Bins.edges(times, log.size())), "");
        String edgeText = Arrays.stream(edges.times().toArray())
                .mapToObj(edge -> Statistics.text(edge, 3))
                .collect(Collectors.joining(" "));
        for (Segment segment : run.segments()) {
            run.assume(BINS, segment, log.name(), "the array log of " + log.size() + " bins, found by name");
            run.assume(TIMES, segment, edgeText, edges.source());
        }
        List<Series> bins = log.elements().stream().map(Curve::values).toList();
        return new T2Distribution(log.name(), bins, edges.times(), scale(run, log.elements()));
    }

    // The bins are one measurement of the whole well, so zones cannot list different ones.
    private static String wellWide(Run run, Parameter parameter) {
        List<String> values = run.segments().stream()
                .map(segment -> run.text(parameter, segment))
                .filter(text -> !text.isBlank())
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new InvalidInputException(parameter.key() + " must be the same in every zone.");
        }
        return values.isEmpty() ? "" : values.get(0);
    }

    private static double scale(Run run, List<Curve> curves) {
        Unit percent = Unit.of("%");
        if (Unit.parse(curves.get(0).unit()).filter(percent::equals).isPresent()) {
            return percent.factor();
        }
        if (curves.stream()
                        .mapToDouble(bin -> Statistics.typical(bin.values(), 75))
                        .sum()
                > 1) {
            Advice.toOpen(Advice.Remedy.CURVES_AND_UNITS)
                    .minor()
                    .warn(run, "The T2 bins are read as percent, since they sum to more than 1.");
            return percent.factor();
        }
        return 1;
    }
}
