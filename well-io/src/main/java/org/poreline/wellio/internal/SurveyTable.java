package org.poreline.wellio.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.field.internal.MapCoordinates;
import org.poreline.logs.Column;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.SurveyColumn;
import org.poreline.logs.Table;
import org.poreline.logs.WellNames;
import org.poreline.path.internal.Headers;
import org.poreline.path.internal.SurveyNotes;
import org.poreline.path.internal.SurveyRows;
import org.poreline.well.Datum;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Survey;
import org.poreline.well.Unit;
import org.poreline.well.Well;
import org.poreline.well.WellPath;

/** Gives a well its deviation survey, and any datum that the survey states. */
public final class SurveyTable {
    private static final double SAME_DATUM_METRES = 0.5;
    // Slots of one platform lie closer together than this.
    private static final double SAME_WELLHEAD_METRES = 50;
    // No hole reaches this far, even in feet, so a greater north and east are map coordinates and not offsets.
    private static final double FARTHEST_OFFSET = 60_000;
    private static final Pattern WELL_LINE =
            Pattern.compile("(?im)^[#\\s]*WELL(?:BORE)?(?: NAME)?\\s*[:=] *(\\S+(?: \\S+)*)");

    private final FileRemarks remarks;
    private final Table table;
    private final Optional<DepthUnit> stated;
    private final DepthUnit unit;

    private SurveyTable(FileRemarks remarks, LogFile file, DepthUnit wells) {
        this.remarks = remarks;
        table = file.tables().get(0);
        stated = Stream.of(SurveyColumn.MD, SurveyColumn.TVD, SurveyColumn.TVDSS)
                .flatMap(column -> column.in(table).stream())
                .flatMap(column -> lengthUnit(column).stream())
                .map(given -> given.equals(Unit.of("ft")) ? DepthUnit.FOOT : DepthUnit.METRE)
                .findFirst()
                .or(() -> SurveyNotes.unit(file.other()));
        unit = stated.orElse(wells);
    }

    public static Well addTo(Well well, DepthUnit unit, LogFile file, FileRemarks remarks) {
        SurveyTable reader = new SurveyTable(remarks, file, unit);
        if (file.tables().size() > 1) {
            remarks.warn("Several sheets hold a survey. That of the sheet " + reader.table.name() + " was used.");
        }
        well.survey()
                .ifPresent(earlier -> remarks.note(
                        earlier.isFromTops()
                                ? "It replaces the path that was made from the tops."
                                : "It replaces the well's earlier survey."));
        if (reader.stated.isEmpty()) {
            remarks.note("The survey states no unit, so its lengths are taken to be in " + unit.symbol()
                    + ", as the well's are.");
        }
        int[] rows = reader.rowsOf(well.name(), file);
        Datum datum = reader.merged(well.datum(), reader.datum(well, file, rows));
        Survey survey = reader.survey(rows, datum);
        reader.compare(survey, well.withDepthUnit(unit));
        return reader.located(well, survey, rows)
                .withDatum(datum)
                .withSurvey(Optional.of(Survey.of(survey.stations(), reader.stated, survey.hasAzimuth())));
    }

    // The header's own location stays, since it may have been corrected by the user.
    private Well located(Well well, Survey survey, int[] rows) {
        MapCoordinates found = wellhead(SurveyColumn.EASTING, SurveyColumn.NORTHING, survey, rows)
                .or(() -> wellhead(SurveyColumn.EAST, SurveyColumn.NORTH, survey, rows))
                .orElse(null);
        if (found == null) {
            return well;
        }
        DepthUnit mapUnit = found.unit().orElseThrow();
        String place = Statistics.text(found.east(), 8) + " east, " + Statistics.text(found.north(), 8) + " north";
        MapCoordinates own = MapCoordinates.of(well.identity()).orElse(null);
        if (own == null) {
            remarks.note("The survey puts the wellhead at " + place + ", in " + mapUnit.symbol() + ".");
            return well.withIdentity(found.writtenInto(well.identity()));
        }
        DepthUnit ownUnit = own.unit().orElse(mapUnit);
        double apart = Math.hypot(
                own.east() * ownUnit.metres() - found.east() * mapUnit.metres(),
                own.north() * ownUnit.metres() - found.north() * mapUnit.metres());
        if (apart > SAME_WELLHEAD_METRES) {
            remarks.warn("The survey puts the wellhead at " + place + ", which is " + Statistics.text(apart, 4)
                    + " m from the well's own location. The well's was kept.");
        }
        return well;
    }

    // The map coordinates of the shallowest station, less its offset from the wellhead.
    private Optional<MapCoordinates> wellhead(
            SurveyColumn eastings, SurveyColumn northings, Survey survey, int[] rows) {
        Column x = eastings.in(table).filter(column -> !column.isText()).orElse(null);
        Column y = northings.in(table).filter(column -> !column.isText()).orElse(null);
        if (x == null || y == null) {
            return Optional.empty();
        }
        double[] east = x.numbers();
        double[] north = y.numbers();
        Series depth = values(SurveyColumn.MD);
        int[] known = Arrays.stream(rows)
                .filter(row -> Math.hypot(east[row], north[row]) > FARTHEST_OFFSET)
                .boxed()
                .sorted(Comparator.comparingDouble(depth::at))
                .mapToInt(row -> row)
                .toArray();
        if (known.length == 0) {
            return Optional.empty();
        }
        int first = known[0];
        int last = known[known.length - 1];
        Survey.Station start = survey.at(Double.isNaN(depth.at(first)) ? 0 : depth.at(first));
        Survey.Station end = Double.isNaN(depth.at(last)) ? start : survey.at(depth.at(last));
        // Depths in feet often come with a map in metres. The length of the hole's reach on the map shows which it is.
        double reach = Math.hypot(end.east() - start.east(), end.north() - start.north()) * unit.metres();
        double onMap = Math.hypot(east[last] - east[first], north[last] - north[first]);
        DepthUnit mapUnit = MapCoordinates.unit(x.unit())
                .orElse(reach < SAME_WELLHEAD_METRES ? unit : onMap > 2 * reach ? DepthUnit.FOOT : DepthUnit.METRE);
        return Optional.of(new MapCoordinates(
                east[first] - unit.convert(start.east(), mapUnit),
                north[first] - unit.convert(start.north(), mapUnit),
                Optional.of(mapUnit)));
    }

    private static Optional<Unit> lengthUnit(Column column) {
        return Unit.parse(column.unit()).filter(Unit.of("m")::convertsTo);
    }

    // In the survey's unit, or in degrees.
    private Series values(SurveyColumn which) {
        return which.in(table)
                .filter(column -> !column.isText())
                .map(column -> {
                    Series values = Series.wrap(column.numbers());
                    if (which == SurveyColumn.INC || which == SurveyColumn.AZI) {
                        return column.unit().equals("rad")
                                ? Series.compute(values.size(), row -> Math.toDegrees(values.at(row)))
                                : values;
                    }
                    return lengthUnit(column)
                            .map(given -> given.convert(values, Unit.of(unit.symbol())))
                            .orElse(values);
                })
                .orElseGet(() -> Series.constant(Double.NaN, table.rowCount()));
    }

    private int[] rowsOf(String well, LogFile file) {
        List<String> names = SurveyColumn.WELL
                .in(table)
                .filter(Column::isText)
                .map(column -> column.texts().stream()
                        .map(text -> Objects.toString(text, ""))
                        .toList())
                .orElse(List.of());
        List<String> wells =
                names.stream().filter(name -> !name.isBlank()).distinct().toList();
        IntStream all = IntStream.range(0, table.rowCount());
        if (wells.size() > 1) {
            String own = WellNames.match(well, wells)
                    .orElseThrow(() -> remarks.refusal("It has no survey of the well " + well + ". It lists "
                            + String.join(", ", wells.subList(0, Math.min(5, wells.size())))
                            + (wells.size() > 5 ? " and more." : ".")));
            remarks.note("The file lists several wells; only the stations of " + own + " were taken.");
            return all.filter(row -> names.get(row).equals(own)).toArray();
        }
        Stream.of(
                        wells.stream(),
                        file.logs().stream().map(Log::well),
                        WELL_LINE
                                .matcher(file.other())
                                .results()
                                .map(found -> found.group(1).strip()))
                .flatMap(stream -> stream)
                .filter(name -> !name.isBlank())
                .findFirst()
                .filter(name -> WellNames.match(well, List.of(name)).isEmpty())
                .ifPresent(
                        name -> remarks.warn("The survey is of the well " + name + ", but was added to " + well + "."));
        return all.toArray();
    }

    // Below sea level, whether the file gives depths or elevations: a hole starts by going down.
    private Series subsea(int[] rows) {
        Series given = values(SurveyColumn.TVDSS);
        Series depth = values(SurveyColumn.MD);
        int[] known = Arrays.stream(rows)
                .filter(row -> !Double.isNaN(given.at(row)))
                .boxed()
                .sorted(Comparator.comparingDouble(depth::at))
                .mapToInt(row -> row)
                .toArray();
        double sign = known.length > 1 && given.at(known[known.length / 2]) < given.at(known[0]) ? -1 : 1;
        return Series.compute(given.size(), row -> sign * given.at(row));
    }

    private Datum datum(Well well, LogFile file, int[] rows) {
        Datum datum = SurveyNotes.datum(file.other(), unit);
        if (!file.logs().isEmpty()) {
            datum = Headers.describe(
                            well.withDepthUnit(unit),
                            LogWells.items(file.mainLog().header()),
                            note -> {},
                            remarks::warn)
                    .datum()
                    .or(datum);
        }
        Series subsea = subsea(rows);
        Series tvd = values(SurveyColumn.TVD);
        Series depth = values(SurveyColumn.MD);
        // With no TVD column, only a station at the depth reference itself shows the elevation.
        double[] heights = Arrays.stream(rows)
                .mapToDouble(row -> (depth.at(row) == 0 ? 0 : tvd.at(row)) - subsea.at(row))
                .filter(height -> Math.abs(height) > 0)
                .toArray();
        return heights.length == 0
                ? datum
                : datum.or(
                        new Datum("", Math.rint(Statistics.median(heights) * unit.metres() * 1e4) / 1e4, Double.NaN));
    }

    private Datum merged(Datum own, Datum surveys) {
        if (Math.abs(own.elevation() - surveys.elevation()) > SAME_DATUM_METRES) {
            remarks.warn("The survey's depth reference is " + Statistics.text(surveys.elevation(), 6)
                    + " m above sea level, but the well's is " + Statistics.text(own.elevation(), 6)
                    + " m. The well's was kept. Check that the logs and the survey are measured from the same point.");
        }
        Datum merged = own.or(surveys);
        if (merged.hasElevation() != own.hasElevation() || merged.hasGround() != own.hasGround()) {
            remarks.note("With the survey: " + Headers.sentence(merged));
        }
        return merged;
    }

    private Survey survey(int[] rows, Datum datum) {
        Map<SurveyColumn, Series> columns = new EnumMap<>(SurveyColumn.class);
        Function<SurveyColumn, Series> column = which -> columns.computeIfAbsent(which, this::values);
        if (SurveyColumn.TVD.in(table).isEmpty() && SurveyColumn.INC.in(table).isEmpty()) {
            Series subsea = subsea(rows);
            // A column of Z that is zero at the depth reference is plain TVD.
            double firstDepth = column.apply(SurveyColumn.MD).at(rows[0]);
            boolean startsAtZero =
                    subsea.at(rows[0]) == 0 && (firstDepth == 0 || (Double.isNaN(firstDepth) && !datum.hasElevation()));
            if (!datum.hasElevation() && !startsAtZero) {
                throw remarks.refusal(
                        "It gives depths below sea level only, and the elevation of the depth reference is not known. Set the well's datum first.");
            }
            columns.put(
                    SurveyColumn.TVD,
                    Series.compute(
                            subsea.size(),
                            row -> subsea.at(row) + (startsAtZero ? 0 : datum.elevation() / unit.metres())));
        }
        Series lines = column.apply(SurveyColumn.LINE);
        List<SurveyRows.Row> stations = Arrays.stream(rows)
                .mapToObj(row -> new SurveyRows.Row(
                        Double.isNaN(lines.at(row)) ? "row " + (row + 1) : "line " + (int) lines.at(row),
                        column.apply(SurveyColumn.MD).at(row),
                        column.apply(SurveyColumn.INC).at(row),
                        column.apply(SurveyColumn.AZI).at(row),
                        column.apply(SurveyColumn.TVD).at(row),
                        column.apply(SurveyColumn.NORTH).at(row),
                        column.apply(SurveyColumn.EAST).at(row)))
                .toList();
        try {
            return SurveyRows.toSurvey(stations, unit, remarks::warn);
        } catch (InvalidInputException refusal) {
            throw remarks.refusal(String.valueOf(refusal.getMessage()));
        }
    }

    // The well's own TVD curve is a second opinion on the survey.
    private void compare(Survey survey, Well well) {
        WellPath logged = well.withSurvey(Optional.empty()).path();
        WellPath surveyed = well.withSurvey(Optional.of(survey)).path();
        well.curve(Family.TVD)
                .filter(curve -> logged.source() == WellPath.Source.TVD_CURVE)
                .ifPresent(curve -> {
                    double top = well.depth().at(curve.values().firstPresent());
                    double base = well.depth().at(curve.values().lastPresent());
                    DepthScale scale = surveyed.has(logged.ownScale()) ? logged.ownScale() : DepthScale.TVD;
                    double miss = DoubleStream.of(top, base)
                            .map(depth -> Math.abs(logged.to(scale, depth) - surveyed.to(scale, depth)))
                            .max()
                            .orElseThrow();
                    if (miss * well.depth().unit().metres() > 2) {
                        remarks.warn(
                                "The curve " + curve.name() + " differs from the survey by " + Statistics.text(miss, 3)
                                        + " " + well.depth().unit().symbol() + ". The survey is used.");
                    } else {
                        remarks.note("The survey is used in place of the curve " + curve.name() + ".");
                    }
                });
    }
}
