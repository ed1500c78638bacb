package org.poreline.logs.internal.las;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;

/**
 * LAS allows printable ASCII alone. Header items are respelt so that other programs can use them, and free text is
 * escaped. Both are undone when Poreline reads the file.
 */
final class Ascii {
    /** As a comment in ~Version, says that notes, comments and text values hold escapes. */
    static final String ESCAPES =
            "#Poreline writes text beyond ASCII as a backslash, u and four hex digits (version 1)";

    /** Starts a comment that holds the item above it as it really is. */
    static final String EXACT = "#Poreline exact|";

    /** Starts a comment that holds a line of notes, in LAS 3.0, which has no ~Other. */
    static final String NOTE = "#Poreline note|";

    private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9A-F]{4})");
    private static final String LETTERS = "°µμΩøæßłđðþœ·×–—−‘’“”№±абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
    private static final List<String> SPELLINGS = List.of(("deg u u ohm o ae ss l d d th oe . x - - - ' ' \" \" No +/-"
                    + " a b v g d e e zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya")
            .split(" ", -1));

    private Ascii() {}

    static boolean isPrintable(String text) {
        return text.chars().allMatch(code -> code >= ' ' && code <= '~');
    }

    /** The item with no colon in any field, in the nearest ASCII: °C is degC, and ГК is GK. */
    static HeaderItem respelt(HeaderItem item) {
        return new HeaderItem(
                HeaderWriter.legalName(respelt(item.name())),
                respelt(item.unit()).replace(" ", ""),
                respelt(item.value()).strip(),
                respelt(item.description()).strip());
    }

    private static String respelt(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(code -> plain.append(respelt(code)));
        return plain.toString().replaceAll("(?<=\\d):(?=\\d)", "-").replace(':', ';');
    }

    private static String respelt(int code) {
        String letter = Character.toString(code);
        if (isPrintable(letter)) {
            return letter;
        }
        int known = LETTERS.contains(letter) ? LETTERS.indexOf(code) : LETTERS.indexOf(Character.toLowerCase(code));
        if (known >= 0) {
            return LETTERS.contains(letter)
                    ? SPELLINGS.get(known)
                    : SPELLINGS.get(known).toUpperCase(Locale.ROOT);
        }
        String bare = Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        if (bare.startsWith("°")) {
            return "deg" + bare.substring(1);
        }
        return isPrintable(bare) ? bare : String.format(Locale.ROOT, "u%04X", code);
    }

    /** The comment from which {@link #restored} gives the item back. */
    static String exact(HeaderItem item) {
        return EXACT
                + Stream.of(item.name(), item.unit(), item.value(), item.description())
                        .map(field -> escaped(field).replace("|", "\\u007C").replace(":", "\\u003A"))
                        .collect(Collectors.joining("|"));
    }

    /** The item that a comment holds, unless the line above it was edited since. */
    static HeaderItem restored(HeaderItem printed, String comment) {
        String[] fields = comment.substring(EXACT.length()).split("\\|", -1);
        if (fields.length != 4) {
            return printed;
        }
        var exact =
                new HeaderItem(unescaped(fields[0]), unescaped(fields[1]), unescaped(fields[2]), unescaped(fields[3]));
        return respelt(exact).equals(printed) ? exact : printed;
    }

    static String escaped(String text) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char code = text.charAt(at);
            if (code < ' ' || code > '~' || (code == '\\' && text.startsWith("u", at + 1))) {
                plain.append(String.format(Locale.ROOT, "\\u%04X", (int) code));
            } else {
                plain.append(code);
            }
        }
        return plain.toString();
    }

    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))));
    }

    static Column unescaped(Column column) {
        if (!column.isText()) {
            return column;
        }
        List<@Nullable String> texts = new ArrayList<>();
        column.texts().forEach(text -> texts.add(text == null ? null : unescaped(text)));
        return Column.ofText("", "", "", texts).withHeading(column.heading());
    }
}
