package org.poreline.app.window.tracks;

import javafx.scene.Cursor;

/** One thing that can be done by dragging from some spot. Making one changes nothing, so it also serves for hovering. */
interface Drag {
    /** The pointer's shape. That of a sideways resize also means that a vertical movement is not this drag. */
    default Cursor cursor() {
        return Cursor.CROSSHAIR;
    }

    /** What the drag would do, or is doing, to show beside the pointer. */
    String hint();

    void move(TrackPoint to);

    default void finish() {}

    default void cancel() {}

    /** Whether the view scrolls when the pointer is held beyond its top or bottom. */
    default boolean scrolls() {
        return false;
    }
}
