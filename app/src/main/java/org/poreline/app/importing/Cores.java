package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.logs.Column;
import org.poreline.logs.LogFile;
import org.poreline.logs.Table;
import org.poreline.logs.WellNames;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;
import org.poreline.well.Unit;

/** Adds core and laboratory tables to a well. */
public final class Cores {
    private Cores() {}

    /** A table replaces an earlier one of its name. */
    public static ProjectWell add(ProjectWell well, Path path, LogFile file) {
        Remarks remarks = new Remarks(path, file);
        ProjectWell added = add(well, file.tables(), remarks);
        if (added.equals(well)) {
            throw remarks.refusal(
                    "It holds no measurements for the well " + well.well().name() + ".");
        }
        return added.withSource(remarks.source("core", List.of()).withRecipe(Recipe.of(Recipe.Role.CORE)));
    }

    static ProjectWell add(ProjectWell well, List<Table> tables, Remarks remarks) {
        List<CoreTable> cores = new ArrayList<>(well.well().cores());
        for (Table table : tables) {
            String name = tables.size() == 1 ? remarks.stem() : remarks.stem() + " " + table.name();
            CoreTable core = toCore(name, table, well, remarks);
            if (core.rowCount() > 0) {
                cores.removeIf(old -> old.name().equals(name));
                cores.add(core);
            }
        }
        return cores.equals(well.well().cores())
                ? well
                : well.withWell(well.well().withCores(cores));
    }

    static Optional<Column> depthOf(Table table) {
        List<Column> numeric =
                table.columns().stream().filter(column -> !column.isText()).toList();
        return numeric.stream()
                .filter(column -> DepthColumn.isDepthName(column.name()))
                .findFirst()
                .or(() -> numeric.stream()
                        .filter(column -> column.name().toUpperCase(Locale.ROOT).matches(".*DEPTH.*|CORT|CDEP|C_TOP"))
                        .findFirst());
    }

    private static CoreTable toCore(String name, Table table, ProjectWell well, Remarks remarks) {
        int[] rows = rowsOf(table, well.well().name(), remarks);
        Optional<Column> depth = depthOf(table);
        List<Curve> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            if (!column.isText()) {
                Series values = Series.compute(rows.length, k -> column.numbers()[rows[k]]);
                columns.add(
                        depth.filter(found -> found.name().equals(column.name()))
                                        .isPresent()
                                ? depths(column, values, well, remarks)
                                : Curve.of(column.name(), column.unit(), column.description(), values));
            }
        }
        if (depth.isEmpty()) {
            remarks.note(name + " has no depth column, so it can be fitted but not drawn on the tracks.");
        }
        return new CoreTable(name, columns);
    }

    static int[] rowsOf(Table table, String well, Remarks remarks) {
        IntStream all = IntStream.range(0, table.rowCount());
        Optional<Column> wells = table.columns().stream()
                .filter(column -> column.isText() && column.name().matches("(?i)well(bore)?([ _]?name)?"))
                .findFirst();
        if (wells.isEmpty()) {
            return all.toArray();
        }
        List<String> names = wells.get().texts().stream()
                .map(text -> Objects.toString(text, ""))
                .toList();
        if (names.stream().filter(name -> !name.isBlank()).distinct().count() > 1) {
            remarks.note("The table lists several wells; only the rows of " + well + " were taken.");
            return all.filter(row -> WellNames.same(well, names.get(row))).toArray();
        }
        names.stream()
                .filter(name -> !name.isBlank() && !WellNames.same(well, name))
                .findFirst()
                .ifPresent(
                        name -> remarks.warn("The table is of the well " + name + ", but was added to " + well + "."));
        return all.toArray();
    }

    private static Curve depths(Column column, Series values, ProjectWell well, Remarks remarks) {
        Unit wanted = Unit.of(well.depthUnit().symbol());
        Optional<Unit> given = Unit.parse(column.unit()).filter(wanted::convertsTo);
        remarks.note("Core depths are those of " + column.name()
                + (given.isEmpty() ? ", taken to be in " + wanted.symbol() + " as the well is." : "."));
        Series depths = given.orElse(wanted).convert(values, wanted);
        DepthAxis axis = well.well().depth();
        long outside = IntStream.range(0, depths.size())
                .filter(row -> depths.at(row) < axis.top() || depths.at(row) > axis.base())
                .count();
        if (outside > 0) {
            remarks.warn(outside + " of " + depths.count() + " core depths lie outside the logs.");
        }
        if (depths.count() < depths.size()) {
            remarks.warn((depths.size() - depths.count()) + " of " + depths.size()
                    + " core rows have no depth, so they are not drawn or compared with the logs.");
        }
        return Curve.of("DEPTH", wanted.symbol(), column.description(), depths);
    }
}
