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

    void append(String lines) {
        text.append(lines);
    }

    /** @param allowsColons false where other programs take the last colon of a line to end the value */
    void section(String title, List<HeaderItem> items, boolean allowsColons) {
        List<HeaderItem> legal =
                items.stream().map(item -> legal(item, allowsColons)).toList();
        int names = widest(legal.stream().map(HeaderItem::name).toList());
        int units = widest(legal.stream().map(HeaderItem::unit).toList());
        int values = widest(legal.stream().map(HeaderItem::value).toList());
        text.append('~').append(title).append('\n');
        for (HeaderItem item : legal) {
            String line =
                    " " + item.name() + padding(item.name(), names) + " ." + item.unit() + padding(item.unit(), units)
                            + "  " + padding(item.value(), values) + item.value() + " : " + item.description();
            text.append(line.stripTrailing()).append('\n');
        }
    }

    private HeaderItem legal(HeaderItem item, boolean allowsColons) {
        String description =
                oneLine(item.description()).strip().replaceFirst("^[:\\s]+", "").replaceAll("[\\s\u00A0]++:", ":");
        var legal = new HeaderItem(
                legalName(item.name()),
                oneLine(item.unit())
                        .replace("0.1 in", ".1IN")
                        .replaceAll("[\\s\u00A0]+|(?<![\\p{L}\\d]):|:(?![\\p{L}\\d])", ""),
                oneLine(item.value()).strip(),
                allowsColons ? description : description.replace(':', ';'));
        if (!legal.name().equals(item.name()) || !legal.unit().equals(item.unit())) {
            findings.warn(
                    0,
                    "LAS cannot hold " + Refusal.quote(label(item)) + ", which was written as "
                            + Refusal.quote(label(legal)) + ".");
        } else if (!legal.equals(item)) {
            findings.note(0, "Line breaks or colons in the text of " + legal.name() + " were changed to suit LAS.");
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
