package org.poreline.app.tracks;

import org.poreline.app.layout.Scale;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.Series;

/** Lays an array log's elements across a track: by its axis, or by their numbers where it has none. */
final class ArrayAxis {
    private ArrayAxis() {}

    static String unit(ArrayLog array) {
        return array.axis().map(Curve::unit).orElse("element");
    }

    /** From the first element to the last. */
    static Scale scale(ArrayLog array) {
        Series places = places(array);
        return new Scale(places.at(0), places.at(places.size() - 1), isLogarithmic(places));
    }

    /** The two ends, and the places half way between each element and the next. */
    static Series edges(ArrayLog array) {
        Series places = places(array);
        boolean isLogarithmic = isLogarithmic(places);
        return Series.compute(places.size() + 1, k -> {
            double before = places.at(Math.max(0, k - 1));
            double after = places.at(Math.min(places.size() - 1, k));
            return isLogarithmic ? Math.sqrt(before * after) : (before + after) / 2;
        });
    }

    private static Series places(ArrayLog array) {
        return array.axis().map(Curve::values).orElseGet(() -> Series.compute(array.size(), k -> k + 1));
    }

    // Steps that grow several times over are those of a logarithmic axis.
    private static boolean isLogarithmic(Series places) {
        int last = places.size() - 1;
        return places.at(0) > 0 && places.at(last) - places.at(last - 1) > 3 * (places.at(1) - places.at(0));
    }
}
