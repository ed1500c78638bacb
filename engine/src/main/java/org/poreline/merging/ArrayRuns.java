package org.poreline.merging;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Unit;
import org.poreline.well.Well;

/** Joins the array logs of two runs. A row is one measurement, so it comes whole from one run or the other. */
final class ArrayRuns {
    // Files round their bin times differently.
    private static final double SAME_PLACE = 0.01;

    private ArrayRuns() {}

    /** Whether each element of one measures what the same element of the other does, as far as the files say. */
    static boolean haveSameAxis(ArrayLog first, ArrayLog second) {
        if (first.size() != second.size()) {
            return false;
        }
        if (first.axis().isEmpty() || second.axis().isEmpty()) {
            return true;
        }
        Curve wanted = first.axis().orElseThrow();
        Curve given = second.axis().orElseThrow();
        return convert(given.values(), given.unit(), wanted.unit())
                .filter(places -> IntStream.range(0, first.size())
                        .allMatch(k -> Math.abs(places.at(k) - wanted.values().at(k))
                                <= SAME_PLACE * Math.abs(wanted.values().at(k))))
                .isPresent();
    }

    static Optional<Series> convert(Series values, String from, String to) {
        return from.equalsIgnoreCase(to)
                ? Optional.of(values)
                : Unit.parse(from)
                        .flatMap(given ->
                                Unit.parse(to).filter(given::convertsTo).map(wanted -> given.convert(values, wanted)));
    }

    /** The preferred run's row, unless the other's has more values. */
    static List<Series> splice(List<Series> preferred, List<Series> other) {
        int size = preferred.get(0).size();
        Series takesOther = Series.compute(size, i -> present(other, i) > present(preferred, i) ? 1 : 0);
        return IntStream.range(0, preferred.size())
                .mapToObj(k -> Series.compute(
                        size,
                        i -> (takesOther.at(i) > 0 ? other : preferred).get(k).at(i)))
                .toList();
    }

    private static int present(List<Series> elements, int sample) {
        int count = 0;
        for (Series element : elements) {
            count += Double.isNaN(element.at(sample)) ? 0 : 1;
        }
        return count;
    }

    /** A name such as T2_DIST_2, which unlike T2_DIST:2 every format can write before a bracket. */
    static String freeName(String stem, Well first, Well second) {
        for (int number = 2; ; number++) {
            String name = stem.replace(':', '_') + "_" + number;
            if (List.of(first, second).stream()
                    .allMatch(run ->
                            run.array(name).isEmpty() && run.curve(name + "[1]").isEmpty())) {
                return name;
            }
        }
    }
}
