package org.poreline.app.window.tracks;

import javafx.scene.Cursor;
import org.poreline.app.tracks.Viewport;

/** Moves the view: by pulling the tracks along, or by leading it down the overview. */
final class PanDrag implements Drag {
    private final TrackCanvas canvas;
    private final TrackPoint start;

    PanDrag(TrackCanvas canvas, TrackPoint start) {
        this.canvas = canvas;
        this.start = start;
    }

    @Override
    public Cursor cursor() {
        return Cursor.OPEN_HAND;
    }

    @Override
    public String hint() {
        return "";
    }

    @Override
    public void move(TrackPoint to) {
        Viewport view = start.picture().view();
        if (start.isInOverview()) {
            Viewport whole = start.picture().whole();
            double held = whole.shownAt(start.y());
            double offset = view.depths().contains(held) ? view.depths().middle() - held : 0;
            canvas.navigation.centre(whole.shownAt(to.y()) + offset);
        } else {
            canvas.navigation.centre(view.depths().middle() - (to.y() - start.y()) / view.zoom());
            canvas.scrollTo(start.x() - to.canvasX());
        }
    }
}
