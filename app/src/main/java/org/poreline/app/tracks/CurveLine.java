package org.poreline.app.tracks;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.function.IntPredicate;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Scale;
import org.poreline.app.layout.Trace;
import org.poreline.saturation.CorePoints;
import org.poreline.well.Series;

/** Draws one trace: a line that breaks at absent values and gaps and wraps when off scale, or core points. */
final class CurveLine {
    // One wrap to each side is drawn; what lies further out leaves the track.
    private static final double FURTHEST = 1.05;
    private static final double STRAIGHT = 0.02;

    private final Path2D line = new Path2D.Float(Path2D.WIND_NON_ZERO, 512);
    private final Path2D wrapped = new Path2D.Float();
    private final double left;
    private final double width;
    private double lastX;
    private double lastY;
    private double startY;
    private boolean isPending;
    private double wrapShift;
    private int vertices;

    private CurveLine(Column column) {
        left = column.left();
        width = column.width();
    }

    static void paint(Pen pen, Column column, ShownTrace shown, Viewport view, Rows rows) {
        Color colour = pen.palette.colour(shown.trace().colour());
        if (shown.points().isEmpty()) {
            paintRows(pen, column, shown, rows, r -> true, colour);
        } else {
            paintPoints(pen, column, shown, view, colour);
        }
    }

    /** As {@link #paint}, but pale wherever the fluid call is undetermined, since the value says little there. */
    static void paintByCall(Pen pen, Column column, ShownTrace shown, Series call, Rows rows) {
        Color colour = pen.palette.colour(shown.trace().colour());
        IntPredicate isCalled = r -> call.at(rows.from[r]) > 0;
        IntPredicate isBesideDoubt = r ->
                !isCalled.test(r) || (r > 0 && !isCalled.test(r - 1)) || (r + 1 < rows.count && !isCalled.test(r + 1));
        paintRows(pen, column, shown, rows, isBesideDoubt, pen.palette.tint(colour, 0.4));
        paintRows(pen, column, shown, rows, isCalled, colour);
    }

    static void paintRows(Pen pen, Column column, ShownTrace shown, Rows rows, IntPredicate isWanted, Color colour) {
        Trace trace = shown.trace();
        CurveLine curve = new CurveLine(column);
        curve.trace(shown.values(), trace.scale(), rows, isWanted, 0.25 / pen.resolution);
        if (shown.is(CurveRef.Kind.PARAMETER)) {
            pen.stroke(curve.line, colour, trace.style(), trace.weight());
        } else {
            // A permeability below the scale would come back at the other end, and read as a very high one.
            if (!(shown.is(CurveRef.Kind.COMPUTED) && trace.scale().logarithmic())) {
                pen.curve(curve.wrapped, pen.palette.tint(colour, 0.35), Trace.Style.SOLID, 0.7 * trace.weight());
            }
            pen.curve(curve.line, colour, trace.style(), trace.weight() * (rows.isDense ? 0.75 : 1));
        }
    }

    private static void paintPoints(Pen pen, Column column, ShownTrace shown, Viewport view, Color colour) {
        for (int set = 0; set < shown.points().size(); set++) {
            CorePoints points = shown.points().get(set);
            for (int p = 0; p < points.size(); p++) {
                double y = view.yOfMeasured(points.depths().at(p));
                double x = column.x(shown, points.values().at(p));
                if (y >= view.top() && y <= view.bottom() && Double.isFinite(x)) {
                    pen.marker(x, y, set, colour);
                }
            }
        }
    }

    /** A value's place across a track, from 0 to 1 within it. What a logarithmic scale cannot show is off its low end. */
    static double fraction(Scale scale, double value) {
        double fraction = scale.fraction(scale.logarithmic() ? Math.max(value, Float.MIN_NORMAL) : value);
        return Math.max(-FURTHEST, Math.min(1 + FURTHEST, fraction));
    }

    private void trace(Series values, Scale scale, Rows rows, IntPredicate isWanted, double spread) {
        float[] extremes = MinMaxIndex.of(values, rows);
        for (int r = 0; r < rows.count; r++) {
            if (extremes[2 * r] > extremes[2 * r + 1] || !isWanted.test(r)) {
                lift();
                continue;
            }
            int first = rows.from[r];
            // Between long rows a break would be far under a pixel, and looking for one costs a cache miss.
            boolean isShort = rows.from[r + 1] - first < MinMaxIndex.BLOCK;
            if (!rows.isJoined[r] || (isShort && Double.isNaN(values.at(first) + values.at(first - 1)))) {
                lift();
            }
            if (extremes[2 * r] == extremes[2 * r + 1]) {
                // From the series where it can be, since the extremes are rounded to floats.
                double value = rows.from[r + 1] == first + 1 ? values.at(first) : extremes[2 * r];
                add(left + width * fraction(scale, value), rows.y[r]);
            } else {
                double one = left + width * fraction(scale, extremes[2 * r]);
                double other = left + width * fraction(scale, extremes[2 * r + 1]);
                boolean isOneNearer = Math.abs(one - lastX) <= Math.abs(other - lastX);
                add(isOneNearer ? one : other, rows.y[r] - spread);
                add(isOneNearer ? other : one, rows.y[r] + spread);
            }
        }
        lift();
    }

    private void add(double x, double y) {
        if (vertices++ == 0) {
            line.moveTo(x, y);
        } else if (Math.abs(x - lastX) < STRAIGHT) {
            // A straight stretch is one segment, which keeps files small and dashes cheap.
            lastY = y;
            isPending = true;
            return;
        } else {
            flush();
            segment(x, y);
        }
        lastX = x;
        lastY = y;
        startY = y;
    }

    private void flush() {
        if (isPending) {
            isPending = false;
            double end = lastY;
            lastY = startY;
            segment(lastX, end);
            lastY = end;
        }
    }

    private void segment(double x, double y) {
        line.lineTo(x, y);
        boolean isOffRight = Math.max(x, lastX) > left + width + STRAIGHT;
        boolean isOffLeft = Math.min(x, lastX) < left - STRAIGHT;
        if (isOffRight) {
            wrap(x, y, -width);
        }
        if (isOffLeft) {
            wrap(x, y, width);
        }
        if (!isOffLeft && !isOffRight) {
            wrapShift = 0;
        }
    }

    private void wrap(double x, double y, double shift) {
        if (wrapShift != shift) {
            wrapped.moveTo(lastX + shift, lastY);
        }
        wrapped.lineTo(x + shift, y);
        wrapShift = shift;
    }

    private void lift() {
        flush();
        if (vertices == 1) {
            // A lone sample has no line to its neighbours, and would otherwise be invisible.
            lastY -= 1;
            line.moveTo(lastX, lastY);
            segment(lastX, lastY + 2);
        }
        vertices = 0;
        wrapShift = 0;
    }
}
