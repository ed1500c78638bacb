package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.LogFile;
import org.poreline.logs.Table;
import org.poreline.logs.Top;
import org.poreline.logs.WellNames;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Unit;

/** Adds core and laboratory tables to a well. */
public final class Cores {
    /** These get the name that the methods look for, whatever the laboratory calls them. */
    private static final List<ColumnRole> RENAMED = List.of(
            ColumnRole.POROSITY,
            ColumnRole.WATER_SATURATION,
            ColumnRole.GRAIN_DENSITY,
            ColumnRole.PERMEABILITY,
            ColumnRole.CORE_NUMBER);

    private final ProjectWell well;
    private final Table table;
    private final int[] rows;
    private final Remarks remarks;

    private Cores(ProjectWell well, Table table, int[] rows, Remarks remarks) {
        this.well = well;
        this.table = table;
        this.rows = rows;
        this.remarks = remarks;
    }

    public static ProjectWell add(ProjectWell well, Path path, LogFile file) {
        return add(well, path, file, well.well().name());
    }

    /** Takes the rows listed under a well's name. A table replaces an earlier one of its name. */
    public static ProjectWell add(ProjectWell well, Path path, LogFile file, String listedAs) {
        Remarks remarks = new Remarks(path, file);
        List<Table> measured = file.tables().stream()
                .filter(table -> !TableContents.isTops(table))
                .toList();
        if (measured.isEmpty()) {
            throw remarks.refusal(
                    InvalidInputException.Kind.COLUMNS,
                    "It holds tops, not core: none of its columns is a measurement.");
        }
        List<Table> own = measured.stream()
                .filter(table -> WellRows.of(table).of(well.well(), listedAs).length > 0)
                .toList();
        // A workbook may have a sheet for each well, and say so only in the names of its sheets.
        List<Table> named = own.stream()
                .filter(table -> WellNames.same(table.name(), listedAs))
                .toList();
        List<Table> tables = own.isEmpty() ? measured : named.isEmpty() ? own : named;
        if (tables.size() < file.tables().size()) {
            remarks.note("Of its sheets, only these hold core of this well: "
                    + tables.stream().map(Table::name).collect(Collectors.joining(", ")) + ".");
        }
        ProjectWell added = add(well, tables, listedAs, remarks);
        if (added.equals(well)) {
            throw remarks.refusal(
                    "It holds no new measurements for the well " + well.well().name() + ".");
        }
        return added.withSource(remarks.source("core", List.of())
                .withRecipe(Recipe.of(Recipe.Role.CORE)
                        .with(Recipe.Choice.WELL, listedAs.equals(well.well().name()) ? "" : listedAs)));
    }

    static ProjectWell add(ProjectWell well, List<Table> tables, String listedAs, Remarks remarks) {
        List<CoreTable> cores = new ArrayList<>(well.well().cores());
        for (Table table : tables) {
            String name = tables.size() == 1 ? remarks.stem() : remarks.stem() + " " + table.name();
            int[] rows = WellRows.of(table).take(well.well(), listedAs, "rows", remarks);
            CoreTable core = new Cores(well, table, rows, remarks).toCore(name);
            if (core.rowCount() > 0) {
                cores.removeIf(old -> old.name().equals(name));
                cores.add(core);
            }
        }
        return cores.equals(well.well().cores())
                ? well
                : well.withWell(well.well().withCores(cores));
    }

    /** Measured depths if there are any, and otherwise vertical ones. */
    static Optional<Column> depthOf(Table table) {
        List<Column> columns = table.columns();
        return ColumnRole.DEPTH
                .in(columns)
                .or(() -> ColumnRole.TOP.in(columns))
                .or(() -> columns.stream()
                        .filter(column -> !column.isText()
                                && column.name().matches("(?i)(?!.*(TVD|SS|BASE|BOT)).*DEPTH.*")
                                && !column.unit().matches("(?i).*(TVD|SS).*"))
                        .findFirst())
                .or(() -> ColumnRole.TVDSS.in(columns))
                .or(() -> ColumnRole.TVD.in(columns));
    }

    private CoreTable toCore(String name) {
        Optional<Column> depth = depthOf(table);
        List<Curve> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            if (depth.filter(found -> found.name().equals(column.name())).isPresent()) {
                columns.add(depths(column));
            } else if (!column.isText()) {
                // Only the depth that was chosen may be called DEPTH.
                String label = column.name().equalsIgnoreCase(Points.DEPTH)
                        ? column.name() + " " + column.unit()
                        : column.name();
                columns.add(Curve.of(label, column.unit(), column.description(), values(column)));
            }
        }
        RENAMED.forEach(role -> rename(role, columns));
        if (depth.isEmpty()) {
            remarks.note(name + " has no depth column, so it can be fitted but not drawn on the tracks.");
        }
        return new CoreTable(name, columns);
    }

    private void rename(ColumnRole role, List<Curve> columns) {
        CoreTable core = new CoreTable("", columns);
        if ((role == ColumnRole.POROSITY ? core.porosity() : core.column(role.heading())).isPresent()) {
            return;
        }
        role.in(table.columns()).ifPresent(found -> {
            remarks.note(role.label() + " is the column " + found.name() + ".");
            columns.replaceAll(column -> column.name().equals(found.name())
                    ? Curve.of(role.heading(), column.unit(), column.name(), column.values())
                    : column);
        });
    }

    private Series values(Column column) {
        return Series.compute(rows.length, k -> column.numbers()[rows[k]]);
    }

    private Curve depths(Column column) {
        Unit wanted = Unit.of(well.depthUnit().symbol());
        Optional<Unit> given = Unit.parse(column.unit())
                .filter(wanted::convertsTo)
                .or(() -> Unit.parse(ColumnRole.depthUnit(column.heading())));
        // A piece of whole core is listed from its top to its base.
        Optional<Column> base =
                ColumnRole.BASE.in(table.columns()).filter(any -> ColumnRole.TOP.fits(column.heading()));
        remarks.note("Core depths are "
                + base.map(found -> "midway between " + column.name() + " and " + found.name())
                        .orElse("those of " + column.name())
                + (given.isEmpty() ? ", taken to be in " + wanted.symbol() + " as the well is." : "."));
        Series tops = values(column);
        Series bases = base.map(this::values).orElse(tops);
        double[] listed = given.orElse(wanted)
                .convert(
                        Series.compute(
                                rows.length,
                                k -> bases.at(k) > tops.at(k) ? (tops.at(k) + bases.at(k)) / 2 : tops.at(k)),
                        wanted)
                .toArray();
        Top.Reference reference = ColumnRole.TVDSS.fits(column.heading())
                ? Top.Reference.SUBSEA
                : ColumnRole.TVD.fits(column.heading()) ? Top.Reference.VERTICAL : Top.Reference.MEASURED;
        Series depths = Series.wrap(DoubleStream.of(listed)
                .map(MeasuredDepths.of(well, reference, listed, "core depths", remarks))
                .toArray());
        check(depths);
        return Curve.of(Points.DEPTH, wanted.symbol(), column.description(), depths);
    }

    private void check(Series depths) {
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
    }
}
