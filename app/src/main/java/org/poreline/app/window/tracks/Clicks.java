package org.poreline.app.window.tracks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.animation.PauseTransition;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.util.Duration;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Track;
import org.poreline.app.selection.Selection;
import org.poreline.app.tracks.Column;
import org.poreline.app.tracks.CommentStrip;
import org.poreline.app.tracks.DepthTrack;
import org.poreline.app.tracks.ShownTrace;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Zone;

/** What a click, a double-click and a right-click on the tracks do. */
final class Clicks {
    private static final Duration DOUBLE_CLICK = Duration.millis(300);

    private final Workbench workbench;
    private final TrackCanvas canvas;
    private final LayoutActions actions;
    private final TypedValues typed;
    private final LogEditBar editBar;
    private final CommentDialogs comments;
    private final ContextMenu menu = new ContextMenu();
    private final PauseTransition single = new PauseTransition(DOUBLE_CLICK);
    private Optional<TrackPoint> lastClick = Optional.empty();

    Clicks(Workbench workbench, TrackCanvas canvas, LayoutActions actions, TypedValues typed, LogEditBar editBar) {
        this.editBar = editBar;
        comments = new CommentDialogs(workbench, actions.owner());
        this.workbench = workbench;
        this.canvas = canvas;
        this.actions = actions;
        this.typed = typed;
        canvas.setOnContextMenuRequested(this::offer);
    }

    static boolean isOnZoneBand(TrackPoint spot) {
        return spot.column()
                .filter(column -> column.is(Track.Kind.DEPTH) && spot.x() <= column.left() + DepthTrack.BAND)
                .isPresent();
    }

    /** The track whose header is under the pointer, or else the one last clicked. A click on the depths selects a zone. */
    OptionalInt trackToRename(Optional<TrackPoint> pointer) {
        return pointer
                .filter(TrackPoint::isInHeader)
                .or(() -> lastClick.filter(spot -> (spot.isInHeader() || !spot.isOn(Track.Kind.DEPTH))
                        && workbench
                                .layout()
                                .equals(Optional.of(spot.picture().sheet().layout()))))
                .flatMap(TrackPoint::column)
                .stream()
                .mapToInt(Column::index)
                .findFirst();
    }

    void click(TrackPoint spot, int count, Tool tool) {
        single.stop();
        lastClick = Optional.of(spot);
        if (spot.isInOverview()) {
            canvas.navigation.centre(spot.picture().whole().shownAt(spot.y()));
        } else if (spot.isInBody() && tool == Tool.COMMENT) {
            if (count == 1) {
                spot.comment().ifPresentOrElse(comments::edit, () -> comments.add(spot.depth(), spot.depth()));
            }
        } else if (count > 1) {
            open(spot);
        } else if (spot.isInBody() && tool == Tool.EDIT) {
            editBar.nearestLog(spot).ifPresent(editBar.choices.log::setValue);
        } else if (spot.isInBody() && tool == Tool.SELECT) {
            workbench.selectionProperty().set(Selection.NONE);
        } else if (spot.isInBody() && spot.isOn(Track.Kind.DEPTH)) {
            workbench.zoneProperty().set(spot.zone().map(Zone::name));
        } else if (spot.isInBody() && spot.hasSample()) {
            // Waits, since the explanation could come up under the pointer and take a second click.
            single.setOnFinished(event -> computedAt(spot)
                    .filter(shown -> workbench.result().equals(Optional.of(spot.result())))
                    .ifPresent(shown -> workbench.explain(shown.curve().name(), spot.index())));
            single.play();
        }
    }

    private static Optional<ShownTrace> computedAt(TrackPoint spot) {
        Column column = spot.column().orElse(null);
        if (column == null || !column.is(Track.Kind.FLAGS) || column.drawn().isEmpty()) {
            return spot.nearest(CurveRef.Kind.COMPUTED, Double.POSITIVE_INFINITY);
        }
        int strip = (int)
                ((spot.x() - column.left()) / column.width() * column.drawn().size());
        return Optional.of(column.drawn().get(strip)).filter(shown -> shown.is(CurveRef.Kind.COMPUTED));
    }

    private void open(TrackPoint spot) {
        Optional<LineDrag> line = LineDrag.at(workbench, spot);
        Optional<Zone> zone =
                ZoneEdgeDrag.at(workbench, spot).map(ZoneEdgeDrag::zone).or(spot::zone);
        if (spot.isInHeader()) {
            spot.column().ifPresent(column -> actions.editTrack(column.index()));
        } else if (CommentStrip.isAt(spot.picture().sheet(), spot.x())) {
            spot.comment().ifPresentOrElse(comments::edit, () -> comments.add(spot.depth(), spot.depth()));
        } else if (line.isEmpty() && !spot.edits().isEmpty()) {
            editBar.dialogs.showRecipe(Optional.of(spot.edits().get(0).log()));
        } else if (line.isPresent()) {
            typed.line(line.get());
        } else if (spot.pick().isPresent() && !(isOnZoneBand(spot) && zone.isPresent())) {
            typed.pick(spot.pick().get());
        } else {
            zone.ifPresent(typed::zone);
        }
    }

    private void offer(ContextMenuEvent event) {
        TrackPoint spot = canvas.picture()
                .map(picture -> new TrackPoint(picture, event.getX(), event.getY()))
                .orElse(null);
        List<MenuItem> items = new ArrayList<>();
        if (spot != null && spot.isInBody()) {
            LineDrag.at(workbench, spot)
                    .ifPresent(line -> items.add(
                            Controls.menuItem("Type " + line.parameter.label() + "…", () -> typed.line(line))));
            spot.edits()
                    .forEach(edit ->
                            items.add(Controls.menuItem("Remove " + edit.name(), () -> edit.remove(workbench))));
            spot.comment()
                    .ifPresent(comment -> items.addAll(List.of(
                            Controls.menuItem("Change this comment…", () -> comments.edit(comment)),
                            Controls.menuItem("Remove this comment", () -> comments.remove(comment)))));
            items.add(Controls.menuItem("Add a comment here…", () -> comments.add(spot.depth(), spot.depth())));
            spot.pick().ifPresent(pick -> items.addAll(typed.itemsFor(pick)));
            spot.zone()
                    .ifPresent(zone -> items.add(
                            Controls.menuItem("Rename or move " + zone.name() + "…", () -> typed.zone(zone))));
        }
        if (spot != null && spot.column().isPresent()) {
            if (!items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            items.addAll(
                    actions.itemsFor(spot.picture().sheet(), spot.column().get().index()));
        }
        menu.getItems().setAll(items);
        menu.show(canvas.getScene().getWindow(), event.getScreenX(), event.getScreenY());
    }
}
