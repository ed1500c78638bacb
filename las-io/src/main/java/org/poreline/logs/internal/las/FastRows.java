package org.poreline.logs.internal.las;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.Block;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Delimiter;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Parallel;
import org.poreline.logs.internal.Reading;

/**
 * Reads tidy data, one row of plain numbers a line, from bytes on all cores. It repairs nothing: at the first doubt it
 * gives up, and {@link ForgivingRows} reads the section instead.
 */
final class FastRows {
    private static final double SHARE_OF_WORK = 0.85;
    /** Up to this many digits make a whole number that a double holds exactly. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST_NUMBER = 40;

    private final Section section;
    private final Reading reading;
    private final byte separator;
    private final double[][] values;
    private final int[] lines;
    private final int[] firstRows;
    private final int[] rowCounts;
    private final AtomicBoolean gaveUp = new AtomicBoolean();

    private FastRows(Section section, Shape shape, int lineCount, Reading reading) {
        this.section = section;
        this.reading = reading;
        separator = shape.delimiter() == Delimiter.SPACE
                ? 0
                : (byte) shape.delimiter().sign();
        values = new double[shape.width()][];
        lines = new int[lineCount];
        firstRows = new int[section.blocks().size()];
        rowCounts = new int[firstRows.length];
        for (int i = 1; i < firstRows.length; i++) {
            firstRows[i] = firstRows[i - 1] + section.blocks().get(i - 1).lineCount();
        }
        // Zeroing fresh memory is a good part of the work on a large log, so it is shared out too.
        int tasks = firstRows.length > 1 ? values.length : 1;
        Parallel.forEach(tasks, () -> task -> {
            for (int column = task; column < values.length; column += tasks) {
                values[column] = new double[lineCount];
            }
        });
    }

    static Optional<Grid> read(Section section, Shape shape, List<HeaderItem> headings, Reading reading) {
        int lineCount = section.blocks().stream().mapToInt(Block::lineCount).sum();
        boolean isMostlyBlank = (long) lineCount * shape.width() > section.bytes();
        if (shape.wraps() || isMostlyBlank) {
            return Optional.empty();
        }
        Limits.checkValues(lineCount, shape.width());
        FastRows rows = new FastRows(section, shape, lineCount, reading);
        Parallel.forEach(section.blocks().size(), () -> rows.new Worker());
        return rows.gaveUp.get() ? Optional.empty() : Optional.of(rows.toGrid(headings));
    }

    private Grid toGrid(List<HeaderItem> headings) {
        int rowCount = Arrays.stream(rowCounts).sum();
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            // Replacing one column at a time keeps the peak near the size of the values.
            values[i] = rowCount == lines.length ? values[i] : withoutGaps(values[i], new double[rowCount]);
            columns.add(Columns.of(headings.get(i), values[i]));
        }
        return new Grid(columns, rowCount == lines.length ? lines : withoutGaps(lines, new int[rowCount]));
    }

    /** Blank lines and comments leave unused places at the end of their block. */
    private <A> A withoutGaps(A from, A to) {
        int row = 0;
        for (int block = 0; block < firstRows.length; block++) {
            System.arraycopy(from, firstRows[block], to, row, rowCounts[block]);
            row += rowCounts[block];
        }
        return to;
    }

    private final class Worker implements IntConsumer {
        private byte[] bytes = new byte[0];

        @Override
        public void accept(int index) {
            if (gaveUp.get()) {
                return;
            }
            Block block = section.blocks().get(index);
            bytes = block.load(section.file().source(), bytes);
            // A closing line feed stops every scan, so that none needs to watch for the end.
            bytes[block.length()] = '\n';
            int row = firstRows[index];
            int at = 0;
            for (int line = 0; line < block.lineCount() && at < block.length(); line++) {
                int first = at;
                while (bytes[first] == ' ') {
                    first++;
                }
                if (bytes[first] == '#' || Block.isBreak(bytes[first])) {
                    at = skipComment(first);
                } else {
                    lines[row] = block.firstLine() + line;
                    at = readRow(first, row++);
                }
                if (at < 0) {
                    gaveUp.set(true);
                    return;
                }
                at += bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
            }
            rowCounts[index] = row - firstRows[index];
            reading.advance(
                    SHARE_OF_WORK * block.length() / section.file().source().size());
        }

        private int skipComment(int from) {
            int at = from;
            for (; !Block.isBreak(bytes[at]); at++) {
                if (bytes[at] == 0) {
                    return -1;
                }
            }
            return at;
        }

        /** Returns the position of the line's end, or -1 if the line is not a plain row. */
        private int readRow(int from, int row) {
            byte[] text = bytes;
            double[][] columns = values;
            byte between = separator;
            int at = from;
            for (int column = 0; column < columns.length; column++) {
                int code = text[at];
                while (code == ' ' || (code == '\t' && between == 0)) {
                    code = text[++at];
                }
                int start = at;
                boolean isNegative = code == '-';
                if (isNegative) {
                    code = text[++at];
                }
                int firstDigit = at;
                long digits = 0;
                while (code >= '0' && code <= '9') {
                    digits = digits * 10 + (code - '0');
                    code = text[++at];
                }
                int count = at - firstDigit;
                int decimals = 0;
                if (code == '.') {
                    int point = at;
                    code = text[++at];
                    while (code >= '0' && code <= '9') {
                        digits = digits * 10 + (code - '0');
                        code = text[++at];
                    }
                    decimals = at - point - 1;
                    count += decimals;
                }
                if (count == 0) {
                    return -1;
                }
                if (count <= EXACT_DIGITS && code < 'E') {
                    // Both operands are exact, so the quotient is the correctly rounded value.
                    double value = digits / Numbers.powerOfTen(decimals);
                    columns[column][row] = isNegative ? -value : value;
                } else {
                    at = readLong(start, at, columns[column], row);
                    if (at < 0) {
                        return -1;
                    }
                    code = text[at];
                }
                if (between != 0 && column + 1 < columns.length) {
                    while (code == ' ') {
                        code = text[++at];
                    }
                    if (code != between) {
                        return -1;
                    }
                    at++;
                } else if (code > ' ' || code < '\t') {
                    return -1;
                }
            }
            while (text[at] == ' ' || text[at] == '\t') {
                at++;
            }
            return Block.isBreak(text[at]) ? at : -1;
        }

        /** A number with many digits or an exponent, whose digits end at {@code digitsEnd}. */
        private int readLong(int start, int digitsEnd, double[] column, int row) {
            int at = digitsEnd;
            if (bytes[at] == 'e' || bytes[at] == 'E') {
                at += bytes[at + 1] == '-' || bytes[at + 1] == '+' ? 2 : 1;
                int exponent = at;
                while (bytes[at] >= '0' && bytes[at] <= '9') {
                    at++;
                }
                if (at == exponent) {
                    return -1;
                }
            }
            if (at - start > LONGEST_NUMBER) {
                return -1;
            }
            column[row] = JavaDoubleParser.parseDouble(bytes, start, at - start);
            return Double.isInfinite(column[row]) ? -1 : at;
        }
    }
}
