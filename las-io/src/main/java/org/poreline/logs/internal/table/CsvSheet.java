package org.poreline.logs.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.poreline.logs.internal.Delimiter;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.TextFile;

/** Delimited text. A separator of ' ' stands for any run of blanks. */
record CsvSheet(String name, TextFile file, char separator, Reading reading) implements Sheet {
    /** A cell that a spreadsheet would run as a formula is written after an apostrophe. */
    static final Pattern FORMULA = Pattern.compile("'*+[-=+@]");

    private static final double SHARE_OF_WORK = 0.44;
    private static final int ROWS_FOR_SEPARATOR = 100;

    static CsvSheet of(String name, TextFile file, Reading reading) {
        String start = file.text(file.blocks().get(0));
        if (start.matches("(?is)\"?sep=[,;|\\t]\"?[\\r\\n].*")) {
            return new CsvSheet(name, file, start.charAt(start.indexOf('=') + 1), reading);
        }
        char best = ',';
        double bestScore = 0;
        for (char separator : "\t;,| ".toCharArray()) {
            double score = score(start, separator);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return new CsvSheet(name, file, best, reading);
    }

    /** The right separator gives many rows of one width, with numbers in them. */
    private static double score(String text, char separator) {
        Map<Integer, Double> byWidth = new HashMap<>();
        int[] rows = {0};
        try {
            visit(new StringReader(text), separator, row -> {
                long numbers = row.cells().stream()
                        .filter(cell ->
                                !cell.endsWith(",") && Numbers.formOf(cell).isNumber())
                        .count();
                if (row.cells().size() > 1) {
                    // Names and titles have spaces too, so blanks count as separators only between numbers.
                    double regularity = separator == ' ' && numbers == 0 ? 0.5 : 1;
                    byWidth.merge(
                            row.cells().size(), regularity + (double) numbers / Math.max(1, row.filled()), Double::sum);
                }
                return ++rows[0] < ROWS_FOR_SEPARATOR;
            });
        } catch (Refusal unparsable) {
            // The rows before the fault still show the separator, and reading them again reports it.
        }
        double commonest =
                byWidth.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        double all = byWidth.values().stream().mapToDouble(Double::doubleValue).sum();
        return separator == ' ' ? commonest : (commonest + all) / 2;
    }

    @Override
    public Grid.Origin origin() {
        return separator == ',' ? Grid.Origin.COMMA_SEPARATED : Grid.Origin.OTHERWISE_SEPARATED;
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        visit(new InputStreamReader(file.source().stream(reading, SHARE_OF_WORK), file.charset()), separator, visitor);
    }

    private static void visit(Reader text, char separator, Predicate<Row> visitor) {
        if (separator == ' ') {
            Iterator<String> lines = new BufferedReader(text).lines().iterator();
            boolean wantsMore = true;
            for (int line = 1; wantsMore && lines.hasNext(); line++) {
                wantsMore = visitor.test(row(line, Delimiter.SPACE.split(lines.next())));
            }
            return;
        }
        Iterator<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(separator == '\t')
                .trimWhitespacesAroundQuotes(separator != '\t')
                .build(CsvRecordHandler.of(limits -> limits.maxFields(Limits.COLUMNS + 1)), text)
                .iterator();
        int line = 0;
        try {
            while (records.hasNext()) {
                CsvRecord next = records.next();
                line = (int) next.getStartingLineNumber();
                if (!visitor.test(row(line, next.getFields()))) {
                    return;
                }
            }
        } catch (CsvParseException problem) {
            // The library wraps whatever its input threw, a cancellation included.
            if (problem.getCause() instanceof CancellationException cancelled) {
                throw cancelled;
            }
            if (problem.getCause() instanceof UncheckedIOException failed) {
                throw failed;
            }
            throw new Refusal(
                    line + 1,
                    "A quote is misplaced or not closed, or the row has more than the limit of " + Limits.COLUMNS
                            + " columns.");
        }
    }

    private static Row row(int line, List<String> fields) {
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            if (field.indexOf('\0') >= 0) {
                throw new Refusal(line, "The text holds NUL bytes here, so the file is damaged.");
            }
            String cell = Sheet.trim(field);
            if (cell.startsWith("'")
                    && (FORMULA.matcher(cell).lookingAt()
                            || Numbers.formOf(cell.substring(1)).isNumber())) {
                cell = cell.substring(1);
            } else if (cell.length() > 3 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
                // How people keep Excel from dropping leading zeros.
                cell = cell.substring(2, cell.length() - 1);
            }
            cells.add(cell);
        }
        return new Row(line, cells);
    }
}
