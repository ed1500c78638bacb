package org.poreline.logs.internal.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.Table;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.NullValue;
import org.poreline.logs.internal.Refusal;

/** Writes CSV and XLSX: one row of labels such as "GR [GAPI]", then the values, with empty cells where absent. */
public final class TableWriter {
    private static final int LONGEST_CELL = 32_767;
    private static final int ROWS_PER_FLUSH = 1_000;

    /** Where the list separator is a semicolon, Excel would start a new cell, perhaps a formula, at an unquoted one. */
    private static final QuoteStrategy QUOTE_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || value.indexOf(',') >= 0;
        }
    };

    private final List<Table> tables;
    private final Preamble preamble;
    private final Findings findings;

    private TableWriter(
            List<Table> tables, List<HeaderSection> header, String other, boolean isLog, Findings findings) {
        this.tables = tables;
        this.findings = findings;
        List<Column> columns =
                tables.stream().flatMap(table -> table.columns().stream()).toList();
        boolean hasLookalikes = NullValue.of(columns, findings).hasLookalikes();
        preamble = isLog || hasLookalikes || !other.isBlank()
                ? Preamble.of(columns, header, other, hasLookalikes)
                : new Preamble();
    }

    public static TableWriter of(Log log, Findings findings) {
        return new TableWriter(
                List.of(new Table(log.name(), log.columns())), log.header(), log.other(), true, findings);
    }

    public static TableWriter of(List<Table> tables, String other, Findings findings) {
        return new TableWriter(tables, List.of(), other, false, findings);
    }

    public void writeText(char separator, OutputStream out) throws IOException {
        Table table = tables.get(0);
        tables.stream()
                .skip(1)
                .forEach(rest -> findings.warn(
                        0,
                        "A text file holds one table, so " + rest.name() + " was left out. Write .xlsx to keep it."));
        List<String> notes = preamble.cells();
        List<String> labels = new ArrayList<>(labels(table));
        // Without the mark Excel reads UTF-8 as a legacy code page; plain ASCII is spared it.
        Stream<String> texts = table.columns().stream()
                .filter(Column::isText)
                .flatMap(column -> column.texts().stream().map(String::valueOf));
        if (Stream.concat(Stream.concat(labels.stream(), notes.stream()), texts)
                .anyMatch(text -> text.chars().anyMatch(code -> code > 0x7F))) {
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        if (!notes.isEmpty()) {
            labels.add(Preamble.COLUMN);
        }
        int rows = notes.isEmpty() ? table.rowCount() : Math.max(1, table.rowCount());
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .quoteStrategy(QUOTE_SEPARATORS)
                .build(out)) {
            csv.writeRecord(labels.stream().map(TableWriter::defused).toList());
            String[] cells = new String[labels.size()];
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < table.columns().size(); column++) {
                    cells[column] =
                            row < table.rowCount() ? cell(table.columns().get(column), row) : "";
                }
                if (!notes.isEmpty()) {
                    int end = row == rows - 1 ? notes.size() : Math.min(row + 1, notes.size());
                    cells[cells.length - 1] = defused(String.join("", notes.subList(Math.min(row, end), end)));
                }
                csv.writeRecord(cells);
            }
        } catch (UncheckedIOException problem) {
            throw problem.getCause() == null ? new IOException(problem) : problem.getCause();
        }
    }

    private static String cell(Column column, int row) {
        if (column.isText()) {
            String text = column.texts().get(row);
            return text == null ? "" : defused(text);
        }
        double value = column.numbers()[row];
        return Double.isFinite(value) ? Decimals.toString(value, column.significantDigits()) : "";
    }

    private static String defused(String text) {
        String trimmed = Sheet.trim(text).replace('\0', ' ');
        return CsvSheet.FORMULA.matcher(trimmed).lookingAt() ? "'" + trimmed : trimmed;
    }

    private static List<String> labels(Table table) {
        return table.columns().stream()
                .map(column -> Headings.label(column.heading()))
                .toList();
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        for (Table table : tables) {
            if (table.rowCount() >= Worksheet.MAX_ROWS || table.columns().size() > Worksheet.MAX_COLS) {
                throw new Refusal("A sheet holds " + (Worksheet.MAX_ROWS - 1) + " rows of " + Worksheet.MAX_COLS
                        + " columns, and there are " + table.rowCount() + " of "
                        + table.columns().size() + ". Write .csv instead.");
            }
        }
        Workbook workbook = new Workbook(out, "Poreline", null);
        for (Table table : tables) {
            Worksheet sheet = startSheet(workbook, table.name(), labels(table));
            for (int row = 0; row < table.rowCount(); row++) {
                for (int i = 0; i < table.columns().size(); i++) {
                    Column column = table.columns().get(i);
                    if (column.isText()) {
                        String text = column.texts().get(row);
                        putText(sheet, row + 1, i, text == null ? "" : text);
                    } else if (Double.isFinite(column.numbers()[row])) {
                        sheet.value(row + 1, i, Decimals.round(column.numbers()[row], column.significantDigits()));
                    }
                }
                if (row % ROWS_PER_FLUSH == ROWS_PER_FLUSH - 1) {
                    sheet.flush();
                }
            }
            sheet.finish();
        }
        if (!preamble.isEmpty()) {
            Worksheet sheet = startSheet(workbook, Preamble.SHEET, Preamble.FIELDS);
            for (int row = 0; row < preamble.records().size(); row++) {
                for (int field = 0; field < Preamble.FIELDS.size(); field++) {
                    putText(sheet, row + 1, field, preamble.records().get(row).get(field));
                }
            }
        }
        workbook.finish();
    }

    private Worksheet startSheet(Workbook workbook, String name, List<String> labels) {
        String legal = name.replaceAll("[\\p{Cntrl}'/\\\\?*\\[\\]:]", " ").strip();
        Worksheet sheet = workbook.newWorksheet(legal.isEmpty() ? "Data" : legal);
        sheet.freezePane(0, 1);
        for (int column = 0; column < labels.size(); column++) {
            putText(sheet, 0, column, labels.get(column));
            sheet.style(0, column).bold().set();
            sheet.width(column, Math.max(14, Math.min(40, labels.get(column).length() + 3)));
        }
        return sheet;
    }

    /** A string cell is never run as a formula, whatever it starts with. */
    private void putText(Worksheet sheet, int row, int column, String text) {
        if (text.length() > LONGEST_CELL) {
            findings.warn(0, "Text was cut to the " + LONGEST_CELL + " characters that a cell holds.");
        }
        if (!text.isEmpty()) {
            sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_CELL)));
        }
    }
}
