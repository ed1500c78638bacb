package org.poreline.logs.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.SurveyColumn;
import org.poreline.logs.Table;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Nulls;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Reading;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.SurveyHeadings;
import org.poreline.logs.internal.table.Sheet.Row;

/** Finds the stations in a survey listing, which may have a title block, headings on several rows, page breaks and notes. */
final class SurveySheet {
    private static final int MOST_HEADING_ROWS = 4;
    private static final int MOST_ROWS = 500_000;
    private static final Pattern QUADRANT = Pattern.compile("(?i)([NS])\\s*(\\d+(?:\\.\\d+)?)\\s*([EW])");

    /** The survey, and the text around it, one row a line. */
    record Found(Table table, String notes) {}

    private record Heading(int firstRow, int firstStation, List<String> labels, Map<SurveyColumn, Integer> columns) {}

    private final Sheet sheet;
    private final Reading reading;
    private final @Nullable AlignedText aligned;
    private final List<Row> rows;

    private SurveySheet(Sheet sheet, Reading reading) {
        this.sheet = sheet;
        this.reading = reading;
        aligned = sheet instanceof CsvSheet text && text.separator() == ' ' ? new AlignedText(text.file()) : null;
        rows = aligned != null ? aligned.rows() : rowsOf(sheet);
    }

    private static List<Row> rowsOf(Sheet sheet) {
        List<Row> rows = new ArrayList<>();
        sheet.visit(row -> {
            if (row.filled() > 0) {
                rows.add(row);
            }
            if (rows.size() > MOST_ROWS) {
                throw new Refusal(row.line(), "A survey may have at most " + MOST_ROWS + " rows.");
            }
            return true;
        });
        return rows;
    }

    static Found read(Sheet sheet, Reading reading) {
        SurveySheet first = new SurveySheet(sheet, reading);
        Optional<Found> found = first.heading().map(first::read);
        if (found.isEmpty() && sheet instanceof CsvSheet text) {
            // A long title block can mislead the choice of separator.
            for (char separator : " \t;,".toCharArray()) {
                found = found.or(() -> tryAs(new CsvSheet(text.name(), text.file(), separator, reading), reading));
            }
        }
        return found.or(() -> first.unnamed().map(first::read))
                .orElseThrow(() -> Refusal.ofColumns(0, SurveyHeadings.needs()));
    }

    private static Optional<Found> tryAs(Sheet sheet, Reading reading) {
        SurveySheet other;
        try {
            other = new SurveySheet(sheet, reading);
        } catch (Refusal notThisSeparator) {
            return Optional.empty();
        }
        return other.heading().map(other::read);
    }

    private static boolean isNumber(String cell) {
        return Numbers.formOf(tidy(cell)).isNumber();
    }

    private static String tidy(String cell) {
        String bare = Sheet.trim(cell.replace("°", ""));
        Matcher quadrant = QUADRANT.matcher(bare);
        if (!quadrant.matches()) {
            return bare;
        }
        boolean isNorth = quadrant.group(1).equalsIgnoreCase("N");
        boolean isEast = quadrant.group(3).equalsIgnoreCase("E");
        double angle = Double.parseDouble(quadrant.group(2));
        return String.format(
                Locale.ROOT, "%.4f", isNorth ? (isEast ? angle : 360 - angle) : (isEast ? 180 - angle : 180 + angle));
    }

    private static boolean holdsValues(Row row) {
        long numbers = row.cells().stream().filter(SurveySheet::isNumber).count();
        return numbers >= 2 && 3 * numbers > row.filled();
    }

    // The first block of values that has a survey's headings above it.
    private Optional<Heading> heading() {
        Map<String, String> names = reading.options().columnNames();
        for (int k = 0; k < rows.size(); k++) {
            if (holdsValues(rows.get(k)) && (k == 0 || !holdsValues(rows.get(k - 1)))) {
                Heading best = headingAbove(k);
                if (!names.isEmpty() && k + 1 < rows.size() && holdsValues(rows.get(k + 1))) {
                    return Optional.of(renamed(best, names)).filter(named -> SurveyHeadings.suffice(named.columns));
                }
                if (SurveyHeadings.suffice(best.columns)) {
                    return Optional.of(best);
                }
            }
        }
        return Optional.empty();
    }

    private Heading headingAbove(int station) {
        // The first stations often have blanks, or a word such as "Tie-in", so columns are told from a later one.
        Row model = rows.stream()
                .skip(station)
                .limit(4)
                .filter(SurveySheet::holdsValues)
                .max(Comparator.comparingLong(row ->
                        2 * row.cells().stream().filter(SurveySheet::isNumber).count() - row.filled()))
                .orElseThrow();
        List<Integer> above = new ArrayList<>();
        List<List<String>> cells = new ArrayList<>();
        for (int k = station - 1;
                k >= Math.max(0, station - 3 * MOST_HEADING_ROWS)
                        && above.size() < MOST_HEADING_ROWS
                        && !holdsValues(rows.get(k));
                k--) {
            if (rows.get(k).cells().stream().anyMatch(cell -> cell.matches("(?s).*\\p{L}.*"))) {
                above.add(0, k);
                cells.add(
                        0,
                        aligned != null
                                ? aligned.over(rows.get(k), model)
                                : rows.get(k).cells());
            }
        }
        int width = Math.max(
                model.cells().size(), cells.stream().mapToInt(List::size).max().orElse(0));
        Heading best = new Heading(station, station, Collections.nCopies(width, ""), Map.of());
        for (int count = 1; count <= above.size(); count++) {
            for (int from = above.size() - count; from >= 0; from--) {
                List<String> labels = joined(cells.subList(from, from + count), width);
                if (from + count < above.size()) {
                    List<String> withUnits = joined(cells.subList(from, from + count + 1), width);
                    labels = SurveyHeadings.match(withUnits).equals(SurveyHeadings.match(labels)) ? withUnits : labels;
                }
                Map<SurveyColumn, Integer> columns = SurveyHeadings.match(labels);
                if (columns.size() > best.columns.size()) {
                    best = new Heading(above.get(from), station, labels, columns);
                }
            }
        }
        return best.columns.isEmpty() && !above.isEmpty()
                ? new Heading(station, station, joined(cells.subList(cells.size() - 1, cells.size()), width), Map.of())
                : best;
    }

    private static List<String> joined(List<List<String>> rows, int width) {
        return IntStream.range(0, width)
                .mapToObj(column -> rows.stream()
                        .filter(row -> column < row.size())
                        .map(row -> row.get(column))
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    private Heading renamed(Heading found, Map<String, String> names) {
        List<String> labels = new Labels(
                        found.labels.stream()
                                .map(label -> Headings.parse(label, ""))
                                .toList(),
                        List.of())
                        .renamed(names, new Row(rows.get(found.firstRow).line(), found.labels), reading.findings())
                        .headings()
                        .stream()
                        .map(heading -> (heading.name() + " " + heading.unit()).strip())
                        .toList();
        return new Heading(found.firstRow, found.firstStation, labels, SurveyHeadings.match(labels));
    }

    // Three bare columns are, by custom, measured depth, inclination and azimuth.
    private Optional<Heading> unnamed() {
        if (rows.isEmpty()
                || !rows.stream()
                        .allMatch(row ->
                                row.filled() == 3 && IntStream.range(0, 3).allMatch(k -> isNumber(row.cell(k))))) {
            return Optional.empty();
        }
        reading.findings()
                .warn(
                        rows.get(0).line(),
                        "The columns have no names. They are taken to be measured depth, inclination and azimuth.");
        return Optional.of(new Heading(
                0,
                0,
                List.of("", "", ""),
                new EnumMap<>(Map.of(SurveyColumn.MD, 0, SurveyColumn.INC, 1, SurveyColumn.AZI, 2))));
    }

    private Found read(Heading heading) {
        List<String> notes = new ArrayList<>(
                rows.subList(0, heading.firstRow).stream().map(this::text).toList());
        List<Row> stations = stations(heading, notes);
        Map<SurveyColumn, Integer> read = SurveyHeadings.withMapCoordinates(heading.columns, heading.labels);
        // Map coordinates are an extra, so a column of them that is not all numbers is passed over.
        read.entrySet()
                .removeIf(entry -> !heading.columns.containsKey(entry.getKey())
                        && !stations.stream().allMatch(row -> isNumber(row.cell(entry.getValue()))));
        List<SurveyColumn> kinds = List.copyOf(read.keySet());
        List<Integer> places = List.copyOf(read.values());
        List<HeaderItem> headings = IntStream.range(0, kinds.size())
                .mapToObj(k -> new HeaderItem(
                        kinds.get(k).name(),
                        SurveyHeadings.unit(heading.labels.get(places.get(k))),
                        "",
                        heading.labels.get(places.get(k))))
                .toList();
        Grid.Rows cells = (sink, findings) -> stations.forEach(row -> sink.accept(
                row.line(),
                places.stream().map(row::cell).map(SurveySheet::tidy).toList()));
        Grid grid = Grid.read(cells, headings, k -> kinds.get(k) == SurveyColumn.WELL, sheet.origin(), reading);
        List<Column> columns = new ArrayList<>(
                Nulls.clear(grid, 0, Double.NaN, false, reading.findings()).columns());
        columns.add(Column.ofNumbers(
                SurveyColumn.LINE.name(),
                "",
                "",
                stations.stream().mapToDouble(Row::line).toArray()));
        // The other columns are named but not read: they show whether the file is a table of something else.
        double[] absent =
                DoubleStream.generate(() -> Double.NaN).limit(stations.size()).toArray();
        IntStream.range(0, heading.labels.size())
                .filter(k -> !places.contains(k) && !heading.labels.get(k).isEmpty())
                .forEach(k -> columns.add(Column.ofNumbers(
                        Headings.parse(heading.labels.get(k), "").name(), "", "", absent)));
        return new Found(new Table(sheet.name(), columns), String.join("\n", notes));
    }

    private List<Row> stations(Heading heading, List<String> notes) {
        List<Integer> numeric = heading.columns.entrySet().stream()
                .filter(entry -> entry.getKey() != SurveyColumn.WELL)
                .map(Map.Entry::getValue)
                .toList();
        int first = numeric.get(0);
        List<Row> stations = new ArrayList<>();
        boolean isAfterText = false;
        boolean isOver = false;
        for (Row given : rows.subList(heading.firstStation, rows.size())) {
            Row row = aligned != null && numeric.contains(0) && !isNumber(given.cell(0))
                    ? withoutLeadingWords(given, heading.labels.size())
                    : given;
            long numbers = numeric.stream()
                    .map(row::cell)
                    .filter(SurveySheet::isNumber)
                    .count();
            // With only blanks between cells, a missing one would shift the rest into the wrong columns.
            boolean isStation = aligned != null
                    ? numbers == numeric.size()
                    : numbers >= Math.min(2, numeric.size()) || (!isAfterText && isNumber(row.cell(first)));
            if (isStation
                    && isAfterText
                    && !isOver
                    && stations.size() > 1
                    && !heading.columns.containsKey(SurveyColumn.WELL)
                    && turnsBack(stations, row, first)) {
                isOver = true;
                reading.findings()
                        .warn(
                                row.line(),
                                "Another table starts here, at a depth that the survey has passed. It was left out.");
            }
            if (isStation && !isOver) {
                stations.add(row);
            } else {
                notes.add(text(given));
                if (!isOver
                        && !isAfterText
                        && holdsValues(row)
                        && (isNumber(row.cell(first)) || 2 * numbers > numeric.size())) {
                    reading.findings().warn(row.line(), "This row lacks some of a station's values, and was left out.");
                    continue;
                }
            }
            isAfterText = !isStation;
        }
        return stations;
    }

    // As in "Tie-in 0.00 0.00 0.00", where the word has no column of its own.
    private static Row withoutLeadingWords(Row row, int width) {
        List<String> rest =
                row.cells().stream().dropWhile(cell -> !isNumber(cell)).toList();
        return rest.size() >= width ? new Row(row.line(), rest) : row;
    }

    private static boolean turnsBack(List<Row> stations, Row next, int column) {
        double start = roughly(stations.get(0).cell(column));
        double last = roughly(stations.get(stations.size() - 1).cell(column));
        return (last - start) * (roughly(next.cell(column)) - last) < 0;
    }

    // Before the decimal mark is settled: the last mark counts as it.
    private static double roughly(String cell) {
        return Numbers.parse(cell.replaceAll("\\s|[.,](?=.*[.,])", "").replace(',', '.'));
    }

    private String text(Row row) {
        return aligned != null
                ? aligned.text(row)
                : row.cells().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
    }
}
