package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.Top;

/** Finds the well, name and depth among the columns of a table of tops. */
public final class TopsTable {
    private static final List<Pattern> WELL = patterns(
            "WELL(BORE)?(NAME)?|WLBNAME|BOREHOLE(NAME)?|BRØNN(BANE)?|POZO|PUITS|BOHRUNG|СКВАЖИНА|井名|井号",
            "WELL(BORE)?(ID|IDENTIFIER|NO|NUMBER|LABEL)|UWI|UWBI|API(NO|NUMBER)?|HOLE(ID)?");
    private static final List<Pattern> NAME = patterns(
            "TOPN|(TOP|PICK|SURFACE|MARKER|HORIZON|ZONE|FORMATION|FM|UNIT|LSU)S?NAME",
            "PICKS?|SURFACES?|MARKERS?|HORIZONS?|FORMATIONS?(TOPS?)?|ZONES?|FM|ПЛАСТ|ГОРИЗОНТ",
            "NAME|TOPS?|STRAT.*|LITHOSTRAT.*|LAYER|MEMBER|GROUP");
    private static final List<Pattern> DEPTH = patterns(
            "TOPT|(TOP|PICK)(MD|MEASUREDDEPTH|DEPTHMD)|MDTOP|MD(R?KB|RT)?|MEASUREDDEPTH|DEPTHMD|MDDEPTH",
            "(LSU|PICK|ZONE)?TOPDEPTH|DEPTHTOP|PICKDEPTH|DEPTH?|DEPTHFROM|FROM(DEPTH)?|ГЛУБИНА|КРОВЛЯ",
            "(ZONE|FORMATION)?TOPS?|START(DEPTH)?");
    private static final List<Pattern> BASE = patterns(
            "TOPB|(LSU|ZONE)?(BASE|BOTTOM|BOT|BTM)(MD|DEPTH)?|(MD|DEPTH)(BASE|BOTTOM|BOT|TO)|TO(DEPTH)?|(END|STOP)(DEPTH)?|ПОДОШВА");
    private static final List<Pattern> UNIT = patterns("(DEPTH|MD)?(UNITS?|UOM)");
    private static final Pattern NOT_MEASURED_DEPTH = Pattern.compile(".*(TVD|TWT|TIME|ELEV|SUBSEA|THICK).*|[XYZ]|SS");
    private static final Pattern NOT_A_NAME = Pattern.compile(".*(DATE|REMARK|COMMENT|INTERPRETER|AUTHOR|QUALI).*");
    private static final Pattern UNIT_SUFFIX = Pattern.compile("(?i)(.+?)[ _](m|ft|feet|metres|meters)");

    private TopsTable() {}

    /** Whether a column of this name holds names, even if they look like numbers. */
    public static boolean holdsNames(HeaderItem heading) {
        String name = plain(heading.name());
        return rank(WELL, name) >= 0 || (rank(NAME, name) >= 0 && rank(DEPTH, name) < 0);
    }

    public static boolean namesWell(String columnName) {
        return rank(WELL, plain(columnName)) >= 0;
    }

    /** The tops of a table; they belong to {@code well} if it has no column of wells. */
    public static List<Top> read(Grid grid, String well, Findings findings) {
        List<Column> texts = new ArrayList<>(grid.columns().stream()
                .filter(column -> column.isText() && column.count() > 0)
                .toList());
        List<Column> numbers = new ArrayList<>(grid.columns().stream()
                .filter(column -> !column.isText() && column.count() > 0)
                .toList());
        List<Column> wells = take(texts, WELL);
        List<Column> units = take(texts, UNIT);
        List<Column> bases = take(numbers, BASE);
        texts.removeIf(column -> NOT_A_NAME.matcher(plain(column.name())).matches());
        Column names = only(take(texts, NAME), texts, "the names of the tops", "Name", grid, findings);
        numbers.removeIf(
                column -> NOT_MEASURED_DEPTH.matcher(plain(column.name())).matches());
        Column depths = only(take(numbers, DEPTH), numbers, "the measured depths of the tops", "MD", grid, findings);
        var suffix = UNIT_SUFFIX.matcher(depths.name());
        String unit = depths.unit().isEmpty() && suffix.matches() ? suffix.group(2) : depths.unit();
        List<Top> tops = new ArrayList<>();
        String lastWell = well;
        for (int row = 0; row < grid.rowCount(); row++) {
            String name = names.texts().get(row);
            String rowWell = wells.isEmpty() ? well : wells.get(0).texts().get(row);
            if (rowWell == null && !lastWell.isEmpty()) {
                findings.warn(grid.lineOf(row), "A top with no well was given to the well of the row above.");
            }
            lastWell = rowWell == null ? lastWell : rowWell;
            String rowUnit = units.isEmpty() ? null : units.get(0).texts().get(row);
            if (name == null || Double.isNaN(depths.numbers()[row])) {
                findings.warn(
                        grid.lineOf(row), "A top with no " + (name == null ? "name" : "depth") + " was left out.");
            } else {
                double base = bases.isEmpty() ? Double.NaN : bases.get(0).numbers()[row];
                boolean isLength =
                        rowUnit != null && UNIT_SUFFIX.matcher("x " + rowUnit).matches();
                tops.add(new Top(
                        lastWell, name, depths.numbers()[row], base, rowUnit != null && isLength ? rowUnit : unit));
            }
        }
        return tops;
    }

    private static Column only(
            List<Column> named, List<Column> others, String wanted, String usualName, Grid grid, Findings findings) {
        List<Column> candidates = named.isEmpty() ? others : named;
        if (candidates.size() != 1) {
            List<String> names =
                    grid.columns().stream().limit(12).map(Column::name).toList();
            throw new Refusal("None of the columns " + String.join(", ", names) + " clearly holds " + wanted
                    + "; call it " + usualName + ".");
        }
        if (named.isEmpty()) {
            findings.warn(0, "The column " + candidates.get(0).name() + " was taken as " + wanted + ".");
        }
        return candidates.get(0);
    }

    /** Removes and returns the column that fits the earliest pattern, if any does. */
    private static List<Column> take(List<Column> columns, List<Pattern> patterns) {
        for (int rank = 0; rank < patterns.size(); rank++) {
            for (int i = 0; i < columns.size(); i++) {
                if (rank(patterns, plain(columns.get(i).name())) == rank) {
                    return List.of(columns.remove(i));
                }
            }
        }
        return List.of();
    }

    private static int rank(List<Pattern> patterns, String name) {
        for (int rank = 0; rank < patterns.size(); rank++) {
            if (patterns.get(rank).matcher(name).matches()) {
                return rank;
            }
        }
        return -1;
    }

    private static String plain(String name) {
        var suffix = UNIT_SUFFIX.matcher(name);
        return (suffix.matches() ? suffix.group(1) : name)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static List<Pattern> patterns(String... expressions) {
        return List.of(expressions).stream().map(Pattern::compile).toList();
    }
}
