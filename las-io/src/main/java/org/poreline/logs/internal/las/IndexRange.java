package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.RowOrder;

/** Finds a log's index and compares STRT, STOP and STEP with it. The data win. */
final class IndexRange {
    private IndexRange() {}

    static boolean isDepth(String name) {
        return name.matches("(?i)DEPTH?|TDEP|MD");
    }

    private static boolean mayBeIndex(Column column) {
        return column.name().matches("(?i).*(DEP|MD|TIM|TVD|INDEX).*");
    }

    /**
     * Some programs list the depth among the curves, often last, and still write it first in each row. Every curve before
     * it would then be read from its neighbour's column.
     *
     * @param captions lines that may name the columns
     */
    static Grid relabelled(Grid grid, List<List<String>> captions, Header well, Findings findings) {
        List<Column> columns = grid.columns();
        Column first = columns.get(0);
        int listed = IntStream.range(0, columns.size())
                .filter(k -> isDepth(columns.get(k).name()))
                .findFirst()
                .orElse(0);
        if (listed == 0 || mayBeIndex(first) || evidence(first, well) <= evidence(columns.get(listed), well)) {
            return grid;
        }
        List<HeaderItem> declared =
                new ArrayList<>(columns.stream().map(Column::heading).toList());
        declared.add(0, declared.remove(listed));
        List<HeaderItem> headings = captions.stream()
                .map(names -> inOrderOf(names, declared))
                .filter(named -> named.size() == declared.size())
                .findFirst()
                .orElse(declared);
        findings.warn(
                grid.lineOf(0),
                "~Curve lists " + declared.get(0).name() + " as curve " + (listed + 1)
                        + ", but the depths are in the first column. The columns were read as "
                        + headings.stream().limit(6).map(HeaderItem::name).collect(Collectors.joining(", "))
                        + (headings.size() > 6 ? " and so on." : "."));
        return new Grid(
                IntStream.range(0, columns.size())
                        .mapToObj(k -> columns.get(k).withHeading(headings.get(k)))
                        .toList(),
                grid.lines());
    }

    /** How much speaks for a column being the index: it is in order, it starts at STRT, and it goes by STEP. */
    private static int evidence(Column column, Header well) {
        if (column.isText() || column.count() < column.size()) {
            return 0;
        }
        double[] values = column.numbers();
        boolean rises = IntStream.range(1, values.length).allMatch(row -> values[row] >= values[row - 1]);
        boolean falls = IntStream.range(1, values.length).allMatch(row -> values[row] <= values[row - 1]);
        if (rises == falls && values.length > 1) {
            return 0;
        }
        double step = Math.abs(values[values.length - 1] - values[0]) / (values.length - 1);
        return 1
                + (Math.abs(values[0] - Numbers.parse(well.value("STRT"))) < 0.01 ? 1 : 0)
                + (Math.abs(step / Math.abs(Numbers.parse(well.value("STEP"))) - 1) < 0.01 ? 1 : 0);
    }

    /** The depth, then the other headings that a caption names after its first word. */
    private static List<HeaderItem> inOrderOf(List<String> names, List<HeaderItem> depthFirst) {
        List<HeaderItem> left = new ArrayList<>(depthFirst.subList(1, depthFirst.size()));
        List<HeaderItem> named = new ArrayList<>(depthFirst.subList(0, 1));
        for (String name : names.subList(Math.min(1, names.size()), names.size())) {
            Optional<HeaderItem> heading = left.stream()
                    .filter(item -> item.name().equalsIgnoreCase(name))
                    .findFirst();
            heading.ifPresent(named::add);
            heading.ifPresent(left::remove);
        }
        return named;
    }

    /** The standard has the index first. Some programs sort their curves by name, and the depth ends up among them. */
    static List<Column> withIndexFirst(Grid grid, Findings findings) {
        List<Column> columns = new ArrayList<>(grid.columns());
        Column first = columns.get(0);
        if (first.isText() || mayBeIndex(first)) {
            return columns;
        }
        for (int i = 1; i < columns.size(); i++) {
            Column depth = columns.get(i);
            if (isDepth(depth.name())
                    && !depth.isText()
                    && depth.count() == depth.size()
                    && RowOrder.isOrdered(depth)
                    && !RowOrder.isOrdered(first)) {
                findings.warn(
                        grid.lineOf(0), depth.name() + " is not the first curve, but it was taken for the index.");

                columns.add(0, columns.remove(i));
                break;
            }
        }
        return columns;
    }

    /** Returns the index, with the unit of STRT if it has none of its own. */
    static Column check(Column index, Header well, Findings findings) {
        if (index.isText()) {
            return index;
        }
        checkValues(index.numbers(), well, findings);
        String unit = well.find("STRT").map(line -> line.item().unit()).orElse("");
        int line = well.lineOf("STRT");
        if (index.unit().isEmpty() && !unit.isEmpty()) {
            findings.warn(line, index.name() + " has no unit, so it was given that of STRT, " + unit + ".");
            return index.withHeading(new HeaderItem(index.name(), unit, index.apiCode(), index.description()));
        }
        if (!unit.isEmpty() && !canonical(unit).equals(canonical(index.unit()))) {
            findings.warn(
                    line,
                    "STRT is in " + unit + " but " + index.name() + " is in " + index.unit()
                            + ". The curve's unit was kept; confirm it.");
        }
        return index;
    }

    private static void checkValues(double[] index, Header well, Findings findings) {
        double first = index[0];
        double last = index[index.length - 1];
        double step = index.length > 1 ? (last - first) / (index.length - 1) : 0;
        if (!Double.isFinite(step + first)) {
            return;
        }
        double tolerance = Math.max(Math.abs(step) / 2, 1e-3);
        List<String> wrong = new ArrayList<>();
        if (Math.abs(Numbers.parse(well.value("STRT")) - first) > tolerance) {
            wrong.add("STRT");
        }
        if (Math.abs(Numbers.parse(well.value("STOP")) - last) > tolerance) {
            wrong.add("STOP");
        }
        double declaredStep = Numbers.parse(well.value("STEP"));
        if (declaredStep != 0 && step != 0 && Math.abs(Math.abs(declaredStep / step) - 1) > 0.01) {
            wrong.add("STEP");
        }
        if (!wrong.isEmpty()) {
            findings.warn(
                    well.lineOf(wrong.get(0)),
                    "The header's " + String.join(", ", wrong) + (wrong.size() == 1 ? " disagrees" : " disagree")
                            + " with the data, which run from " + Decimals.toString(first) + " to "
                            + Decimals.toString(last) + " in " + index.length
                            + " rows. The depths in the data were used.");
        }
    }

    private static String canonical(String unit) {
        String name = unit.toUpperCase(Locale.ROOT).replace(" ", "").replaceFirst("^0\\.", ".");
        if (name.matches("M|MET(ER|RE)S?|М|МЕТЕ?Р")) {
            return "M";
        }
        return name.matches("F|FT|FEET|FOOT") ? "FT" : name.matches("S|SECS?|SECONDS?") ? "S" : name;
    }
}
