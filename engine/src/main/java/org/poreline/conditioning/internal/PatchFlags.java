package org.poreline.conditioning.internal;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** The curve that goes beside an exported log to say where it was bridged or patched, so that this is still known when it is read again. */
public final class PatchFlags {
    private static final String SUFFIX = "_PATCH";

    private PatchFlags() {}

    /** The flag curve of one of a result's logs; empty if all of the log was measured. */
    public static Optional<Curve> of(Result result, String log) {
        int size = result.well().depth().size();
        return DerivedCurves.in(result)
                .map(curves -> curves.estimatedIn(log))
                .filter(samples -> !samples.isEmpty())
                .map(samples -> Curve.of(
                        log + SUFFIX,
                        "",
                        "1 where " + log + " is bridged or patched, 0 elsewhere",
                        Series.compute(size, i -> samples.get(i) ? 1 : 0)));
    }

    /** The flagged samples of each log that was imported with its flag curve. */
    static Map<String, BitSet> in(Well well) {
        Map<String, BitSet> flagged = new LinkedHashMap<>();
        for (Curve flag : well.curves()) {
            if (flag.name().endsWith(SUFFIX)) {
                Series values = flag.values();
                BitSet samples = new BitSet();
                IntStream.range(0, values.size()).filter(i -> values.at(i) > 0).forEach(samples::set);
                well.curve(flag.name().substring(0, flag.name().length() - SUFFIX.length()))
                        .filter(log -> !samples.isEmpty() && samples.stream().allMatch(i -> values.at(i) <= 1))
                        .ifPresent(log -> flagged.put(log.name(), samples));
            }
        }
        return flagged;
    }

    static String note(String log) {
        return log + " is taken as bridged or patched, and not measured, where " + log + SUFFIX + " is 1.";
    }
}
