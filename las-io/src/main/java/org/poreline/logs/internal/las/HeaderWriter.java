package org.poreline.logs.internal.las;

import java.util.List;
import java.util.regex.Pattern;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Refusal;

/** Prints header sections so that no text, whoever typed it, can change the file's structure. */
final class HeaderWriter {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cntrl}\u0085\u2028\u2029]+");
    private static final int WIDEST_ALIGNED = 40;

    private final StringBuilder text = new StringBuilder();
    private final Findings findings;

    HeaderWriter(Findings findings) {
        this.findings = findings;
    }

    static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ");
    }

    /** LAS ends a name at a dot, colon or space, and gives a leading ~ or # a meaning. */
    static String legalName(String name) {
        String legal = oneLine(name).strip().replaceFirst("\\.+$", "").replaceAll("[.:\\s\u00A0\uFEFF{}|]+|^[~#]", "_");
        return legal.isEmpty() ? "UNKNOWN" : legal;
    }

    void line(String line) {
        text.append(line).append("\r\n");
    }

    /** Each line has one colon. A comment below it holds whatever had to be respelt for that, or for ASCII. */
    void section(String title, List<String> comments, List<HeaderItem> items) {
        List<HeaderItem> legal = items.stream().map(this::legal).toList();
        List<HeaderItem> printed = legal.stream().map(Ascii::respelt).toList();
        int names = widest(printed.stream().map(HeaderItem::name).toList());
        int units = widest(printed.stream().map(HeaderItem::unit).toList());
        int values = widest(printed.stream().map(HeaderItem::value).toList());
        line("~" + title);
        comments.forEach(this::line);
        for (int k = 0; k < printed.size(); k++) {
            HeaderItem item = printed.get(k);
            String line =
                    " " + item.name() + padding(item.name(), names) + " ." + item.unit() + padding(item.unit(), units)
                            + "  " + padding(item.value(), values) + item.value() + " : " + item.description();
            line(line.stripTrailing());
            if (!item.equals(legal.get(k))) {
                line(Ascii.exact(legal.get(k)));
            }
            if (!item.name().equals(legal.get(k).name())) {
                findings.note(
                        0,
                        "LAS allows only ASCII, so other programs will see "
                                + legal.get(k).name() + " as " + item.name() + ".");
            }
        }
    }

    private HeaderItem legal(HeaderItem item) {
        var legal = new HeaderItem(
                legalName(item.name()),
                oneLine(item.unit())
                        .replace("0.1 in", ".1IN")
                        .replaceAll("[\\s\u00A0]+|(?<![\\p{L}\\d]):|:(?![\\p{L}\\d])", ""),
                oneLine(item.value()).strip(),
                oneLine(item.description()).strip());
        if (!legal.name().equals(item.name()) || !legal.unit().equals(item.unit())) {
            findings.warn(
                    0,
                    "LAS cannot hold " + Refusal.quote(label(item)) + ", which was written as "
                            + Refusal.quote(label(legal)) + ".");
        } else if (!legal.equals(item)) {
            findings.note(0, "Line breaks in the text of " + legal.name() + " were changed to suit LAS.");
        }
        return legal;
    }

    private static String label(HeaderItem item) {
        return item.unit().isEmpty() ? item.name() : item.name() + " [" + item.unit() + "]";
    }

    private static int widest(List<String> texts) {
        return texts.stream()
                .mapToInt(String::length)
                .filter(length -> length <= WIDEST_ALIGNED)
                .max()
                .orElse(0);
    }

    static String padding(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length()));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
