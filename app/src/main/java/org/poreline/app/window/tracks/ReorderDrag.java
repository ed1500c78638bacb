package org.poreline.app.window.tracks;

import javafx.scene.Cursor;
import org.poreline.app.layout.Layout;
import org.poreline.app.tracks.Column;
import org.poreline.app.tracks.Sheet;

/** Moves a track, by its header, to the place of the one under the pointer. */
final class ReorderDrag extends LayoutDrag {
    private final Sheet sheet;
    private final Column column;

    ReorderDrag(TrackCanvas canvas, LayoutActions actions, Sheet sheet, Column column) {
        super(canvas, actions, "Move track " + column.track().title());
        this.sheet = sheet;
        this.column = column;
    }

    @Override
    public Cursor cursor() {
        return Cursor.HAND;
    }

    @Override
    public String hint() {
        return "Drag to move the track, double-click to edit it";
    }

    @Override
    Layout layoutAt(TrackPoint to) {
        Column target =
                sheet.columnAt(Math.max(0, Math.min(sheet.width() - 1, to.x()))).orElse(column);
        return sheet.layout().withTrackMoved(column.index(), target.index());
    }
}
