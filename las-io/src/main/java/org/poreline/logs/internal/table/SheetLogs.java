package org.poreline.logs.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.RowOrder;

/** Makes a table into logs: finds its index, and parts the wells if it has several. */
final class SheetLogs {
    /** Fewer rows to a well than this are rows out of order, not wells. */
    private static final int FEWEST_ROWS = 4;

    private SheetLogs() {}

    static List<Log> of(String name, SheetTable table, String other, Findings findings) {
        List<Column> columns = new ArrayList<>(table.grid().columns());
        // Someone may have moved the columns of an export.
        int recorded = columns.stream().map(Column::name).toList().indexOf(table.recordedIndex());
        columns.add(0, columns.remove(table.isOurs() && recorded >= 0 ? recorded : indexOf(columns, findings)));
        Optional<Column> ids = table.isOurs()
                ? Optional.empty()
                : ColumnRole.WELL_ID.in(columns).filter(Column::isText);
        Optional<Column> wells = table.isOurs()
                ? Optional.empty()
                : ColumnRole.WELL
                        .in(columns)
                        .filter(Column::isText)
                        .or(() -> ids)
                        .or(() -> partingColumn(columns, findings));
        if (wells.isEmpty()) {
            return List.of(log(name, new Grid(columns, table.grid().lines()), table.header(), other, findings));
        }
        columns.remove(wells.get());
        ids.ifPresent(columns::remove);
        Map<List<String>, IntStream.Builder> rowsByWell = new LinkedHashMap<>();
        List<String> well = List.of(table.well(), "");
        for (int row = 0; row < wells.get().size(); row++) {
            String cell = wells.get().texts().get(row);
            well = cell == null
                    ? well
                    : List.of(
                            cell,
                            ids.isEmpty()
                                    ? ""
                                    : Objects.toString(ids.get().texts().get(row), ""));
            rowsByWell.computeIfAbsent(well, any -> IntStream.builder()).add(row);
        }
        if (rowsByWell.size() > 1) {
            findings.warn(
                    0,
                    "The table holds " + rowsByWell.size()
                            + " wells, each a log of its own. The longest is the main one.");
        }
        List<Log> logs = new ArrayList<>();
        rowsByWell.forEach((nameAndId, builder) -> {
            String wellName = nameAndId.get(0);
            int[] rows = builder.build().toArray();
            Grid grid = rowsByWell.size() == 1
                    ? new Grid(columns, table.grid().lines())
                    : new Grid(
                            columns.stream()
                                    .map(column -> Columns.select(column, rows))
                                    .toList(),
                            IntStream.of(rows).map(table.grid()::lineOf).toArray());
            List<HeaderSection> header = new ArrayList<>(table.header());
            header.add(
                    0,
                    new HeaderSection(
                            HeaderSection.WELL,
                            Stream.of(
                                            new HeaderItem("WELL", "", wellName, ""),
                                            new HeaderItem("UWI", "", nameAndId.get(1), ""))
                                    .filter(item -> !item.value().isEmpty())
                                    .toList()));
            if (grid.columns().get(0).count() > 0) {
                logs.add(log(rowsByWell.size() == 1 ? name : wellName, grid, header, other, findings));
            } else {
                findings.warn(grid.lineOf(0), "Rows with no " + columns.get(0).name() + " were dropped.");
            }
        });
        return logs;
    }

    /**
     * A column of wells under a heading that we do not know. Its value changes only where the depth starts again, and the
     * depth never starts again elsewhere.
     */
    private static Optional<Column> partingColumn(List<Column> columns, Findings findings) {
        if (columns.get(0).isText() || RowOrder.isOrdered(columns.get(0))) {
            return Optional.empty();
        }
        double[] depths = columns.get(0).numbers();
        int[] restarts = IntStream.range(1, depths.length)
                .filter(row -> depths[row] < depths[row - 1])
                .toArray();
        for (int k = 1;
                restarts.length > 0 && restarts.length * FEWEST_ROWS <= depths.length && k < columns.size();
                k++) {
            Column column = columns.get(k);
            IntFunction<String> cell = row -> column.isText()
                    ? String.valueOf(column.texts().get(row))
                    : Double.isNaN(column.numbers()[row]) ? "" : Decimals.toString(column.numbers()[row]);
            if (column.count() < column.size()
                    || (!column.isText() && !column.unit().isEmpty())
                    || column.name().matches("(?i).*(RUN|PASS|BIT|^BS).*")
                    || IntStream.of(restarts).anyMatch(row -> cell.apply(row).equals(cell.apply(row - 1)))) {
                continue;
            }
            List<String> cells =
                    IntStream.range(0, depths.length).mapToObj(cell).toList();
            long changes = IntStream.range(1, depths.length)
                    .filter(row -> !cells.get(row).equals(cells.get(row - 1)))
                    .count();
            if (changes + 1 == Set.copyOf(cells).size()
                    && changes <= 3L * restarts.length
                    && changes * FEWEST_ROWS <= depths.length) {
                findings.warn(
                        0, "The depths start again with each " + column.name() + ", so it was taken as the well.");
                columns.set(k, Column.ofText(column.name(), "", "", cells));
                return Optional.of(columns.get(k));
            }
        }
        return Optional.empty();
    }

    private static Log log(String name, Grid grid, List<HeaderSection> header, String other, Findings findings) {
        Log log = new Log(name, RowOrder.increasing(grid, Double.NaN, findings), header, other);
        if (log.rowCount() == 0) {
            throw new Refusal("No row has a value of " + log.index().name() + ".");
        }
        return log;
    }

    private static int indexOf(List<Column> columns, Findings findings) {
        List<Integer> numeric = IntStream.range(0, columns.size())
                .filter(i -> !columns.get(i).isText() && columns.get(i).count() > 0)
                .boxed()
                .toList();
        Optional<Integer> depth = ColumnRole.DEPTH.in(columns).map(columns::indexOf);
        Optional<Integer> other = numeric.stream()
                .filter(i -> (Headings.isOtherIndex(columns.get(i).name())
                                || Headings.isDepth(
                                        Headings.label(columns.get(i).heading())))
                        && RowOrder.isOrdered(columns.get(i)))
                .findFirst();
        // In a log against time the depth is an ordinary curve, which goes up and down.
        boolean isAgainstTime =
                other.equals(Optional.of(0)) && columns.get(0).name().matches("(?i).*tim.*");
        if (depth.isPresent() && (!isAgainstTime || RowOrder.isOrdered(columns.get(depth.get())))) {
            return depth.get();
        }
        if (other.isPresent()) {
            return other.get();
        }
        for (Column column : columns) {
            if (column.isText() && ColumnRole.DEPTH.fits(column.heading())) {
                String example = column.texts().stream()
                        .filter(text -> text != null)
                        .findFirst()
                        .orElse("");
                throw Refusal.ofColumns(
                        0,
                        column.name() + " holds text such as " + Refusal.quote(String.valueOf(example))
                                + ", not depths.");
            }
        }
        if (numeric.isEmpty() || numeric.get(0) != 0 || columns.size() < 2 || !RowOrder.isOrdered(columns.get(0))) {
            throw Refusal.ofColumns(
                    0, "There is no depth column, so this is not a log. If one holds depths, name it DEPTH.");
        }
        findings.warn(
                0, "No column is named as a depth; the first, " + columns.get(0).name() + ", was taken for the index.");
        return 0;
    }
}
