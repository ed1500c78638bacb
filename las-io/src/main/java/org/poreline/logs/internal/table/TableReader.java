package org.poreline.logs.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFileException;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.logs.Top;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.ExpectedContent;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.Source;
import org.poreline.logs.internal.TextFile;
import org.poreline.logs.internal.TopsTable;

/** Reads delimited text and workbooks as logs, tops or plain tables. */
public final class TableReader {
    /** About what a numeric cell takes in a sheet's XML, which is read twice. */
    private static final double BYTES_PER_CELL = 35;

    private final ExpectedContent wanted;
    private final Reading reading;
    private final Preamble preamble = new Preamble();
    private final List<Log> logs = new ArrayList<>();
    private final List<Top> tops = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();

    private String notes = "";

    private TableReader(ExpectedContent wanted, Reading reading) {
        this.wanted = wanted;
        this.reading = reading;
    }

    public static LogFile readText(String name, TextFile file, ExpectedContent wanted, Reading reading) {
        TableReader reader = new TableReader(wanted, reading);
        Sheet sheet = DeclaredSheet.of(name, file).orElseGet(() -> CsvSheet.of(name, file, reading));
        reader.read(sheet, "");
        return reader.result(sheet instanceof CsvSheet csv ? (csv.separator() == '\t' ? "TSV" : "CSV") : "text");
    }

    public static LogFile readOldWorkbook(Source source, ExpectedContent wanted, Reading reading) {
        TableReader reader = new TableReader(wanted, reading);
        reader.readAll(XlsSheet.visibleSheets(source, reading));
        return reader.result("XLS");
    }

    public static LogFile readWorkbook(Path file, ExpectedContent wanted, Reading reading) throws IOException {
        double sharePerCell = 0.45 * BYTES_PER_CELL / Math.max(1, unpackedSize(file, reading));
        TableReader reader = new TableReader(wanted, reading);
        try (ReadableWorkbook workbook =
                XlsxSheet.guarded(() -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)))) {
            reader.readAll(workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == null || sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(Limits.SECTIONS)
                    .map(sheet -> new XlsxSheet(sheet, sharePerCell, reading))
                    .toList());
        }
        return reader.result("XLSX");
    }

    /** The sizes that a zip declares refuse an honest file at once; counting refuses one that understates them. */
    private static long unpackedSize(Path file, Reading reading) throws IOException {
        try (ZipFile zip = XlsxSheet.guarded(() -> new ZipFile(file.toFile()))) {
            List<? extends ZipEntry> entries =
                    XlsxSheet.guarded(() -> zip.stream().toList());
            checkUnpacked(entries.stream().mapToDouble(ZipEntry::getSize).sum());
            long total = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : entries) {
                try (InputStream in = XlsxSheet.guarded(() -> zip.getInputStream(entry))) {
                    for (int count = 0; count >= 0; count = XlsxSheet.guarded(() -> in.read(buffer))) {
                        total += count;
                        checkUnpacked((double) total);
                        reading.checkCancelled();
                    }
                }
            }
            return total;
        }
    }

    private static void checkUnpacked(double bytes) {
        if (bytes > (double) Limits.UNPACKED_BYTES) {
            throw new Refusal(
                    "The workbook unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 30) + " GB.");
        }
    }

    private void readAll(List<? extends Sheet> all) {
        List<Sheet> sheets = new ArrayList<>();
        for (Sheet sheet : all) {
            List<Sheet.Row> sample = sheet.sample();
            if (!sample.isEmpty()
                    && sheet.name().startsWith(Preamble.SHEET)
                    && sample.get(0).cells().equals(Preamble.FIELDS)) {
                sheet.visitUntrimmed(row -> {
                    if (row.line() > sample.get(0).line()) {
                        preamble.add(row);
                    }
                    return true;
                });
            } else if (!sample.isEmpty()) {
                sheets.add(sheet);
            }
        }
        List<Refusal> refusals = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try {
                read(sheet, sheets.size() > 1 ? sheet.name() : "");
            } catch (Refusal refusal) {
                refusals.add(sheets.size() > 1 ? refusal.after("Sheet " + sheet.name() + ": ") : refusal);
                reading.findings()
                        .warn(refusal.line(), "The sheet " + sheet.name() + " was left out. " + refusal.reason());
            }
        }
        if (refusals.size() == sheets.size()) {
            throw refusals.stream()
                    .filter(refusal -> refusal.line() > 0)
                    .findFirst()
                    .orElse(refusals.isEmpty() ? new Refusal("The workbook is empty.") : refusals.get(0));
        }
        if (sheets.size() - refusals.size() > 1 && wanted == ExpectedContent.LOGS) {
            reading.findings().warn(0, "Several sheets hold logs. The longest is the main one; another can be chosen.");
        }
    }

    /** Workbooks of tops often have a sheet for each well, whose name is then {@code sheetsWell}. */
    private void read(Sheet sheet, String sheetsWell) {
        if (wanted == ExpectedContent.PREVIEW) {
            tables.add(SheetTable.preview(sheet));
            notes += SheetTable.title(sheet);
            return;
        }
        if (wanted == ExpectedContent.SURVEY) {
            SurveySheet.Found found = SurveySheet.read(sheet, reading);
            tables.add(found.table());
            notes = tables.size() == 1 ? found.notes() : notes;
            return;
        }
        SheetTable table = SheetTable.read(sheet, preamble, wanted, reading);
        switch (wanted) {
            case LOGS -> logs.addAll(SheetLogs.of(sheet.name(), table, preamble.other(), reading.findings()));
            case TABLES, PREVIEW, SURVEY -> tables.add(new Table(sheet.name(), table.columnsWithWell()));
            case TOPS -> {
                boolean namesWell =
                        table.well().isEmpty() && sheetsWell.matches("(?i)(?!sheet|tabelle|feuil|hoja|ark).*\\d.*");
                tops.addAll(unambiguous(
                        TopsTable.read(
                                table.grid(),
                                namesWell ? sheetsWell : table.well(),
                                table.item("UWI"),
                                reading.findings()),
                        sheet));
            }
        }
    }

    /** Tops at 2.005 and 2.010 are hardly in the first ten metres, but nothing else in the file says what the point is. */
    private List<Top> unambiguous(List<Top> found, Sheet sheet) {
        boolean mayBeThousands = sheet.origin() == Grid.Origin.OTHERWISE_SEPARATED
                && reading.options().decimalMark() == ReadOptions.DecimalMark.DETECT
                && found.stream()
                        .allMatch(
                                top -> Math.abs(top.depth()) < 10 && !top.unit().equalsIgnoreCase("km"))
                && found.stream()
                        .anyMatch(top -> Decimals.isExactWith(top.depth(), 3) && !Decimals.isExactWith(top.depth(), 1));
        if (mayBeThousands) {
            throw new Refusal(
                    0,
                    "Its tops are all shallower than 10, so the point in them may group thousands. Choose the decimal mark, point or comma.",
                    LogFileException.Remedy.DECIMAL_MARK);
        }
        return found;
    }

    private LogFile result(String format) {
        return new LogFile(
                format,
                logs,
                Columns.longest(logs),
                tops,
                tables,
                wanted == ExpectedContent.SURVEY || wanted == ExpectedContent.PREVIEW ? notes : preamble.other(),
                reading.findings().toList());
    }
}
