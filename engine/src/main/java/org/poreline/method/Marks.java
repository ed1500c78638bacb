package org.poreline.method;

import java.util.Arrays;
import java.util.BitSet;

/** The samples that carry one flag. Unlike a {@link BitSet}, it can be set from the threads of {@link Segment#inBlocks}. */
public final class Marks {
    private final long[] words;

    Marks(int size, BitSet marked) {
        words = Arrays.copyOf(marked.toLongArray(), (size + Long.SIZE - 1) / Long.SIZE);
    }

    public void set(int index) {
        words[index >> 6] |= 1L << index;
    }

    /** Marks the samples {@code [from, to)}. */
    public void set(int from, int to) {
        for (int i = from; i < to; i++) {
            set(i);
        }
    }

    public void setIf(boolean condition, int index) {
        words[index >> 6] |= condition ? 1L << index : 0;
    }

    boolean has(int index) {
        return (words[index >> 6] & 1L << index) != 0;
    }

    /** A copy. */
    public BitSet toBitSet() {
        return BitSet.valueOf(words);
    }
}
