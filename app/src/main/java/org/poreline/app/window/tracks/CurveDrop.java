package org.poreline.app.window.tracks;

import java.util.Optional;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.shape.Rectangle;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Track;
import org.poreline.app.tracks.Column;
import org.poreline.well.InvalidInputException;

/** Takes curves dragged from the curve list: onto a track, or between two to make a new one. */
final class CurveDrop {
    private static final double EDGE = 9;

    // A track of the layout, or the place for a new one, and where that is across the sheet.
    private record Target(int index, boolean isNew, double left, double width) {}

    private final TrackCanvas canvas;
    private final Rectangle mark = new Rectangle();

    private CurveDrop(TrackCanvas canvas) {
        this.canvas = canvas;
    }

    static void install(TrackCanvas canvas, LayoutActions actions) {
        CurveDrop drop = new CurveDrop(canvas);
        drop.mark.setStyle("-fx-fill: -color-accent-muted; -fx-stroke: -color-accent-emphasis;");
        drop.mark.setManaged(false);
        drop.mark.setMouseTransparent(true);
        drop.mark.setVisible(false);
        canvas.getChildren().add(drop.mark);
        canvas.setOnDragOver(drop::over);
        canvas.setOnDragExited(event -> drop.mark.setVisible(false));
        canvas.setOnDragDropped(event -> drop.dropped(event, actions));
    }

    private void over(DragEvent event) {
        canvas.picture().filter(picture -> curve(event).isPresent()).ifPresent(picture -> {
            Target target = target(new TrackPoint(picture, event.getX(), event.getY()));
            mark.setX(target.left - picture.shift());
            mark.setWidth(target.width);
            mark.setHeight(canvas.getHeight());
            mark.setVisible(true);
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
        });
    }

    private void dropped(DragEvent event, LayoutActions actions) {
        mark.setVisible(false);
        canvas.picture()
                .ifPresent(picture -> curve(event).ifPresent(curve -> {
                    Target target = target(new TrackPoint(picture, event.getX(), event.getY()));
                    if (target.isNew) {
                        actions.addTrack(curve, target.index);
                    } else {
                        actions.addCurve(curve, target.index);
                    }
                    event.setDropCompleted(true);
                    event.consume();
                }));
    }

    private static Target target(TrackPoint spot) {
        Column column = spot.column().orElse(null);
        if (column == null) {
            double end = Math.min(
                    spot.picture().sheet().width(),
                    spot.picture().shift() + spot.picture().width());
            return new Target(spot.picture().sheet().layout().tracks().size(), true, end - 3, 6);
        }
        boolean isInside = spot.x() > column.left() + EDGE && spot.x() < column.right() - EDGE;
        if (isInside && column.is(Track.Kind.CURVES)) {
            return new Target(column.index(), false, column.left(), column.width());
        }
        return spot.x() < column.left() + column.width() / 2
                ? new Target(column.index(), true, column.left() - 3, 6)
                : new Target(column.index() + 1, true, column.right() - 3, 6);
    }

    private static Optional<CurveRef> curve(DragEvent event) {
        try {
            return Optional.ofNullable(event.getDragboard().getString()).map(CurveRef::parse);
        } catch (InvalidInputException otherText) {
            return Optional.empty();
        }
    }
}
