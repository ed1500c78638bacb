package org.poreline.logs.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Bytes that any thread can read at any position. Files are not mapped: Windows would keep them locked. */
public final class Source {
    private final Access access;
    private final long size;

    Source(Access access, long size) {
        this.access = access;
        this.size = size;
    }

    interface Access {
        void read(long position, byte[] into, int offset, int length) throws IOException;
    }

    public static Source of(FileChannel channel) throws IOException {
        return new Source(
                (position, into, offset, length) -> {
                    ByteBuffer buffer = ByteBuffer.wrap(into, offset, length);
                    while (buffer.hasRemaining()) {
                        if (channel.read(buffer, position + buffer.position() - offset) < 0) {
                            throw new EOFException("it became shorter while it was being read");
                        }
                    }
                },
                channel.size());
    }

    public static Source of(byte[] bytes) {
        return new Source(
                (position, into, offset, length) -> System.arraycopy(bytes, (int) position, into, offset, length),
                bytes.length);
    }

    public long size() {
        return size;
    }

    public Source slice(long start, long end) {
        return new Source(
                (position, into, offset, length) -> access.read(start + position, into, offset, length), end - start);
    }

    public void read(long position, byte[] into, int offset, int length) {
        try {
            access.read(position, into, offset, length);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** Fewer bytes than asked for where the source ends. */
    public byte[] bytes(long position, int most) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(most, size - position))];
        if (bytes.length > 0) {
            read(position, bytes, 0, bytes.length);
        }
        return bytes;
    }

    /** A stream over everything, which adds {@code share} to the reading's progress by its end. */
    public InputStream stream(Reading reading, double share) {
        return new InputStream() {
            private long position;

            @Override
            public int read() {
                return position < size ? bytes(position++, 1)[0] & 0xFF : -1;
            }

            @Override
            public int read(byte[] into, int offset, int most) {
                if (position >= size) {
                    return -1;
                }
                int length = (int) Math.min(most, size - position);
                Source.this.read(position, into, offset, length);
                position += length;
                reading.advance(share * length / size);
                return length;
            }
        };
    }
}
