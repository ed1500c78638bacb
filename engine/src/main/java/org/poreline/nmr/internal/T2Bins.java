package org.poreline.nmr.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

/** The porosity curves of an NMR T2 distribution, shortest time first, and the times between them in ms. */
final class T2Bins {
    private static final List<String> PREFIXES = List.of("CBP", "P", "T2_DIST", "T2DIST", "T2BIN", "BIN", "MBP", "T2_");
    private static final int FEWEST_BINS = 6;
    private static final int STANDARD_BINS = 8;
    private static final double[] CMR_EDGES = {0.3, 1, 3, 10, 33, 100, 300, 1000, 3000};
    // Centred on 4, 8, ... 512 ms. The tool sees no clay-bound water, so the first bin starts at the usual cutoff.
    private static final double[] MRIL_EDGES = {3, 5.657, 11.31, 22.63, 45.25, 90.51, 181, 362, 724.1};

    private T2Bins() {}

    /** The curves that the user lists, or else the first numbered family of them, such as CBP1 to CBP8. */
    static List<Curve> find(Well well, String listed) {
        if (!listed.isBlank()) {
            return Arrays.stream(words(listed))
                    .map(name -> well.curve(name)
                            .orElseThrow(() -> new InvalidInputException(
                                    "nmr.bins lists " + name + ", but the well has no such curve.")))
                    .toList();
        }
        for (String prefix : PREFIXES) {
            TreeMap<Integer, Curve> numbered = new TreeMap<>();
            for (Curve curve : well.curves()) {
                if (curve.name().regionMatches(true, 0, prefix, 0, prefix.length())) {
                    String number = curve.name().substring(prefix.length()).replaceAll("[_\\[\\]]", "");
                    if (number.matches("\\d{1,3}")) {
                        numbered.putIfAbsent(Integer.parseInt(number), curve);
                    }
                }
            }
            if (numbered.size() >= FEWEST_BINS && numbered.lastKey() - numbered.firstKey() + 1 == numbered.size()) {
                return List.copyOf(numbered.values());
            }
        }
        return List.of();
    }

    /** The edges that the vendor's naming implies; none where it implies nothing. */
    static double[] usualEdges(List<Curve> bins) {
        String first = bins.get(0).name().toUpperCase(Locale.ROOT);
        if (bins.size() == STANDARD_BINS && (first.equals("CBP1") || first.equals("P1"))) {
            return (first.equals("P1") ? MRIL_EDGES : CMR_EDGES).clone();
        }
        return new double[0];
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
        double[] centres = times.length == bins
                ? times
                : IntStream.range(0, bins)
                        .mapToDouble(k -> times[0] * Math.pow(times[1] / times[0], k / (bins - 1.0)))
                        .toArray();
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
