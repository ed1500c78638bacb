package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.Columns;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Limits;
import org.poreline.logs.internal.Refusal;

/**
 * The curves that a header declares, and which data column each has.
 *
 * @param texts the positions of the curves declared as text
 * @param inFile for each data column, the position of its curve
 */
record Curves(List<HeaderItem> headings, Set<Integer> texts, List<Integer> inFile) {
    /** A LAS 3.0 format. That of an array stays in the description, since it gives the element's time or size. */
    private static final Pattern FORMAT = Pattern.compile("\\{\\s*([SFEIsfei])[-+.\\dEe]{0,20}\\s*}(?=\\s*(\\||$))");

    static Curves declaredIn(Header definition, Findings findings) {
        List<HeaderLine> lines = definition.lines();
        Limits.checkColumns(lines.size(), lines.isEmpty() ? 0 : lines.get(0).number());
        List<HeaderItem> headings = new ArrayList<>();
        Set<Integer> texts = new HashSet<>();
        for (HeaderLine line : lines) {
            HeaderItem item = line.item();
            Matcher format = FORMAT.matcher(item.description());
            // An index is judged by its values, since some writers mark depths as text.
            if (!headings.isEmpty() && format.find() && format.group(1).equalsIgnoreCase("S")) {
                texts.add(headings.size());
            }
            headings.add(new HeaderItem(
                    item.name(),
                    item.unit(),
                    item.value(),
                    format.replaceFirst("").strip()));
        }
        return new Curves(
                Columns.uniquelyNamed(headings, i -> lines.get(i).number(), findings),
                texts,
                IntStream.range(0, headings.size()).boxed().toList());
    }

    /**
     * Matches the curves to data of this width, by name where the counts differ.
     *
     * @param captions lines that may name the columns, the likeliest first
     */
    Curves fittedTo(int width, List<List<String>> captions, int line, Findings findings) {
        Limits.checkColumns(width, line);
        List<String> names = captions.stream()
                .filter(words -> words.size() == width)
                .findFirst()
                .orElse(List.of());
        if (width == headings.size()) {
            checkOrder(names, line, findings);
            return this;
        }
        if (headings.isEmpty() && !names.isEmpty()) {
            findings.warn(line, "No curves are declared; the names come from the line above the data, with no units.");
            List<HeaderItem> named =
                    names.stream().map(name -> new HeaderItem(name, "", "", "")).toList();
            return new Curves(
                    Columns.uniquelyNamed(named, i -> line, findings),
                    texts,
                    IntStream.range(0, width).boxed().toList());
        }
        List<Integer> positions = positionsOf(names);
        long matched = positions.stream().filter(position -> position >= 0).count();
        if (names.isEmpty() || matched < Math.min(width, headings.size()) || positions.get(0) != 0) {
            throw new Refusal(
                    line,
                    "The rows have " + width + " values but " + headings.size()
                            + " curves are declared, and nothing shows which value belongs to which."
                            + (names.isEmpty()
                                    ? " Name the columns on the ~A line, or correct ~Curve."
                                    : " The names above the data are not those in ~Curve; make them agree."));
        }
        List<HeaderItem> all = new ArrayList<>(headings);
        for (int column = 0; column < width; column++) {
            if (positions.get(column) < 0) {
                findings.warn(line, "The column " + names.get(column) + " is not declared; it was kept, with no unit.");
                positions.set(column, all.size());
                all.add(new HeaderItem(names.get(column), "", "", ""));
            }
        }
        Set<Integer> present = new HashSet<>(positions);
        for (int i = 0; i < headings.size(); i++) {
            if (!present.contains(i)) {
                findings.warn(
                        line, headings.get(i).name() + " is declared but has no column; it is absent throughout.");
            }
        }
        return new Curves(Columns.uniquelyNamed(all, i -> line, findings), texts, positions);
    }

    private void checkOrder(List<String> names, int line, Findings findings) {
        List<Integer> positions = positionsOf(names);
        // Where the depth itself has moved, the data show which order is true: see IndexRange.relabelled.
        if (!names.isEmpty()
                && !positions.contains(-1)
                && !positions.equals(inFile)
                && (positions.get(0) == 0 || !IndexRange.isDepth(names.get(0)))) {
            findings.warn(
                    line,
                    "The line above the data names the curves in another order than their definition does."
                            + " The definition was followed, as the standard says; check the values.");
        }
    }

    /** For each name, the position of its curve or -1. The index goes by many names, so it needs none that matches. */
    private List<Integer> positionsOf(List<String> names) {
        Map<String, Integer> unused = new HashMap<>();
        for (int i = headings.size() - 1; i >= 0; i--) {
            unused.put(headings.get(i).name().toUpperCase(Locale.ROOT), i);
        }
        Map<String, Integer> repeats = new HashMap<>();
        List<Integer> positions = new ArrayList<>();
        for (String name : names) {
            String key = name.toUpperCase(Locale.ROOT);
            int repeat = repeats.merge(key, 1, Integer::sum);
            Integer position = unused.remove(repeat == 1 ? key : key + ":" + repeat);
            positions.add(position == null ? -1 : position);
        }
        if (!names.isEmpty() && positions.get(0) < 0 && !positions.contains(0) && !headings.isEmpty()) {
            positions.set(0, 0);
        }
        return positions;
    }

    List<HeaderItem> fileHeadings() {
        return inFile.stream().map(headings::get).toList();
    }

    /** The columns in the declared order, with an empty one for each curve that has no data. */
    List<Column> arrange(List<Column> fileColumns) {
        Limits.checkValues(fileColumns.get(0).size(), headings.size());
        Column[] arranged = new Column[headings.size()];
        for (int column = 0; column < inFile.size(); column++) {
            arranged[inFile.get(column)] = fileColumns.get(column);
        }
        for (int i = 0; i < arranged.length; i++) {
            if (arranged[i] == null) {
                double[] absent = new double[fileColumns.get(0).size()];
                Arrays.fill(absent, Double.NaN);
                arranged[i] = Columns.of(headings.get(i), absent);
            }
        }
        return List.of(arranged);
    }
}
