package org.poreline.nmr.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.poreline.datasets.internal.DataKind;
import org.poreline.datasets.internal.FieldReader;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/**
 * A two-dimensional NMR distribution, as a list of cells.
 *
 * @param depth on the table's depth scale; NaN for a sample that has none
 * @param t2 ms
 * @param second T1 in ms, or the diffusion coefficient in µm²/ms
 * @param porosity each cell's signal, v/v, as if it came from water
 */
public record NmrMap(
        String name, DepthScale scale, double depth, boolean isDiffusion, Series t2, Series second, Series porosity) {
    // Reading a log of maps takes too long to repeat for every edit. The tables are immutable.
    private static final Map<Points, List<NmrMap>> READ = Collections.synchronizedMap(new WeakHashMap<>());

    /** Those of all the well's tables, from the top down. */
    public static List<NmrMap> in(Well well) {
        return DataKind.NMR_MAPS.pointsIn(well).stream()
                .flatMap(table ->
                        READ.computeIfAbsent(table, key -> FieldReader.readAll(List.of(key), MapTable::read)).stream())
                .sorted(Comparator.comparingDouble(map -> map.measuredDepth(well)))
                .toList();
    }

    public double measuredDepth(Well well) {
        return Double.isNaN(depth) ? depth : well.path().measured(scale, depth);
    }

    /** The log sample at its depth, unless it has no depth or lies outside the logs. */
    public OptionalInt sample(Well well) {
        double measured = measuredDepth(well);
        DepthAxis axis = well.depth();
        return Double.isNaN(measured) || Math.abs(axis.at(axis.nearest(measured)) - measured) > axis.step()
                ? OptionalInt.empty()
                : OptionalInt.of(axis.nearest(measured));
    }

    /** The usual ratio of neighbouring values on an axis, which is a cell's width. */
    public static double cellRatio(Series axis) {
        double[] values = Arrays.stream(axis.toArray()).distinct().sorted().toArray();
        return values.length < 2
                ? 2
                : Statistics.median(IntStream.range(1, values.length)
                        .mapToDouble(k -> values[k] / values[k - 1])
                        .toArray());
    }
}
