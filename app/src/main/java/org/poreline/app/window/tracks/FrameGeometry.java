package org.poreline.app.window.tracks;

import org.poreline.app.tracks.Sheet;
import org.poreline.app.tracks.Viewport;

/**
 * Where everything is in a frame that was painted.
 *
 * @param shift how far the sheet is scrolled to the left
 * @param width the room for tracks, to the left of the overview
 */
record FrameGeometry(Sheet sheet, Viewport view, double shift, double width) {
    static final double OVERVIEW_WIDTH = 32;

    /** The overview's depths and heights. */
    Viewport whole() {
        return new Viewport(view.frame(), view.frame().extent(), view.top(), view.height());
    }
}
