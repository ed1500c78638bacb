package org.poreline.fluidcall;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poreline.elastic.Screen;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;

/** The samples {@code [from, to)}, with no gap among them, and their length along the hole. */
record SampleInterval(int from, int to, double metres) {
    /** Every longest stretch in which a test holds, top down. */
    static List<SampleInterval> where(DepthAxis depth, IntPredicate test) {
        List<SampleInterval> found = new ArrayList<>();
        for (int top = 0, base; top < depth.size(); top = base) {
            base = top + 1;
            if (test.test(top)) {
                while (!depth.isGapAfter(base - 1) && test.test(base)) {
                    base++;
                }
                found.add(new SampleInterval(
                        top, base, depth.metresAt(base - 1) - depth.metresAt(top) + Screen.metres(depth, base - 1)));
            }
        }
        return found;
    }

    Interval interval(DepthAxis depth) {
        return new Interval(
                depth.at(from),
                to - from > 1
                        ? depth.at(to - 1)
                        : depth.at(from) + metres / depth.unit().metres());
    }

    /** The median of the values present. */
    double median(IntToDoubleFunction value) {
        return Statistics.median(IntStream.range(from, to).mapToDouble(value).toArray());
    }
}
