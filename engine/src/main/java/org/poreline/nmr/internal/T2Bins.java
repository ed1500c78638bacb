package org.poreline.nmr.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Unit;
import org.poreline.well.Well;
import org.poreline.well.internal.ArrayNames;

/** Finds the array log that is a well's T2 distribution, and the times between its bins. */
final class T2Bins {
    private static final Pattern OTHER_NAMES = Pattern.compile("(?i)\\bT2[ _]?(DIST|BIN|SPEC)");
    private static final int STANDARD_BINS = 8;
    private static final double[] CMR_EDGES = {0.3, 1, 3, 10, 33, 100, 300, 1000, 3000};
    // Centred on 4, 8, ... 512 ms. The tool sees no clay-bound water, so the first bin starts at the usual cutoff.
    private static final double[] MRIL_EDGES = {3, 5.657, 11.31, 22.63, 45.25, 90.51, 181, 362, 724.1};

    private T2Bins() {}

    /** The edges of the bins in ms, and a phrase that says how they are known. */
    record Edges(Series times, String source) {}

    /** The array log or the curves that the user lists, or else the first T2 distribution whose times are known. */
    static Optional<ArrayLog> find(Well well, String listed, boolean hasTimes) {
        if (!listed.isBlank()) {
            return well.array(listed.strip()).or(() -> Optional.of(ofCurves(well, listed)));
        }
        List<ArrayLog> found = well.arrays().stream()
                .filter(array -> array.size() >= ArrayNames.FEWEST_BINS && rank(array) >= 0)
                .sorted(Comparator.comparingInt(T2Bins::rank))
                .toList();
        return found.stream()
                .filter(array -> hasTimes || knownEdges(well, array).isPresent())
                .findFirst()
                .or(() -> found.stream().findFirst());
    }

    private static ArrayLog ofCurves(Well well, String listed) {
        List<Curve> curves = Arrays.stream(words(listed))
                .map(name -> well.curve(name)
                        .orElseThrow(() -> new InvalidInputException(
                                "nmr.bins lists " + name + ", but the well has no such curve or array log.")))
                .toList();
        return well.arrays().stream()
                .filter(array -> array.elements().equals(curves))
                .findFirst()
                .orElseGet(() -> new ArrayLog(listed.strip(), curves, Optional.empty()));
    }

    private static int rank(ArrayLog array) {
        int rank = ArrayNames.T2_NAMES.indexOf(array.name().toUpperCase(Locale.ROOT));
        return rank < 0
                        && OTHER_NAMES
                                .matcher(array.name() + " " + array.description())
                                .find()
                ? ArrayNames.T2_NAMES.size()
                : rank;
    }

    /** The edges that the vendor's naming implies, or else those of the log's own axis or the file's header. */
    static Optional<Edges> knownEdges(Well well, ArrayLog bins) {
        String first = bins.elements().get(0).name().toUpperCase(Locale.ROOT);
        if (bins.axis().isEmpty() && bins.size() == STANDARD_BINS && (first.equals("CBP1") || first.equals("P1"))) {
            return Optional.of(new Edges(
                    Series.wrap((first.equals("P1") ? MRIL_EDGES : CMR_EDGES).clone()),
                    "the usual edges in ms for those names"));
        }
        if (bins.axis().isPresent()) {
            Curve axis = bins.axis().orElseThrow();
            return milliseconds(axis.values(), axis.unit())
                    .map(centres -> new Edges(
                            Series.wrap(around(centres.toArray())),
                            "the edges in ms around the times that the file gives"));
        }
        return inHeader(well, "T2_MIN")
                .flatMap(least -> inHeader(well, "T2_MAX")
                        .filter(most -> most > least)
                        .map(most -> new Edges(
                                Series.wrap(around(evenlySpaced(least, most, bins.size()))),
                                "the edges in ms, from T2_MIN and T2_MAX in the header")));
    }

    private static Optional<Series> milliseconds(Series times, String unit) {
        Unit wanted = Unit.of("ms");
        return Unit.parse(unit.toLowerCase(Locale.ROOT))
                .filter(given -> given.convertsTo(wanted) && times.at(0) > 0)
                .map(given -> given.convert(times, wanted));
    }

    private static Optional<Double> inHeader(Well well, String name) {
        return well.identity().header().stream()
                .filter(item ->
                        item.name().equalsIgnoreCase(name) && item.value().matches("\\d{1,9}(\\.\\d*)?"))
                .findFirst()
                .flatMap(item -> milliseconds(Series.constant(Double.parseDouble(item.value()), 1), item.unit()))
                .map(time -> time.at(0));
    }

    /** Edges from the user's times: one more than the bins for edges, as many for centres, or the first and last centre. */
    static double[] edges(String listed, int bins) {
        double[] times;
        try {
            times = Arrays.stream(words(listed))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException notNumbers) {
            throw new InvalidInputException("nmr.times must list times in ms, not \"" + listed + "\".");
        }
        if (IntStream.range(0, times.length)
                .anyMatch(k -> !(times[k] > (k == 0 ? 0 : times[k - 1])) || Double.isInfinite(times[k]))) {
            throw new InvalidInputException("The times of nmr.times must be positive and increase.");
        }
        if (times.length == bins + 1) {
            return times;
        }
        if (times.length < 2 || (times.length != bins && times.length != 2)) {
            throw new InvalidInputException("nmr.times has " + times.length + " times for " + bins
                    + " bins. Give their centres, their edges, or the first and last centre.");
        }
        return around(times.length == bins ? times : evenlySpaced(times[0], times[1], bins));
    }

    private static double[] evenlySpaced(double first, double last, int bins) {
        return IntStream.range(0, bins)
                .mapToDouble(k -> first * Math.pow(last / first, k / (bins - 1.0)))
                .toArray();
    }

    private static double[] around(double[] centres) {
        int bins = centres.length;
        double[] edges = new double[bins + 1];
        for (int k = 1; k < bins; k++) {
            edges[k] = Math.sqrt(centres[k - 1] * centres[k]);
        }
        edges[0] = centres[0] * centres[0] / edges[1];
        edges[bins] = centres[bins - 1] * centres[bins - 1] / edges[bins - 1];
        return edges;
    }

    /** The share of a bin that relaxes faster than a cutoff, taking its porosity as spread evenly in log time. */
    static double shareBelow(double cutoff, double from, double to) {
        return cutoff <= from ? 0 : cutoff >= to ? 1 : Math.log(cutoff / from) / Math.log(to / from);
    }

    private static String[] words(String listed) {
        return Pattern.compile("[,;\\s]+")
                .splitAsStream(listed)
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new);
    }
}
