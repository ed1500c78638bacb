package org.poreline.app.tracks;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.poreline.app.layout.Fill;
import org.poreline.well.Series;

/** Draws one fill: the ribbons between two edges, cut where the edges cross and where the shade changes. */
final class FillArea {
    private final Column column;
    private final Viewport view;
    private final List<Shade> shades;
    private final Path2D[] areas;
    private final Path2D[] marks;

    // The ribbon in hand: its shade or -1, and the x and y of its second edge, to be walked back along.
    private int shade = -1;
    private float[] back = new float[256];
    private int backCount;

    private FillArea(Column column, Viewport view, List<Shade> shades) {
        this.column = column;
        this.view = view;
        this.shades = shades;
        areas = new Path2D[shades.size()];
        marks = new Path2D[shades.size()];
        Arrays.setAll(areas, s -> new Path2D.Float());
        Arrays.setAll(marks, s -> new Path2D.Float());
    }

    static void paint(
            Pen pen,
            Column column,
            Fill fill,
            Optional<Series> call,
            IntPredicate isLeftOut,
            Viewport view,
            Rows rows) {
        List<Shade> shades = Shade.of(column, fill, call.isPresent(), pen.palette);
        FillArea area = new FillArea(column, view, shades);
        Optional<ShownTrace> band = column.band(fill);
        double[] one = band.isPresent() ? area.stack(band.get(), false, rows) : area.edge(fill.from(), rows);
        double[] other = band.isPresent() ? area.stack(band.get(), true, rows) : area.edge(fill.to(), rows);
        for (int r = 0; r < rows.count; r++) {
            one[r] = isLeftOut.test(rows.from[r]) ? Double.NaN : one[r];
        }
        int[] kinds = new int[rows.count];
        if (shades.size() > 1) {
            Series calls = call.orElseThrow();
            Arrays.setAll(kinds, r -> Math.max(0, Math.min(3, (int) calls.at(rows.from[r]))));
        }
        for (int r = 1; r < rows.count; r++) {
            if (!rows.isJoined[r] || Double.isNaN(one[r - 1] + one[r] + other[r - 1] + other[r])) {
                area.close();
            } else {
                Step step = new Step(rows.y[r - 1], rows.y[r], one[r - 1], one[r], other[r - 1], other[r]);
                area.add(step, fill.where(), kinds[r - 1], kinds[r]);
            }
        }
        area.close();
        for (int s = 0; s < shades.size(); s++) {
            pen.fill(area.areas[s], shades.get(s).colour());
            pen.fill(area.marks[s], shades.get(s).marks());
        }
    }

    // Both edges take the same sample of a row, so that a crossover shown is one that is there.
    private double[] edge(String name, Rows rows) {
        double[] x = new double[rows.count];
        Optional<ShownTrace> edge = column.edge(name);
        if (edge.isEmpty()) {
            Arrays.fill(x, name.equals(Fill.LEFT) ? column.left() : column.right());
            return x;
        }
        Series values = edge.get().values();
        for (int r = 0; r < x.length; r++) {
            x[r] = column.left()
                    + column.width() * CurveLine.fraction(edge.get().trace().scale(), values.at(rows.from[r]));
        }
        return x;
    }

    // The sum of the stacked curves before one, with or without that one.
    private double[] stack(ShownTrace band, boolean isIncluded, Rows rows) {
        double[] x = new double[rows.count];
        for (ShownTrace shown : column.traces().subList(0, column.traces().indexOf(band) + (isIncluded ? 1 : 0))) {
            Series values = shown.values();
            for (int r = 0; r < x.length && shown.isStacked(); r++) {
                x[r] += values.at(rows.from[r]);
            }
        }
        Arrays.setAll(
                x,
                r -> column.left()
                        + column.width() * CurveLine.fraction(band.trace().scale(), x[r]));
        return x;
    }

    // The two edges from one row to the next, by the share of the way.
    private record Step(double y0, double y1, double one0, double one1, double other0, double other1) {
        double y(double share) {
            return y0 + share * (y1 - y0);
        }

        double one(double share) {
            return one0 + share * (one1 - one0);
        }

        double other(double share) {
            return other0 + share * (other1 - other0);
        }
    }

    private void add(Step step, Fill.Where where, int shadeAbove, int shadeBelow) {
        double sign = where == Fill.Where.LEFT ? -1 : 1;
        double above = where == Fill.Where.EITHER ? 1 : sign * (step.one0 - step.other0);
        double below = where == Fill.Where.EITHER ? 1 : sign * (step.one1 - step.other1);
        if (above <= 0 && below <= 0) {
            close();
            return;
        }
        double start = above > 0 ? 0 : above / (above - below);
        double end = below > 0 ? 1 : above / (above - below);
        if (shadeAbove != shadeBelow && start < 0.5 && end > 0.5) {
            extend(step, start, 0.5, shadeAbove);
            extend(step, 0.5, end, shadeBelow);
        } else {
            extend(step, start, end, start < 0.5 ? shadeAbove : shadeBelow);
        }
        if (below <= 0) {
            close();
        }
    }

    private void extend(Step step, double start, double end, int kind) {
        if (kind != shade) {
            close();
            shade = kind;
            areas[kind].moveTo(step.one(start), step.y(start));
            remember(step.other(start), step.y(start));
        }
        areas[kind].lineTo(step.one(end), step.y(end));
        remember(step.other(end), step.y(end));
        Fill.Pattern pattern = shades.get(kind).pattern();
        if (pattern != Fill.Pattern.PLAIN) {
            // Counted from depth zero, so that the marks scroll with the rock.
            double origin = view.y(0);
            double last = Math.min(view.bottom(), step.y(end));
            long row = (long) Math.ceil((Math.max(view.top(), step.y(start)) - origin) / Pen.PATTERN_PITCH);
            for (; origin + row * Pen.PATTERN_PITCH < last; row++) {
                double y = origin + row * Pen.PATTERN_PITCH;
                double share = (y - step.y0) / (step.y1 - step.y0);
                double left = Math.max(column.left(), Math.min(step.one(share), step.other(share)));
                double right = Math.min(column.right(), Math.max(step.one(share), step.other(share)));
                Pen.marks(marks[kind], pattern, left, right, y, row);
            }
        }
    }

    private void remember(double x, double y) {
        if (backCount == back.length) {
            back = Arrays.copyOf(back, 2 * backCount);
        }
        back[backCount++] = (float) x;
        back[backCount++] = (float) y;
    }

    private void close() {
        if (shade >= 0) {
            for (; backCount > 0; backCount -= 2) {
                areas[shade].lineTo(back[backCount - 2], back[backCount - 1]);
            }
            areas[shade].closePath();
            shade = -1;
        }
    }
}
