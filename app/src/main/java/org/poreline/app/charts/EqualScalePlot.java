package org.poreline.app.charts;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** An x-y plot on which a length is the same in every direction, whatever the shape of its frame. */
@SuppressWarnings("serial") // Charts are never serialised.
public final class EqualScalePlot extends XYPlot {

    // The ranges that must be in view, and those that were last drawn to show them.
    private Range wantedX;
    private Range wantedY;
    private Range drawnX;
    private Range drawnY;

    /** The axes' ranges are the least that is shown. One of them is widened to fit the frame. */
    public EqualScalePlot(@Nullable XYDataset dataset, ValueAxis x, ValueAxis y, XYItemRenderer renderer) {
        super(dataset, x, y, renderer);
        wantedX = x.getRange();
        wantedY = y.getRange();
        drawnX = wantedX;
        drawnY = wantedY;
    }

    @Override
    public void draw(
            Graphics2D g,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        ValueAxis x = getDomainAxis();
        ValueAxis y = getRangeAxis();
        if (!x.getRange().equals(drawnX) || !y.getRange().equals(drawnY)) {
            wantedX = x.getRange();
            wantedY = y.getRange();
        }
        Rectangle2D inside = getInsets().createInsetRectangle(area);
        // Twice, because wider ranges can have longer numbers, which take room from the frame.
        widen(g, inside);
        widen(g, inside);
        super.draw(g, area, anchor, parent, info);
    }

    private void widen(Graphics2D g, Rectangle2D inside) {
        Rectangle2D frame = calculateAxisSpace(g, inside).shrink(inside, null);
        getAxisOffset().trim(frame);
        if (frame.getWidth() > 1 && frame.getHeight() > 1) {
            double perPixel = Math.max(wantedX.getLength() / frame.getWidth(), wantedY.getLength() / frame.getHeight());
            drawnX = about(wantedX, perPixel * frame.getWidth());
            drawnY = about(wantedY, perPixel * frame.getHeight());
            getDomainAxis().setRange(drawnX, true, false);
            getRangeAxis().setRange(drawnY, true, false);
        }
    }

    private static Range about(Range range, double length) {
        return new Range(range.getCentralValue() - length / 2, range.getCentralValue() + length / 2);
    }
}
