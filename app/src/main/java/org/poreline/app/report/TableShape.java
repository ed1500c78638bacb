package org.poreline.app.report;

import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The widths of a table's columns. Where the text does not fit, the widest columns wrap and the others stay whole. */
final class TableShape {
    static final double PADDING = 3;
    private static final double TEXT_SIZE = 7.5;

    private final double[] widths;
    private final boolean[] numeric;

    TableShape(List<String> headings, List<List<String>> rows, double room) {
        int count = headings.size();
        double[] least = new double[count];
        double[] natural = new double[count];
        numeric = new boolean[count];
        for (int c = 0; c < count; c++) {
            int column = c;
            List<String> cells = rows.stream().map(row -> row.get(column)).toList();
            numeric[c] = cells.stream().allMatch(cell -> cell.matches("[-–]?[\\d.]*"));
            least[c] = widest(List.of(headings.get(c).split("\\s+", -1)), Font.BOLD);
            natural[c] = Math.max(least[c], widest(cells, Font.PLAIN));
        }
        double cap = room;
        while (cap > 10 && sum(capped(natural, least, cap)) > room) {
            cap--;
        }
        widths = capped(natural, least, cap);
        double total = sum(widths);
        Arrays.setAll(widths, c -> total > room ? widths[c] * room / total : widths[c] + (room - total) / count);
    }

    private static double widest(List<String> texts, int style) {
        return 2 * PADDING
                + 1
                + texts.stream()
                        .flatMap(String::lines)
                        .mapToDouble(line -> TextBlock.measure(line, style, TEXT_SIZE))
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

    boolean isNumeric(int column) {
        return numeric[column];
    }

    List<TextBlock> cells(List<String> row, int style) {
        return IntStream.range(0, widths.length)
                .mapToObj(c -> new TextBlock(row.get(c), style, TEXT_SIZE, widths[c] - 2 * PADDING))
                .toList();
    }

    static double height(List<TextBlock> cells) {
        return 3 + cells.stream().mapToDouble(TextBlock::height).max().orElse(0);
    }
}
