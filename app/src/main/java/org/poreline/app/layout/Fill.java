package org.poreline.app.layout;

/**
 * Shading between two edges of a track, each {@link #LEFT}, {@link #RIGHT} or the text of one of the track's curves.
 *
 * @param label its name in the legend; blank for none
 * @param where on which side of {@code to} the edge {@code from} must lie for a depth to be shaded
 */
public record Fill(String label, String from, String to, Where where, Colour colour, Pattern pattern) {
    public static final String LEFT = "left";
    public static final String RIGHT = "right";

    /** A side of the other edge. */
    public enum Where {
        EITHER,
        LEFT,
        RIGHT
    }

    /** Marks on the shading, so that colour is not the only cue. */
    public enum Pattern {
        PLAIN,
        DOTS,
        DASHES,
        LINES,
        BRICKS,
        RHOMBS,
        HATCHES,
        CROSSES
    }

    public boolean touches(CurveRef curve) {
        return from.equals(curve.toString()) || to.equals(curve.toString());
    }
}
