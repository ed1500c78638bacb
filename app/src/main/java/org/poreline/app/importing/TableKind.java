package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.poreline.app.project.ProjectWell;
import org.poreline.datasets.internal.DataKind;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFileException;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.SurveyColumn;
import org.poreline.logs.Table;
import org.poreline.logs.WellNames;
import org.poreline.merging.Merge;
import org.poreline.well.Family;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/**
 * What a table can be imported as: how it is read and added to a well, and what its columns can be named. A new kind of
 * point or interval data comes here by itself from {@link DataKind}.
 *
 * @param label for people, such as "Tops"
 */
public record TableKind(String label, Reader reader, Adder adder, List<Heading> headings) {
    /** Reads the file. */
    public interface Reader {
        LogFile read(Path path, ReadOptions options) throws LogFileException;
    }

    /** Adds to a well the rows that are listed under a name or an identifier. */
    public interface Adder {
        ProjectWell add(ProjectWell well, Path path, LogFile file, String listedAs);
    }

    /**
     * A meaning that the user can give to a column.
     *
     * @param name the heading under which the reader knows it
     * @param units those to choose from; none for text
     */
    public record Heading(String label, String name, List<String> units) {
        static Heading of(ColumnRole role) {
            return new Heading(role.label(), role.heading(), role.units());
        }
    }

    private static final List<String> LENGTHS = ColumnRole.DEPTH.units();
    private static final List<String> SLOWNESS = List.of("us/ft", "us/m", "m/s", "km/s");

    public static final TableKind LOG = new TableKind(
            "Logs",
            LogFiles::read,
            (well, path, file, listedAs) ->
                    Logs.merge(well, Logs.toRun(path, file, List.of(), well.depthUnit()), Merge.Winner.FIRST),
            headings(
                    Stream.of(ColumnRole.DEPTH, ColumnRole.WELL),
                    log(Family.GAMMA_RAY, List.of("API")),
                    log(Family.DENSITY, List.of("g/cm3", "kg/m3")),
                    log(Family.NEUTRON, List.of("v/v", "%")),
                    log(Family.DEEP_RESISTIVITY, List.of("ohm.m", "mS/m")),
                    log(Family.P_SLOWNESS, SLOWNESS),
                    log(Family.S_SLOWNESS, SLOWNESS),
                    log(Family.CALIPER, List.of("in", "mm", "cm")),
                    log(Family.PHOTOELECTRIC, List.of()),
                    log(Family.SPONTANEOUS_POTENTIAL, List.of("mV")),
                    log(Family.TVD, LENGTHS)));

    public static final TableKind SURVEY = new TableKind(
            "Survey",
            LogFiles::readSurvey,
            (well, path, file, listedAs) -> Surveys.add(well, path, file),
            headings(
                    Stream.of(ColumnRole.DEPTH, ColumnRole.TVD, ColumnRole.TVDSS, ColumnRole.WELL),
                    new Heading("Inclination", SurveyColumn.INC.name(), List.of("deg", "rad")),
                    new Heading("Azimuth", SurveyColumn.AZI.name(), List.of("deg", "rad")),
                    new Heading("North offset", SurveyColumn.NORTH.name(), LENGTHS),
                    new Heading("East offset", SurveyColumn.EAST.name(), LENGTHS)));

    public static final TableKind TOPS = new TableKind(
            "Tops",
            LogFiles::readAnyTops,
            Tops::add,
            headings(Stream.of(
                    ColumnRole.NAME,
                    ColumnRole.TOP,
                    ColumnRole.BASE,
                    ColumnRole.TVD,
                    ColumnRole.TVDSS,
                    ColumnRole.LEVEL,
                    ColumnRole.WELL,
                    ColumnRole.WELL_ID)));

    public static final TableKind CORE = new TableKind(
            "Core",
            LogFiles::readTables,
            Cores::add,
            headings(Stream.of(
                    ColumnRole.DEPTH,
                    ColumnRole.POROSITY,
                    ColumnRole.PERMEABILITY,
                    ColumnRole.GRAIN_DENSITY,
                    ColumnRole.WATER_SATURATION,
                    ColumnRole.OIL_SATURATION,
                    ColumnRole.CORE_NUMBER,
                    ColumnRole.TOP,
                    ColumnRole.BASE,
                    ColumnRole.WELL,
                    ColumnRole.WELL_ID)));

    private static final Map<DataKind, TableKind> OF_DATA = Stream.of(DataKind.values())
            .collect(Collectors.toMap(kind -> kind, kind -> kind == DataKind.CORE ? CORE : forData(kind)));

    public static TableKind of(DataKind kind) {
        return Objects.requireNonNull(OF_DATA.get(kind));
    }

    public static List<TableKind> all() {
        return Stream.concat(
                        Stream.of(LOG, SURVEY, TOPS),
                        Stream.of(DataKind.values()).map(TableKind::of))
                .toList();
    }

    private static TableKind forData(DataKind kind) {
        Stream<ColumnRole> depths = kind.shape() == DataKind.Shape.POINTS
                ? Stream.of(ColumnRole.DEPTH, ColumnRole.TVD, ColumnRole.TVDSS, ColumnRole.WELL, ColumnRole.WELL_ID)
                : Stream.of(ColumnRole.TOP, ColumnRole.BASE, ColumnRole.WELL, ColumnRole.WELL_ID);
        return new TableKind(
                kind.label(),
                LogFiles::readTables,
                (well, path, file, listedAs) -> Datasets.add(well, kind, path, file, listedAs),
                headings(
                        depths,
                        kind.fields().stream()
                                .map(field -> new Heading(
                                        field.name().charAt(0)
                                                + field.name().substring(1).toLowerCase(Locale.ROOT),
                                        field.name(),
                                        field.units().isEmpty() ? alike(field.unit()) : field.units()))
                                .toArray(Heading[]::new)));
    }

    /** The usual units that convert to this one, itself first. */
    private static List<String> alike(String unit) {
        return Unit.parse(unit)
                .map(own -> Stream.of(unit, "bar", "psi", "kPa", "MPa", "v/v", "%", "mD", "D", "m", "ft", "°C", "°F")
                        .filter(other -> Unit.of(other).convertsTo(own))
                        .distinct()
                        .toList())
                .orElse(List.of());
    }

    private static Heading log(Family family, List<String> units) {
        return new Heading(family.label(), family.mnemonics().get(0), units);
    }

    private static List<Heading> headings(Stream<ColumnRole> roles, Heading... others) {
        Map<Boolean, List<Heading>> byWell = roles.collect(Collectors.partitioningBy(
                role -> role == ColumnRole.WELL || role == ColumnRole.WELL_ID,
                Collectors.mapping(Heading::of, Collectors.toList())));
        return Stream.of(byWell.getOrDefault(false, List.of()), List.of(others), byWell.getOrDefault(true, List.of()))
                .flatMap(List::stream)
                .toList();
    }

    /** The wells that a file names, for the user to choose from. */
    public static List<String> wells(LogFile file) {
        Stream<WellRows> rows = file.tops().isEmpty()
                ? file.tables().stream().map(WellRows::of)
                : Stream.of(WellRows.ofTops(file.tops()));
        return rows.flatMap(table -> table.wells().stream()).distinct().toList();
    }

    /**
     * Reads a table for a well. A column that holds this well's name or identifier is the column of wells, whatever its
     * heading says.
     */
    public LogFile read(Path path, ReadOptions options, Well well) throws LogFileException {
        if (equals(LOG) || equals(SURVEY)) {
            return reader.read(path, options);
        }
        Map<String, String> names = new HashMap<>(options.columnNames());
        wellColumn(path, options, well).ifPresent(heading -> names.putIfAbsent(heading, ColumnRole.WELL.heading()));
        return reader.read(path, options.withColumnNames(names));
    }

    private static Optional<String> wellColumn(Path path, ReadOptions options, Well well) {
        List<Table> tables;
        try {
            tables = LogFiles.readTables(path, options.withProgress(done -> {})).tables();
        } catch (LogFileException forTheReaderToSay) {
            return Optional.empty();
        }
        if (tables.size() > 1 || !WellRows.of(tables.get(0)).wells().isEmpty()) {
            return Optional.empty();
        }
        List<String> ids = WellRows.identifiers(well);
        return tables.get(0).columns().stream()
                .filter(column -> !column.name().matches("UNKNOWN(:\\d+)?"))
                .filter(column -> column.isText()
                        ? column.texts().stream()
                                .distinct()
                                .anyMatch(text -> text != null
                                        && (WellNames.same(text, well.name())
                                                || ids.stream().anyMatch(id -> WellNames.sameIdentifier(id, text))))
                        : DoubleStream.of(column.numbers())
                                .filter(value -> value > 1e8)
                                .anyMatch(value -> ids.stream()
                                        .anyMatch(id -> WellNames.sameIdentifier(id, String.valueOf((long) value)))))
                .map(Column::name)
                .findFirst();
    }
}
