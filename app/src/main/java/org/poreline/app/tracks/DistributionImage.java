package org.poreline.app.tracks;

import java.awt.Color;
import java.util.List;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Trace;
import org.poreline.method.Result;
import org.poreline.nmr.internal.NmrParameters;
import org.poreline.nmr.internal.T2Distribution;
import org.poreline.well.Series;

/** Draws the T2 distribution behind its mean: darker where there is more porosity, and coloured by the cutoffs. */
final class DistributionImage {
    // So few that rows run together into long blocks, which keeps a print small.
    private static final int LEVELS = 16;
    private static final int MOST_SAMPLES_A_ROW = 8;

    /** A row's strength, and its two cutoffs in ms. */
    private record RowShading(int level, double clay, double free) {}

    private final Pen pen;
    private final Column column;
    private final ShownTrace mean;
    private final T2Distribution t2;
    private final Series clay;
    private final Series free;
    private final double full;

    private DistributionImage(Pen pen, Column column, ShownTrace mean, Result result, T2Distribution t2) {
        this.pen = pen;
        this.column = column;
        this.mean = mean;
        this.t2 = t2;
        clay = result.series(NmrParameters.CLAY_CUTOFF);
        free = result.series(NmrParameters.FREE_CUTOFF);
        full = t2.fullScale();
    }

    /** Draws nothing unless the track asks for it and the well has a distribution. */
    static void paint(Pen pen, Column column, Result result, Viewport view, Rows rows) {
        for (ShownTrace shown : column.traces()) {
            if (shown.trace().style() == Trace.Style.DISTRIBUTION
                    && shown.trace().curve().equals(CurveRef.computed(NmrParameters.LOG_MEAN.mnemonic()))) {
                result.detail(T2Distribution.class)
                        .ifPresent(t2 -> new DistributionImage(pen, column, shown, result, t2).paint(view, rows));
            }
        }
    }

    private void paint(Viewport view, Rows rows) {
        for (int bin = 0; bin < t2.bins().size(); bin++) {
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

    private RowShading cell(int bin, Rows rows, int row) {
        int from = rows.from[row];
        int stride = 1 + (rows.from[row + 1] - from - 1) / MOST_SAMPLES_A_ROW;
        double sum = 0;
        int count = 0;
        for (int i = from; i < rows.from[row + 1]; i += stride) {
            double value = t2.perDecade(bin, i);
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        double share = count == 0 || full <= 0 ? 0 : Math.max(0, Math.min(1, sum / count / full));
        return new RowShading((int) Math.round(LEVELS * share), clay.at(from), free.at(from));
    }

    private void block(int bin, RowShading cell, double top, double height) {
        double[] limits = {0, cell.clay, cell.free, Double.POSITIVE_INFINITY};
        List<String> colours = List.of("shale", "brown", "teal");
        for (int part = 0; part < colours.size(); part++) {
            double from = Math.max(limits[part], t2.edges().at(bin));
            double to = Math.min(limits[part + 1], t2.edges().at(bin + 1));
            if (to > from) {
                double one = pen.snapped(column.x(mean, from));
                double other = pen.snapped(column.x(mean, to));
                Color colour = pen.palette.colour(new Colour(colours.get(part)));
                pen.box(
                        Math.min(one, other),
                        top,
                        Math.abs(other - one),
                        height,
                        pen.palette.tint(colour, (double) cell.level / LEVELS));
            }
        }
    }
}
