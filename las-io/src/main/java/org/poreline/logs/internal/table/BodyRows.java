package org.poreline.logs.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.table.Sheet.Row;

/**
 * The data rows of a sheet, without blank rows, remarks, totals and repeated names.
 *
 * @param isOurs whether we wrote the sheet, so that every row is data, and may end with a cell of the {@link Preamble}
 */
record BodyRows(Sheet sheet, Layout layout, int width, boolean isOurs) implements Grid.Rows {
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(grand )?(totals?|sum|mean|average|avg|median|min(imum)?|max(imum)?|count):?");

    @Override
    public void forEach(Grid.Sink sink, Findings findings) {
        if (!layout.body().isEmpty()) {
            Pass pass = new Pass(sink, findings);
            sheet.visit(pass::take);
            pass.finish();
        }
    }

    private final class Pass {
        private final Grid.Sink sink;
        private final Findings findings;
        private final boolean isWorkbook = sheet.origin() == Grid.Origin.WORKBOOK;
        private final boolean isSpaced = sheet instanceof CsvSheet csv && csv.separator() == ' ';

        /** Some programs, and people, leave off the empty cells at the end of a row; others never do. */
        private final boolean trimsRows = !isSpaced
                && layout.body().stream()
                        .noneMatch(row -> row.cells().size() >= width
                                && row.cell(width - 1).isEmpty())
                && layout.body().stream()
                                .filter(row -> row.cells().size() < width && row.filled() > 1)
                                .count()
                        > 1;

        private @Nullable Row shortRow;

        Pass(Grid.Sink sink, Findings findings) {
            this.sink = sink;
            this.findings = findings;
        }

        boolean take(Row whole) {
            if (whole.line() < layout.body().get(0).line() || whole.filled() == 0) {
                return true;
            }
            Row row = whole;
            if (isOurs && whole.cells().size() == width + 1) {
                row = new Row(whole.line(), whole.cells().subList(0, width));
            }
            if (row.filled() == 0 || (!isOurs && isSkipped(row))) {
                return true;
            }
            if (shortRow != null) {
                throw misfit(shortRow);
            }
            if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                if (!isWorkbook) {
                    throw misfit(row);
                }
                findings.warn(row.line(), "Cells to the right of the table were left out.");
            }
            if (row.cells().size() < width && !isWorkbook) {
                if (!trimsRows) {
                    shortRow = row;
                    return true;
                }
                findings.warn(row.line(), "A row is short; its last columns were taken to be empty.");
            }
            sink.accept(row.line(), row.cells());
            return true;
        }

        void finish() {
            if (shortRow != null) {
                if (shortRow.line() == layout.body().get(0).line()) {
                    throw misfit(shortRow);
                }
                findings.warn(
                        shortRow.line(), "The last row is incomplete and was dropped; the file may be cut short.");
            }
        }

        private boolean isSkipped(Row row) {
            checkQuotes(row);
            String first = row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .orElse("");
            if (Numbers.formOf(first).isNumber()) {
                return false;
            }
            if (row.cells().equals(layout.names().cells())
                    || row.cells().equals(layout.units().cells())) {
                findings.warn(row.line(), "A repeated row of names or units was skipped.");
                return true;
            }
            boolean hasNumber =
                    row.cells().stream().anyMatch(cell -> Numbers.formOf(cell).isNumber());
            if (!hasNumber
                    && row.filled() > 1
                    && !first.startsWith("#")
                    && row.cells().stream().anyMatch(cell -> cell.matches("(?i)DEPTH?|MD|TDEP|measured depth"))) {
                throw new Refusal(
                        row.line(), "A second table with other columns starts here. Give each its own file or sheet.");
            }
            boolean isComment = first.equals(row.cell(0))
                    && (first.equals("#") || first.startsWith("# ") || (first.startsWith("#") && !hasNumber));
            boolean isRemark = (row.filled() == 1 || (isSpaced && !hasNumber)) && width > 1 && layout.hasNumbers();
            if (isComment || isRemark || SUMMARY.matcher(first).matches()) {
                findings.warn(
                        "remark",
                        row.line(),
                        "The row that starts " + Refusal.quote(first) + " is not data and was skipped.");
                return true;
            }
            return false;
        }

        /** A quote left open swallows the rows that follow into one cell. */
        private void checkQuotes(Row row) {
            if (!(sheet instanceof CsvSheet csv)) {
                return;
            }
            for (String cell : row.cells()) {
                if (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) {
                    List<String> lines = cell.lines().toList();
                    boolean holdsRow = lines.stream()
                            .skip(1)
                            .anyMatch(line -> line.chars()
                                                    .filter(code -> code == csv.separator())
                                                    .count()
                                            == width - 1
                                    && line.chars().anyMatch(Character::isDigit));
                    if (holdsRow || row.cells().size() < width) {
                        throw new Refusal(row.line(), "A quote is opened on this line and not closed.");
                    }
                }
            }
        }

        private Refusal misfit(Row row) {
            return new Refusal(
                    row.line(),
                    "This row has " + row.cells().size() + " cells but there are " + width
                            + " columns, and nothing shows which value belongs to which.");
        }
    }
}
