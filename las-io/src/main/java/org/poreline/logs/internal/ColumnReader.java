package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.Grid.Origin;
import org.poreline.logs.internal.Numbers.Form;

/** Turns the cells of one column into numbers or text: first it observes them all, then it stores them. */
final class ColumnReader {
    private static final int MOST_SHARED_TEXTS = 10_000;
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,30}\\d)[ \u00A0]?(%|m|ft)");

    private final HeaderItem heading;
    private final boolean isDeclaredText;
    private final Origin origin;
    private final Tally tally;
    private final List<@Nullable String> texts = new ArrayList<>();
    private final Map<String, String> sharedTexts = new HashMap<>();
    private double @Nullable [] numbers;
    private boolean pointGroups;
    private boolean commaGroups;
    private String typedUnit = "";
    private int typedUnitLine;
    private long typedUnitCount;

    ColumnReader(HeaderItem heading, boolean isDeclaredText, Origin origin) {
        this.heading = heading;
        this.isDeclaredText = isDeclaredText;
        this.origin = origin;
        tally = new Tally(heading.name());
    }

    void observe(String cell, int line) {
        if (isDeclaredText) {
            return;
        }
        Form form = Numbers.formOf(cell);
        if (form == Form.TEXT && origin != Origin.LAS) {
            Matcher withUnit = WITH_UNIT.matcher(cell);
            if (withUnit.matches() && Numbers.formOf(withUnit.group(1)).isNumber()) {
                noteUnit(withUnit.group(2), cell, line);
                form = Numbers.formOf(withUnit.group(1));
            }
        }
        tally.add(form, cell, line);
    }

    private void noteUnit(String unit, String cell, int line) {
        if (typedUnit.isEmpty()) {
            typedUnit = unit;
            typedUnitLine = line;
        } else if (!typedUnit.equals(unit)) {
            throw new Refusal(
                    line,
                    heading.name() + " mixes units: " + Refusal.quote(cell) + " follows values in " + typedUnit + ".");
        }
        typedUnitCount++;
    }

    Tally tally() {
        return tally;
    }

    boolean isText() {
        return isDeclaredText || tally.of(Form.TEXT).count > tally.numbers();
    }

    void prepare(int rows, DecimalMarks marks, Findings findings) {
        if (isText()) {
            if (tally.numbers() > 0 && !heading.unit().isEmpty()) {
                Tally.Seen text = tally.of(Form.TEXT);
                findings.warn(
                        text.line,
                        heading.name() + " was read as text: most of its values, such as " + Refusal.quote(text.first)
                                + ", are not numbers.");
            }
            return;
        }
        numbers = new double[rows];
        pointGroups = marks.pointGroups(tally);
        commaGroups = marks.commaGroups(tally);
        for (Form form : Form.values()) {
            if (tally.has(form)) {
                report(form, tally.of(form), findings);
            }
        }
        if (!typedUnit.isEmpty()) {
            boolean contradictsHeading = !heading.unit().isEmpty()
                    && !heading.unit().regionMatches(true, 0, typedUnit, 0, 1)
                    && !(typedUnit.equals("%") && heading.unit().matches("(?i)p\\.?u\\.?|percent|pct"));
            if (contradictsHeading
                    || (typedUnit.equals("%")
                            && typedUnitCount < tally.numbers()
                            && heading.unit().isEmpty())) {
                throw new Refusal(
                        typedUnitLine,
                        heading.name() + " has a value in " + typedUnit
                                + ", but its heading or its other values are not. Give the column one unit.");
            }
            findings.note(typedUnitLine, "The unit of " + heading.name() + ", " + typedUnit + ", stands in its cells.");
        }
    }

    private void report(Form form, Tally.Seen seen, Findings findings) {
        boolean groups = form == Form.GROUPED_POINT
                || form == Form.GROUPED_COMMA
                || (form == Form.POINT_OR_GROUP && pointGroups)
                || (form == Form.COMMA_OR_GROUP && commaGroups);
        if (form == Form.TEXT || form == Form.ABSENT) {
            findings.warn(
                    seen.line,
                    Refusal.quote(seen.first) + " in " + heading.name() + " is not a number and was read as absent.",
                    seen.count);
        } else if (groups) {
            findings.warn(seen.line, "Thousands separators were dropped from " + heading.name() + ".", seen.count);
        } else if (form == Form.COMMA || form == Form.COMMA_OR_GROUP) {
            findings.warn(seen.line, "A comma was read as a decimal mark.", seen.count);
        }
    }

    void store(int row, String cell) {
        if (numbers == null) {
            boolean hasRoom = sharedTexts.size() < MOST_SHARED_TEXTS;
            String text =
                    hasRoom ? sharedTexts.computeIfAbsent(cell, same -> same) : sharedTexts.getOrDefault(cell, cell);
            texts.add(cell.isEmpty() ? null : text);
            return;
        }
        String number = cell;
        if (!typedUnit.isEmpty() && cell.endsWith(typedUnit)) {
            Matcher withUnit = WITH_UNIT.matcher(cell);
            number = withUnit.matches() ? withUnit.group(1) : cell;
        }
        Form form = Numbers.formOf(number);
        numbers[row] = form.isNumber()
                ? Numbers.value(number, form, form == Form.POINT_OR_GROUP ? pointGroups : commaGroups)
                : Double.NaN;
    }

    Column toColumn() {
        if (numbers == null) {
            return Column.ofText("", "", "", texts).withHeading(heading);
        }
        String unit = heading.unit().isEmpty() ? typedUnit : heading.unit();
        return Columns.of(new HeaderItem(heading.name(), unit, heading.value(), heading.description()), numbers);
    }
}
