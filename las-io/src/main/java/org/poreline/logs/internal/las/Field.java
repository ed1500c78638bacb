package org.poreline.logs.internal.las;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.poreline.logs.Column;
import org.poreline.logs.internal.Decimals;

/** How one column is printed: right-aligned, and with the same decimals throughout where that is exact. */
final class Field {
    private static final int WIDEST_PADDED_TEXT = 40;
    private static final int SAMPLES_FOR_WIDTH = 2_000;

    /** LAS allows no exponent, so a rounded column has 0 in place of a value that would need more than 20 zeros. */
    private static final double NEGLIGIBLE = 1e-20;

    /** The smallest double has 323 zeros before its digits. */
    private static final int LONGEST_PLAIN = 350;

    private final Column column;
    private final int decimals;
    private final byte[] absent;
    private final int width;
    private final int longest;

    Field(Column column, String name, double nullValue) {
        this.column = column;
        absent = Decimals.toString(nullValue).getBytes(StandardCharsets.US_ASCII);
        int widest = Math.max(absent.length, Math.min(name.length(), WIDEST_PADDED_TEXT));
        if (column.isText()) {
            int text = column.texts().stream()
                    .mapToInt(cell -> cell == null ? 0 : quoted(cell).length)
                    .max()
                    .orElse(0);
            decimals = -1;
            width = Math.max(widest, Math.min(text, WIDEST_PADDED_TEXT));
            longest = Math.max(width, text);
            return;
        }
        double[] values = column.numbers();
        int fixed = Decimals.fixedDecimals(values);
        double largest = 0;
        double smallest = 0;
        for (double value : values) {
            largest = value > largest && value < Double.POSITIVE_INFINITY ? value : largest;
            smallest = value < smallest && value > Double.NEGATIVE_INFINITY ? value : smallest;
        }
        int digits = column.significantDigits();
        boolean needsNoRounding = fixed >= 0
                && (digits == 0 || Math.max(largest, -smallest) * Math.pow(10, fixed) < Math.pow(10, digits));
        decimals = needsNoRounding ? fixed : -1;
        widest = Math.max(
                widest, Math.max(spell(largest).length(), spell(smallest).length()));
        for (int row = 0; decimals < 0 && row < values.length; row += 1 + values.length / SAMPLES_FOR_WIDTH) {
            widest = Double.isFinite(values[row])
                    ? Math.max(widest, spell(values[row]).length())
                    : widest;
        }
        width = Math.min(widest, WIDEST_PADDED_TEXT);
        longest = Math.max(
                width, Arrays.stream(values).anyMatch(Decimals::takesExponent) ? LONGEST_PLAIN : Decimals.LONGEST);
    }

    int width() {
        return width;
    }

    /** The most bytes that {@link #write} can take. */
    int longest() {
        return longest + 1;
    }

    /** As a row's value is printed, without padding. */
    String cell(int row) {
        byte[] bytes = new byte[longest()];
        Arrays.fill(bytes, (byte) ' ');
        write(row, bytes, bytes.length);
        return new String(bytes, StandardCharsets.UTF_8).trim();
    }

    private String spell(double value) {
        byte[] bytes = new byte[LONGEST_PLAIN];
        int start = writeNumber(value, bytes, bytes.length);
        return new String(bytes, start, bytes.length - start, StandardCharsets.US_ASCII);
    }

    /** Writes backwards from {@code end} into bytes that are spaces, and returns where the padded field starts. */
    int write(int row, byte[] out, int end) {
        int start;
        if (column.isText()) {
            String text = column.texts().get(row);
            start = copy(text == null ? absent : quoted(text), out, end);
        } else {
            double value = column.numbers()[row];
            start = Double.isFinite(value) ? writeNumber(value, out, end) : copy(absent, out, end);
        }
        return Math.min(start, end - width) - 1;
    }

    private int writeNumber(double value, byte[] out, int end) {
        if (decimals < 0 && Decimals.takesExponent(value)) {
            int digits = column.significantDigits();
            String plain = digits > 0 && Math.abs(value) < NEGLIGIBLE
                    ? "0"
                    : new BigDecimal(Decimals.toString(value, digits)).toPlainString();
            return copy(plain.getBytes(StandardCharsets.US_ASCII), out, end);
        }
        return decimals >= 0
                ? Decimals.writeFixed(value, decimals, out, end)
                : Decimals.write(value, column.significantDigits(), out, end);
    }

    private static int copy(byte[] bytes, byte[] out, int end) {
        System.arraycopy(bytes, 0, out, end - bytes.length, bytes.length);
        return end - bytes.length;
    }

    private static byte[] quoted(String text) {
        return ('"' + Ascii.escaped(HeaderWriter.oneLine(text)).replace("\"", "\"\"") + '"')
                .getBytes(StandardCharsets.UTF_8);
    }
}
