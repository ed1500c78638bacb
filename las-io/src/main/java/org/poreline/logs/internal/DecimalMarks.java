package org.poreline.logs.internal;

import java.util.List;
import org.poreline.logs.LogFileException;
import org.poreline.logs.ReadOptions.DecimalMark;
import org.poreline.logs.internal.Grid.Origin;
import org.poreline.logs.internal.Numbers.Form;

/** Decides whether the mark in 1.234 or 1,234 is decimal or groups thousands, from the rest of the column and file. */
final class DecimalMarks {
    private final Origin origin;
    private final DecimalMark chosen;
    private final boolean hasPoints;
    private final boolean hasCommas;
    private final boolean mayHavePoints;
    private final boolean groupsWithPoints;
    private final boolean groupsWithCommas;

    DecimalMarks(List<Tally> columns, Origin origin, Reading reading) {
        this.origin = origin;
        chosen = reading.options().decimalMark();
        hasPoints = columns.stream().anyMatch(tally -> tally.has(Form.POINT) || tally.has(Form.GROUPED_POINT));
        hasCommas = columns.stream().anyMatch(tally -> tally.has(Form.COMMA) || tally.has(Form.GROUPED_COMMA));
        groupsWithPoints = !hasPoints && columns.stream().anyMatch(tally -> tally.has(Form.GROUPED_COMMA));
        groupsWithCommas = !hasCommas && columns.stream().anyMatch(tally -> tally.has(Form.GROUPED_POINT));
        mayHavePoints = hasPoints || columns.stream().anyMatch(tally -> tally.has(Form.POINT_OR_GROUP));
    }

    boolean pointGroups(Tally column) {
        if (!column.has(Form.POINT_OR_GROUP) || origin == Origin.WORKBOOK) {
            return false;
        }
        if (chosen != DecimalMark.DETECT) {
            return chosen == DecimalMark.COMMA;
        }
        if (column.has(Form.GROUPED_COMMA) || (groupsWithPoints && column.has(Form.COMMA))) {
            return true;
        }
        if (!hasCommas || column.has(Form.POINT) || column.has(Form.GROUPED_POINT) || origin == Origin.LAS) {
            return false;
        }
        // One stray comma in a file of points casts no doubt on the columns that have none.
        if (hasPoints && !column.has(Form.COMMA)) {
            return false;
        }
        throw ambiguous(column, Form.POINT_OR_GROUP);
    }

    boolean commaGroups(Tally column) {
        if (!column.has(Form.COMMA_OR_GROUP)) {
            return false;
        }
        if (chosen != DecimalMark.DETECT) {
            return chosen == DecimalMark.POINT;
        }
        if (column.has(Form.GROUPED_POINT) || (groupsWithCommas && column.has(Form.POINT))) {
            return true;
        }
        boolean isDecimal = origin == Origin.LAS
                || column.has(Form.COMMA)
                || (hasCommas && !hasPoints)
                || (origin == Origin.OTHERWISE_SEPARATED && !mayHavePoints);
        if (isDecimal) {
            return false;
        }
        boolean isWholeColumn = !column.has(Form.POINT) && !column.has(Form.POINT_OR_GROUP);
        if (origin == Origin.COMMA_SEPARATED && hasPoints && !hasCommas && isWholeColumn) {
            return true;
        }
        throw ambiguous(column, Form.COMMA_OR_GROUP);
    }

    private static Refusal ambiguous(Tally column, Form form) {
        Tally.Seen seen = column.of(form);
        return new Refusal(
                seen.line,
                Refusal.quote(seen.first) + " in " + column.column()
                        + " could have three decimals or a thousands separator, and the file does not show which."
                        + " Choose the decimal mark, point or comma.",
                LogFileException.Remedy.DECIMAL_MARK);
    }
}
