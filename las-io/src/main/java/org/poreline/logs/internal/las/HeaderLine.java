package org.poreline.logs.internal.las;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Refusal;

/** A line of the form {@code NAME.UNIT value : description}, and the many ways in which files depart from it. */
record HeaderLine(int number, HeaderItem item) {
    /** These have no unit, so what touches their dot is the value. */
    private static final Set<String> UNITLESS = Set.of("VERS", "WRAP", "DLM", "NULL");

    private static final int LONGEST_NAME = 200;
    private static final Pattern DOTTED_NAME = Pattern.compile("\\S*\\.\\S*\\s+(\\.)(?!\\d+(\\s|$))");
    private static final Pattern ABBREVIATION = Pattern.compile("\\p{L}\\.(\\.)(?!\\d)");
    private static final Pattern UNIT_LIKE = Pattern.compile("[\\p{L}%°][^\\s\\d]*\\d?(/\\S+)?");

    /** Which colon ends the value. */
    enum Style {
        /** The last, since values hold times and descriptions seldom have colons. */
        VALUE_FIRST,
        /** The first: LAS 1.2 puts a label before it and the well's data after it. */
        LABEL_FIRST,
        /** The first, since a curve's value is only an API code. */
        CURVE
    }

    /** Empty for a line with neither dot nor colon, unless it is one word among curves. */
    static Optional<HeaderLine> parse(Section.Line line, Style style, Findings findings) {
        String text = line.text().replace('\u00A0', ' ').trim();
        int firstColon = text.indexOf(':');
        int dot = text.indexOf('.');
        // A colon before the dot is part of the name only in the likes of "GR:2 .GAPI : repeat".
        if (firstColon >= 0
                && dot > firstColon
                && (text.indexOf(':', dot) < 0
                        || text.substring(0, dot).contains(": ")
                        || text.substring(0, dot).contains(" :"))) {
            dot = -1;
        }
        if (dot < 0 || dot > LONGEST_NAME) {
            boolean isBareCurve = style == Style.CURVE && text.matches("\\p{L}\\w*");
            if (firstColon <= 0 && !isBareCurve) {
                return Optional.empty();
            }
            findings.warn(
                    "no dot", line.number(), Refusal.quote(text) + " has no dot after its name, so it has no unit.");
            String rest = isBareCurve ? "" : text.substring(firstColon + 1).trim();
            String name = isBareCurve ? text : text.substring(0, firstColon).trim();
            return Optional.of(new HeaderLine(
                    line.number(),
                    style == Style.VALUE_FIRST
                            ? new HeaderItem(name, "", rest, "")
                            : new HeaderItem(name, "", "", rest)));
        }
        int colon = separator(text, dot, style);
        if (colon < 0) {
            findings.warn("no colon", line.number(), Refusal.quote(text) + " has no colon, so it has no description.");
        }
        String left = colon < 0 ? text : text.substring(0, colon);
        String description = colon < 0 ? "" : text.substring(colon + 1).trim();
        int delimiter = style == Style.CURVE ? curveDot(left, dot) : dot;
        String name = left.substring(0, delimiter).trim();
        if (delimiter != dot) {
            findings.warn("dotted", line.number(), "The name " + Refusal.quote(name) + " was read with a dot in it.");
        }
        int unitEnd = delimiter + 1;
        while (unitEnd < left.length() && left.charAt(unitEnd) > ' ') {
            unitEnd++;
        }
        var item = new HeaderItem(
                name,
                left.substring(delimiter + 1, unitEnd),
                left.substring(unitEnd).trim(),
                description);
        return Optional.of(new HeaderLine(line.number(), tidied(item, style, line.number(), findings)));
    }

    private static int separator(String text, int dot, Style style) {
        // A format such as {hh : mm} may follow the description, with colons of its own.
        int brace = text.lastIndexOf('{');
        boolean hasFormat =
                brace > dot && text.lastIndexOf(':', brace) > dot && text.lastIndexOf('}') > text.lastIndexOf(':');
        int end = hasFormat ? brace : text.length();
        int spaced = style == Style.VALUE_FIRST ? (text.substring(0, end) + " ").lastIndexOf(" : ") : -1;
        if (spaced > dot) {
            return spaced + 1;
        }
        int afterBlank = -1;
        int outsideWord = -1;
        int any = -1;
        for (int at = text.indexOf(':', dot); at >= 0 && at < end; at = text.indexOf(':', at + 1)) {
            boolean followsBlank = text.charAt(at - 1) <= ' ';
            boolean isInWord = Character.isLetterOrDigit(text.charAt(at - 1))
                    && at + 1 < text.length()
                    && Character.isLetterOrDigit(text.charAt(at + 1));
            if (style != Style.VALUE_FIRST && !isInWord) {
                return at;
            }
            afterBlank = followsBlank ? at : afterBlank;
            outsideWord = isInWord ? outsideWord : at;
            any = style == Style.VALUE_FIRST || any < 0 ? at : any;
        }
        return afterBlank >= 0 ? afterBlank : outsideWord >= 0 ? outsideWord : any;
    }

    /** The dot before the unit in "Deep Res..OHM.M" and "GR.2 .GAPI"; in "TDEP..1IN" it is the first. */
    private static int curveDot(String left, int firstDot) {
        String start = left.substring(0, Math.min(left.length(), LONGEST_NAME));
        Matcher dotted = DOTTED_NAME.matcher(start);
        if (dotted.lookingAt()) {
            return dotted.start(1);
        }
        Matcher abbreviation = ABBREVIATION.matcher(start);
        boolean touchesName = firstDot > 0 && left.charAt(firstDot - 1) > ' ';
        return touchesName && abbreviation.find() ? abbreviation.start(1) : firstDot;
    }

    private static HeaderItem tidied(HeaderItem item, Style style, int line, Findings findings) {
        String name = item.name().toUpperCase(Locale.ROOT);
        String unit = item.unit();
        String value = item.value();
        boolean isUnitless = style == Style.VALUE_FIRST
                && ((UNITLESS.contains(name) && value.isEmpty())
                        || (name.equals("WELL") && !unit.matches("(?i)unitless|none|''")));
        if (isUnitless && !unit.isEmpty()) {
            findings.warn(line, "The value of " + item.name() + " touches the dot, where a unit belongs.");
            return new HeaderItem(item.name(), "", (unit + " " + value).trim(), item.description());
        }
        if (style == Style.CURVE
                && value.length() < 12
                && UNIT_LIKE.matcher(value).matches()) {
            if (unit.isEmpty() || unit.matches("0?\\.\\d+")) {
                findings.warn("loose unit", line, "The unit of " + item.name() + " was read across a space.");
                return new HeaderItem(item.name(), (unit + " " + value).trim(), "", item.description());
            }
        }
        if (unit.matches("\\[[^\\[\\]]*]|''|\"\"")) {
            return new HeaderItem(item.name(), unit.substring(1, unit.length() - 1), value, item.description());
        }
        return item;
    }
}
