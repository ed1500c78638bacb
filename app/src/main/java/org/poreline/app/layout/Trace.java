package org.poreline.app.layout;

import org.poreline.well.InvalidInputException;

/**
 * One curve on a track.
 *
 * @param label its name in the header; blank for the curve's own
 * @param weight the line's width in pixels on the screen
 */
public record Trace(CurveRef curve, String label, Scale scale, Colour colour, Style style, double weight) {
    /** How it is drawn. */
    public enum Style {
        SOLID,
        DASHED,
        DOTTED,
        /** Not drawn and not in the header: it is there as the edge of a fill. */
        HIDDEN,
        /**
         * Laid on top of the stacked curves before it, with no line and no row in the header. A fill from the left edge to
         * it shades its own band.
         */
        STACKED,
        /** A solid line over the distribution of which it is the mean, such as the logarithmic mean of T2. */
        DISTRIBUTION
    }

    public Trace {
        if (!(weight >= 0.25 && weight <= 6)) {
            throw new InvalidInputException("A line's weight must be from 0.25 to 6.");
        }
    }
}
