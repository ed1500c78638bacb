package org.poreline.logs.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.internal.Findings;

/**
 * What LAS keeps in its header, for formats that have none: records of section, name, unit, value and description. A
 * workbook has them on a sheet; a CSV file has them in a last column, so that it stays one rectangular table.
 */
final class Preamble {
    /** The name of that column and, without the #, of that sheet. */
    static final String COLUMN = "#Header";

    static final String SHEET = "Header";
    static final List<String> FIELDS = List.of("Section", "Name", "Unit", "Value", "Description");

    private static final String FORMAT = "~Format";
    private static final String VERSION = "1";
    private static final String NUMBERS = "~Curve";
    private static final String TEXTS = "~Text";
    private static final String OTHER = "~Other";
    private static final String CONTINUED = "~Continued";
    private static final String CHECK = "~Check";
    private static final String NO_NULL = "~NoNull";
    /** Excel holds 32,767 characters in a cell. */
    private static final int LONGEST_PIECE = 30_000;

    private final List<List<String>> records = new ArrayList<>();

    static Preamble of(List<Column> columns, List<HeaderSection> header, String other, boolean hasLookalikes) {
        Preamble preamble = new Preamble();
        preamble.add(FORMAT, new HeaderItem("Poreline", "", VERSION, "Header items, curves and notes of this file"));
        if (hasLookalikes) {
            preamble.add(NO_NULL, new HeaderItem("", "", "", "Numbers such as -999.25 are values here"));
        }
        header.forEach(section ->
                section.items().forEach(item -> preamble.add(section.title().replaceFirst("^~+", ""), item)));
        columns.forEach(column -> preamble.add(column.isText() ? TEXTS : NUMBERS, column.heading()));
        other.stripTrailing().lines().forEach(line -> {
            int start = 0;
            do {
                int end = Math.min(line.length(), start + LONGEST_PIECE);
                end -= end < line.length() && Character.isLowSurrogate(line.charAt(end)) ? 1 : 0;
                preamble.add(start == 0 ? OTHER : CONTINUED, new HeaderItem("", "", line.substring(start, end), ""));
                start = end;
            } while (start < line.length());
        });
        return preamble;
    }

    private void add(String section, HeaderItem item) {
        records.add(List.of(section, item.name(), item.unit(), item.value(), item.description()));
    }

    void add(Sheet.Row row) {
        records.add(List.of(row.cell(0), row.cell(1), row.cell(2), row.cell(3), row.cell(4)));
    }

    List<List<String>> records() {
        return records;
    }

    /** The cells of a CSV file's last column. The last lets a reader notice that rows were sorted or deleted. */
    List<String> cells() {
        List<String> cells =
                new ArrayList<>(records.stream().map(Preamble::encode).toList());
        if (!cells.isEmpty()) {
            cells.add(encode(List.of(CHECK, "", "", checksum(), "")));
        }
        return cells;
    }

    /** Reads that column, and drops the notes if they are no longer whole: half a record of parameters would mislead. */
    void readColumn(Sheet sheet, Sheet.Row names, Findings findings) {
        sheet.visit(row -> {
            decode(row.line() > names.line() ? row.cell(names.cells().size() - 1) : "");
            return records.isEmpty()
                    || !records.get(0).get(0).equals(FORMAT)
                    || !records.get(records.size() - 1).get(0).equals(CHECK);
        });
        if (find(CHECK).filter(record -> record.get(3).equals(checksum())).isEmpty()) {
            records.removeIf(
                    record -> record.get(0).equals(OTHER) || record.get(0).equals(CONTINUED));
            findings.warn(
                    names.line(),
                    "Rows were moved or deleted after the export, so its notes were left out and its header may be incomplete.");
        }
    }

    private String checksum() {
        return Integer.toHexString(other().replace('\0', ' ').hashCode());
    }

    /** Each field is followed by a bar, so that several records can share a cell. */
    private static String encode(List<String> record) {
        StringBuilder cell = new StringBuilder();
        for (String field : record) {
            cell.append(field.replace("\\", "\\\\")
                    .replace("|", "\\|")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r")
                    .replace('\0', ' '));
            cell.append('|');
        }
        return cell.toString();
    }

    private void decode(String cell) {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean isEscaped = false;
        for (int i = 0; i < cell.length(); i++) {
            char code = cell.charAt(i);
            if (isEscaped) {
                field.append(code == 'n' ? '\n' : code == 'r' ? '\r' : code);
            } else if (code == '|') {
                fields.add(field.toString());
                field.setLength(0);
            } else if (code != '\\') {
                field.append(code);
            }
            isEscaped = !isEscaped && code == '\\';
            if (fields.size() == FIELDS.size()) {
                records.add(List.copyOf(fields));
                fields.clear();
            }
        }
    }

    boolean isEmpty() {
        return records.isEmpty();
    }

    boolean isNewer() {
        return find(FORMAT).filter(record -> !record.get(3).equals(VERSION)).isPresent();
    }

    boolean hasNoNull() {
        return find(NO_NULL).isPresent();
    }

    private Optional<List<String>> find(String section) {
        return records.stream().filter(record -> record.get(0).equals(section)).findFirst();
    }

    /** A recorded column. */
    record Curve(HeaderItem heading, boolean isText) {}

    /** By label, so that columns may be moved or deleted, and one that was relabelled is believed as it stands. */
    Map<String, Curve> curves() {
        Map<String, Curve> curves = new LinkedHashMap<>();
        for (List<String> record : records) {
            if (record.get(0).equals(NUMBERS) || record.get(0).equals(TEXTS)) {
                curves.putIfAbsent(
                        Headings.label(item(record)),
                        new Curve(item(record), record.get(0).equals(TEXTS)));
            }
        }
        return curves;
    }

    List<HeaderSection> header() {
        Map<String, List<HeaderItem>> sections = new LinkedHashMap<>();
        for (List<String> record : records) {
            if (!record.get(0).startsWith("~")) {
                sections.computeIfAbsent(record.get(0), title -> new ArrayList<>())
                        .add(item(record));
            }
        }
        return sections.entrySet().stream()
                .map(entry -> new HeaderSection(entry.getKey(), entry.getValue()))
                .toList();
    }

    String other() {
        StringBuilder text = new StringBuilder();
        for (List<String> record : records) {
            if (record.get(0).equals(OTHER) || record.get(0).equals(CONTINUED)) {
                text.append(record.get(0).equals(OTHER) ? "\n" : "").append(record.get(3));
            }
        }
        return text.toString().replaceFirst("^\n", "");
    }

    private static HeaderItem item(List<String> record) {
        return new HeaderItem(record.get(1), record.get(2), record.get(3), record.get(4));
    }
}
