package org.poreline.conditioning;

import static org.poreline.conditioning.internal.HoleParameters.BIT;
import static org.poreline.conditioning.internal.HoleParameters.CORRECTION;
import static org.poreline.conditioning.internal.HoleParameters.WASHOUT;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.conditioning.internal.LoggingHeader;
import org.poreline.method.Method;
import org.poreline.method.MethodInfo;
import org.poreline.method.Output;
import org.poreline.method.Run;
import org.poreline.method.Segment;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.internal.Acquisition;

/** Flags depths where the hole is too washed out, or the pad too far off the wall, to trust the density. */
final class BadHole implements Method {

    // No common mineral reads this high (calcite reads 5.1). A cake of such mud is denser than rock, so the tool
    // subtracts.
    private static final double BARITE_PE = 5.8;

    private static final MethodInfo INFO = new MethodInfo(
            "bad-hole",
            "Bad hole",
            "Flags washouts from the caliper, and poor pad contact from the density correction.",
            "Common log quality-control practice",
            List.of(Family.CALIPER, Family.BIT_SIZE, Family.DENSITY_CORRECTION, Family.PHOTOELECTRIC),
            List.of(BIT, WASHOUT, CORRECTION),
            List.of(Output.BADHOLE));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public void run(Run run) {
        if (run.find(Family.CALIPER).isEmpty()
                && run.find(Family.DENSITY_CORRECTION).isEmpty()) {
            throw run.skip("the well has neither a caliper nor a density correction log");
        }
        Series caliper = run.series(Family.CALIPER);
        Series correction = run.series(Family.DENSITY_CORRECTION);
        if (caliper.hasData()) {
            assumeBitSize(run, caliper);
        }
        Series bit = run.series(BIT);
        Series washoutLimit = run.series(WASHOUT);
        Series correctionLimit = run.series(CORRECTION);
        Series photoelectric = run.series(Family.PHOTOELECTRIC);
        IntPredicate isHeavyMud = i -> correction.at(i) < -correctionLimit.at(i) && photoelectric.at(i) > BARITE_PE;
        if (IntStream.range(0, run.size()).anyMatch(isHeavyMud)) {
            run.assumed("Where Pe shows barite mud, a negative density correction is taken to come from the mud cake"
                    + " and not from bad hole. The density is less certain there.");
        }
        run.derive(Output.BADHOLE, i -> {
            double washout = caliper.at(i) - bit.at(i) - washoutLimit.at(i);
            double standoff = isHeavyMud.test(i) ? 0 : Math.abs(correction.at(i)) - correctionLimit.at(i);
            return Double.isNaN(washout) && Double.isNaN(standoff) ? Double.NaN : washout > 0 || standoff > 0 ? 1 : 0;
        });
        run.explain(
                Output.BADHOLE,
                "1 where caliper − bit size > washout limit, or |density correction| > its limit",
                Family.CALIPER,
                BIT,
                WASHOUT,
                Family.DENSITY_CORRECTION,
                CORRECTION);
    }

    private static void assumeBitSize(Run run, Series caliper) {
        Series logged = run.series(Family.BIT_SIZE);
        if (logged.hasData()) {
            run.segments().forEach(segment -> run.assume(BIT, segment, logged, "from the bit-size log"));
            return;
        }
        List<Acquisition.Stated<Double>> stated = Acquisition.of(run.well()).bitSizes();
        Series listed = BitSizes.along(run.depth(), caliper, stated);
        for (Segment segment : run.segments()) {
            if (listed.hasData() && LoggingHeader.isUsed(run, segment)) {
                run.assume(
                        BIT,
                        segment,
                        listed,
                        stated.stream()
                                        .map(Acquisition.Stated::source)
                                        .distinct()
                                        .collect(Collectors.joining(" and "))
                                + ", at the depths where the caliper fits it");
            } else if (!run.isSet(BIT, segment)) {
                // A guess from the caliper would take a change of bit, or a hole that is wide throughout, for what it
                // is not.
                run.assumed("The bit size is not known, so the caliper flags no washout. Set bit.size to use it.");
            }
        }
    }
}
