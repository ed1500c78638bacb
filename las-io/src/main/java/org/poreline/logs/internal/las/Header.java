package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Refusal;
import org.poreline.logs.internal.las.HeaderLine.Style;

/** The items of one header section, with their lines. */
record Header(String title, List<HeaderLine> lines) {
    /** The items of ~Well that describe the data. LAS 1.2 too has their values before the colon. */
    static final Set<String> RANGE_ITEMS = Set.of("STRT", "STOP", "STEP", "NULL");

    private static final Pattern LABEL = Pattern.compile(
            "(?i)(COMPANY|OPERATOR|WELL|FIELD|LOCATION|PROVINCE|COUNTY|STATE|COUNTRY|SERVICE( COMPANY)?|(LOG )?DATE"
                    + "|UNIQUE WELL ID\\w*|API|LICEN[CS]E)( NAME| NUMBER)?");

    static Header parse(Section section, String title, Style style, Findings findings) {
        List<HeaderLine> lines = new ArrayList<>();
        for (Section.Line line : section.lines()) {
            if (line.text().startsWith(Ascii.EXACT) && !lines.isEmpty()) {
                HeaderLine above = lines.remove(lines.size() - 1);
                lines.add(new HeaderLine(
                        above.number(), Ascii.restored(above.item(), line.text().stripTrailing())));
            } else if (line.isContent()) {
                Optional<HeaderLine> parsed = HeaderLine.parse(line, style, findings);
                parsed.ifPresent(lines::add);
                if (parsed.isEmpty()) {
                    findings.warn(
                            "no item",
                            line.number(),
                            Refusal.quote(line.text()) + " is not a header item and was skipped.");
                }
            }
        }
        return new Header(title, lines);
    }

    /** Reads ~Well in the layout that it has, which is not always the one its version promises. */
    static Header parseWell(Section section, boolean saysVersionOne, Findings findings) {
        Header header = parse(section, HeaderSection.WELL, Style.VALUE_FIRST, findings);
        int labelsBefore = 0;
        int labelsAfter = 0;
        for (HeaderLine line : header.lines) {
            boolean before = LABEL.matcher(line.item().value()).matches();
            boolean after = LABEL.matcher(line.item().description()).matches();
            labelsBefore += before && !after ? 1 : 0;
            labelsAfter += after && !before ? 1 : 0;
        }
        boolean isSwapped = saysVersionOne ? labelsBefore >= labelsAfter : labelsBefore > labelsAfter + 1;
        if (isSwapped != saysVersionOne) {
            findings.warn(
                    section.line(),
                    "~Well has the layout of LAS " + (isSwapped ? "1.2" : "2.0")
                            + ", and was read in that layout, although VERS states another version.");
        }
        header.checkRepeats(findings);
        if (!isSwapped) {
            return header.withWellNameFirst(findings);
        }
        List<HeaderLine> labelled = parse(section, "", Style.LABEL_FIRST, new Findings()).lines;
        return new Header(
                HeaderSection.WELL, labelled.stream().map(Header::swapped).toList());
    }

    /** Someone who types the name into a template sometimes puts it where LAS 1.2 has it. */
    private Header withWellNameFirst(Findings findings) {
        List<HeaderLine> mended = new ArrayList<>(lines);
        find("WELL")
                .filter(line -> line.item().value().matches("(?i)WELL( NAME)?")
                        && !line.item().description().isEmpty()
                        && !LABEL.matcher(line.item().description()).matches())
                .ifPresent(line -> {
                    findings.warn(line.number(), "The well's name was taken from after the colon.");
                    mended.set(lines.indexOf(line), swapped(line));
                });
        return new Header(title, mended);
    }

    private static HeaderLine swapped(HeaderLine line) {
        HeaderItem item = line.item();
        boolean isValueFirst = (LABEL.matcher(item.description()).matches()
                        && !LABEL.matcher(item.value()).matches())
                || RANGE_ITEMS.contains(item.name().toUpperCase(Locale.ROOT))
                || (item.value().matches("[-+]?[\\d.]+") && !item.description().matches("[-+]?[\\d.]+"));
        return isValueFirst
                ? line
                : new HeaderLine(
                        line.number(), new HeaderItem(item.name(), item.unit(), item.description(), item.value()));
    }

    private void checkRepeats(Findings findings) {
        Map<String, String> values = new HashMap<>();
        for (HeaderLine line : lines) {
            String name = line.item().name().toUpperCase(Locale.ROOT);
            if ((RANGE_ITEMS.contains(name) || name.equals("WELL"))
                    && values.put(name, line.item().value()) != null) {
                findings.warn(line.number(), name + " is given more than once; the first one is used.");
            }
        }
    }

    Optional<HeaderLine> find(String name) {
        return lines.stream()
                .filter(line -> line.item().name().equalsIgnoreCase(name))
                .findFirst();
    }

    String value(String name) {
        return find(name).map(line -> line.item().value()).orElse("");
    }

    int lineOf(String name) {
        return find(name).map(HeaderLine::number).orElse(0);
    }

    HeaderSection toSection() {
        return new HeaderSection(title, lines.stream().map(HeaderLine::item).toList());
    }
}
