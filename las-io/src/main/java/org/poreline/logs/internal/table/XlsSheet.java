package org.poreline.logs.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.Source;

/** One sheet of an Excel 97-2003 workbook, with each cell spelt as it would be in a CSV file. */
record XlsSheet(String name, List<Row> rows) implements Sheet {
    /** The whole workbook is held in memory. The format's 65,536 rows keep real ones far below this. */
    private static final int LARGEST_BYTES = 256 << 20;

    static List<Sheet> visibleSheets(Source source, Reading reading) {
        if (source.size() > LARGEST_BYTES) {
            throw new Refusal("An .xls workbook may have up to " + (LARGEST_BYTES >> 20) + " MB. Save it as .xlsx.");
        }
        WorkbookLogging.prepare();
        try (HSSFWorkbook workbook = new HSSFWorkbook(source.stream(reading, 0.3), false)) {
            CellFormats formats = new CellFormats();
            return IntStream.range(0, Math.min(workbook.getNumberOfSheets(), Limits.SECTIONS))
                    .filter(k -> !workbook.isSheetHidden(k) && !workbook.isSheetVeryHidden(k))
                    .<Sheet>mapToObj(k -> new XlsSheet(workbook.getSheetName(k), rows(workbook.getSheetAt(k), formats)))
                    .toList();
        } catch (CancellationException | UncheckedIOException notTheWorkbooksFault) {
            throw notTheWorkbooksFault;
        } catch (OldExcelFormatException tooOld) {
            throw new Refusal(
                    "This workbook is from Excel 95 or earlier. Open it in a spreadsheet and save it as .xlsx.");
        } catch (EncryptedDocumentException locked) {
            throw new Refusal("This workbook has a password. Save it with none.");
        } catch (IOException | RuntimeException damage) {
            // The library reports damage with whatever exception its parser happened to throw.
            throw new Refusal("This Office file is damaged, has a password, or is not an Excel workbook.");
        }
    }

    private static List<Row> rows(org.apache.poi.ss.usermodel.Sheet sheet, CellFormats formats) {
        List<Row> rows = new ArrayList<>();
        sheet.forEach(row -> rows.add(new Row(
                row.getRowNum() + 1,
                IntStream.range(0, row.getLastCellNum())
                        .mapToObj(k -> row.getCell(k) == null ? "" : Sheet.trim(spelt(row.getCell(k), formats)))
                        .toList())));
        return rows;
    }

    private static String spelt(Cell cell, CellFormats formats) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "1" : "0";
            case NUMERIC -> number(cell, formats.of(cell.getCellStyle().getDataFormatString()));
            case ERROR -> "#ERROR";
            default -> "";
        };
    }

    private static String number(Cell cell, CellFormats.Shown shown) {
        double value = cell.getNumericCellValue();
        if (!Double.isFinite(value)) {
            return "#ERROR";
        }
        if (shown == CellFormats.Shown.DATE && value >= 0) {
            return CellFormats.date(cell.getLocalDateTimeCellValue(), value);
        }
        String digits = Decimals.toString(value);
        return shown == CellFormats.Shown.PERCENT ? CellFormats.percent(new BigDecimal(digits)) : digits;
    }

    @Override
    public Grid.Origin origin() {
        return Grid.Origin.WORKBOOK;
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        for (Row row : rows) {
            if (!visitor.test(row)) {
                return;
            }
        }
    }
}
