package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Limits;

/** The comment lines of a header that say something, as opposed to those that only rule and label its columns. */
final class Comments {
    private static final int MOST = 2_000;
    private static final Pattern LAYOUT_WORD = Pattern.compile(
            "(?i)MNEM(ONIC)?|UNITS?|DATA|TYPE|VALUES?|DESCRIPTION|INFORMATION|API|CODES?|CURVE|PARAMETER|NAME|OF|LOG"
                    + "|CLASS|MOD(IFIER)?|NO|FORMAT|ASSOCIATIONS?|WELL|VERSION|BLOCK|SECTION");

    private final List<HeaderItem> items = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final boolean hasEscapes;

    Comments(Outline outline) {
        hasEscapes = outline.first(Kind.VERSION).stream()
                .flatMap(section -> section.lines().stream())
                .anyMatch(line -> line.text().strip().equals(Ascii.ESCAPES));
        for (int position = 0; position < outline.size(); position++) {
            Kind kind = outline.kind(position);
            Section section = outline.section(position);
            if (kind != Kind.DATA && section.bytes() <= Limits.HEADER_BYTES) {
                section.lines().forEach(line -> add(line.text().stripLeading(), kind));
            }
        }
    }

    private void add(String line, Kind kind) {
        if (line.startsWith(Ascii.NOTE)) {
            notes.add(Ascii.unescaped(line.substring(Ascii.NOTE.length())));
        } else if (line.startsWith("#") && !line.startsWith("#Poreline ") && items.size() < MOST) {
            String text = plain(line.replaceFirst("^#+", "").strip());
            if (!words(text).allMatch(LAYOUT_WORD.asMatchPredicate())) {
                items.add(new HeaderItem("#", "", text, placeOf(kind)));
            }
        }
    }

    /** The part of the header in which a comment is written again. */
    static String placeOf(Kind kind) {
        return switch (kind) {
            case CURVES -> "Curve";
            case PARAMETERS -> HeaderSection.PARAMETER;
            default -> HeaderSection.WELL;
        };
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split("[^\\p{L}\\p{N}]+", -1)).filter(word -> !word.isEmpty());
    }

    /** Text as it was before it was written. */
    String plain(String text) {
        return hasEscapes ? Ascii.unescaped(text) : text;
    }

    Grid plain(Grid grid) {
        return hasEscapes
                ? new Grid(grid.columns().stream().map(Ascii::unescaped).toList(), grid.lines())
                : grid;
    }

    String notes() {
        return String.join("\n", notes);
    }

    /** Without the lines that only repeat the names or the units of these columns. */
    Optional<HeaderSection> section(List<Column> columns) {
        if (items.isEmpty()) {
            return Optional.empty();
        }
        Set<String> labels = columns.stream()
                .flatMap(column -> Stream.of(column.heading(), Ascii.respelt(column.heading())))
                .flatMap(heading -> words((heading.name() + " " + heading.unit()).toUpperCase(Locale.ROOT)))
                .collect(Collectors.toSet());
        List<HeaderItem> said = items.stream()
                .filter(item -> !words(item.value().toUpperCase(Locale.ROOT))
                        .allMatch(word -> labels.contains(word) || word.equals("DEPTH")))
                .toList();
        return said.isEmpty() ? Optional.empty() : Optional.of(new HeaderSection(HeaderSection.COMMENTS, said));
    }
}
