package org.poreline.app.tracks;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.layout.Layout;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;
import org.poreline.well.WellPath;

/** The depths that a plot shows (MD, TVD or TVDSS, in metres or feet) against the well's measured depths. */
public final class DepthFrame {
    // Vertical depths in the well's unit, made to increase. They are known for the samples [from, to).
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Vertical(double[] depths, int from, int to, boolean climbs) {}

    private static final double LEAST_CLIMB_METRES = 0.1;
    // Logs that descend by less than this would be one line on a vertical scale.
    private static final double LEAST_DESCENT_METRES = 0.5;
    private static final Map<Series, Optional<Vertical>> VERTICALS = Collections.synchronizedMap(new WeakHashMap<>());

    private final WellPath path;
    private final DepthAxis axis;
    private final DepthScale scale;
    private final DepthUnit unit;
    private final @Nullable Vertical vertical;
    private final double factor;
    private final double shift;

    private DepthFrame(Well well, DepthScale wanted, DepthUnit unit) {
        path = well.path();
        axis = well.depth();
        this.unit = unit;
        DepthScale nearest = path.has(wanted) ? wanted : path.ownScale();
        boolean isMeasured = nearest == DepthScale.MD || (nearest == DepthScale.TVD && isTakenAsVertical());
        vertical = isMeasured
                ? null
                : VERTICALS
                        .computeIfAbsent(path.series(path.ownScale()), key -> straighten(well, key))
                        .orElse(null);
        scale = vertical == null ? DepthScale.MD : nearest;
        factor = axis.unit().convert(1, unit);
        shift = vertical == null ? 0 : path.to(scale, axis.top()) - path.to(path.ownScale(), axis.top());
    }

    /** On the layout's scale, or the nearest to it that the well has. */
    public static DepthFrame of(Well well, Layout layout) {
        return new DepthFrame(
                well, layout.scale(), layout.unit().orElse(well.depth().unit()));
    }

    /** Refuses a scale that the well cannot be drawn on, and says what it needs. */
    public static void check(Well well, DepthScale scale) {
        DepthFrame frame = new DepthFrame(well, scale, well.depth().unit());
        if (!well.path().has(scale)) {
            throw new InvalidInputException(
                    scale
                            + " needs the elevation of the depth reference. Set datum.elevation, or give it in Well > Identity and datum.");
        }
        if (frame.scale != scale) {
            throw new InvalidInputException(
                    frame.isTakenAsVertical()
                            ? "This well has no survey and no TVD curve. Import its survey, or say which curve is TVD."
                            : "The hole is level or climbs along all of the logs, so they cannot be drawn on " + scale
                                    + ".");
        }
    }

    // Where a hole climbs, its samples are held at the deepest point so far: a track cannot double back.
    private static Optional<Vertical> straighten(Well well, Series own) {
        Series known = well.path().source() == WellPath.Source.TVD_CURVE
                ? well.curve(Family.TVD).orElseThrow().values()
                : own;
        int first = known.firstPresent();
        int last = known.lastPresent();
        double metres = well.depth().unit().metres();
        double[] depths = new double[own.size()];
        depths[first] = own.at(first);
        boolean climbs = false;
        for (int i = first + 1; i <= last; i++) {
            climbs |= (depths[i - 1] - own.at(i)) * metres > LEAST_CLIMB_METRES;
            depths[i] = Math.max(own.at(i), depths[i - 1] + 1e-9);
        }
        return (depths[last] - depths[first]) * metres < LEAST_DESCENT_METRES
                ? Optional.empty()
                : Optional.of(new Vertical(depths, first, last + 1, climbs));
    }

    public DepthScale scale() {
        return scale;
    }

    boolean isTakenAsVertical() {
        return path.source() == WellPath.Source.TAKEN_AS_VERTICAL;
    }

    /** The other depths that the well is known to have, which stand beside the shown one. */
    List<DepthScale> others() {
        return Stream.of(DepthScale.values())
                .filter(other -> other != scale && path.has(other) && (other == DepthScale.MD || !isTakenAsVertical()))
                .toList();
    }

    /** A shown depth on another scale, in the shown unit; NaN beyond the logs. */
    double on(DepthScale other, double shown) {
        return extent().contains(shown) ? factor * path.to(other, measured(shown)) : Double.NaN;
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

    /** "MD", "TVD" or "TVDSS". */
    public String reference() {
        return scale.name();
    }

    /** The shown depths of all samples that have one. */
    public Interval extent() {
        double top = at(first());
        double base = at(end() - 1);
        return base > top ? new Interval(top, base) : new Interval(top - 1, top + 1);
    }

    /** The shown depth of a measured one. On a vertical scale it stops at the ends of the samples that have one. */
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
        return factor * (vertical == null ? axis.at(index) : vertical.depths[index] + shift);
    }

    /** The first sample at or below a shown depth. */
    int from(double shown) {
        if (vertical == null) {
            return axis.from(shown / factor);
        }
        int found = Arrays.binarySearch(vertical.depths, vertical.from, vertical.to, shown / factor - shift);
        return found >= 0 ? found : -found - 1;
    }
}
