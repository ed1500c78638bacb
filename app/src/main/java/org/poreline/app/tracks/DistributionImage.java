package org.poreline.app.tracks;

import java.awt.Color;
import java.util.List;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Trace;
import org.poreline.method.Result;
import org.poreline.nmr.internal.NmrParameters;
import org.poreline.nmr.internal.T2Distribution;
import org.poreline.well.ArrayLog;
import org.poreline.well.Curve;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * Draws an array log as an image, darker where its value is higher. The T2 distribution lies behind its mean, and is
 * coloured by the cutoffs.
 */
final class DistributionImage {
    // So few that rows run together into long blocks, which keeps a print small.
    private static final int LEVELS = 16;
    private static final int MOST_SAMPLES_A_ROW = 8;
    private static final int MOST_SAMPLES_FOR_RANGE = 64;

    /** How strong a bin is at a sample, from 0 to 1. */
    private interface Strength {
        double at(int bin, int sample);
    }

    /** A row's strength, and the places on the axis at which its colour changes. */
    private record RowShading(int level, List<Double> limits) {}

    private final Pen pen;
    private final Column column;
    private final ShownTrace shown;
    private final Series edges;
    private final Strength strength;
    private final List<Series> limits;
    private final List<Colour> colours;

    private DistributionImage(
            Pen pen,
            Column column,
            ShownTrace shown,
            Series edges,
            Strength strength,
            List<Series> limits,
            List<Colour> colours) {
        this.pen = pen;
        this.column = column;
        this.shown = shown;
        this.edges = edges;
        this.strength = strength;
        this.limits = limits;
        this.colours = colours;
    }

    /** Draws nothing unless the track asks for an image and the well has it. */
    static void paint(Pen pen, Column column, Result result, Viewport view, Rows rows) {
        for (ShownTrace shown : column.drawn()) {
            CurveRef ref = shown.trace().curve();
            if (shown.is(CurveRef.Kind.ARRAY)) {
                result.well()
                        .array(ref.name())
                        .ifPresent(array -> of(pen, column, shown, array).paint(view, rows));
            } else if (shown.trace().style() == Trace.Style.DISTRIBUTION
                    && ref.equals(CurveRef.computed(NmrParameters.LOG_MEAN.mnemonic()))) {
                result.detail(T2Distribution.class)
                        .ifPresent(t2 -> of(pen, column, shown, result, t2).paint(view, rows));
            }
        }
    }

    private static DistributionImage of(Pen pen, Column column, ShownTrace mean, Result result, T2Distribution t2) {
        double full = t2.fullScale();
        return new DistributionImage(
                pen,
                column,
                mean,
                t2.edges(),
                (bin, i) -> t2.perDecade(bin, i) / full,
                List.of(result.series(NmrParameters.CLAY_CUTOFF), result.series(NmrParameters.FREE_CUTOFF)),
                List.of(new Colour("shale"), new Colour("brown"), new Colour("teal")));
    }

    private static DistributionImage of(Pen pen, Column column, ShownTrace shown, ArrayLog array) {
        List<Series> elements = array.elements().stream().map(Curve::values).toList();
        int first = Math.max(0, shown.values().firstPresent());
        int span = shown.values().lastPresent() - first + 1;
        int count = Math.min(span, MOST_SAMPLES_FOR_RANGE);
        double[] some = new double[count * elements.size()];
        for (int k = 0; k < some.length; k++) {
            some[k] = elements.get(k / count).at(first + (int) ((long) (k % count) * span / count));
        }
        double low = Statistics.percentile(some, 1);
        double range = Statistics.percentile(some, 99) - low;
        return new DistributionImage(
                pen,
                column,
                shown,
                ArrayAxis.edges(array),
                (bin, i) -> (elements.get(bin).at(i) - low) / range,
                List.of(),
                List.of(shown.trace().colour()));
    }

    private void paint(Viewport view, Rows rows) {
        for (int bin = 0; bin + 1 < edges.size(); bin++) {
            if (x(edges.at(bin)) == x(edges.at(bin + 1))) {
                continue;
            }
            for (int first = 0, end; first < rows.count; first = end) {
                RowShading cell = cell(bin, rows, first);
                end = first + 1;
                while (end < rows.count
                        && rows.isJoined[end]
                        && cell(bin, rows, end).equals(cell)) {
                    end++;
                }
                double top = pen.snapped(Math.max(view.top(), rows.top(first)));
                double base = pen.snapped(Math.min(view.bottom(), rows.base(end - 1)));
                if (cell.level > 0 && base > top) {
                    block(bin, cell, top, base - top);
                }
            }
        }
    }

    private double x(double place) {
        return pen.snapped(column.x(shown, place));
    }

    private RowShading cell(int bin, Rows rows, int row) {
        int from = rows.from[row];
        int stride = 1 + (rows.from[row + 1] - from - 1) / MOST_SAMPLES_A_ROW;
        double sum = 0;
        int count = 0;
        for (int i = from; i < rows.from[row + 1]; i += stride) {
            double value = strength.at(bin, i);
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        double share = count == 0 ? 0 : Math.max(0, Math.min(1, sum / count));
        Double[] places = new Double[limits.size()];
        for (int k = 0; k < places.length; k++) {
            places[k] = limits.get(k).at(from);
        }
        return new RowShading((int) Math.round(LEVELS * share), List.of(places));
    }

    private void block(int bin, RowShading cell, double top, double height) {
        for (int part = 0; part < colours.size(); part++) {
            double from = part == 0 ? edges.at(bin) : Math.max(cell.limits.get(part - 1), edges.at(bin));
            double to = part == limits.size() ? edges.at(bin + 1) : Math.min(cell.limits.get(part), edges.at(bin + 1));
            if (to > from) {
                Color colour = pen.palette.colour(colours.get(part));
                pen.box(
                        Math.min(x(from), x(to)),
                        top,
                        Math.abs(x(to) - x(from)),
                        height,
                        pen.palette.tint(colour, (double) cell.level / LEVELS));
            }
        }
    }
}
