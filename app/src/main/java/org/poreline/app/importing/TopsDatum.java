package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poreline.app.project.ProjectWell;
import org.poreline.logs.Column;
import org.poreline.logs.ColumnRole;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.Datum;
import org.poreline.well.DepthUnit;
import org.poreline.well.Statistics;

/** The height of a well's depth reference from a table of tops that lists each in both TVD and TVDSS. */
final class TopsDatum {
    private static final double SAME_DATUM_METRES = 0.5;

    private TopsDatum() {}

    /** The well, whose last source is that table, with the height if it had none and the rows agree on one. */
    static ProjectWell addTo(ProjectWell well, Path path, String listedAs, ReadOptions options) {
        Datum datum = well.well().datum();
        double metres = datum.hasElevation() ? Double.NaN : elevation(well, path, listedAs, options);
        if (!(metres >= 0 && metres <= PathParameters.GROUND.max())) {
            return well;
        }
        Finding finding = new Finding(
                Finding.Severity.WARNING,
                0,
                "Neither the log nor a survey gives the height of the depth reference. It was taken as "
                        + Statistics.text(metres, 6)
                        + " m above sea level, which is the difference between TVD and TVDSS in these tops.");
        return well.withWell(well.well().withDatum(datum.or(new Datum("", metres, Double.NaN))))
                .withLastSource(source -> source.withFindings(List.of(finding)));
    }

    private static double elevation(ProjectWell well, Path path, String listedAs, ReadOptions options) {
        List<Table> tables;
        try {
            tables = LogFiles.readTables(path, options).tables();
        } catch (IOException notAPlainTable) {
            return Double.NaN;
        }
        Table table = tables.get(0);
        Optional<Column> vertical = ColumnRole.TVD.in(table.columns());
        Optional<Column> subsea = ColumnRole.TVDSS.in(table.columns());
        if (tables.size() > 1 || vertical.isEmpty() || subsea.isEmpty()) {
            return Double.NaN;
        }
        int[] rows = WellRows.of(table).of(well.well(), listedAs);
        double[] tvd = inMetres(vertical.get(), well.depthUnit());
        double[] tvdss = inMetres(subsea.get(), well.depthUnit());
        // TVDSS is written as a depth or as an elevation. Only the right sign gives one height for all the rows.
        for (int sign : new int[] {1, -1}) {
            double[] heights = IntStream.of(rows)
                    .mapToDouble(row -> tvd[row] - sign * tvdss[row])
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (heights.length > 1 && heights[heights.length - 1] - heights[0] < SAME_DATUM_METRES) {
                return Math.rint(Statistics.median(heights) * 100) / 100;
            }
        }
        return Double.NaN;
    }

    private static double[] inMetres(Column column, DepthUnit otherwise) {
        String stated = ColumnRole.depthUnit(column.heading());
        double metres = (stated.isEmpty() ? otherwise : DepthUnit.of(stated)).metres();
        return DoubleStream.of(column.numbers()).map(depth -> depth * metres).toArray();
    }
}
