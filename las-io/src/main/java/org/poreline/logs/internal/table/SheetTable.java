package org.poreline.logs.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Table;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.ExpectedContent;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Nulls;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.Roles;
import org.poreline.logs.internal.TopsTable;
import org.poreline.logs.internal.table.Sheet.Row;

/**
 * The table in a sheet, before it is taken for a log, tops or core.
 *
 * @param header from the title rows, or as our writers recorded it
 * @param isOurs whether we wrote it, and it is still laid out as we did
 * @param recordedIndex the name of the column that we wrote first; blank if we did not write the table
 */
record SheetTable(Grid grid, List<HeaderSection> header, boolean isOurs, String recordedIndex) {
    private static final int PREVIEW_ROWS = 20;
    private static final Pattern LABELLED = Pattern.compile("#?\\s*([^:=]{1,40}?)\\s*[:=]\\s*(.*)");

    /** Adds to the preamble what a CSV file records in its last column. */
    static SheetTable read(Sheet sheet, Preamble preamble, ExpectedContent wanted, Reading reading) {
        Findings findings = reading.findings();
        List<Row> sample = sheet.sample();
        if (sample.isEmpty()) {
            throw new Refusal("The sheet is empty.");
        }
        List<String> top = sample.get(0).cells();
        boolean hasHeaderColumn = top.size() > 1 && top.get(top.size() - 1).equals(Preamble.COLUMN);
        if (hasHeaderColumn) {
            preamble.readColumn(sheet, sample.get(0), findings);
        }
        if (preamble.isNewer()) {
            findings.warn(0, "The file's header was recorded by a newer version; some of it may be missed.");
        }
        Map<String, Preamble.Curve> recorded = preamble.curves();
        boolean isOurs = hasHeaderColumn || recorded.containsKey(top.get(0));
        Layout layout = isOurs ? Layout.plain(sample) : sheet.layout(sample);
        int width = hasHeaderColumn ? top.size() - 1 : widthOf(layout, sheet);
        Limits.checkColumns(width, layout.names().line());
        if (layout.body().isEmpty() && wanted != ExpectedContent.TABLES) {
            throw new Refusal(layout.names().line(), "There are no rows of values under the names.");
        }
        Map<String, String> names = reading.options().columnNames();
        if (layout.names().cells().isEmpty() && wanted != ExpectedContent.TOPS && names.isEmpty()) {
            throw Refusal.ofColumns(
                    layout.body().get(0).line(), "The columns have no names. Add a row of names above the values.");
        }
        Labels labels =
                Labels.of(layout, width, wanted == ExpectedContent.TABLES).renamed(names, layout.names(), findings);
        List<HeaderItem> headings = new ArrayList<>();
        Set<Integer> texts = new HashSet<>();
        for (int column = 0; column < width; column++) {
            Preamble.Curve curve = names.isEmpty() ? recorded.get(layout.names().cell(column)) : null;
            HeaderItem heading =
                    curve != null ? curve.heading() : labels.headings().get(column);
            boolean holdsNames = heading.name().equals(Labels.IGNORED)
                    || (wanted == ExpectedContent.TOPS ? TopsTable.holdsNames(heading) : Roles.namesWell(heading));
            if (curve != null ? curve.isText() : holdsNames) {
                texts.add(column);
            }
            headings.add(heading);
        }
        Grid grid = Grid.read(
                new BodyRows(sheet, layout, width, isOurs), headings, texts::contains, sheet.origin(), reading);
        List<HeaderSection> header = isOurs ? preamble.header() : headerOf(labels.titles(), findings);
        header = header.isEmpty() ? preamble.header() : header;
        double declaredNull = isOurs || header.isEmpty()
                ? Double.NaN
                : header.get(0)
                        .item("NULL")
                        .map(item -> Numbers.parse(item.value()))
                        .orElse(Double.NaN);
        Grid named = named(grid, layout.names().line(), findings);
        return new SheetTable(
                Nulls.clear(named, 0, declaredNull, preamble.hasNoNull(), findings),
                header,
                isOurs,
                recorded.values().stream()
                        .map(curve -> curve.heading().name())
                        .findFirst()
                        .orElse(""));
    }

    /** The first rows as text, in the columns and under the headings that {@link #read} would find. */
    static Table preview(Sheet sheet) {
        List<Row> sample = sheet.sample();
        if (sample.isEmpty()) {
            throw new Refusal("The sheet is empty.");
        }
        Layout layout = sheet.layout(sample);
        int width = widthOf(layout, sheet);
        Limits.checkColumns(width, layout.names().line());
        List<HeaderItem> headings = Labels.of(layout, width, true).headings();
        return new Table(
                sheet.name(),
                IntStream.range(0, width)
                        .mapToObj(column -> Column.ofText(
                                        "",
                                        "",
                                        "",
                                        layout.body().stream()
                                                .limit(PREVIEW_ROWS)
                                                .map(row -> row.cell(column))
                                                .toList())
                                .withHeading(headings.get(column)))
                        .toList());
    }

    /** The text of the rows above the headings, a line for each. */
    static String title(Sheet sheet) {
        Layout layout = sheet.layout(sheet.sample());
        return Labels.of(layout, widthOf(layout, sheet), true).titles().stream()
                .map(row -> String.join(" ", row.cells()).strip() + "\n")
                .collect(Collectors.joining());
    }

    private static int widthOf(Layout layout, Sheet sheet) {
        List<String> names = layout.names().cells();
        int widestRow =
                layout.body().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if (names.isEmpty() || sheet.origin() == Grid.Origin.WORKBOOK) {
            return Math.max(names.size(), widestRow);
        }
        int width = names.size();
        while (width > Math.max(1, widestRow) && names.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Drops the columns that have neither name nor values, and names the rest uniquely. */
    private static Grid named(Grid grid, int line, Findings findings) {
        List<Column> kept = new ArrayList<>(grid.columns().stream()
                .filter(column -> !column.name().isEmpty() || column.count() > 0)
                .filter(column -> !column.name().equals(Labels.IGNORED))
                .toList());
        if (kept.isEmpty()) {
            throw new Refusal("There is no table in it.");
        }
        return new Grid(Columns.uniquelyNamed(kept, line, findings), grid.lines());
    }

    /** Title rows such as "Well: A-1", in one cell or two, become header items. */
    private static List<HeaderSection> headerOf(List<Row> titles, Findings findings) {
        List<HeaderItem> items = new ArrayList<>();
        for (Row row : titles) {
            List<String> cells =
                    row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
            if (cells.get(0).matches("(?i)sep=.?")) {
                continue;
            }
            boolean isPairs = cells.size() % 2 == 0
                    && !cells.get(0).equals("#")
                    && (cells.size() == 2
                            ? !cells.get(0).matches(".*[:=].+")
                            : cells.get(0).endsWith(":") && cells.get(2).endsWith(":"));
            Matcher labelled = LABELLED.matcher(String.join(" ", cells));
            for (int i = 0; isPairs && i < cells.size(); i += 2) {
                items.add(item(cells.get(i).replaceAll("^#\\s*|\\s*[:=]$", ""), cells.get(i + 1)));
            }
            if (!isPairs && labelled.matches()) {
                items.add(item(labelled.group(1), labelled.group(2)));
            }
            findings.note(row.line(), "A row above the values was read as a title, not as data.");
        }
        return items.isEmpty() ? List.of() : List.of(new HeaderSection(HeaderSection.WELL, items));
    }

    private static HeaderItem item(String label, String value) {
        HeaderItem given = new HeaderItem(label, "", value, "");
        String name = ColumnRole.WELL.fits(given)
                ? "WELL"
                : ColumnRole.WELL_ID.fits(given) ? "UWI" : label.matches("(?i)null( value)?") ? "NULL" : label;
        return new HeaderItem(name, "", value, "");
    }

    String well() {
        return item("WELL");
    }

    String item(String name) {
        return header.stream()
                .filter(section -> section.title().equals(HeaderSection.WELL))
                .flatMap(section -> section.item(name).stream())
                .map(HeaderItem::value)
                .findFirst()
                .orElse("");
    }

    /** A table has no header, so a well that the title names becomes a column. */
    List<Column> columnsWithWell() {
        List<Column> columns = new ArrayList<>(grid.columns());
        if (!isOurs && columns.stream().noneMatch(column -> Roles.namesWell(column.heading()))) {
            Stream.of("WELL", "UWI")
                    .filter(name -> !item(name).isEmpty())
                    .forEach(name ->
                            columns.add(Column.ofText(name, "", "", Collections.nCopies(grid.rowCount(), item(name)))));
        }
        return columns;
    }
}
