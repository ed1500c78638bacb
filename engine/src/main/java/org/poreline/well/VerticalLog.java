package org.poreline.well;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A TVD or TVDSS curve as a function of measured depth: straight across its gaps, and vertical beyond its ends. */
final class VerticalLog {
    private static final Pattern SUBSEA =
            Pattern.compile("(?i).*(TVD[ _]?(SS|MSL)|SS[ _]?TVD|sub[ -]?sea|(below|from) (mean )?sea[ -]level).*");

    final DepthScale scale;
    private final double[] measured;
    private final double[] vertical;

    /** The curve is in metres, and has a value. */
    VerticalLog(DepthAxis depth, Curve curve) {
        Series values = curve.values();
        int[] known = IntStream.range(0, depth.size())
                .filter(i -> !Double.isNaN(values.at(i)))
                .toArray();
        double first = values.at(known[0]);
        double last = values.at(known[known.length - 1]);
        scale = SUBSEA.matcher(curve.name()).matches()
                        || SUBSEA.matcher(curve.description()).matches()
                ? DepthScale.TVDSS
                : DepthScale.TVD;
        // Some files give elevations, which fall as the hole goes down. A hole that climbs does so only gently.
        boolean isFalling = first - last > 0.5 * (depth.metresAt(known[known.length - 1]) - depth.metresAt(known[0]));
        boolean isAboveSea = scale == DepthScale.TVDSS
                && last - first > 0.5 * (depth.metresAt(known[known.length - 1]) - depth.metresAt(known[0]));
        double sign = (last < 0 && !isAboveSea) || (isFalling && scale == DepthScale.TVDSS) ? -1 : 1;
        measured = Arrays.stream(known).mapToDouble(depth::at).toArray();
        vertical = Arrays.stream(known)
                .mapToDouble(i -> sign * values.at(i) / depth.unit().metres())
                .toArray();
    }

    double top() {
        return measured[0];
    }

    double base() {
        return measured[measured.length - 1];
    }

    /** As {@link #at}, without a search where the curve has a value at every sample. */
    double atSample(DepthAxis depth, int index) {
        return measured.length == depth.size() ? vertical[index] : at(depth.at(index));
    }

    double at(double depth) {
        int found = Arrays.binarySearch(measured, depth);
        if (found >= 0) {
            return vertical[found];
        }
        int below = -found - 1;
        if (below == 0 || below == measured.length) {
            int end = Math.max(0, below - 1);
            return vertical[end] + depth - measured[end];
        }
        double share = (depth - measured[below - 1]) / (measured[below] - measured[below - 1]);
        return vertical[below - 1] + share * (vertical[below] - vertical[below - 1]);
    }
}
