package org.poreline.logs.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/**
 * Spells finite numbers in the fewest digits that read back as the same double. Java 17's Double.toString is neither
 * always shortest nor fast enough. Digits are written backwards, which suits right-aligned columns.
 */
public final class Decimals {
    /** No number takes more bytes than this. */
    public static final int LONGEST = 26;

    private static final int EXACT_DIGITS = 17;
    private static final int MOST_FIXED_DECIMALS = 10;
    private static final double LOG10_OF_2 = 0.30102999566398120;
    /** Whole numbers below this have 15 digits, all of which a double keeps. */
    private static final double FIXED_LIMIT = 1e15;
    /** Between these, the power of ten that gives 17 digits is itself an exact double. */
    private static final double SMALLEST_QUICK = 1e-5;

    private static final double LARGEST_QUICK = 1e15;

    private Decimals() {}

    public static String toString(double value) {
        return toString(value, 0);
    }

    public static String toString(double value, int significantDigits) {
        byte[] bytes = new byte[LONGEST];
        int start = write(value, significantDigits, bytes, LONGEST);
        return new String(bytes, start, LONGEST - start, StandardCharsets.US_ASCII);
    }

    /** The value that a writer's text would read back as. */
    public static double round(double value, int significantDigits) {
        return significantDigits == 0 ? value : Double.parseDouble(toString(value, significantDigits));
    }

    /** The double nearest to the shortest decimal that means this float: 0.1f gives 0.1, not 0.10000000149. */
    public static double widen(float value) {
        double size = Math.abs((double) value);
        if (size >= 1e-12 && size < 1e7) {
            int digitsBeforePoint = (int) Math.floor(Math.log10(size)) + 1;
            for (int digits = Math.max(6, digitsBeforePoint); digits <= 9; digits++) {
                double scale = Numbers.powerOfTen(digits - digitsBeforePoint);
                double candidate = Math.rint(value * scale) / scale;
                if ((float) candidate == value) {
                    return candidate;
                }
            }
        }
        return size == Math.rint(size) && size < LARGEST_QUICK ? value : Double.parseDouble(Float.toString(value));
    }

    /** Whether {@link #write} may spell this value with an exponent. */
    public static boolean takesExponent(double value) {
        double size = Math.abs(value);
        return size > 0 && size < Double.POSITIVE_INFINITY && (size < SMALLEST_QUICK || size >= LARGEST_QUICK);
    }

    /** Whether {@link #writeFixed} gives back exactly this value. */
    public static boolean isExactWith(double value, int decimals) {
        double scale = Numbers.powerOfTen(decimals);
        double scaled = Math.rint(value * scale);
        return Math.abs(scaled) < FIXED_LIMIT && scaled / scale == value;
    }

    /** The fewest decimals that hold every finite value exactly, or -1 if that would take too many. */
    public static int fixedDecimals(double[] values) {
        int decimals = 0;
        double largest = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                while (!isExactWith(value, decimals)) {
                    if (++decimals > MOST_FIXED_DECIMALS) {
                        return -1;
                    }
                }
                largest = Math.abs(value) > largest ? Math.abs(value) : largest;
            }
        }
        return isExactWith(largest, decimals) ? decimals : -1;
    }

    /** Writes so that the number ends before {@code end}, and returns where it starts. */
    public static int writeFixed(double value, int decimals, byte[] out, int end) {
        long digits = (long) Math.rint(Math.abs(value) * Numbers.powerOfTen(decimals));
        return writeDigits(value, digits, decimals, out, end);
    }

    /** As {@link #writeFixed}, rounded to 1 to 15 significant digits or exact for 0, with no trailing zeros. */
    public static int write(double value, int significantDigits, byte[] out, int end) {
        double size = Math.abs(value);
        if (size == 0) {
            return writeDigits(value, 0, 0, out, end);
        }
        if (size < SMALLEST_QUICK || size >= LARGEST_QUICK) {
            return writeScientific(value, significantDigits, out, end);
        }
        int decimals = EXACT_DIGITS - 1 - (int) Math.floor(Math.getExponent(size) * LOG10_OF_2);
        decimals -= size * Numbers.powerOfTen(decimals) >= Numbers.powerOfTen(EXACT_DIGITS) ? 1 : 0;
        double scale = Numbers.powerOfTen(decimals);
        // size × scale is exactly high + low, and high is a whole number of 17 digits.
        double high = size * scale;
        double low = Math.fma(size, scale, -high);
        long whole = (long) high;
        long floor = whole + (long) Math.floor(low);
        long digits;
        if (significantDigits > 0) {
            long unit = (long) Numbers.powerOfTen(EXACT_DIGITS - significantDigits);
            digits = (floor + unit / 2) / unit;
            decimals -= EXACT_DIGITS - significantDigits;
            for (; decimals < 0; decimals++) {
                digits *= 10;
            }
        } else {
            // A decimal reads back as this double if it is nearer than half the gap to the next one.
            double reach = (size - Math.nextDown(size)) * scale * 0.4999999;
            long fifteen = (floor + 50) / 100;
            long sixteen = (floor + 5) / 10;
            if (Math.abs((double) (fifteen * 100 - whole) - low) < reach) {
                digits = fifteen;
                decimals -= 2;
            } else if (Math.abs((double) (sixteen * 10 - whole) - low) < reach) {
                digits = sixteen;
                decimals -= 1;
            } else {
                digits = whole + Math.round(low);
            }
        }
        for (; decimals >= 4 && digits % 10_000 == 0; decimals -= 4) {
            digits /= 10_000;
        }
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        return writeDigits(value, digits, decimals, out, end);
    }

    private static int writeDigits(double signed, long digits, int decimals, byte[] out, int end) {
        int at = end;
        long rest = digits;
        for (int place = 0; place < decimals; place++) {
            long higher = rest / 10;
            out[--at] = (byte) ('0' + rest - higher * 10);
            rest = higher;
        }
        if (decimals > 0) {
            out[--at] = '.';
        }
        do {
            long higher = rest / 10;
            out[--at] = (byte) ('0' + rest - higher * 10);
            rest = higher;
        } while (rest > 0);
        if (Double.doubleToRawLongBits(signed) < 0) {
            out[--at] = '-';
        }
        return at;
    }

    private static int writeScientific(double value, int significantDigits, byte[] out, int end) {
        BigDecimal exact = new BigDecimal(value);
        int digits = significantDigits == 0 ? 15 : significantDigits;
        BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        while (digits < EXACT_DIGITS
                && (significantDigits == 0
                        ? rounded.doubleValue() != value
                        : Double.isInfinite(rounded.doubleValue()))) {
            rounded = exact.round(new MathContext(++digits, RoundingMode.HALF_EVEN));
        }
        byte[] text = rounded.stripTrailingZeros().toString().getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(text, 0, out, end - text.length, text.length);
        return end - text.length;
    }
}
