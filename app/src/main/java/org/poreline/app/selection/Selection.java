package org.poreline.app.selection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;

/** Some samples of the active well, by index. Immutable. */
public final class Selection {
    public static final Selection NONE = new Selection(new BitSet());

    private final BitSet samples;

    private Selection(BitSet samples) {
        this.samples = samples;
    }

    public static Selection of(BitSet samples) {
        return new Selection((BitSet) samples.clone());
    }

    public static Selection of(DepthAxis depth, Interval interval) {
        BitSet samples = new BitSet();
        samples.set(depth.from(interval.top()), depth.to(interval.base()));
        return new Selection(samples);
    }

    public Selection plus(Selection other) {
        BitSet both = (BitSet) samples.clone();
        both.or(other.samples);
        return new Selection(both);
    }

    public boolean isEmpty() {
        return samples.isEmpty();
    }

    public int count() {
        return samples.cardinality();
    }

    public boolean contains(int index) {
        return samples.get(index);
    }

    /** The first selected index at or after this one, or -1. */
    public int next(int index) {
        return samples.nextSetBit(index);
    }

    public IntStream indices() {
        return samples.stream();
    }

    /** From the first selected sample to the last. */
    public Optional<Interval> span(DepthAxis depth) {
        return runs(depth, Double.POSITIVE_INFINITY).stream().findFirst();
    }

    /** The selected stretches, joined across breaks up to the given length. Each ends midway to the next sample. */
    public List<Interval> runs(DepthAxis depth, double longestBreak) {
        List<Interval> runs = new ArrayList<>();
        int first = samples.nextSetBit(0);
        while (first >= 0) {
            int end = samples.nextClearBit(first);
            int next = samples.nextSetBit(end);
            while (next >= 0 && depth.at(next) - depth.at(end) <= longestBreak) {
                end = samples.nextClearBit(next);
                next = samples.nextSetBit(end);
            }
            double top = depth.at(first) - margin(depth, first - 1);
            double base = depth.at(end - 1) + margin(depth, end - 1);
            if (top < base) {
                runs.add(new Interval(top, base));
            }
            first = next;
        }
        return runs;
    }

    private static double margin(DepthAxis depth, int above) {
        return above < 0 || depth.isGapAfter(above) ? 0 : (depth.at(above + 1) - depth.at(above)) / 2;
    }
}
