package org.poreline.logs.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A run of whole lines, small enough for a core's cache. Knowing how many lines each has lets threads parse blocks
 * straight into arrays of the final size. A line ends with LF, CR or both.
 *
 * @param hasTilde false if no LAS section can start in it
 */
public record Block(long start, int length, int firstLine, int lineCount, boolean hasTilde, boolean isAscii) {
    private static final int USUAL_BYTES = 1 << 18;
    private static final int PROBE_BYTES = 1 << 10;
    private static final double SHARE_OF_WORK = 0.1;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7F * ONES;

    public static boolean isBreak(byte code) {
        return code == '\n' || code == '\r';
    }

    /** The block's bytes and then a word of spaces, in {@code buffer} if that is large enough. */
    public byte[] load(Source source, byte[] buffer) {
        byte[] bytes = buffer.length >= length + Long.BYTES ? buffer : new byte[length + 2 * PROBE_BYTES];
        source.read(start, bytes, 0, length);
        Arrays.fill(bytes, length, length + Long.BYTES, (byte) ' ');
        return bytes;
    }

    static List<Block> scan(Source source, Reading reading) {
        List<Block> cut = new ArrayList<>();
        long start = 0;
        while (start < source.size()) {
            long end = nextLine(source, start + USUAL_BYTES);
            cut.add(new Block(start, (int) (end - start), 0, 0, false, false));
            start = end;
        }
        Block[] counted = new Block[cut.size()];
        Parallel.forEach(cut.size(), () -> {
            byte[][] buffer = {new byte[0]};
            return i -> {
                buffer[0] = cut.get(i).load(source, buffer[0]);
                counted[i] = cut.get(i).counted(buffer[0]);
                reading.advance(SHARE_OF_WORK / counted.length);
            };
        });
        List<Block> blocks = new ArrayList<>();
        long line = 1;
        for (Block block : counted) {
            blocks.add(
                    new Block(block.start, block.length, (int) line, block.lineCount, block.hasTilde, block.isAscii));
            line += block.lineCount;
            if (line > Integer.MAX_VALUE) {
                throw new Refusal("The file has more than the limit of " + Integer.MAX_VALUE + " lines.");
            }
        }
        return blocks;
    }

    private static long nextLine(Source source, long from) {
        for (long at = from; at < source.size(); at += PROBE_BYTES) {
            if (at - from >= Limits.LINE_BYTES) {
                throw Limits.lineTooLong(0);
            }
            byte[] probe = source.bytes(at, PROBE_BYTES + 1);
            for (int i = 0; i < Math.min(PROBE_BYTES, probe.length); i++) {
                if (isBreak(probe[i])) {
                    return at + i + (probe[i] == '\r' && i + 1 < probe.length && probe[i + 1] == '\n' ? 2 : 1);
                }
            }
        }
        return source.size();
    }

    /** Looks at eight bytes at a time. */
    private Block counted(byte[] bytes) {
        int lines = isBreak(bytes[length - 1]) ? 0 : 1;
        long tildes = 0;
        long all = 0;
        long returnBefore = 0;
        for (int i = 0; i < length; i += Long.BYTES) {
            long word = (long) WORDS.get(bytes, i);
            long returns = matches(word, '\r');
            long loneFeeds = matches(word, '\n') & ~((returns << 8) | returnBefore);
            lines += Long.bitCount(returns | loneFeeds);
            returnBefore = returns >>> 56;
            tildes |= matches(word, '~');
            all |= word;
        }
        return new Block(start, length, 0, lines, tildes != 0, (all & ~LOW_BITS) == 0);
    }

    /** The high bit of each byte that equals {@code code}. */
    private static long matches(long word, char code) {
        long difference = word ^ (code * ONES);
        return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }
}
