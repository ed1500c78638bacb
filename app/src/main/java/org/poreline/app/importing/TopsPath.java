package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.app.project.ProjectWell;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.path.internal.PathParameters;
import org.poreline.path.internal.SurveyRows;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Survey;
import org.poreline.well.Well;
import org.poreline.well.WellPath;

/**
 * What a table of tops says of the hole, where it lists vertical depths beside the measured ones: the height of the depth
 * reference, and a rough path. Each is used only for a well that has nothing better.
 */
public final class TopsPath {
    private static final double SAME_DATUM_METRES = 0.5;
    // A hole that loses less vertical depth than this can be taken as vertical.
    private static final double DEVIATED_METRES = 2;

    private final Table table;
    private final int[] rows;
    private final DepthUnit unit;
    private final List<String> warnings = new ArrayList<>();

    private TopsPath(Table table, int[] rows, DepthUnit unit) {
        this.table = table;
        this.rows = rows;
        this.unit = unit;
    }

    /** The well's last source must be that table. */
    public static ProjectWell addTo(ProjectWell well, Path path, String listedAs, ReadOptions options) {
        List<Table> tables;
        try {
            tables = LogFiles.readTables(path, options).tables();
        } catch (IOException notAPlainTable) {
            return well;
        }
        if (tables.size() > 1) {
            return well;
        }
        TopsPath tops =
                new TopsPath(tables.get(0), WellRows.of(tables.get(0)).of(well.well(), listedAs), well.depthUnit());
        return well.withWell(tops.withDatum(tops.withPath(well.well())))
                .withLastSource(source -> source.withFindings(tops.warnings.stream()
                        .map(sentence -> new Finding(Finding.Severity.WARNING, 0, sentence))
                        .toList()));
    }

    private Well withPath(Well well) {
        double[] measured =
                ColumnRole.DEPTH.in(table.columns()).isPresent() ? depths(ColumnRole.DEPTH) : depths(ColumnRole.TOP);
        double[] vertical = depths(ColumnRole.TVD);
        Map<Double, Double> stations = new TreeMap<>(Map.of(0.0, 0.0));
        IntStream.range(0, rows.length)
                .filter(k -> measured[k] > 0 && vertical[k] > 0)
                .forEach(k -> stations.putIfAbsent(measured[k], vertical[k]));
        double lost = stations.entrySet().stream()
                .mapToDouble(top -> top.getKey() - top.getValue())
                .max()
                .orElse(0);
        if (well.path().source() != WellPath.Source.TAKEN_AS_VERTICAL || lost * unit.metres() < DEVIATED_METRES) {
            return well;
        }
        String finding = "The well has no survey, but these tops show that it is deviated: their TVD is up to "
                + Math.round(lost) + " " + unit.symbol() + " less than their measured depth.";
        try {
            Survey rough = SurveyRows.toSurvey(
                    stations.entrySet().stream()
                            .map(top -> new SurveyRows.Row(
                                    "the top at " + Statistics.text(top.getKey(), 6),
                                    top.getKey(),
                                    Double.NaN,
                                    Double.NaN,
                                    top.getValue(),
                                    Double.NaN,
                                    Double.NaN))
                            .toList(),
                    unit,
                    aboutASurvey -> {});
            warnings.add(finding + " Vertical depths are interpolated between its " + (stations.size() - 1)
                    + " tops, and are less certain below the last one. Import the survey if you have it.");
            return well.withSurvey(Optional.of(rough.asFromTops()));
        } catch (InvalidInputException noPath) {
            warnings.add(finding + " Its vertical depths and thicknesses will be wrong until you import the survey.");
            return well;
        }
    }

    private Well withDatum(Well well) {
        double[] vertical = depths(ColumnRole.TVD);
        double[] subsea = depths(ColumnRole.TVDSS);
        // TVDSS is written as a depth or as an elevation. Only the right sign gives one height for all the rows.
        for (int sign : well.datum().hasElevation() ? new int[0] : new int[] {1, -1}) {
            double[] heights = IntStream.range(0, rows.length)
                    .mapToDouble(k -> (vertical[k] - sign * subsea[k]) * unit.metres())
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (heights.length > 1
                    && heights[heights.length - 1] - heights[0] < SAME_DATUM_METRES
                    && heights[0] > 0
                    && heights[0] <= PathParameters.GROUND.max()) {
                double metres = Math.rint(Statistics.median(heights) * 100) / 100;
                warnings.add("Neither the log nor a survey gives the height of the depth reference. It was taken as "
                        + Statistics.text(metres, 6)
                        + " m above sea level, which is the difference between TVD and TVDSS in these tops.");
                return well.withDatum(well.datum().or(new Datum("", metres, Double.NaN)));
            }
        }
        return well;
    }

    // In the well's unit; NaN where the table has no such column. A column with no unit has that of the other depths.
    private double[] depths(ColumnRole role) {
        Optional<Column> column = role.in(table.columns());
        DepthUnit given = Stream.of(role, ColumnRole.DEPTH, ColumnRole.TOP)
                .flatMap(one -> one.in(table.columns()).stream())
                .map(one -> ColumnRole.depthUnit(one.heading()))
                .filter(symbol -> !symbol.isEmpty())
                .map(DepthUnit::of)
                .findFirst()
                .orElse(unit);
        return IntStream.of(rows)
                .mapToDouble(
                        row -> column.isPresent() ? given.convert(column.get().numbers()[row], unit) : Double.NaN)
                .toArray();
    }
}
