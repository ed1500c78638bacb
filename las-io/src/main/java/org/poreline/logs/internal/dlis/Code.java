package org.poreline.logs.internal.dlis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Refusal;

/**
 * The representation codes of RP66 appendix B, in the order of their numbers from 1. Reading past the end of a record
 * throws {@link BufferUnderflowException}.
 */
enum Code {
    FSHORT,
    FSINGL,
    FSING1,
    FSING2,
    ISINGL,
    VSINGL,
    FDOUBL,
    FDOUB1,
    FDOUB2,
    CSINGL,
    CDOUBL,
    SSHORT,
    SNORM,
    SLONG,
    USHORT,
    UNORM,
    ULONG,
    UVARI,
    IDENT,
    ASCII,
    DTIME,
    ORIGIN,
    OBNAME,
    OBJREF,
    ATTREF,
    STATUS,
    UNITS;

    private static final Code[] BY_NUMBER = values();
    private static final Charset WESTERN = Charset.forName("windows-1252");

    static Code of(int number) {
        if (number < 1 || number > BY_NUMBER.length) {
            throw new Refusal("The representation code " + number + " is not one of DLIS.");
        }
        return BY_NUMBER[number - 1];
    }

    int number() {
        return Arrays.asList(BY_NUMBER).indexOf(this) + 1;
    }

    boolean isText() {
        return switch (this) {
            case IDENT, ASCII, DTIME, OBNAME, OBJREF, ATTREF, UNITS -> true;
            default -> false;
        };
    }

    /** A complex value is read as two numbers, real and imaginary. */
    boolean isComplex() {
        return this == CSINGL || this == CDOUBL;
    }

    /** The bounds that follow a validated value are skipped. */
    double number(ByteBuffer in) {
        double value = switch (this) {
            case FSHORT -> {
                short bits = in.getShort();
                yield Math.scalb((double) (bits >> 4), (bits & 0xF) - 11);
            }
            case FSINGL, FSING1, FSING2, CSINGL -> Decimals.widen(in.getFloat());
            case ISINGL -> ibm(in.getInt());
            case VSINGL -> vax(in.getInt());
            case FDOUBL, FDOUB1, FDOUB2, CDOUBL -> in.getDouble();
            case SSHORT -> in.get();
            case SNORM -> in.getShort();
            case SLONG -> in.getInt();
            case USHORT, STATUS -> in.get() & 0xFF;
            case UNORM -> in.getShort() & 0xFFFF;
            case ULONG -> (double) Integer.toUnsignedLong(in.getInt());
            case UVARI, ORIGIN -> variable(in);
            default -> throw new IllegalStateException(this + " is text.");
        };
        int bounds = switch (this) {
            case FSING1 -> Float.BYTES;
            case FSING2, FDOUB1 -> Double.BYTES;
            case FDOUB2 -> 2 * Double.BYTES;
            default -> 0;
        };
        if (bounds > 0) {
            in.get(new byte[bounds]);
        }
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    /** A whole value of any code. */
    String text(ByteBuffer in) {
        return switch (this) {
            case IDENT, UNITS -> characters(in, in.get() & 0xFF);
            case ASCII -> characters(in, variable(in));
            case DTIME -> date(in);
            case OBNAME -> Name.read(in).identifier();
            case OBJREF -> IDENT.text(in) + " " + OBNAME.text(in);
            case ATTREF -> OBJREF.text(in) + " " + IDENT.text(in);
            case CSINGL, CDOUBL -> spell(number(in)) + " " + spell(number(in)) + "i";
            default -> spell(number(in));
        };
    }

    /** An unsigned number of 1, 2 or 4 bytes, as its first two bits say. */
    static int variable(ByteBuffer in) {
        int first = in.get() & 0xFF;
        if (first < 0x80) {
            return first;
        }
        int two = ((first & 0x3F) << 8) | (in.get() & 0xFF);
        return first < 0xC0 ? two : (two << 16) | (in.getShort() & 0xFFFF);
    }

    /** A sign, a power of 16 in excess 64, and a 24-bit fraction. */
    private static double ibm(int bits) {
        double size = Math.scalb((double) (bits & 0xFFFFFF), 4 * (((bits >> 24) & 0x7F) - 64) - 24);
        return bits < 0 ? -size : size;
    }

    /** Two little-endian words: a sign, a power of 2 in excess 128, and a fraction with a hidden first bit. */
    private static double vax(int stored) {
        int bits = ((stored & 0x00FF00FF) << 8) | ((stored >>> 8) & 0x00FF00FF);
        int exponent = (bits >> 23) & 0xFF;
        if (exponent == 0) {
            return bits < 0 ? Double.NaN : 0;
        }
        double size = Decimals.widen((float) Math.scalb((double) (0x800000 | (bits & 0x7FFFFF)), exponent - 128 - 24));
        return bits < 0 ? -size : size;
    }

    private static String date(ByteBuffer in) {
        int year = 1900 + (in.get() & 0xFF);
        int month = in.get() & 0x0F;
        String time = String.format(
                Locale.ROOT, "%d-%02d-%02d %02d:%02d:%02d", year, month, in.get(), in.get(), in.get(), in.get());
        int milliseconds = in.getShort() & 0xFFFF;
        return milliseconds == 0 ? time : String.format(Locale.ROOT, "%s.%03d", time, milliseconds);
    }

    /** The standard allows ASCII alone; real files have degree signs in either of two encodings. */
    private static String characters(ByteBuffer in, int length) {
        if (length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return (text.indexOf('\uFFFD') < 0 ? text : new String(bytes, WESTERN)).trim();
    }

    private static String spell(double value) {
        return Double.isNaN(value) ? "" : Decimals.toString(value);
    }
}
