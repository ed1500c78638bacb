package org.poreline.saturation;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.Series;

/** Joins values that each segment computes in its own way into one curve. */
public final class Stitching {
    private Stitching() {}

    public static Series of(Result result, Function<Segment, IntToDoubleFunction> source) {
        double[] values = new double[result.well().depth().size()];
        for (Segment segment : result.segments()) {
            IntToDoubleFunction valueAt = source.apply(segment);
            for (int i = segment.from(), to = segment.to(); i < to; i++) {
                values[i] = valueAt.applyAsDouble(i);
            }
        }
        return Series.wrap(values);
    }
}
