package org.poreline.logs.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.internal.Block;
import org.poreline.logs.internal.Delimiter;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.TextFile;

/**
 * Text whose header lists the columns one after another, and not in a row: Petrel's well tops, and the logs of the
 * Chinese program Forward.
 *
 * @param heading the rows that an ordinary sheet would have above its values
 * @param lastHeaderLine the values start after it
 */
record DeclaredSheet(String name, TextFile file, List<Row> heading, int lastHeaderLine, Delimiter delimiter)
        implements Sheet {
    private static final int MOST_HEADER_LINES = 1_000;
    private static final Pattern PETREL_DEPTH_UNIT = Pattern.compile("(?i)#.*unit\\W+in\\W+depth\\W+(\\w+).*");

    static Optional<Sheet> of(String name, TextFile file) {
        List<String> lines =
                file.text(file.blocks().get(0)).lines().limit(MOST_HEADER_LINES).toList();
        // A spreadsheet that saved the file again has added quotes and separators.
        List<String> bare = lines.stream()
                .map(line -> line.replaceAll("[\"\\s\u00A0,;]+", " ").strip())
                .toList();
        int begin = find(bare, "BEGIN HEADER");
        int end = find(bare, "END HEADER");
        if (begin >= 0 && end > begin) {
            return Optional.of(sheet(name, file, petrel(bare, begin, end), lines, end));
        }
        int curves = find(bare, "CURVENAME ?=.*");
        end = find(bare, "END");
        return curves >= 0 && end > curves
                ? Optional.of(sheet(name, file, forward(lines.subList(0, end), curves), lines, end))
                : Optional.empty();
    }

    private static int find(List<String> lines, String expression) {
        Pattern pattern = Pattern.compile(expression, Pattern.CASE_INSENSITIVE);
        return IntStream.range(0, lines.size())
                .filter(k -> pattern.matcher(lines.get(k)).matches())
                .findFirst()
                .orElse(-1);
    }

    private static List<Row> petrel(List<String> lines, int begin, int end) {
        String unit = lines.subList(0, begin).stream()
                .map(PETREL_DEPTH_UNIT::matcher)
                .filter(Matcher::matches)
                .map(found -> " [" + found.group(1) + "]")
                .findFirst()
                .orElse("");
        return List.of(new Row(
                begin + 1,
                lines.subList(begin + 1, end).stream()
                        .filter(line -> !line.isEmpty())
                        .map(line -> line.replaceFirst("(?i)^(REAL|FLOAT|DOUBLE|INT|STRING|BOOL|DATETIME) ", ""))
                        .map(label -> label.matches("(?i)MD|Z|TVD(SS)?") ? label + unit : label)
                        .toList()));
    }

    private static List<Row> forward(List<String> lines, int curves) {
        List<Row> rows = new ArrayList<>();
        List<String> names = new ArrayList<>(values(lines.get(curves)));
        List<String> units = new ArrayList<>();
        for (String line : lines) {
            if (line.matches("(?i)\\s*WELL_?NAME\\s*=.+")) {
                rows.add(new Row(
                        1,
                        List.of("Well:", line.substring(line.indexOf('=') + 1).strip())));
            } else if (line.matches("(?i)\\s*CURVEUNITS?\\s*=.*")) {
                units.addAll(values(line));
            }
        }
        for (int k = 0; k < Math.min(names.size(), units.size()); k++) {
            names.set(k, names.get(k) + (units.get(k).isEmpty() ? "" : " [" + units.get(k) + "]"));
        }
        if (names.isEmpty() || !ColumnRole.DEPTH.fits(Headings.parse(names.get(0), ""))) {
            // The format has no depth unit; it is used in China, where depths are in metres.
            names.add(0, "DEPTH [m]");
        }
        rows.add(new Row(curves + 1, names));
        return rows;
    }

    private static List<String> values(String line) {
        String list = line.substring(line.indexOf('=') + 1).replace('，', ',');
        return list.contains(",")
                ? Delimiter.COMMA.split(list.replaceFirst("[,\\s]+$", ""))
                : Delimiter.SPACE.split(list);
    }

    private static Sheet sheet(String name, TextFile file, List<Row> heading, List<String> lines, int end) {
        int width = heading.get(heading.size() - 1).cells().size();
        List<String> rest = lines.subList(end + 1, lines.size());
        Delimiter delimiter = Stream.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.SPACE, Delimiter.COMMA)
                .max(Comparator.comparingLong(candidate -> rest.stream()
                        .filter(line -> candidate
                                        .split(line.replaceFirst("[,;\\s]+$", ""))
                                        .size()
                                == width)
                        .count()))
                .orElseThrow();
        return new DeclaredSheet(name, file, heading, end + 1, delimiter);
    }

    @Override
    public Grid.Origin origin() {
        return Grid.Origin.LAS;
    }

    @Override
    public Layout layout(List<Row> sample) {
        int names = heading.size() - 1;
        return new Layout(
                heading.subList(0, names),
                heading.get(names),
                new Row(0, List.of()),
                sample.subList(Math.min(sample.size(), heading.size()), sample.size()),
                true);
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        if (!heading.stream().allMatch(visitor)) {
            return;
        }
        for (Block block : file.blocks()) {
            int line = block.firstLine();
            for (String text : file.text(block).lines().toList()) {
                boolean isValues = line > lastHeaderLine && !text.stripLeading().startsWith("#");
                if (isValues && !visitor.test(new Row(line, delimiter.split(text)))) {
                    return;
                }
                line++;
            }
        }
    }
}
