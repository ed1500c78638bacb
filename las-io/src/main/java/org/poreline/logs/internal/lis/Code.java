package org.poreline.logs.internal.lis;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Numbers;

/** The representation codes of LIS 79. All are big-endian. */
enum Code {
    SHORT_FLOAT(49, 2),
    LOW_RESOLUTION_FLOAT(50, 4),
    SIGNED_BYTE(56, 1),
    TEXT(65, 1),
    BYTE(66, 1),
    FLOAT(68, 4),
    FIXED_POINT(70, 4),
    INTEGER(73, 4),
    MASK(77, 1),
    SHORT_INTEGER(79, 2);

    private static final int FRACTION_BITS = 23;

    private final int number;
    final int bytes;

    Code(int number, int bytes) {
        this.number = number;
        this.bytes = bytes;
    }

    /** Empty for the codes that companies define for their own blocks, such as raw dipmeter data. */
    static Optional<Code> of(int number) {
        return Stream.of(values()).filter(code -> code.number == number).findFirst();
    }

    double number(ByteBuffer in, int at) {
        double value = switch (this) {
            case SHORT_FLOAT -> Math.scalb((double) (in.getShort(at) >> 4), (in.getShort(at) & 0xF) - 11);
            case LOW_RESOLUTION_FLOAT -> Math.scalb((double) in.getShort(at + 2), in.getShort(at) - 15);
            case SIGNED_BYTE -> in.get(at);
            case TEXT -> Double.NaN;
            case BYTE, MASK -> in.get(at) & 0xFF;
            case FLOAT -> single(in.getInt(at));
            case FIXED_POINT -> in.getInt(at) / 65_536.0;
            case INTEGER -> in.getInt(at);
            case SHORT_INTEGER -> in.getShort(at);
        };
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    /** A value of {@code size} bytes as it would stand in a header. */
    String spell(ByteBuffer in, int at, int size) {
        if (this == TEXT) {
            return text(in, at, size);
        }
        double value = size < bytes ? Double.NaN : number(in, at);
        return Double.isNaN(value) ? "" : Decimals.toString(value);
    }

    /** Fields are padded with blanks or with NUL. */
    static String text(ByteBuffer in, int at, int size) {
        byte[] letters = new byte[size];
        in.get(at, letters);
        return new String(letters, StandardCharsets.ISO_8859_1)
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
    }

    /** A sign, an exponent in excess 128 and a fraction; a negative number has the complement of both. */
    private static double single(int bits) {
        int exponent = (bits >> FRACTION_BITS) & 0xFF;
        int fraction = bits & ((1 << FRACTION_BITS) - 1);
        return shortest(
                bits < 0
                        ? Math.scalb((double) (fraction - (1 << FRACTION_BITS)), 127 - exponent - FRACTION_BITS)
                        : Math.scalb((double) fraction, exponent - 128 - FRACTION_BITS));
    }

    /** The decimal that was meant: 3800.1, not 3800.099609375. Writers cut the last bit as often as they round it. */
    private static double shortest(double value) {
        double size = Math.abs(value);
        if (size < 1e-12 || size >= 1e6) {
            return value;
        }
        double lastBit = Math.scalb(1.0, Math.getExponent(size) + 1 - FRACTION_BITS);
        int digitsBeforePoint = (int) Math.floor(Math.log10(size)) + 1;
        for (int digits = 6; digits <= 8; digits++) {
            double scale = Numbers.powerOfTen(digits - digitsBeforePoint);
            double candidate = Math.rint(value * scale) / scale;
            if (Math.abs(candidate - value) < lastBit) {
                return candidate;
            }
        }
        return value;
    }
}
