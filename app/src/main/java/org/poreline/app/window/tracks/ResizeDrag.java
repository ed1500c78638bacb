package org.poreline.app.window.tracks;

import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Track;
import org.poreline.app.tracks.Column;
import org.poreline.app.tracks.Sheet;

/** Moves a track's right edge. The tracks of curves beyond it give or take the room, so the edge stays under the pointer. */
final class ResizeDrag extends LayoutDrag {
    private static final double NARROWEST = 30;

    private final Sheet sheet;
    private final Column column;

    private ResizeDrag(TrackCanvas canvas, LayoutActions actions, Sheet sheet, Column column) {
        super(canvas, actions, "Resize track " + column.track().title());
        this.sheet = sheet;
        this.column = column;
    }

    static Optional<Drag> at(TrackCanvas canvas, LayoutActions actions, TrackPoint spot) {
        Sheet sheet = spot.picture().sheet();
        return sheet.columns().stream()
                .filter(column -> Math.abs(column.right() - spot.x()) <= TrackPoint.REACH)
                .findFirst()
                .map(column -> new ResizeDrag(canvas, actions, sheet, column));
    }

    @Override
    public Cursor cursor() {
        return Cursor.H_RESIZE;
    }

    @Override
    public String hint() {
        return "Drag to resize the track";
    }

    @Override
    Layout layoutAt(TrackPoint to) {
        double narrowest =
                column.is(Track.Kind.FLAGS) ? Track.MIN_WIDTH * column.drawn().size() : NARROWEST;
        double width = Math.max(narrowest, to.x() - column.left());
        Layout layout = resized(sheet.layout(), column, width / column.width());
        List<Column> beyond = sheet.columns().stream()
                .filter(other -> other.index() > column.index() && other.is(Track.Kind.CURVES))
                .toList();
        double room = beyond.stream().mapToDouble(Column::width).sum();
        for (Column other : beyond) {
            layout = resized(layout, other, Math.max(NARROWEST / other.width(), 1 - (width - column.width()) / room));
        }
        return layout;
    }

    private static Layout resized(Layout layout, Column column, double factor) {
        double width = Math.rint(10 * column.track().width() * factor) / 10;
        return layout.withTrack(
                column.index(), column.track().withWidth(Math.max(Track.MIN_WIDTH, Math.min(Track.MAX_WIDTH, width))));
    }
}
