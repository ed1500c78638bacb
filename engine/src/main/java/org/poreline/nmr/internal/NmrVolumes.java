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
import org.poreline.saturation.internal.LinearMixingSaturation;
import org.poreline.saturation.internal.ModelParameters;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** Clay-bound, capillary-bound and free fluid from the bins of an NMR T2 distribution. */
public final class NmrVolumes implements Method {
    private static final Parameter BINS = Parameter.text("nmr.bins", "T2 bin curves")
            .withHelp("Their names, shortest T2 first. Unless set, a numbered family such as CBP1-CBP8 or P1-P8.");
    private static final Parameter TIMES = Parameter.text("nmr.times", "T2 bin times")
            .withHelp(
                    "In ms: the bins' centres, their edges, or the first and last centre of evenly spaced log times.");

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
        List<Curve> curves = T2Bins.find(run.well(), wellWide(run, BINS));
        if (curves.isEmpty()) {
            throw run.skip("the well has no T2 bins (CBP1-CBP8, P1-P8, or those listed in nmr.bins)");
        }
        String times = wellWide(run, TIMES);
        double[] edges = times.isBlank() ? T2Bins.usualEdges(curves) : T2Bins.edges(times, curves.size());
        String names = curves.stream().map(Curve::name).collect(Collectors.joining(" "));
        if (edges.length == 0) {
            throw run.skip("the times of the bins " + curves.get(0).name() + " to "
                    + curves.get(curves.size() - 1).name() + " are not known; set nmr.times");
        }
        String edgeText =
                Arrays.stream(edges).mapToObj(edge -> Statistics.text(edge, 3)).collect(Collectors.joining(" "));
        for (Segment segment : run.segments()) {
            run.assume(BINS, segment, names, "found by name");
            run.assume(TIMES, segment, edgeText, "the usual edges in ms for those names");
        }
        List<Series> bins = curves.stream().map(Curve::values).toList();
        return new T2Distribution(bins, Series.wrap(edges), scale(run, curves));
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
            run.warn("The T2 bins are read as percent, since they sum to more than 1.");
            return percent.factor();
        }
        return 1;
    }
}
