package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.Numbers.Form;

/** Mends rows in which spaces do not mark the values: fixed-width numbers that touch, and text that has spaces. */
final class RunTogetherValues {
    private static final Pattern JOINT = Pattern.compile("(?<=[\\d*])(?=-)|(?<=\\d)(?=\\*)");

    private RunTogetherValues() {}

    /** Splits 31.81-999.25 at its minus sign. The hyphens of a date are safe: its parts have no decimals. */
    static List<String> split(List<String> cells) {
        List<String> values = new ArrayList<>();
        for (String cell : cells) {
            boolean mayRunOn = (cell.indexOf('-', 1) > 0 || cell.indexOf('*') > 0) && Numbers.formOf(cell) == Form.TEXT;
            List<String> pieces = mayRunOn ? List.of(JOINT.split(cell)) : List.of();
            if (pieces.stream().allMatch(RunTogetherValues::isValue)
                    && pieces.stream().anyMatch(RunTogetherValues::isWholeField)) {
                values.addAll(pieces);
            } else {
                values.add(cell);
            }
        }
        return values;
    }

    /** Joins "silty sand" or a date and its time, if they are the only words that stand together and that makes a row. */
    static List<String> joinWords(List<String> cells, int width) {
        List<Integer> joints = IntStream.range(1, cells.size() > width ? cells.size() : 0)
                .filter(i -> Numbers.formOf(cells.get(i - 1)) == Form.TEXT && Numbers.formOf(cells.get(i)) == Form.TEXT)
                .boxed()
                .toList();
        if (joints.isEmpty()
                || joints.size() != cells.size() - width
                || joints.get(joints.size() - 1) - joints.get(0) >= joints.size()) {
            return cells;
        }
        List<String> joined = new ArrayList<>(cells);
        List<String> words = joined.subList(joints.get(0) - 1, joints.get(0) + joints.size());
        String text = String.join(" ", words);
        words.clear();
        words.add(text);
        return joined;
    }

    /**
     * Cuts a line where the columns of a complete line end. Empty unless every piece is blank or a value that ends
     * exactly there, so that nothing is taken from a line that is not in fixed width.
     */
    static List<String> cutLike(String model, String line) {
        List<String> cells = new ArrayList<>();
        String text = line.stripTrailing();
        if (text.length() != model.stripTrailing().length() || text.indexOf('\t') >= 0 || model.indexOf('\t') >= 0) {
            return List.of();
        }
        int start = 0;
        for (int end = 1; end <= text.length(); end++) {
            if (model.charAt(end - 1) != ' ' && (end == text.length() || model.charAt(end) == ' ')) {
                String cell = text.substring(start, end).stripLeading();
                boolean touches = (start > 0 && text.charAt(start - 1) != ' ' && text.charAt(start) != ' ')
                        || (end < text.length() && text.charAt(end) != ' ');
                if (!cell.isEmpty() && !(isValue(cell) && (!touches || isWholeField(cell)))) {
                    return List.of();
                }
                cells.add(cell);
                start = end;
            }
        }
        return cells;
    }

    private static boolean isValue(String piece) {
        return Numbers.formOf(piece).isNumber() || isStars(piece);
    }

    private static boolean isWholeField(String piece) {
        return piece.contains(".") || piece.contains(",") || isStars(piece);
    }

    private static boolean isStars(String piece) {
        return piece.chars().allMatch(code -> code == '*');
    }
}
