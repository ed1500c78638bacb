package org.poreline.pressure.internal;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poreline.datasets.internal.DataKind;
import org.poreline.well.DepthScale;
import org.poreline.well.Labels;
import org.poreline.well.Points;
import org.poreline.well.Well;
import org.poreline.well.WellPath;

/**
 * One test of a formation tester.
 *
 * @param depth as the table lists it, in the table's own unit
 * @param measured along the hole, in the well's depth unit; NaN where the hole does not reach it
 * @param vertical m below sea level, or below the depth reference where the datum is not known
 * @param pressure bar absolute; NaN for a test that gave none
 * @param mobility mD/cP; NaN if it is not listed
 * @param failure why the table itself says that the test is no good; blank if it does not
 */
public record PressurePoint(
        double depth, double measured, double vertical, double pressure, double mobility, String failure) {
    private static final Pattern FAILED = Pattern.compile(
            "(?i)(?<!not )\\b(tight|dry|no seal|lost seal|seal (lost|fail\\w*)|fail\\w*|abort\\w*|super ?charg\\w*|unstable|not stab\\w*|plugg\\w*|leak\\w*|invalid)\\b");

    /** The points of all the well's tables, top down. */
    static List<PressurePoint> in(Well well) {
        return DataKind.PRESSURES.pointsIn(well).stream()
                .flatMap(table -> IntStream.range(0, table.rowCount()).mapToObj(row -> of(well, table, row)))
                .sorted(Comparator.comparingDouble(PressurePoint::vertical))
                .toList();
    }

    /** Whether the points' vertical depths are below sea level. */
    static boolean areSubsea(Well well) {
        return well.path().has(DepthScale.TVDSS)
                || DataKind.PRESSURES.pointsIn(well).stream()
                        .allMatch(table -> table.scale() == DepthScale.TVDSS
                                || table.column(DataKind.SUBSEA).isPresent());
    }

    private static PressurePoint of(Well well, Points table, int row) {
        double depth = value(table, Points.DEPTH, row);
        double listed = value(table, DataKind.LISTED_DEPTH, row);
        return new PressurePoint(
                Double.isNaN(listed) ? depth : listed,
                well.path().measured(table.scale(), depth),
                vertical(well, table, row),
                value(table, DataKind.PRESSURES.fields().get(0).name(), row),
                value(table, DataKind.PRESSURES.fields().get(1).name(), row),
                failure(table, row));
    }

    // A survey comes first, so that the points and the logs agree. Without one, the table's own vertical depths serve.
    private static double vertical(Well well, Points table, int row) {
        WellPath path = well.path();
        double metres = well.depth().unit().metres();
        double depth = value(table, Points.DEPTH, row);
        double elevation = path.has(DepthScale.TVDSS) && path.has(DepthScale.TVD)
                ? metres * (path.to(DepthScale.TVD, 0) - path.to(DepthScale.TVDSS, 0))
                : 0;
        if (table.scale() != DepthScale.MD) {
            return depth * metres - (table.scale() == DepthScale.TVD ? elevation : 0);
        }
        boolean isSurveyed = path.isSurveyed();
        double subsea = value(table, DataKind.SUBSEA, row);
        double vertical = value(table, DataKind.VERTICAL, row);
        if (!Double.isNaN(subsea) && !(isSurveyed && path.has(DepthScale.TVDSS))) {
            return subsea;
        } else if (!Double.isNaN(vertical) && !isSurveyed) {
            return vertical - elevation;
        } else if (!isSurveyed
                && table.column(DataKind.SUBSEA, DataKind.VERTICAL).isPresent()) {
            return Double.NaN;
        }
        return metres * path.to(path.has(DepthScale.TVDSS) ? DepthScale.TVDSS : path.ownScale(), depth);
    }

    private static double value(Points table, String column, int row) {
        return table.column(column).map(found -> found.values().at(row)).orElse(Double.NaN);
    }

    private static String failure(Points table, int row) {
        for (Labels labels : table.labels()) {
            String text = labels.values().get(row).strip();
            if (labels.name().matches("(?i).*(seal|valid|good).*") && text.matches("(?i)no?|false")) {
                return "the table says " + text + " under " + labels.name();
            } else if (!labels.name().matches("(?i).*(zone|formation|member|unit).*")
                    && FAILED.matcher(text).find()) {
                return "the table says \"" + text + "\"";
            }
        }
        return "";
    }
}
