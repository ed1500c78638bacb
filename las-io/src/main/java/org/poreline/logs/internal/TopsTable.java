package org.poreline.logs.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.Top;
import org.poreline.logs.Top.Reference;

/** Finds the wells, names and depths in a table of tops: one row a top, or one column a top, or one column a well. */
public final class TopsTable {
    private static final List<ColumnRole> FINEST_FIRST =
            List.of(ColumnRole.MEMBER, ColumnRole.FORMATION, ColumnRole.GROUP);
    private static final int MOST_LISTED = 12;

    private final Grid grid;
    private final Findings findings;

    /** The columns with values that have no part yet. */
    private final List<Column> left;

    private final String[] wells;
    private final String[] wellIds;
    private final List<Top> tops = new ArrayList<>();

    private TopsTable(Grid grid, Findings findings) {
        this.grid = grid;
        this.findings = findings;
        left = new ArrayList<>(
                grid.columns().stream().filter(column -> column.count() > 0).toList());
        wells = new String[grid.rowCount()];
        wellIds = new String[grid.rowCount()];
    }

    /** Whether a column of this name holds names, even if they look like numbers. */
    public static boolean holdsNames(HeaderItem heading) {
        return Roles.namesWell(heading)
                || (!Roles.isAnyDepth(heading)
                        && Stream.concat(Stream.of(ColumnRole.NAME, ColumnRole.LEVEL), FINEST_FIRST.stream())
                                .anyMatch(role -> role.fits(heading)));
    }

    /** The tops of a table; they belong to the well of that name and identifier if it has no column of wells. */
    public static List<Top> read(Grid grid, String well, String wellId, Findings findings) {
        TopsTable table = new TopsTable(grid, findings);
        table.read(well, wellId);
        return table.tops;
    }

    private void read(String well, String wellId) {
        Optional<Column> wellColumn = take(ColumnRole.WELL);
        Optional<Column> idColumn = take(ColumnRole.WELL_ID);
        Optional<Column> units = take(ColumnRole.UNIT).filter(this::holdsUnits);
        Optional<Column> levels = take(ColumnRole.LEVEL);
        List<Column> names = takeNames();
        left.removeIf(column -> ColumnRole.REMARK.fits(column.heading()));
        Optional<Column> depths = takeDepths();
        boolean hasWells = wellColumn.isPresent() || idColumn.isPresent();
        if (names.isEmpty()
                && depths.isEmpty()
                && hasWells
                && isOneRowAWell(wellColumn.or(() -> idColumn).get())) {
            assignWells(wellColumn, idColumn, well, wellId);
            readOneColumnATop();
            return;
        }
        if (names.isEmpty()) {
            names = List.of(only(texts(), "the names of the tops", "NAME"));
        }
        if (depths.isEmpty()
                && !hasWells
                && numbers().size() > 1
                && numbers().stream().allMatch(TopsTable::isLikeAWell)) {
            readOneColumnAWell(names);
            return;
        }
        Column depth = depths.orElseGet(() -> only(numbers(), "the measured depths of the tops", "MD"));
        assignWells(hasWells ? wellColumn : partingColumn(names), idColumn, well, wellId);
        readRows(names, depth, units, levels);
    }

    /** "Unit" is as often a stratigraphic unit. */
    private boolean holdsUnits(Column column) {
        boolean isLengths = column.isText()
                && column.texts().stream()
                        .allMatch(text -> text == null || !lengthUnit(text).isEmpty());
        if (!isLengths) {
            left.add(column);
        }
        return isLengths;
    }

    private static String lengthUnit(String text) {
        return DepthLabel.of(new HeaderItem("", text, "", "")).unit();
    }

    /** One column of names, or those of the members, formations and groups, the finest first. */
    private List<Column> takeNames() {
        List<Column> ranked =
                FINEST_FIRST.stream().flatMap(role -> role.in(texts()).stream()).toList();
        Optional<Column> named = ColumnRole.NAME
                .in(texts())
                .or(() -> ranked.isEmpty()
                        ? ColumnRole.UNIT
                                .in(texts())
                                .or(() -> texts().stream()
                                        .filter(column -> column.name().matches("(?i)tops?"))
                                        .findFirst())
                        : Optional.empty());
        List<Column> names = Stream.concat(named.stream(), ranked.stream()).toList();
        left.removeAll(names);
        return names;
    }

    /** Measured depths if there are any, whatever else the table gives. */
    private Optional<Column> takeDepths() {
        for (Reference reference :
                List.of(Reference.MEASURED, Reference.SUBSEA, Reference.VERTICAL, Reference.ELEVATION)) {
            Optional<Column> found = best(reference, ColumnRole.TOP, ColumnRole.DEPTH);
            // The elevation beside one column a top is the rig's.
            if (found.isPresent()
                    && (reference != Reference.ELEVATION || numbers().isEmpty())) {
                left.remove(found.get());
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Column> best(Reference reference, ColumnRole... roles) {
        ToIntFunction<Column> rank = column -> IntStream.range(0, roles.length)
                .map(k -> Roles.rank(roles[k], column.heading(), reference) < 0
                        ? Integer.MAX_VALUE
                        : Roles.rank(roles[k], column.heading(), reference) + 10 * k)
                .min()
                .orElseThrow();
        return left.stream()
                .filter(column -> !column.isText() && rank.applyAsInt(column) < Integer.MAX_VALUE)
                .min(Comparator.comparingInt(rank));
    }

    private List<Column> texts() {
        return left.stream().filter(Column::isText).toList();
    }

    /** The columns of numbers that could be measured depths. */
    private List<Column> numbers() {
        return left.stream()
                .filter(column -> !column.isText()
                        && !ColumnRole.LOCATION.fits(column.heading())
                        && !Roles.isAnyDepth(column.heading())
                        && !ColumnRole.POROSITY.fits(column.heading())
                        && !ColumnRole.PERMEABILITY.fits(column.heading()))
                .toList();
    }

    private Optional<Column> take(ColumnRole role) {
        Optional<Column> found = role.in(texts());
        found.ifPresent(left::remove);
        return found;
    }

    private Column only(List<Column> candidates, String wanted, String usualName) {
        if (candidates.size() != 1) {
            List<String> names =
                    grid.columns().stream().limit(MOST_LISTED).map(Column::name).toList();
            throw Refusal.ofColumns(
                    0,
                    "None of the columns " + String.join(", ", names) + " clearly holds " + wanted
                            + ", which Poreline knows as " + usualName + ".");
        }
        findings.warn(0, "The column " + candidates.get(0).name() + " was taken as " + wanted + ".");
        left.remove(candidates.get(0));
        return candidates.get(0);
    }

    private static boolean isOneRowAWell(Column wells) {
        return wells.texts().stream().distinct().count() == wells.size();
    }

    private static boolean isLikeAWell(Column column) {
        return column.name().matches(".*\\d.*") && !column.name().matches("UNKNOWN.*");
    }

    /** Where names repeat, a column that makes each row unique holds wells, whatever it is called. */
    private Optional<Column> partingColumn(List<Column> names) {
        Set<String> distinct = new HashSet<>();
        if (IntStream.range(0, grid.rowCount()).allMatch(row -> distinct.add(nameAt(names, row)))) {
            return Optional.empty();
        }
        for (Column column : texts()) {
            Set<String> pairs = new HashSet<>();
            if (column.count() == column.size()
                    && !isOneRowAWell(column)
                    && IntStream.range(0, grid.rowCount())
                            .allMatch(row -> pairs.add(column.texts().get(row) + "\n" + nameAt(names, row)))) {
                findings.warn(0, "The tops repeat for each " + column.name() + ", so it was taken as the well.");
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    private void assignWells(Optional<Column> names, Optional<Column> ids, String well, String wellId) {
        boolean hasColumn = names.isPresent() || ids.isPresent();
        for (int row = 0; row < wells.length; row++) {
            String name = text(names, row);
            String id = text(ids, row);
            if (!name.isEmpty() || !id.isEmpty()) {
                wells[row] = name.isEmpty() ? id : name;
                wellIds[row] = id;
            } else if (hasColumn && row > 0) {
                findings.warn(grid.lineOf(row), "A top with no well was given to the well of the row above.");
                wells[row] = wells[row - 1];
                wellIds[row] = wellIds[row - 1];
            } else {
                wells[row] = well.isEmpty() ? wellId : well;
                wellIds[row] = wellId;
            }
        }
    }

    private static String text(Optional<Column> column, int row) {
        return column.map(found -> found.texts().get(row)).orElse("");
    }

    /** Empty for a gap, which Techlog writes as -9999. */
    private static String nameAt(List<Column> names, int row) {
        return names.stream()
                .map(column -> text(Optional.of(column), row))
                .filter(name -> !name.isEmpty()
                        && !name.matches("(?i)-|undef(ined)?|#?n/a|nan|null")
                        && !Nulls.isCustomary(Numbers.parse(name)))
                .findFirst()
                .orElse("");
    }

    private void readRows(List<Column> names, Column depths, Optional<Column> units, Optional<Column> levels) {
        DepthLabel label = DepthLabel.of(depths.heading());
        // A base that does not say how it is measured is measured as its top is.
        Optional<Column> bases = best(label.reference(), ColumnRole.BASE)
                .or(() -> best(Reference.MEASURED, ColumnRole.BASE)
                        .filter(column -> !DepthLabel.of(column.heading()).isStated()));
        double baseScale = bases.map(
                        column -> metres(DepthLabel.of(column.heading()).unit()) / metres(label.unit()))
                .filter(Double::isFinite)
                .orElse(1.0);
        String unit = unitOf(depths).isEmpty() ? bases.map(TopsTable::unitOf).orElse("") : unitOf(depths);
        List<Integer> gaps = new ArrayList<>();
        for (int row = 0; row < grid.rowCount(); row++) {
            String name = nameAt(names, row);
            double base = bases.isEmpty() ? Double.NaN : bases.get().numbers()[row] * baseScale;
            String rowUnit = lengthUnit(text(units, row));
            if (Double.isNaN(depths.numbers()[row])) {
                findings.warn(grid.lineOf(row), "A top with no depth was left out.");
            } else if (name.isEmpty()) {
                gaps.add(row);
            } else {
                tops.add(new Top(
                        wells[row],
                        name,
                        depths.numbers()[row],
                        base,
                        rowUnit.isEmpty() ? unit : rowUnit,
                        wellIds[row],
                        text(levels, row),
                        label.reference()));
            }
        }
        gaps.forEach(row -> endZoneAbove(row, depths.numbers()[row]));
    }

    private static double metres(String unit) {
        return unit.equals("m") ? 1 : unit.equals("ft") ? 0.3048 : Double.NaN;
    }

    /** As the file spells it, unless it is mixed up with other words. */
    private static String unitOf(Column depths) {
        return depths.unit().matches("(?i)[cmk]?m|ft?|feet|met(er|re)s?|in")
                ? depths.unit()
                : DepthLabel.of(depths.heading()).unit();
    }

    private void endZoneAbove(int row, double depth) {
        findings.note(grid.lineOf(row), "A depth with no name ends the zone above it, and starts none.");
        IntStream.range(0, tops.size())
                .filter(k ->
                        tops.get(k).well().equals(wells[row]) && tops.get(k).depth() < depth)
                .boxed()
                .max(Comparator.comparingDouble(k -> tops.get(k).depth()))
                .filter(k -> Double.isNaN(tops.get(k).base()))
                .ifPresent(k -> {
                    Top top = tops.get(k);
                    tops.set(
                            k,
                            new Top(
                                    top.well(),
                                    top.name(),
                                    top.depth(),
                                    depth,
                                    top.unit(),
                                    top.wellId(),
                                    top.level(),
                                    top.reference()));
                });
    }

    private void readOneColumnATop() {
        if (numbers().isEmpty()) {
            only(List.of(), "the names of the tops", "NAME");
        }
        findings.note(0, "The table has one row for each well, so each column of numbers was read as a top.");
        for (int row = 0; row < grid.rowCount(); row++) {
            for (Column column : numbers()) {
                add(
                        wells[row],
                        wellIds[row],
                        column.name().replaceFirst("(?i)[ _](MD|TVD|TVDSS|m|ft)$", ""),
                        column,
                        row);
            }
        }
    }

    private void readOneColumnAWell(List<Column> names) {
        findings.note(0, "The table has one row for each top, so each column of numbers was read as a well.");
        for (Column column : numbers()) {
            for (int row = 0; row < grid.rowCount(); row++) {
                add(column.name(), "", nameAt(names, row), column, row);
            }
        }
    }

    private void add(String well, String wellId, String name, Column depths, int row) {
        if (!name.isEmpty() && !Double.isNaN(depths.numbers()[row])) {
            // Only a unit or TVD can be told from the words of a name: "Oil SS" is a sandstone.
            String stated = depths.unit() + (depths.name().matches("(?i).*TVD.*") ? " " + depths.name() : "");
            Reference reference =
                    DepthLabel.of(new HeaderItem("", stated, "", "")).reference();
            String unit = depths.name().matches("(?i).*[ _](m|ft)") ? unitOf(depths) : lengthUnit(depths.unit());
            tops.add(new Top(well, name, depths.numbers()[row], Double.NaN, unit, wellId, "", reference));
        }
    }
}
