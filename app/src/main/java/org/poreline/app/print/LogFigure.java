package org.poreline.app.print;

import java.util.Optional;
import org.poreline.app.layout.Layout;
import org.poreline.app.tracks.Legend;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;
import org.poreline.app.tracks.Sheet;
import org.poreline.app.tracks.TrackPainter;
import org.poreline.app.tracks.Viewport;
import org.poreline.method.Result;
import org.poreline.well.Interval;

/** Tracks and their legend fitted into a box, as a figure in a report. It has no round depth scale. */
public final class LogFigure {
    // Points of paper to one unit of the painter, at which its text is about 6.5 points high.
    private static final double SIZE = 0.62;
    private static final double LEGEND_GAP = 5;
    private static final double RESOLUTION = 5;

    private LogFigure() {}

    /** Empty if the well has none of the layout's curves. The depths are measured, and the box is in points. */
    public static Optional<Drawing> of(Result result, Layout layout, Interval depths, double width, double height) {
        Sheet natural = Sheet.of(result, layout);
        if (natural.isBlank()) {
            return Optional.empty();
        }
        Sheet sheet = natural.fitted(Math.floor(width / SIZE) - 2);
        double size = Math.min(SIZE, width / (sheet.width() + 2));
        Legend legend = new Legend(sheet, Palette.LIGHT, sheet.width());
        Viewport view = new Viewport(
                sheet.frame(),
                new Interval(sheet.frame().shown(depths.top()), sheet.frame().shown(depths.base())),
                sheet.headerHeight(),
                height / size - sheet.headerHeight() - LEGEND_GAP - legend.height());
        return Optional.of(new Drawing("Logs of " + result.well().name(), width, height, g -> {
            g.scale(size, size);
            g.translate(1, 1);
            Pen pen = new Pen(g, Palette.LIGHT, RESOLUTION, Pen.Quality.PRINT);
            new TrackPainter(pen, sheet, view).paint();
            legend.paint(pen, view.bottom() + LEGEND_GAP);
        }));
    }
}
