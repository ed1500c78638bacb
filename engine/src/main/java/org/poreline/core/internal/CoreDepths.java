package org.poreline.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poreline.method.Result;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Puts core on log depth. A detail of every result whose well has core. */
public final class CoreDepths {
    // Plugs are cut about every 0.3 m, so a longer gap than this is the end of a core.
    private static final double GAP_METRES = 3;

    private final DepthAxis axis;
    private final Series commonShift;
    private final List<CoreRun> runs;

    CoreDepths(Result result, List<CoreRun> runs) {
        axis = result.well().depth();
        commonShift = result.series(CoreAnalysis.SHIFT);
        this.runs = List.copyOf(runs);
    }

    public static CoreDepths of(Result result) {
        return result.detail(CoreDepths.class).orElseGet(() -> new CoreDepths(result, List.of()));
    }

    /** The cores of a well, top down: by the tables' core numbers, and elsewhere by the gaps between plugs. */
    static List<CoreRun> find(Well well) {
        Map<String, DoubleSummaryStatistics> numbered = new LinkedHashMap<>();
        DoubleStream.Builder others = DoubleStream.builder();
        for (CoreTable table : well.cores()) {
            Series depths = listed(table);
            for (int row = 0; row < table.rowCount(); row++) {
                if (!Double.isNaN(depths.at(row)) && !number(table, row).isEmpty()) {
                    numbered.computeIfAbsent(number(table, row), name -> new DoubleSummaryStatistics())
                            .accept(depths.at(row));
                } else if (!Double.isNaN(depths.at(row))) {
                    others.add(depths.at(row));
                }
            }
        }
        List<CoreRun> runs = new ArrayList<>();
        numbered.forEach(
                (name, depths) -> runs.add(unshifted(name, depths.getMin(), depths.getMax(), (int) depths.getCount())));
        double gap = GAP_METRES / well.depth().unit().metres();
        double[] rest = others.build()
                .filter(depth -> runs.stream().allMatch(run -> run.distance(depth) > gap))
                .sorted()
                .toArray();
        for (int top = 0, base, next = 1; top < rest.length; top = base) {
            base = top + 1;
            while (base < rest.length && rest[base] - rest[base - 1] <= gap) {
                base++;
            }
            while (numbered.containsKey(String.valueOf(next))) {
                next++;
            }
            runs.add(unshifted(String.valueOf(next++), rest[top], rest[base - 1], base - top));
        }
        runs.sort(Comparator.comparingDouble(CoreRun::top));
        return runs;
    }

    private static CoreRun unshifted(String name, double top, double base, int plugs) {
        return new CoreRun(name, top, base, plugs, 0, CoreRun.Origin.NONE, Double.NaN, Double.NaN);
    }

    private static String number(CoreTable table, int row) {
        return table.column("CORE_NO", "CORE", "CORE_NUMBER", "CORE_RUN", "RUN")
                .map(column -> column.values().at(row))
                .filter(Double::isFinite)
                .map(value -> Statistics.text(value, 6))
                .orElse("");
    }

    static Series listed(CoreTable table) {
        return table.depth().map(Curve::values).orElseGet(() -> Series.constant(Double.NaN, table.rowCount()));
    }

    public List<CoreRun> runs() {
        return runs;
    }

    /** The core that a row belongs to: that of its number, or else the nearest. */
    public Optional<CoreRun> runOf(CoreTable table, int row) {
        String number = number(table, row);
        double depth = listed(table).at(row);
        return runs.stream()
                .filter(run -> run.name().equals(number))
                .findFirst()
                .or(() -> runs.stream().min(Comparator.comparingDouble(run -> run.distance(depth))))
                .filter(run -> !Double.isNaN(depth));
    }

    /** The core that lies nearest to a log depth. */
    public Optional<CoreRun> runAt(double logDepth) {
        return runs.stream()
                .min(Comparator.comparingDouble(run -> run.distance(logDepth - run.shift() - common(logDepth))));
    }

    /** The log depth of each row; NaN for a row with no depth. */
    public Series onLog(CoreTable table) {
        Series depths = listed(table);
        boolean isShifted = runs.stream().anyMatch(run -> run.shift() != 0);
        return Series.wrap(IntStream.range(0, table.rowCount())
                .mapToDouble(row -> depths.at(row)
                        + common(depths.at(row))
                        + (isShifted ? runOf(table, row).map(CoreRun::shift).orElse(0.0) : 0))
                .toArray());
    }

    /** The shift of all core, which a zone may set for itself. */
    double common(double depth) {
        return Double.isNaN(depth) ? 0 : commonShift.at(axis.nearest(depth));
    }
}
