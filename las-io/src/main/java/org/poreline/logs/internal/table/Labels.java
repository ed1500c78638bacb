package org.poreline.logs.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.DepthLabel;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.Roles;
import org.poreline.logs.internal.table.Sheet.Row;

/**
 * The heading of each column, put together from the one, two or three rows over which a sheet spreads it.
 *
 * @param titles the rows above the values that are no part of a heading
 */
record Labels(List<HeaderItem> headings, List<Row> titles) {
    /** What the user names a column that is not to be read. */
    static final String IGNORED = "-";

    /** @param joinsRowAbove whether words just above the names may be the first half of them, as on laboratory sheets */
    static Labels of(Layout layout, int width, boolean joinsRowAbove) {
        Row names = layout.names();
        List<Row> titles = new ArrayList<>(layout.titles());
        List<String> labels = cells(names, width);
        List<String> descriptions = cells(new Row(0, List.of()), width);
        Optional<Row> above = titles.stream()
                .filter(row -> row.line() < names.line())
                .reduce((earlier, later) -> later)
                .filter(row -> isUpperHalf(row, width) && (joinsRowAbove || !isComplete(cells(names, width))));
        if (above.isPresent()) {
            labels = joined(cells(above.get(), width), labels);
            titles.remove(above.get());
        }
        for (Row below : layout.titles()) {
            if (below.line() > names.line() && !names.cells().isEmpty()) {
                if (isComplete(labels) && below.filled() >= width && !joinsRowAbove) {
                    descriptions = cells(below, width);
                } else {
                    labels = joined(labels, cells(below, width));
                }
                titles.remove(below);
            }
        }
        List<String> units = cells(layout.units(), width);
        List<String> words =
                units.stream().map(cell -> isWords(cell) ? cell : "").toList();
        labels = joined(labels, words);
        List<HeaderItem> headings = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            HeaderItem heading =
                    Headings.parse(labels.get(column), words.get(column).isEmpty() ? units.get(column) : "");
            headings.add(new HeaderItem(heading.name(), heading.unit(), "", descriptions.get(column)));
        }
        return new Labels(headings, titles);
    }

    private static List<String> cells(Row row, int width) {
        return IntStream.range(0, width).mapToObj(row::cell).toList();
    }

    /** Not a title, which is one cell, nor labels with their values, as in "Well:, A-1". */
    private static boolean isUpperHalf(Row row, int width) {
        return row.cells().stream().skip(2).limit(width).anyMatch(cell -> !cell.isEmpty())
                && row.cells().size() <= width + 1
                && row.cells().stream()
                        .noneMatch(cell -> cell.matches("(?s)#.*|.*[:=].*|.*\\d.*")
                                || Roles.namesWell(new HeaderItem(cell, "", "", "")));
    }

    private static boolean isComplete(List<String> labels) {
        List<String> inner = labels.stream().dropWhile(String::isEmpty).toList();
        return !inner.contains("") && Set.copyOf(inner).size() == inner.size();
    }

    /** In a row of units, "no." and "hor. (g/cc)" go on from the name above them. */
    private static boolean isWords(String cell) {
        return !Headings.isUnit(cell)
                && (cell.matches("\\p{L}{2,}\\.")
                        || !Headings.parse(cell, "").unit().isEmpty())
                && cell.matches(".*[.)\\]]");
    }

    /** A merged cell has its text in its first column, and stands over the columns with none that follow. */
    private static List<String> joined(List<String> upper, List<String> lower) {
        List<String> labels = new ArrayList<>();
        String spanning = "";
        for (int column = 0; column < upper.size(); column++) {
            String below = lower.get(column);
            boolean standsAlone = below.isEmpty() || (Roles.isAnyDepth(Headings.parse(below, "")) && !isEnd(below));
            String above = upper.get(column).isEmpty() && !standsAlone ? spanning : upper.get(column);
            spanning = below.isEmpty() ? "" : above;
            HeaderItem start = Headings.parse(above, "");
            boolean passesUnitDown = !below.isEmpty()
                    && !start.unit().isEmpty()
                    && Headings.parse(below, "").unit().isEmpty();
            labels.add(
                    passesUnitDown
                            ? start.name() + " " + below + " [" + start.unit() + "]"
                            : (above + " " + below).strip());
        }
        return labels;
    }

    private static boolean isEnd(String label) {
        return ColumnRole.BASE.fits(Headings.parse(label, ""));
    }

    /**
     * With the names that the user gave, by a column's heading or its number from 1. Another column that had such a
     * name loses it.
     */
    Labels renamed(Map<String, String> names, Row given, Findings findings) {
        List<HeaderItem> renamed = new ArrayList<>(headings);
        Set<Integer> named = new HashSet<>();
        new TreeMap<>(names).forEach((key, label) -> {
            int column = find(key, given);
            HeaderItem old = headings.get(column);
            HeaderItem wanted = Headings.parse(label.replaceFirst("(?<=\\S)\\[", " ["), "");
            String unit = wanted.unit().isEmpty() && Roles.isAnyDepth(wanted)
                    ? DepthLabel.of(old).unit()
                    : wanted.unit();
            renamed.set(
                    column,
                    new HeaderItem(
                            wanted.name(),
                            unit.isEmpty() && !Roles.isAnyDepth(wanted) ? old.unit() : unit,
                            "",
                            old.name()));
            named.add(column);
            String which = "Column " + (column + 1) + (old.name().isEmpty() ? "" : " (" + old.name() + ")");
            findings.note(
                    given.line(), which + (label.equals(IGNORED) ? " was left out" : " was read as " + label) + ".");
        });
        for (int column = 0; column < renamed.size(); column++) {
            HeaderItem other = renamed.get(column);
            if (!named.contains(column) && named.stream().anyMatch(k -> areRivals(renamed.get(k), other))) {
                renamed.set(column, new HeaderItem("File's " + other.name(), other.unit(), "", other.description()));
            }
        }
        return new Labels(renamed, titles);
    }

    private static boolean areRivals(HeaderItem named, HeaderItem other) {
        boolean isStart = ColumnRole.DEPTH.fits(named) || ColumnRole.TOP.fits(named);
        return named.name().equalsIgnoreCase(other.name())
                || (isStart && ColumnRole.DEPTH.fits(other))
                || (ColumnRole.TOP.fits(named) && ColumnRole.TOP.fits(other))
                || (ColumnRole.BASE.fits(named) && ColumnRole.BASE.fits(other));
    }

    private int find(String key, Row given) {
        if (key.matches("[1-9]\\d{0,5}") && Integer.parseInt(key) <= headings.size()) {
            return Integer.parseInt(key) - 1;
        }
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).name().equalsIgnoreCase(key)
                        || given.cell(column).equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> Refusal.ofColumns(
                        given.line(),
                        "The table has no column " + Refusal.quote(key) + " to name. Its columns are 1 to "
                                + headings.size() + "."));
    }
}
