package org.poreline.app.tracks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.poreline.app.layout.Layout;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** The depths that a plot shows (MD or TVD, in metres or feet) against the well's measured depths. */
public final class DepthFrame {
    // TVD in metres, made to increase. It is known for the samples [from, to).
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Vertical(double[] metres, int from, int to, boolean climbs) {}

    private static final Map<Series, Optional<Vertical>> VERTICALS = Collections.synchronizedMap(new WeakHashMap<>());

    private final DepthAxis axis;
    private final DepthUnit unit;
    private final @Nullable Vertical vertical;
    private final double factor;

    private DepthFrame(DepthAxis axis, DepthUnit unit, @Nullable Vertical vertical) {
        this.axis = axis;
        this.unit = unit;
        this.vertical = vertical;
        this.factor = (vertical == null ? axis.unit() : DepthUnit.METRE).convert(1, unit);
    }

    static DepthFrame of(Well well, Layout layout) {
        Optional<Vertical> vertical = !layout.vertical()
                ? Optional.empty()
                : well.curve(Family.TVD)
                        .map(Curve::values)
                        .flatMap(tvd -> VERTICALS.computeIfAbsent(tvd, key -> straighten(well.depth(), key)));
        return new DepthFrame(well.depth(), layout.unit().orElse(well.depth().unit()), vertical.orElse(null));
    }

    // Where a hole climbs, its samples are held at the deepest point so far: a track cannot double back.
    private static Optional<Vertical> straighten(DepthAxis axis, Series tvd) {
        int first = tvd.firstPresent();
        int last = tvd.lastPresent();
        if (first < 0 || tvd.at(first) == tvd.at(last)) {
            return Optional.empty();
        }
        double sign = tvd.at(last) < 0 && tvd.at(last) < tvd.at(first) ? -1 : 1;
        double[] metres = new double[axis.size()];
        metres[first] = sign * tvd.at(first);
        boolean climbs = false;
        for (int i = first + 1, known = first; i <= last; i++) {
            if (!Double.isNaN(tvd.at(i))) {
                for (int j = known + 1; j <= i; j++) {
                    double share = (axis.at(j) - axis.at(known)) / (axis.at(i) - axis.at(known));
                    double value = sign * (tvd.at(known) + share * (tvd.at(i) - tvd.at(known)));
                    climbs |= value < metres[j - 1] - 0.1;
                    metres[j] = Math.max(value, metres[j - 1] + 1e-9);
                }
                known = i;
            }
        }
        return Optional.of(new Vertical(metres, first, last + 1, climbs));
    }

    public DepthAxis axis() {
        return axis;
    }

    public DepthUnit unit() {
        return unit;
    }

    public boolean isVertical() {
        return vertical != null;
    }

    /** Whether this is TVD of a hole that climbs somewhere, so that some samples share one depth on the plot. */
    boolean climbs() {
        return vertical != null && vertical.climbs;
    }

    /** "MD" or "TVD". */
    public String reference() {
        return isVertical() ? "TVD" : "MD";
    }

    /** The shown depths of all samples that have one. */
    public Interval extent() {
        double top = at(first());
        double base = at(end() - 1);
        return base > top ? new Interval(top, base) : new Interval(top - 1, top + 1);
    }

    /** The shown depth of a measured one. In TVD it stops at the ends of the TVD log. */
    public double shown(double measured) {
        if (vertical == null) {
            return measured * factor;
        }
        int below = Math.max(first() + 1, Math.min(end() - 1, axis.from(measured)));
        return between(measured, axis.at(below - 1), axis.at(below), at(below - 1), at(below));
    }

    /** The reverse of {@link #shown}. */
    public double measured(double shown) {
        if (vertical == null) {
            return shown / factor;
        }
        int below = Math.max(first() + 1, Math.min(end() - 1, from(shown)));
        return between(shown, at(below - 1), at(below), axis.at(below - 1), axis.at(below));
    }

    private static double between(double x, double x0, double x1, double y0, double y1) {
        return x <= x0 ? y0 : x >= x1 ? y1 : y0 + (x - x0) / (x1 - x0) * (y1 - y0);
    }

    int first() {
        return vertical == null ? 0 : vertical.from;
    }

    int end() {
        return vertical == null ? axis.size() : vertical.to;
    }

    double at(int index) {
        return factor * (vertical == null ? axis.at(index) : vertical.metres[index]);
    }

    /** The first sample at or below a shown depth. */
    int from(double shown) {
        if (vertical == null) {
            return axis.from(shown / factor);
        }
        int found = Arrays.binarySearch(vertical.metres, vertical.from, vertical.to, shown / factor);
        return found >= 0 ? found : -found - 1;
    }
}
