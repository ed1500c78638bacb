package org.poreline.well;

import java.util.stream.IntStream;

/** Shares a long run of samples among the cores. */
public final class Blocks {
    // A multiple of 64, so that no two threads write to one word of a bit set.
    private static final int SIZE = 1 << 12;

    /** Work on the samples {@code [from, to)}, which must not write what the work on another block writes. */
    public interface Work {
        void on(int from, int to);
    }

    private Blocks() {}

    public static void forEach(int from, int to, Work work) {
        if (to - from <= SIZE) {
            work.on(from, to);
        } else {
            IntStream.rangeClosed(from / SIZE, (to - 1) / SIZE)
                    .parallel()
                    .forEach(block -> work.on(Math.max(from, block * SIZE), Math.min(to, (block + 1) * SIZE)));
        }
    }
}
