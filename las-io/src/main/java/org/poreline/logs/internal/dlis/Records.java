package org.poreline.logs.internal.dlis;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.Source;

/** Joins the segments in a file's visible records into logical records, up to the end or the first damage. */
final class Records {
    private static final int HEADER_BYTES = 4;
    private static final int FORMAT_VERSION = 0xFF01;

    private static final double SHARE_OF_WORK = 0.48;

    private static final int EXPLICIT = 0x80;
    private static final int HAS_PREDECESSOR = 0x40;
    private static final int HAS_SUCCESSOR = 0x20;
    private static final int ENCRYPTED = 0x10;
    private static final int HAS_PACKET = 0x08;
    private static final int HAS_CHECKSUM = 0x04;
    private static final int HAS_TRAILING_LENGTH = 0x02;
    private static final int HAS_PADDING = 0x01;

    /** Takes one logical record. An explicit one describes objects; the others hold values. */
    interface Visitor {
        void accept(boolean isExplicit, int type, ByteBuffer body);
    }

    private final DataInputStream in;
    private final Visitor visitor;
    private final Findings findings;
    private final ByteArrayOutputStream joined = new ByteArrayOutputStream();
    private final byte[] segment = new byte[1 << 16];
    private long position;
    private boolean isInRecord;

    private Records(DataInputStream in, long position, Visitor visitor, Findings findings) {
        this.in = in;
        this.position = position;
        this.visitor = visitor;
        this.findings = findings;
    }

    /** Goes through the records that start at {@code start}. */
    static void forEach(Source source, int start, Reading reading, Findings findings, Visitor visitor)
            throws IOException {
        var stream =
                new BufferedInputStream(source.slice(start, source.size()).stream(reading, SHARE_OF_WORK), 1 << 18);
        Records records = new Records(new DataInputStream(stream), start, visitor, findings);
        try {
            boolean isIntact = true;
            while (isIntact && records.position < source.size()) {
                isIntact = records.readVisibleRecord();
            }
            if (!isIntact && (records.isInRecord || !isPadding(source.bytes(records.position, 1 << 12)))) {
                findings.warn(0, "The file is damaged at byte " + records.position + "; what follows was not read.");
            } else if (records.isInRecord) {
                throw new EOFException();
            }
        } catch (EOFException cut) {
            findings.warn(0, "The file is cut short; the values up to its last complete record were read.");
        }
    }

    private static boolean isPadding(byte[] rest) {
        for (byte code : rest) {
            if (code != 0) {
                return false;
            }
        }
        return true;
    }

    private boolean readVisibleRecord() throws IOException {
        long end = position + in.readUnsignedShort();
        if (in.readUnsignedShort() != FORMAT_VERSION || end < position + HEADER_BYTES) {
            return false;
        }
        position += HEADER_BYTES;
        while (position < end) {
            int length = in.readUnsignedShort();
            int flags = in.readUnsignedByte();
            int type = in.readUnsignedByte();
            if (length < HEADER_BYTES || position + length > end || isInRecord != ((flags & HAS_PREDECESSOR) != 0)) {
                return false;
            }
            in.readFully(segment, 0, length - HEADER_BYTES);
            if (!take(length - HEADER_BYTES, flags, type)) {
                return false;
            }
            position += length;
        }
        return true;
    }

    private boolean take(int length, int flags, int type) {
        isInRecord = (flags & HAS_SUCCESSOR) != 0;
        if ((flags & ENCRYPTED) != 0) {
            joined.reset();
            if (!isInRecord && (flags & EXPLICIT) == 0 && type == DlisReader.FRAME_DATA) {
                findings.warn(0, "An encrypted record of values was left out.");
            } else if (!isInRecord) {
                findings.note(0, "An encrypted record, private to the logging company, was skipped.");
            }
            return true;
        }
        int start = (flags & HAS_PACKET) != 0
                ? Short.toUnsignedInt(ByteBuffer.wrap(segment).getShort())
                : 0;
        int end = length - ((flags & HAS_CHECKSUM) != 0 ? 2 : 0) - ((flags & HAS_TRAILING_LENGTH) != 0 ? 2 : 0);
        end -= (flags & HAS_PADDING) != 0 && end > 0 ? segment[end - 1] & 0xFF : 0;
        if (end < start) {
            return false;
        }
        if (joined.size() > Limits.HEADER_BYTES) {
            throw new Refusal("A record is larger than the limit of " + (Limits.HEADER_BYTES >> 20) + " MB.");
        }
        joined.write(segment, start, end - start);
        if (!isInRecord) {
            if (joined.size() > 0) {
                visitor.accept((flags & EXPLICIT) != 0, type, ByteBuffer.wrap(joined.toByteArray()));
            }
            joined.reset();
        }
        return true;
    }
}
