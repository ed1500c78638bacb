package org.poreline.logs.internal.lis;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.Source;
import org.poreline.logs.internal.TapeImage;

/** Joins a file's physical records into logical records, up to the end or the first damage. */
final class Records {
    private static final int HEADER_BYTES = 4;
    private static final int TYPE_BYTES = 2;
    private static final double SHARE_OF_WORK = 0.6;

    private static final int HAS_SUCCESSOR = 0x0001;
    private static final int HAS_PREDECESSOR = 0x0002;
    private static final int HAD_TAPE_ERROR = 0x0060;
    private static final int HAS_RECORD_NUMBER = 0x0200;
    private static final int HAS_FILE_NUMBER = 0x0400;
    private static final int HAS_CHECKSUM = 0x3000;

    /** Takes one logical record, without the two bytes that give its type. */
    interface Visitor {
        void accept(int type, ByteBuffer body);
    }

    private Records() {}

    /** The type of the first logical record, or -1 if the bytes do not start one. */
    static int firstType(ByteBuffer start) {
        boolean isRecord = start.limit() >= HEADER_BYTES + TYPE_BYTES
                && Short.toUnsignedInt(start.getShort(0)) >= HEADER_BYTES + TYPE_BYTES
                && (start.getShort(2) & 0x00FE) == 0
                && start.get(HEADER_BYTES + 1) == 0;
        return isRecord ? start.get(HEADER_BYTES) & 0xFF : -1;
    }

    static void forEach(Source source, Optional<TapeImage> tape, Reading reading, Visitor visitor) {
        Findings findings = reading.findings();
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        boolean isInRecord = false;
        long at = afterPadding(source, tape, 0);
        while (at + HEADER_BYTES <= source.size()) {
            ByteBuffer header = ByteBuffer.wrap(source.bytes(at, HEADER_BYTES));
            int length = Short.toUnsignedInt(header.getShort());
            int flags = header.getShort();
            int size = length - HEADER_BYTES - trailerBytes(flags);
            if (size < (isInRecord ? 0 : TYPE_BYTES) || isInRecord != ((flags & HAS_PREDECESSOR) != 0)) {
                findings.warn(0, "The file is damaged at byte " + at + "; what follows was not read.");
                return;
            }
            if (at + length > source.size()) {
                break;
            }
            if ((flags & HAD_TAPE_ERROR) != 0) {
                findings.warn(0, "A record is marked as having had an error on an earlier tape; check its values.");
            }
            if (joined.size() > Limits.HEADER_BYTES) {
                throw new Refusal("A record is larger than the limit of " + (Limits.HEADER_BYTES >> 20) + " MB.");
            }
            joined.writeBytes(source.bytes(at + HEADER_BYTES, size));
            isInRecord = (flags & HAS_SUCCESSOR) != 0;
            if (!isInRecord) {
                ByteBuffer whole = ByteBuffer.wrap(joined.toByteArray());
                visitor.accept(whole.get(0) & 0xFF, whole.position(TYPE_BYTES).slice());
                joined.reset();
            }
            reading.advance(SHARE_OF_WORK * length / source.size());
            at = afterPadding(source, tape, at + length);
        }
        if (isInRecord || at < source.size()) {
            findings.warn(0, "The file is cut short; the values up to its last complete record were read.");
        }
    }

    private static int trailerBytes(int flags) {
        return ((flags & HAS_RECORD_NUMBER) != 0 ? 2 : 0)
                + ((flags & HAS_FILE_NUMBER) != 0 ? 2 : 0)
                + ((flags & HAS_CHECKSUM) != 0 ? 2 : 0);
    }

    /** A record may be followed by NULs or blanks, up to a whole word or to the end of its block on the tape. */
    private static long afterPadding(Source source, Optional<TapeImage> tape, long from) {
        long at = from;
        if (tape.isPresent() && at < source.size()) {
            long end = tape.get().endOfBlock(at);
            at = end - at < HEADER_BYTES ? end : at;
        }
        // Two blanks are also a length of 8224, so blanks must fill a whole header.
        while (at < source.size() && isPadding(source.bytes(at, HEADER_BYTES))) {
            at += 2 - at % 2;
        }
        return at;
    }

    private static boolean isPadding(byte[] next) {
        String text = new String(next, StandardCharsets.ISO_8859_1);
        return text.startsWith("\0\0") || text.equals("\0") || text.chars().allMatch(code -> code == ' ');
    }
}
