package org.poreline.conditioning.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A curve as a recipe names it: {@code VSH}, {@code file:VSH} or {@code computed:VSH}. */
public record CurveName(Origin origin, String name) {
    /** Whose curve is meant. */
    public enum Origin {
        /** The well's own curve if it has one of that name, and otherwise the computed one. */
        EITHER(""),
        /** An imported or derived curve. */
        FILE("file:"),
        COMPUTED("computed:");

        private final String prefix;

        Origin(String prefix) {
            this.prefix = prefix;
        }
    }

    private static final String WORD = "[\\p{L}_][\\p{L}\\p{N}_]*+";
    // Numbers are matched too, so that the e of 1e3 is not taken for a name. A word before a bracket is a function.
    private static final Pattern IN_FORMULA = Pattern.compile("(?i)\\d[\\d.]*(?:e[-+]?\\d+)?|" + WORD + "\\s*\\("
            + "|(?<prefix>file:|computed:)?(?:\"(?<quoted>(?:[^\"\\\\]|\\\\.)*+)\"|(?<word>" + WORD + "))");

    /** The reverse of {@link #toString()}. */
    public static CurveName parse(String text) {
        for (Origin origin : List.of(Origin.FILE, Origin.COMPUTED)) {
            if (text.regionMatches(true, 0, origin.prefix, 0, origin.prefix.length())) {
                return new CurveName(origin, text.substring(origin.prefix.length()));
            }
        }
        return new CurveName(Origin.EITHER, text);
    }

    /** A formula with each name in it replaced. The function gets the name, and the text that stands for it now. */
    public static String replaceIn(String formula, BiFunction<CurveName, String, String> replacement) {
        Matcher matcher = IN_FORMULA.matcher(formula);
        StringBuilder replaced = new StringBuilder();
        while (matcher.find()) {
            String quoted = matcher.group("quoted");
            String name = quoted != null ? quoted.replaceAll("\\\\(.)", "$1") : matcher.group("word");
            if (name != null) {
                Origin origin = parse(Objects.requireNonNullElse(matcher.group("prefix"), "")).origin;
                matcher.appendReplacement(
                        replaced,
                        Matcher.quoteReplacement(replacement.apply(new CurveName(origin, name), matcher.group())));
            }
        }
        return matcher.appendTail(replaced).toString();
    }

    /** As a formula writes it, with an odd name in quotes. */
    public String inFormula() {
        return origin.prefix + (name.matches(WORD) ? name : "\"" + name.replaceAll("[\"\\\\]", "\\\\$0") + "\"");
    }

    @Override
    public String toString() {
        return origin.prefix + name;
    }
}
