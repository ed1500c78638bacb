package org.poreline.app.field;

import org.poreline.well.Interval;

/**
 * The part of a correlation panel that is drawn, and where.
 *
 * @param top the shallowest depth
 * @param zoom pixels for each unit of depth
 * @param shift how far the wells are scrolled to the left
 * @param bodyTop the height of the shallowest depth
 * @param bottom the height of the deepest
 */
public record PanelView(double top, double zoom, double shift, double width, double bodyTop, double bottom) {

    /** So many depths, from the first well on. */
    public static PanelView of(CorrelationPanel panel, Interval depths, double width, double height) {
        double bottom = Math.max(panel.bodyTop() + 1, height);
        return new PanelView(
                depths.top(), (bottom - panel.bodyTop()) / depths.thickness(), 0, width, panel.bodyTop(), bottom);
    }

    public PanelView at(double newTop, double newZoom, double newShift) {
        return new PanelView(newTop, newZoom, newShift, width, bodyTop, bottom);
    }

    public double height() {
        return bottom - bodyTop;
    }

    public Interval depths() {
        return new Interval(top, depthAt(bottom));
    }

    public double y(double depth) {
        return bodyTop + (depth - top) * zoom;
    }

    public double depthAt(double y) {
        return top + (y - bodyTop) / zoom;
    }

    /** The depth between labels that are at least so many pixels apart: 1, 2 or 5 times a power of ten. */
    public double step(double pixels) {
        double least = pixels / zoom;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }
}
