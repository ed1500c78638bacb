package org.poreline.app.importing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poreline.datasets.internal.DataKind;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.Table;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.internal.Recognition;

/** What the columns of a table show it to hold. */
final class TableContents {
    private static final Pattern CORE_COLUMN = Pattern.compile(
            "(?i)CPOR.*|CK[HV].*|CGD.*|.*CORE.*|PLUG.*|SAMPLE.*|GRAIN.*|K_?AIR.*|V[PS]_?(DRY|SAT).*|FRF|FF?|RI");
    private static final Pattern PICK_COLUMN =
            Pattern.compile("(?i)(well ?)?(top|pick|surface|marker|horizon)s?([ _]?name)?");
    private static final List<ColumnRole> PLACES = List.of(
            ColumnRole.DEPTH,
            ColumnRole.TOP,
            ColumnRole.BASE,
            ColumnRole.TVD,
            ColumnRole.TVDSS,
            ColumnRole.LOCATION,
            ColumnRole.NAME,
            ColumnRole.REMARK);

    private TableContents() {}

    /** Whether a heading is one that only a laboratory uses. */
    static boolean hasCoreHeading(Table table) {
        return table.columns().stream()
                .anyMatch(column -> CORE_COLUMN.matcher(column.name()).matches());
    }

    /** An interpreted log has these too. */
    static boolean hasRockProperty(Table table) {
        return Stream.of(ColumnRole.POROSITY, ColumnRole.PERMEABILITY, ColumnRole.GRAIN_DENSITY)
                .anyMatch(role -> role.in(table.columns()).isPresent());
    }

    static boolean hasLogs(List<Column> columns) {
        return columns.stream()
                .filter(column -> !column.isText())
                .flatMap(column ->
                        Recognition.familyOf(Curve.of(column.name(), column.unit(), "", Series.wrap(column.numbers())))
                                .stream())
                .anyMatch(family -> family != Family.TVD && family != Family.TEMPERATURE);
    }

    /** Names with their depths and nothing that was measured, or one column for each top. */
    static boolean isTops(Table table) {
        List<Column> columns = table.columns();
        if (hasCoreHeading(table) || hasRockProperty(table) || hasLogs(columns) || table.rowCount() == 0) {
            return false;
        }
        List<Column> measurements = columns.stream()
                .filter(column -> !column.isText() && column.count() > 0)
                .filter(column -> PLACES.stream().noneMatch(role -> role.fits(column.heading())))
                .toList();
        boolean isOneRowAWell = Cores.depthOf(table).isEmpty()
                && WellRows.of(table).wells().size() == table.rowCount()
                && measurements.stream().allMatch(column -> column.unit().matches("(?i)|m|ft"));
        return measurements.isEmpty()
                || isOneRowAWell
                || columns.stream()
                        .anyMatch(column -> column.isText()
                                && PICK_COLUMN.matcher(column.name()).matches());
    }

    /** Formation-tester points. A laboratory's table has a pressure too, but a porosity beside it. */
    static boolean isPressures(Table table) {
        DataKind.Field pressure = DataKind.PRESSURES.fields().get(0);
        return ColumnRole.POROSITY.in(table.columns()).isEmpty()
                && Cores.depthOf(table).isPresent()
                && table.columns().stream().anyMatch(column -> pressure.isNamed(column.name()));
    }

    static boolean isEvenlySampled(Table table) {
        return Cores.depthOf(table)
                .map(Column::numbers)
                .filter(z ->
                        z.length > 2 && Math.abs((z[z.length - 1] - z[0]) / (z.length - 1) / (z[1] - z[0]) - 1) < 0.01)
                .isPresent();
    }
}
