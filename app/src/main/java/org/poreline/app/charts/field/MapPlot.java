package org.poreline.app.charts.field;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** An x-y plot on which a length is the same in every direction, whatever the shape of its frame. */
@SuppressWarnings("serial") // Charts are never serialised.
final class MapPlot extends XYPlot {

    // The ranges that must be in view, and those that were last drawn to show them.
    private Range wantedEast;
    private Range wantedNorth;
    private Range drawnEast;
    private Range drawnNorth;

    MapPlot(String east, String north, Rectangle2D bounds) {
        super(null, axis(east), axis(north), new XYLineAndShapeRenderer());
        wantedEast = new Range(bounds.getMinX(), bounds.getMaxX());
        wantedNorth = new Range(bounds.getMinY(), bounds.getMaxY());
        drawnEast = wantedEast;
        drawnNorth = wantedNorth;
        getDomainAxis().setRange(wantedEast);
        getRangeAxis().setRange(wantedNorth);
    }

    private static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setNumberFormatOverride(new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        axis.setTickLabelInsets(new RectangleInsets(4, 6, 4, 6));
        return axis;
    }

    @Override
    public void draw(
            Graphics2D g,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        ValueAxis east = getDomainAxis();
        ValueAxis north = getRangeAxis();
        if (!east.getRange().equals(drawnEast) || !north.getRange().equals(drawnNorth)) {
            wantedEast = east.getRange();
            wantedNorth = north.getRange();
        }
        Rectangle2D inside = getInsets().createInsetRectangle(area);
        Rectangle2D frame = calculateAxisSpace(g, inside).shrink(inside, null);
        getAxisOffset().trim(frame);
        if (frame.getWidth() > 1 && frame.getHeight() > 1) {
            double perPixel =
                    Math.max(wantedEast.getLength() / frame.getWidth(), wantedNorth.getLength() / frame.getHeight());
            drawnEast = about(wantedEast, perPixel * frame.getWidth());
            drawnNorth = about(wantedNorth, perPixel * frame.getHeight());
            east.setRange(drawnEast, true, false);
            north.setRange(drawnNorth, true, false);
        }
        super.draw(g, area, anchor, parent, info);
    }

    private static Range about(Range range, double length) {
        return new Range(range.getCentralValue() - length / 2, range.getCentralValue() + length / 2);
    }
}
