package org.poreline.nmr.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.poreline.datasets.internal.DataKind.Field;
import org.poreline.datasets.internal.FieldReader;
import org.poreline.datasets.internal.RowFault;
import org.poreline.well.Curve;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** Reads a table with a row for each cell of each map. */
public final class MapTable {
    private static final Field T2 = Field.measured("T2", "T2(TIME)?", "ms", "s");
    private static final Field T1 = Field.measured("T1", "T1(TIME)?", "ms", "s");
    private static final Field DIFFUSION =
            Field.measured("DIFFUSION", "D|DIFF(USION|USIVITY)?(COEFFICIENT)?", "um2/ms", "cm2/s", "m2/s", "mm2/s");
    private static final Field POROSITY =
            Field.measured("POROSITY", "(INCREMENTAL)?POROSITY|PHI|PORO?|AMP(LITUDE)?|SIGNAL", "v/v", "%");
    private static final double MOST_POROSITY = 0.6;
    private static final double LEAST_PERCENT = 1.5;

    private record Key(String sample, double depth, boolean isDiffusion) {}

    private MapTable() {}

    public static Field[] fields() {
        return new Field[] {T2, T1, DIFFUSION, POROSITY, Field.SAMPLE};
    }

    public static List<NmrMap> read(FieldReader reader) {
        reader.need(T2);
        reader.need(T1, DIFFUSION);
        reader.need(POROSITY);
        Series t2 = reader.numbers(T2, 0.001, 100_000, MapTable::timeUnit);
        Series t1 = reader.numbers(T1, 0.001, 100_000, MapTable::timeUnit);
        // The usual units overlap in range, so none can be inferred.
        Series diffusion = reader.numbers(DIFFUSION, 1e-6, 100_000, column -> Optional.empty());
        Map<Key, List<Integer>> maps = group(reader, t2, t1, diffusion);
        Series porosity = reader.numbers(POROSITY, 0, MOST_POROSITY, column -> porosityUnit(column, maps.values()));

        List<NmrMap> found = new ArrayList<>();
        maps.forEach((key, rows) -> {
            Series second = key.isDiffusion ? diffusion : t1;
            check(rows, t2, second, porosity);
            String place = !key.sample.isEmpty() && !Double.isNaN(key.depth)
                    ? key.sample + " at " + Statistics.text(key.depth, 7)
                    : !key.sample.isEmpty()
                            ? key.sample
                            : Double.isNaN(key.depth) ? reader.table().name() : Statistics.text(key.depth, 7);
            found.add(new NmrMap(
                    place + (key.isDiffusion ? " T2-D" : " T1-T2"),
                    reader.table().scale(),
                    key.depth,
                    key.isDiffusion,
                    taken(t2, rows),
                    taken(second, rows),
                    taken(porosity, rows)));
        });
        return found;
    }

    private static Map<Key, List<Integer>> group(FieldReader reader, Series t2, Series t1, Series diffusion) {
        IntFunction<String> sample = reader.words(Field.SAMPLE);
        Optional<Series> depths = reader.table().column(Points.DEPTH).map(Curve::values);
        Map<Key, List<Integer>> maps = new LinkedHashMap<>();
        for (int row = 0; row < t2.size(); row++) {
            boolean isDiffusion = !Double.isNaN(diffusion.at(row));
            Key key =
                    new Key(sample.apply(row), depths.isPresent() ? depths.get().at(row) : Double.NaN, isDiffusion);
            if (Double.isNaN(t2.at(row))) {
                throw new RowFault(row, "it has no T2");
            }
            if (isDiffusion != Double.isNaN(t1.at(row))) {
                throw new RowFault(
                        row,
                        "it must have either a T1 or a diffusion coefficient, and it has "
                                + (isDiffusion ? "both" : "neither"));
            }
            if (depths.isPresent() && Double.isNaN(key.depth) && key.sample.isEmpty()) {
                throw new RowFault(row, "it has no depth");
            }
            maps.computeIfAbsent(key, added -> new ArrayList<>()).add(row);
        }
        return maps;
    }

    private static void check(List<Integer> rows, Series t2, Series second, Series porosity) {
        record MapPosition(double t2, double second) {}
        Set<MapPosition> cells = new HashSet<>();
        double sum = 0;
        for (int row : rows) {
            if (Double.isNaN(porosity.at(row))) {
                throw new RowFault(row, "it has no porosity");
            }
            if (!cells.add(new MapPosition(t2.at(row), second.at(row)))) {
                throw new RowFault(row, "its map already has this cell. Give each map its own depth or sample name");
            }
            sum += porosity.at(row);
        }
        if (sum > MOST_POROSITY) {
            throw new RowFault(
                    rows.get(0),
                    "the map that starts here adds up to a porosity of " + Statistics.text(sum, 3)
                            + ". Its cells must be porosities, not shares of the signal or running totals");
        }
    }

    // A map reaches at least 100 ms, and never 30 s.
    private static Optional<Unit> timeUnit(Curve column) {
        double longest = Statistics.percentile(column.values().toArray(), 100);
        return longest > 30 ? Optional.of(Unit.of("ms")) : Optional.empty();
    }

    // A sum near 1 is a map that was scaled to 1, whose porosity is not known.
    private static Optional<Unit> porosityUnit(Curve column, Collection<List<Integer>> maps) {
        double sum = Statistics.median(maps.stream()
                .mapToDouble(rows -> rows.stream()
                        .mapToDouble(column.values()::at)
                        .filter(Double::isFinite)
                        .sum())
                .toArray());
        return Optional.of(Unit.of(sum > LEAST_PERCENT ? "%" : "v/v"));
    }

    private static Series taken(Series values, List<Integer> rows) {
        return Series.wrap(rows.stream().mapToDouble(values::at).toArray());
    }
}
