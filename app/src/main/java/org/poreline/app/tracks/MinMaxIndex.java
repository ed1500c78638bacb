package org.poreline.app.tracks;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.poreline.well.Series;

/** The least and greatest values of a series in aligned blocks of 8, 16, 32... samples. Built once for each series. */
final class MinMaxIndex {
    static final int BLOCK = 8;

    private static final int SHIFT = 3;
    private static final Map<Series, MinMaxIndex> CACHE = Collections.synchronizedMap(new WeakHashMap<>());

    // Each level holds pairs: least, greatest. A block with no value has the pair +∞, −∞.
    private final float[][] levels;

    private MinMaxIndex(Series values) {
        int blocks = values.size() >> SHIFT;
        levels = new float[Integer.SIZE - Integer.numberOfLeadingZeros(blocks)][];
        for (int level = 0; level < levels.length; level++) {
            float[] pairs = new float[2 * (blocks >> level)];
            for (int p = 0; p < pairs.length; p += 2) {
                if (level == 0) {
                    scan(values, p * BLOCK / 2, (p + 2) * BLOCK / 2, pairs, p);
                } else {
                    float[] finer = levels[level - 1];
                    pairs[p] = Math.min(finer[2 * p], finer[2 * p + 2]);
                    pairs[p + 1] = Math.max(finer[2 * p + 1], finer[2 * p + 3]);
                }
            }
            levels[level] = pairs;
        }
    }

    /** For each row a pair: its least and greatest value, the first above the second where it has none. */
    static float[] of(Series values, Rows rows) {
        float[] pairs = new float[2 * rows.count];
        MinMaxIndex blocks = rows.isCoarse && !values.isConstant() ? cached(values) : null;
        for (int r = 0; r < rows.count; r++) {
            int from = rows.from[r];
            if (blocks == null) {
                scan(values, from, values.isConstant() ? from + 1 : rows.from[r + 1], pairs, 2 * r);
            } else {
                blocks.find(values, from, rows.from[r + 1], pairs, 2 * r);
            }
        }
        return pairs;
    }

    // Built outside the cache's lock, since several threads paint at once.
    private static MinMaxIndex cached(Series values) {
        MinMaxIndex known = CACHE.get(values);
        if (known == null) {
            known = new MinMaxIndex(values);
            CACHE.put(values, known);
        }
        return known;
    }

    private void find(Series values, int from, int to, float[] pairs, int at) {
        int start = Math.min(to, (from + BLOCK - 1) & -BLOCK);
        int end = Math.max(start, to & -BLOCK);
        scan(values, from, start, pairs, at);
        float least = pairs[at];
        float greatest = pairs[at + 1];
        for (int block = start >> SHIFT, last = end >> SHIFT; block < last; ) {
            int level = Math.min(Integer.numberOfTrailingZeros(block), 31 - Integer.numberOfLeadingZeros(last - block));
            int pair = 2 * (block >> level);
            least = Math.min(least, levels[level][pair]);
            greatest = Math.max(greatest, levels[level][pair + 1]);
            block += 1 << level;
        }
        scan(values, end, to, pairs, at);
        pairs[at] = Math.min(least, pairs[at]);
        pairs[at + 1] = Math.max(greatest, pairs[at + 1]);
    }

    private static void scan(Series values, int from, int to, float[] pairs, int at) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            double value = values.at(i);
            // Math.min has no branch, which on a noisy log would be mispredicted half of the time.
            if (!Double.isNaN(value)) {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }
        pairs[at] = (float) least;
        pairs[at + 1] = (float) greatest;
    }
}
