package org.poreline.saturation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poreline.core.internal.CoreAnalysis;
import org.poreline.core.internal.Extraction;
import org.poreline.method.Result;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;

/** Porosity and saturations from a well's core tables, as points in depth. A table with none of a kind gives no entry. */
public final class CoreSamples {

    private CoreSamples() {}

    public static List<CorePoints> porosity(Result result) {
        return collect(result, table -> Stream.of(new Extraction(table, result).porosity()));
    }

    /** Water saturations as reported, from Dean-Stark extraction and from the retort. */
    public static List<CorePoints> waterSaturation(Result result) {
        return collect(result, table -> new Extraction(table, result).water());
    }

    /** Oil saturations as reported, from Dean-Stark extraction and from the retort. */
    public static List<CorePoints> oilSaturation(Result result) {
        return collect(result, table -> new Extraction(table, result).oil());
    }

    private static List<CorePoints> collect(Result result, Function<CoreTable, Stream<Extraction.Column>> columns) {
        Series shift = result.series(CoreAnalysis.SHIFT);
        DepthAxis axis = result.well().depth();
        List<CorePoints> found = new ArrayList<>();
        for (CoreTable table : result.well().cores()) {
            table.depth()
                    .map(Curve::values)
                    .ifPresent(depths -> columns.apply(table)
                            .map(column -> CorePoints.of(
                                    column.label(),
                                    row -> depths.at(row) + shift.at(axis.nearest(depths.at(row))),
                                    row -> CoreAnalysis.fraction(
                                            column.valueAt().applyAsDouble(row)),
                                    table.rowCount()))
                            .filter(points -> points.size() > 0)
                            .forEach(found::add));
        }
        return found;
    }
}
