package org.poreline.saturation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poreline.core.internal.CoreAnalysis;
import org.poreline.core.internal.CoreDepths;
import org.poreline.core.internal.CorePlugs;
import org.poreline.core.internal.FluidExtraction;
import org.poreline.method.Result;
import org.poreline.well.CoreTable;
import org.poreline.well.Series;

/** Porosity and saturations from a well's core tables, as points in depth. A table with none of a kind gives no entry. */
public final class CoreSamples {

    private CoreSamples() {}

    public static List<CorePoints> porosity(Result result) {
        return collect(result, table -> Stream.of(new FluidExtraction(table, result).porosity())).stream()
                .map(points -> new CorePoints(
                        points.label(),
                        points.depths(),
                        Series.compute(
                                points.size(),
                                k -> points.values().at(k)
                                        * CorePlugs.setting(
                                                result,
                                                CorePlugs.POROSITY_FACTOR,
                                                points.depths().at(k)))))
                .toList();
    }

    /** Water saturations as reported, from Dean-Stark extraction and from the retort. */
    public static List<CorePoints> waterSaturation(Result result) {
        return collect(result, table -> new FluidExtraction(table, result).water());
    }

    /** Oil saturations as reported, from Dean-Stark extraction and from the retort. */
    public static List<CorePoints> oilSaturation(Result result) {
        return collect(result, table -> new FluidExtraction(table, result).oil());
    }

    // The rows of a capillary-pressure table are points on curves, and not plugs as they came from the reservoir.
    private static List<CorePoints> collect(
            Result result, Function<CoreTable, Stream<FluidExtraction.Column>> columns) {
        List<CorePoints> found = new ArrayList<>();
        for (CoreTable table : result.well().cores()) {
            if (table.depth().isPresent() && !CorePlugs.isCapillary(table)) {
                Series depths = CoreDepths.of(result).onLog(table);
                columns.apply(table)
                        .map(column -> CorePoints.of(
                                column.label(),
                                depths::at,
                                row -> CoreAnalysis.fraction(column.valueAt().applyAsDouble(row)),
                                table.rowCount()))
                        .filter(points -> points.size() > 0)
                        .forEach(found::add);
            }
        }
        return found;
    }
}
