package org.poreline.logs.internal.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Findings;
import org.poreline.logs.internal.Grid;
import org.poreline.logs.internal.Numbers;
import org.poreline.logs.internal.RowOrder;

/** Finds a log's index and compares STRT, STOP and STEP with it. The data win. */
final class IndexRange {
    private IndexRange() {}

    /** The standard has the index first. Some programs sort their curves by name, and the depth ends up among them. */
    static List<Column> withIndexFirst(Grid grid, Findings findings) {
        List<Column> columns = new ArrayList<>(grid.columns());
        Column first = columns.get(0);
        if (first.isText() || first.name().matches("(?i).*(DEP|MD|TIM|TVD|INDEX).*")) {
            return columns;
        }
        for (int i = 1; i < columns.size(); i++) {
            Column depth = columns.get(i);
            if (depth.name().matches("(?i)DEPTH?|TDEP|MD")
                    && !depth.isText()
                    && depth.count() == depth.size()
                    && RowOrder.isOrdered(depth)
                    && !RowOrder.isOrdered(first)) {
                findings.warn(
                        grid.lineOf(0), depth.name() + " is not the first curve, but it was taken for the index.");

                columns.add(0, columns.remove(i));
                break;
            }
        }
        return columns;
    }

    /** Returns the index, with the unit of STRT if it has none of its own. */
    static Column check(Column index, Header well, Findings findings) {
        if (index.isText()) {
            return index;
        }
        checkValues(index.numbers(), well, findings);
        String unit = well.find("STRT").map(line -> line.item().unit()).orElse("");
        int line = well.lineOf("STRT");
        if (index.unit().isEmpty() && !unit.isEmpty()) {
            findings.warn(line, index.name() + " has no unit, so it was given that of STRT, " + unit + ".");
            return index.withHeading(new HeaderItem(index.name(), unit, index.apiCode(), index.description()));
        }
        if (!unit.isEmpty() && !canonical(unit).equals(canonical(index.unit()))) {
            findings.warn(
                    line,
                    "STRT is in " + unit + " but " + index.name() + " is in " + index.unit()
                            + ". The curve's unit was kept; confirm it.");
        }
        return index;
    }

    private static void checkValues(double[] index, Header well, Findings findings) {
        double first = index[0];
        double last = index[index.length - 1];
        double step = index.length > 1 ? (last - first) / (index.length - 1) : 0;
        if (!Double.isFinite(step + first)) {
            return;
        }
        double tolerance = Math.max(Math.abs(step) / 2, 1e-3);
        List<String> wrong = new ArrayList<>();
        if (Math.abs(Numbers.parse(well.value("STRT")) - first) > tolerance) {
            wrong.add("STRT");
        }
        if (Math.abs(Numbers.parse(well.value("STOP")) - last) > tolerance) {
            wrong.add("STOP");
        }
        double declaredStep = Numbers.parse(well.value("STEP"));
        if (declaredStep != 0 && step != 0 && Math.abs(Math.abs(declaredStep / step) - 1) > 0.01) {
            wrong.add("STEP");
        }
        if (!wrong.isEmpty()) {
            findings.warn(
                    well.lineOf(wrong.get(0)),
                    "The header's " + String.join(", ", wrong) + (wrong.size() == 1 ? " disagrees" : " disagree")
                            + " with the data, which run from " + Decimals.toString(first) + " to "
                            + Decimals.toString(last) + " in " + index.length + " rows. The data were believed.");
        }
    }

    private static String canonical(String unit) {
        String name = unit.toUpperCase(Locale.ROOT).replace(" ", "").replaceFirst("^0\\.", ".");
        if (name.matches("M|MET(ER|RE)S?|М|МЕТЕ?Р")) {
            return "M";
        }
        return name.matches("F|FT|FEET|FOOT") ? "FT" : name.matches("S|SECS?|SECONDS?") ? "S" : name;
    }
}
