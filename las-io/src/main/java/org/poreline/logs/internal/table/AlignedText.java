package org.poreline.logs.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.logs.internal.SurveyHeadings;
import org.poreline.logs.internal.TextFile;
import org.poreline.logs.internal.table.Sheet.Row;

/** A printed listing, whose columns are set apart by blanks and whose headings may have blanks in them too. */
final class AlignedText {
    private static final Pattern WORD = Pattern.compile("[^\\s|]+");
    private static final Pattern WORD_WITH_UNIT = Pattern.compile("[^\\s|]+(?: ?[(\\[][^)\\]]*[)\\]])?");
    private static final Pattern PHRASE = Pattern.compile("[^\\s|]+(?: [^\\s|]+)*");

    private final List<String> lines;

    AlignedText(TextFile file) {
        lines = file.blocks().stream()
                .map(file::text)
                .collect(Collectors.joining())
                .replace('\u00A0', ' ')
                .lines()
                .map(line -> line.replaceFirst("^(\\s*)#", "$1 "))
                .toList();
    }

    List<Row> rows() {
        return IntStream.range(0, lines.size())
                .mapToObj(k -> new Row(
                        k + 1,
                        find(WORD, k + 1).stream().map(MatchResult::group).toList()))
                .filter(row -> row.filled() > 0)
                .toList();
    }

    String text(Row row) {
        return lines.get(row.line() - 1).strip();
    }

    /** A row of headings, cut into the columns of a row of values. */
    List<String> over(Row headings, Row values) {
        List<MatchResult> columns = find(WORD, values.line());
        List<String> byPosition = byPosition(headings, columns);
        for (Pattern cell : List.of(PHRASE, WORD_WITH_UNIT)) {
            List<String> cells =
                    find(cell, headings.line()).stream().map(MatchResult::group).toList();
            if (cells.size() == columns.size()
                    && SurveyHeadings.match(cells).size()
                            >= SurveyHeadings.match(byPosition).size()) {
                return cells;
            }
        }
        return byPosition;
    }

    private List<String> byPosition(Row headings, List<MatchResult> columns) {
        String[] cut = new String[columns.size()];
        Arrays.fill(cut, "");
        for (MatchResult word : find(WORD_WITH_UNIT, headings.line())) {
            int nearest = IntStream.range(0, cut.length)
                    .boxed()
                    .min(Comparator.comparingInt(k -> gap(word, columns.get(k))))
                    .orElseThrow();
            // A heading beyond the last value belongs to a column that is empty in this row, such as comments.
            if (word.start() <= columns.get(cut.length - 1).end()) {
                cut[nearest] = (cut[nearest] + " " + word.group()).strip();
            }
        }
        return List.of(cut);
    }

    // Negative where they overlap.
    private static int gap(MatchResult one, MatchResult other) {
        return Math.max(one.start(), other.start()) - Math.min(one.end(), other.end());
    }

    private List<MatchResult> find(Pattern pattern, int line) {
        return pattern.matcher(lines.get(line - 1)).results().toList();
    }
}
