package org.poreline.app.tracks;

import org.poreline.well.Interval;

/**
 * A range of shown depths laid on a range of heights.
 *
 * @param top the height of the shallowest depth
 */
public record Viewport(DepthFrame frame, Interval depths, double top, double height) {
    public double bottom() {
        return top + height;
    }

    /** Pixels for each unit of shown depth. */
    public double zoom() {
        return height / depths.thickness();
    }

    public double y(double shown) {
        return top + (shown - depths.top()) * zoom();
    }

    public double shownAt(double y) {
        return depths.top() + (y - top) / zoom();
    }

    public double yOfMeasured(double measured) {
        return y(frame.shown(measured));
    }

    public double measuredAt(double y) {
        return frame.measured(shownAt(y));
    }

    /** The least of 1, 2 and 5 times a power of ten that is at least so many pixels long. */
    double roundStep(double pixels) {
        double least = pixels / zoom();
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }
}
