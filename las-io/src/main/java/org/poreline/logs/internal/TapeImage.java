package org.poreline.logs.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A copy of a tape, in which each block follows a marker of three numbers: its type, and the offsets of the markers
 * before and after it. DLIS and LIS both come so.
 */
public final class TapeImage {
    private static final int MARKER_BYTES = 12;
    private static final int DATA = 0;
    private static final int END_OF_FILE = 1;
    private static final long LONGEST_BLOCK = 1 << 24;

    private final Source file;

    /** For each block, where its bytes are in the file, and where they end once the markers are taken out. */
    private final long[] starts;

    private final long[] ends;

    private TapeImage(Source file, long[] starts, long[] ends) {
        this.file = file;
        this.starts = starts;
        this.ends = ends;
    }

    /** Empty unless the file starts with a chain of markers. */
    public static Optional<TapeImage> of(Source file, Reading reading) {
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .filter(order -> startsWithMarkers(file, order))
                .findFirst()
                .map(order -> follow(file, order, reading));
    }

    private static boolean startsWithMarkers(Source file, ByteOrder order) {
        ByteBuffer first = marker(file, 0, order);
        long next = next(first, 0);
        if (next < 0 || first.getInt(4) != 0 || next > file.size()) {
            return false;
        }
        return next + MARKER_BYTES > file.size() || next(marker(file, next, order), next) >= 0;
    }

    private static ByteBuffer marker(Source file, long at, ByteOrder order) {
        return ByteBuffer.wrap(file.bytes(at, MARKER_BYTES)).order(order);
    }

    /** Where the next marker is, or -1 if this is no marker. Offsets have 32 bits, and so start again after 4 GB. */
    private static long next(ByteBuffer marker, long at) {
        if (marker.limit() < MARKER_BYTES || (marker.getInt(0) != DATA && marker.getInt(0) != END_OF_FILE)) {
            return -1;
        }
        long length = Integer.toUnsignedLong(marker.getInt(8) - (int) at);
        return length < MARKER_BYTES || length > LONGEST_BLOCK ? -1 : at + length;
    }

    private static TapeImage follow(Source file, ByteOrder order, Reading reading) {
        LongStream.Builder starts = LongStream.builder();
        LongStream.Builder ends = LongStream.builder();
        long size = 0;
        for (long at = 0; at + MARKER_BYTES <= file.size(); ) {
            reading.checkCancelled();
            ByteBuffer marker = marker(file, at, order);
            long next = next(marker, at);
            if (next < 0) {
                if (marker.getInt(0) != DATA || marker.getLong(4) != 0) {
                    reading.findings()
                            .warn(0, "The tape marker at byte " + at + " is damaged; what follows was not read.");
                }
                break;
            }
            long length = Math.min(next, file.size()) - at - MARKER_BYTES;
            if (length > 0 && marker.getInt(0) == DATA) {
                size += length;
                starts.add(at + MARKER_BYTES);
                ends.add(size);
            }
            at = next;
        }
        return new TapeImage(file, starts.build().toArray(), ends.build().toArray());
    }

    /** The blocks one after another, without their markers. */
    public Source content() {
        return new Source(this::read, ends.length == 0 ? 0 : ends[ends.length - 1]);
    }

    /** Where in the content the block ends that holds this position. */
    public long endOfBlock(long position) {
        return ends[blockOf(position)];
    }

    private int blockOf(long position) {
        int found = Arrays.binarySearch(ends, position);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private void read(long position, byte[] into, int offset, int length) {
        int done = 0;
        for (int block = blockOf(position); done < length; block++) {
            long within = position + done - (block == 0 ? 0 : ends[block - 1]);
            int piece = (int) Math.min(length - done, ends[block] - position - done);
            file.read(starts[block] + within, into, offset + done, piece);
            done += piece;
        }
    }
}
