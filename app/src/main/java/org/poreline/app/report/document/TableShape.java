package org.poreline.app.report.document;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The widths of a table's columns. Where the text does not fit, the widest columns wrap and the others stay whole. */
final class TableShape {
    /** Between a cell's edge and its text, at the sides and above and below. */
    static final double PADDING = 3;

    static final double HEADROOM = 1.5;

    private static final Pattern FIGURE = Pattern.compile("[-+–<]?[\\d.]*%?( to [-+]?[\\d.]+%?)?");
    // A longer word, such as a checksum, is broken.
    private static final double LONGEST_WORD = 90;

    private final double[] widths;
    private final boolean[] numeric;

    TableShape(Block.Grid grid, double room) {
        int count = grid.rows().get(0).size();
        boolean hasHeadings = !grid.headings().isEmpty();
        double[] least = new double[count];
        double[] natural = new double[count];
        numeric = new boolean[count];
        for (int c = 0; c < count; c++) {
            numeric[c] = hasHeadings && c > 0;
            if (hasHeadings) {
                least[c] = widest(words(grid.headings().get(c)), Style.STRONG_CELL);
                natural[c] = widest(grid.headings().get(c).lines(), Style.STRONG_CELL);
            }
            for (int r = 0; r < grid.rows().size(); r++) {
                String cell = grid.rows().get(r).get(c);
                boolean isFigure = FIGURE.matcher(cell).matches();
                numeric[c] &= isFigure;
                least[c] = Math.max(
                        least[c],
                        Math.min(LONGEST_WORD, widest(isFigure ? cell.lines() : words(cell), grid.styleAt(r, c))));
                natural[c] = Math.max(natural[c], widest(cell.lines(), grid.styleAt(r, c)));
            }
        }
        Arrays.setAll(least, c -> least[c] + indent(c));
        Arrays.setAll(natural, c -> natural[c] + indent(c));
        double[] wanted = natural.clone();
        if (sum(natural) > room) {
            // Headings of figures wrap before any text does.
            Arrays.setAll(wanted, c -> numeric[c] ? least[c] : natural[c]);
        }
        double cap = room;
        while (cap > 10 && sum(capped(wanted, least, cap)) > room) {
            cap--;
        }
        widths = capped(wanted, least, cap);
        double total = sum(widths);
        boolean hasFigures = !hasHeadings || IntStream.range(0, count).anyMatch(c -> numeric[c]);
        Arrays.setAll(
                widths,
                c -> total > room
                        ? widths[c] * room / total
                        : widths[c] + (room - total) * (hasFigures ? 1.0 / count : widths[c] / total));
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split("\\s+", -1));
    }

    private static double widest(Stream<String> lines, Style style) {
        return 2 * PADDING
                + 1.5
                + lines.mapToDouble(line -> TextBlock.measure(line, style))
                        .max()
                        .orElse(0);
    }

    private static double[] capped(double[] natural, double[] least, double cap) {
        return IntStream.range(0, natural.length)
                .mapToDouble(c -> Math.max(least[c], Math.min(natural[c], cap)))
                .toArray();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    double width(int column) {
        return widths[column];
    }

    /** More space before a column of words, where it follows one of figures. */
    double indent(int column) {
        return column > 0 && numeric[column - 1] && !numeric[column] ? 2 * PADDING : 0;
    }

    boolean isNumeric(int column) {
        return numeric[column];
    }

    List<TextBlock> cells(List<String> row, IntFunction<Style> style) {
        return IntStream.range(0, widths.length)
                .mapToObj(c -> {
                    TextBlock cell = TextBlock.of(row.get(c), style.apply(c), widths[c] - 2 * PADDING - indent(c));
                    return numeric[c] ? cell.flushRight() : cell;
                })
                .toList();
    }

    static double height(List<TextBlock> cells) {
        return 2 * HEADROOM
                + cells.stream().mapToDouble(TextBlock::height).max().orElse(0);
    }
}
