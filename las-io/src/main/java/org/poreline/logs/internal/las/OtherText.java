package org.poreline.logs.internal.las;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Free text in ~Other. A line that would start a section or a comment is written after a backslash. */
final class OtherText {
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("\\\\*+[\\x00-\\x20\\u0080-\\uFFFF]*+[~#]");

    private OtherText() {}

    static String read(List<Section.Line> lines) {
        return lines.stream()
                .filter(line -> line.isContent() || line.text().isBlank())
                .map(Section.Line::text)
                .map(text -> text.startsWith("\\") && NEEDS_ESCAPE.matcher(text).lookingAt() ? text.substring(1) : text)
                .dropWhile(String::isBlank)
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    static String protect(String line) {
        return NEEDS_ESCAPE.matcher(line).lookingAt() ? "\\" + line : line;
    }
}
