package org.poreline.logs.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;

/** One sheet of a workbook, with each cell spelt as it would be in a CSV file, but at full precision. */
final class XlsxSheet implements Sheet {
    /** Progress is reported every so many rows, as a small share: a sheet does not say how many it has. */
    private static final int ROWS_PER_REPORT = 1_000;

    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final Reading reading;
    private final double sharePerCell;
    private final CellFormats formats = new CellFormats();

    XlsxSheet(org.dhatim.fastexcel.reader.Sheet sheet, double sharePerCell, Reading reading) {
        this.sheet = sheet;
        this.sharePerCell = sharePerCell;
        this.reading = reading;
    }

    /** The library reports damage with whatever exception its zip and XML parsers happened to throw. */
    static <T> T guarded(Callable<T> call) {
        try {
            return call.call();
        } catch (Exception damage) {
            throw new Refusal("The workbook is damaged, or this zip file is not an XLSX workbook.");
        }
    }

    @Override
    public String name() {
        return String.valueOf(sheet.getName());
    }

    @Override
    public Grid.Origin origin() {
        return Grid.Origin.WORKBOOK;
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        visit(Sheet::trim, visitor);
    }

    @Override
    public void visitUntrimmed(Predicate<Row> visitor) {
        visit(UnaryOperator.identity(), visitor);
    }

    private void visit(UnaryOperator<String> tidy, Predicate<Row> visitor) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = guarded(stream::iterator);
            for (int count = 1; guarded(rows::hasNext); count++) {
                Row row = guarded(() -> spelt(rows.next(), tidy));
                Limits.checkColumns(row.cells().size(), row.line());
                if (count % ROWS_PER_REPORT == 1) {
                    reading.advance(count == 1 ? 0 : sharePerCell * ROWS_PER_REPORT * row.filled());
                }
                if (!visitor.test(row)) {
                    return;
                }
            }
        }
    }

    private Row spelt(org.dhatim.fastexcel.reader.Row row, UnaryOperator<String> tidy) {
        List<String> cells = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
            cells.add(cell == null ? "" : tidy.apply(spelt(cell)));
        }
        return new Row(row.getRowNum(), cells);
    }

    private String spelt(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return cell.getRawValue() != null && cell.getRawValue().startsWith("#") ? cell.getRawValue() : "#ERROR";
        }
        if (cell.getValue() == null) {
            // A formula has no value until a spreadsheet program has computed and saved it.
            return cell.getType() == CellType.FORMULA ? "#FORMULA" : "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue() instanceof Boolean flag ? (flag ? "1" : "0") : cell.getText();
        }
        CellFormats.Shown shown = formats.of(cell.getDataFormatString());
        if (shown == CellFormats.Shown.DATE && cell.getType() == CellType.NUMBER && number.signum() >= 0) {
            return CellFormats.date(cell.asDate(), number.doubleValue());
        }
        return shown == CellFormats.Shown.PERCENT ? CellFormats.percent(number) : String.valueOf(cell.getRawValue());
    }
}
