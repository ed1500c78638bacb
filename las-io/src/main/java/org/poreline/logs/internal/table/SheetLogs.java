package org.poreline.logs.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.RowOrder;
import org.poreline.logs.internal.TopsTable;

/** Makes a table into logs: finds its index, and parts the wells if it has several. */
final class SheetLogs {
    private SheetLogs() {}

    static List<Log> of(String name, SheetTable table, String other, Findings findings) {
        List<Column> columns = new ArrayList<>(table.grid().columns());
        columns.add(0, columns.remove(table.isOurs() ? 0 : indexOf(columns, findings)));
        Optional<Column> wells = columns.stream()
                .filter(column -> !table.isOurs() && column.isText() && TopsTable.namesWell(column.name()))
                .findFirst();
        if (wells.isEmpty()) {
            return List.of(log(name, new Grid(columns, table.grid().lines()), table.header(), other, findings));
        }
        columns.remove(wells.get());
        Map<String, IntStream.Builder> rowsByWell = new LinkedHashMap<>();
        String well = table.well();
        for (int row = 0; row < wells.get().size(); row++) {
            String cell = wells.get().texts().get(row);
            well = cell == null ? well : cell;
            rowsByWell.computeIfAbsent(well, any -> IntStream.builder()).add(row);
        }
        if (rowsByWell.size() > 1) {
            findings.warn(
                    0,
                    "The table holds " + rowsByWell.size()
                            + " wells, each a log of its own. The longest is the main one.");
        }
        List<Log> logs = new ArrayList<>();
        rowsByWell.forEach((wellName, builder) -> {
            int[] rows = builder.build().toArray();
            Grid grid = rowsByWell.size() == 1
                    ? new Grid(columns, table.grid().lines())
                    : new Grid(
                            columns.stream()
                                    .map(column -> Columns.select(column, rows))
                                    .toList(),
                            IntStream.of(rows).map(table.grid()::lineOf).toArray());
            List<HeaderSection> header = new ArrayList<>(table.header());
            header.add(0, new HeaderSection(HeaderSection.WELL, List.of(new HeaderItem("WELL", "", wellName, ""))));
            if (grid.columns().get(0).count() > 0) {
                logs.add(log(rowsByWell.size() == 1 ? name : wellName, grid, header, other, findings));
            } else {
                findings.warn(grid.lineOf(0), "Rows with no " + columns.get(0).name() + " were dropped.");
            }
        });
        return logs;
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
        Optional<Integer> depth = numeric.stream()
                .filter(i -> Headings.depthRank(columns.get(i).name()) >= 0)
                .min(Comparator.comparingInt(
                        i -> Headings.depthRank(columns.get(i).name())));
        Optional<Integer> other = numeric.stream()
                .filter(i -> Headings.isOtherIndex(columns.get(i).name()) && RowOrder.isOrdered(columns.get(i)))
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
            if (column.isText() && Headings.depthRank(column.name()) >= 0) {
                String example = column.texts().stream()
                        .filter(text -> text != null)
                        .findFirst()
                        .orElse("");
                throw new Refusal(column.name() + " holds text such as " + Refusal.quote(String.valueOf(example))
                        + ", not depths.");
            }
        }
        if (numeric.isEmpty() || numeric.get(0) != 0 || columns.size() < 2 || !RowOrder.isOrdered(columns.get(0))) {
            throw new Refusal("There is no depth column, so this is not a log. If one holds depths, name it DEPTH.");
        }
        findings.warn(
                0, "No column is named as a depth; the first, " + columns.get(0).name() + ", was taken for the index.");
        return 0;
    }
}
