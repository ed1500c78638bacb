package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.poreline.logs.internal.Delimiter;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Numbers;

/**
 * How a data section is laid out, judged from its first lines.
 *
 * @param width the values in a row, which may not be the number of declared curves
 * @param model a complete line, which shows where fixed-width columns end; empty if rows wrap
 */
record Shape(Delimiter delimiter, boolean wraps, int width, String model) {
    static final int SAMPLE_LINES = 200;

    private static final int LINES_FOR_DELIMITER = 30;
    private static final Pattern JOINED_NUMBERS = Pattern.compile("\\d++\\s++-?\\d++|[-+.\\d]++\\s++-?\\d*+\\.\\d++");

    static Shape of(List<Section.Line> sample, int curves, Dialect dialect, Findings findings) {
        int line = sample.get(0).number();
        Delimiter delimiter = detect(sample, curves, dialect.delimiter());
        if (delimiter != dialect.delimiter()) {
            String name = delimiter.name().toLowerCase(Locale.ROOT);
            findings.warn(line, "The values are separated by " + name + "s, which the header does not say.");
        }
        List<List<String>> rows = sample.stream()
                .map(text -> withoutEmptyEnd(delimiter.split(text.text()), curves))
                .map(cells -> delimiter == Delimiter.SPACE ? RunTogetherValues.joinWords(cells, curves) : cells)
                .toList();
        Map<Integer, Integer> linesByWidth = new HashMap<>();
        rows.forEach(cells -> linesByWidth.merge(cells.size(), 1, Integer::sum));
        if (!linesByWidth.containsKey(curves) && isWrapped(rows, curves, dialect.wraps())) {
            if (!dialect.wraps()) {
                findings.warn(line, "Each row is wrapped over several lines, although WRAP is not YES.");
            }
            return new Shape(delimiter, true, curves, "");
        }
        if (dialect.wraps()) {
            findings.note(line, "WRAP is YES, but each row is on one line.");
        }
        int commonest = linesByWidth.entrySet().stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue()
                        .thenComparing(Map.Entry.comparingByKey(Comparator.naturalOrder())))
                .orElseThrow()
                .getKey();
        // One full line shows that shorter ones lack values, not columns.
        int fullLines = linesByWidth.getOrDefault(curves, 0);
        int width = fullLines > 0 && (commonest < curves || fullLines == linesByWidth.getOrDefault(commonest, 0))
                ? curves
                : commonest;
        int model = 0;
        while (rows.get(model).size() != width) {
            model++;
        }
        boolean onlyRunsOn = width < curves
                && delimiter == Delimiter.SPACE
                && RunTogetherValues.split(rows.get(model)).size() > width;
        return onlyRunsOn
                ? new Shape(
                        delimiter,
                        false,
                        RunTogetherValues.split(rows.get(model)).size(),
                        "")
                : new Shape(delimiter, false, width, sample.get(model).text());
    }

    /** The declared delimiter, unless another makes more of the lines into rows of numbers. */
    private static Delimiter detect(List<Section.Line> sample, int columns, Delimiter declared) {
        Delimiter best = declared;
        double bestScore = score(declared, sample, columns);
        for (Delimiter other : Delimiter.values()) {
            double score = other == declared ? 0 : score(other, sample, columns);
            if (score > bestScore) {
                best = other;
                bestScore = score;
            }
        }
        return best;
    }

    private static double score(Delimiter delimiter, List<Section.Line> sample, int columns) {
        double score = 0;
        for (Section.Line line : sample.subList(0, Math.min(sample.size(), LINES_FOR_DELIMITER))) {
            List<String> cells = withoutEmptyEnd(delimiter.split(line.text()), columns);
            int numbers = 0;
            boolean cutsNumbers = false;
            for (String cell : cells) {
                // "1422.00," is what is left of a comma-separated value, and "5 74" of two with decimal commas.
                boolean isNumber = !cell.endsWith(",") && Numbers.formOf(cell).isNumber();
                numbers += isNumber ? 1 : 0;
                cutsNumbers = cutsNumbers
                        || (!isNumber
                                && delimiter != Delimiter.SPACE
                                && JOINED_NUMBERS.matcher(cell).matches());
            }
            score += (cutsNumbers ? -1 : cells.size() == columns ? 1 : 0)
                    + (double) numbers / Math.max(1, Math.max(cells.size(), columns));
        }
        return score;
    }

    /** Some programs end every line with a delimiter. */
    static List<String> withoutEmptyEnd(List<String> cells, int width) {
        int size = cells.size();
        while (size > Math.max(1, width) && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return size == cells.size() ? cells : cells.subList(0, size);
    }

    /** Short lines are wrapped rows unless each of them starts with the next index. */
    private static boolean isWrapped(List<List<String>> lines, int curves, boolean isDeclared) {
        if (lines.stream().anyMatch(cells -> cells.size() > curves)) {
            return false;
        }
        boolean isEven = lines.stream().map(List::size).distinct().count() == 1;
        if (lines.get(0).size() == 1 && !isEven) {
            return true;
        }
        if (isOrdered(lines.stream().map(cells -> cells.get(0)).toList()) && (lines.size() > 2 || !isDeclared)) {
            return false;
        }
        if (isDeclared) {
            return true;
        }
        List<String> starts = new ArrayList<>();
        int filled = 0;
        for (List<String> cells : lines) {
            if (filled == 0) {
                starts.add(cells.get(0));
            }
            filled += RunTogetherValues.split(cells).size();
            if (filled > curves) {
                return false;
            }
            filled %= curves;
        }
        return starts.size() > 1 && isOrdered(starts);
    }

    private static boolean isOrdered(List<String> indexes) {
        boolean rises = true;
        boolean falls = true;
        for (int i = 1; i < indexes.size(); i++) {
            double step = Numbers.parse(indexes.get(i)) - Numbers.parse(indexes.get(i - 1));
            rises &= step >= 0;
            falls &= step <= 0;
        }
        return rises || falls;
    }
}
