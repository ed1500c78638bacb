package org.poreline.logs.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Numbers.Form;
import org.poreline.logs.internal.Roles;
import org.poreline.logs.internal.table.Sheet.Row;

/**
 * Where a table stands in a sheet.
 *
 * @param titles the rows above it, and any others before the data that are neither names nor units
 * @param names no cells if the columns have no names
 * @param units no cells if there is no such row
 * @param body the start of the data
 */
record Layout(List<Row> titles, Row names, Row units, List<Row> body, boolean hasNumbers) {
    private static final Row NONE = new Row(0, List.of());

    /** Names in the first row and data below, as our writers have it. */
    static Layout plain(List<Row> sample) {
        return new Layout(List.of(), sample.get(0), NONE, sample.subList(1, sample.size()), true);
    }

    /** The names are the words that stand over columns of numbers. */
    static Layout detect(List<Row> sample) {
        Body columns = Body.of(sample);
        if (columns.numeric.isEmpty()) {
            int first = IntStream.range(0, sample.size())
                    .filter(i -> columns.isWide(sample.get(i)))
                    .findFirst()
                    .orElse(0);
            return withNamesAt(sample, first, columns);
        }
        int first = -1;
        for (int i = 0; i < sample.size(); i++) {
            Row row = sample.get(i);
            if (columns.namesDepth(row) && !isUnits(row) && columns.isWide(withRowBelow(sample, i, columns))) {
                return withNamesAt(sample, i, columns);
            }
            first = first < 0 && columns.isWide(row) && columns.isWords(row) ? i : first;
        }
        int firstData = IntStream.range(0, sample.size())
                .filter(i -> columns.isData(sample.get(i)) && columns.isWide(sample.get(i)))
                .findFirst()
                .orElse(0);
        // Words far down, or with no numbers after them, are a remark in a table that has no names.
        if (first < 0 || first - firstData > sample.size() - first - 1) {
            return new Layout(sample.subList(0, firstData), NONE, NONE, sample.subList(firstData, sample.size()), true);
        }
        while (first + 1 < sample.size()
                && columns.isWords(sample.get(first + 1))
                && sample.get(first + 1).filled() >= sample.get(first).filled()
                && !isUnits(sample.get(first + 1))
                && !namesNothing(sample.get(first + 1), columns)) {
            first++;
        }
        return withNamesAt(sample, first, columns);
    }

    /** Under merged cells, a row of names is whole only with the row of words below it. */
    private static Row withRowBelow(List<Row> sample, int index, Body columns) {
        Row row = sample.get(index);
        if (row.filled() < 2
                || index + 1 == sample.size()
                || columns.hasNumber(sample.get(index + 1))
                || columns.hasNumber(row)
                || row.cell(0).startsWith("#")) {
            return row;
        }
        Row below = sample.get(index + 1);
        return columns.namesDepth(below)
                ? row
                : new Row(
                        row.line(),
                        IntStream.range(
                                        0,
                                        Math.max(
                                                row.cells().size(),
                                                below.cells().size()))
                                .mapToObj(column -> row.cell(column) + below.cell(column))
                                .toList());
    }

    /** Whether a row has words under a blank or a repeated name. */
    private static boolean fillsGaps(Row row, Row names) {
        return row.filled() > 1
                && IntStream.range(1, row.cells().size())
                        .anyMatch(column -> Body.isWord(row.cell(column))
                                && (names.cell(column).isEmpty()
                                        || names.cell(column).equals(names.cell(column - 1))));
    }

    /** A row of data with remarks in place of its numbers has fewer words than a row of names. */
    private static boolean namesNothing(Row row, Body columns) {
        return columns.numeric.size() == 1
                && row.filled() > 1
                && !columns.namesDepth(row)
                && row.cell(columns.numeric.get(0)).matches("\\p{Ll}.*");
    }

    private static Layout withNamesAt(List<Row> sample, int names, Body columns) {
        List<Row> titles = new ArrayList<>(sample.subList(0, names));
        Row units = NONE;
        int next = names + 1;
        for (; next < sample.size() && !columns.numeric.isEmpty() && !columns.hasNumber(sample.get(next)); next++) {
            Row row = sample.get(next);
            // Under the names, a length below the depth shows a row of units even if the others are unknown to us.
            boolean measuresDepth = IntStream.range(0, row.cells().size())
                    .anyMatch(column -> Headings.isUnit(row.cell(column))
                            && Roles.isAnyDepth(Headings.parse(sample.get(names).cell(column), "")));
            if (units.cells().isEmpty() && (isUnits(row) || measuresDepth)) {
                units = row;
            } else if (columns.numeric.size() > 1 && (columns.isWords(row) || fillsGaps(row, sample.get(names)))) {
                titles.add(row);
            } else {
                break;
            }
        }
        return new Layout(
                titles,
                uncommented(sample.get(names)),
                uncommented(units),
                sample.subList(next, sample.size()),
                !columns.numeric.isEmpty());
    }

    private static boolean isUnits(Row row) {
        List<String> cells = uncommented(row).cells().stream()
                .filter(cell -> !Headings.bare(cell).isEmpty())
                .toList();
        long units = cells.stream()
                .filter(cell -> Headings.isUnit(cell) || cell.matches("\\[.*]|\\(.*\\)"))
                .count();
        // MD is a depth as well as a millidarcy.
        return units * 2 >= cells.size()
                && !(units == 1 && cells.size() > 1 && cells.stream().anyMatch("md"::equalsIgnoreCase));
    }

    private static Row uncommented(Row row) {
        if (!row.cell(0).startsWith("#") || row.cell(0).equals("#")) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(0, cells.get(0).substring(1).strip());
        return new Row(row.line(), cells);
    }

    /** What the lower part of the sample, which is surely data, says of the columns. */
    private record Body(List<Integer> numeric, int used) {
        static Body of(List<Row> sample) {
            List<Row> withNumbers = sample.stream()
                    .filter(row -> row.cells().stream().anyMatch(Body::isNumber))
                    .toList();
            List<Row> rows =
                    withNumbers.isEmpty() ? sample : withNumbers.subList(withNumbers.size() / 3, withNumbers.size());
            int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
            int[] balance = new int[width];
            int[] filled = new int[width];
            for (Row row : rows) {
                for (int column = 0; column < row.cells().size(); column++) {
                    String cell = row.cell(column);
                    balance[column] += isNumber(cell) ? 1 : isWord(cell) ? -1 : 0;
                    filled[column] += cell.isEmpty() ? 0 : 1;
                }
            }
            return new Body(
                    IntStream.range(0, width)
                            .filter(column -> balance[column] > 0)
                            .boxed()
                            .toList(),
                    (int) IntStream.of(filled)
                            .filter(count -> count * 2 >= rows.size())
                            .count());
        }

        private static boolean isNumber(String cell) {
            Form form = Numbers.formOf(cell);
            return form.isNumber() || (form == Form.TEXT && cell.matches("[-+]?\\d[\\d.,]*+[ \u00A0]?(%|m|ft)"));
        }

        private static boolean isWord(String cell) {
            return !isNumber(cell) && (Numbers.formOf(cell) == Form.TEXT || cell.matches("# ?\\p{L}{2}[^!?]*"));
        }

        boolean isWide(Row row) {
            return row.filled() * 3 >= used * 2 && row.filled() >= Math.min(2, used);
        }

        boolean hasNumber(Row row) {
            return numeric.stream().anyMatch(column -> isNumber(row.cell(column)));
        }

        boolean isWords(Row row) {
            return numeric.stream().filter(column -> isWord(row.cell(column))).count() * 2 > numeric.size();
        }

        boolean isData(Row row) {
            return hasNumber(row) && !isWords(row);
        }

        /** Not "Depth, 3000", a title row that gives a value; but names may be numbers, as those of NMR bins are. */
        boolean namesDepth(Row row) {
            return (row.filled() > 2 || !hasNumber(row))
                    && numeric.stream()
                            .anyMatch(column -> isWord(row.cell(column))
                                    && !row.cell(column).endsWith(":")
                                    && Headings.isDepth(row.cell(column)));
        }
    }
}
