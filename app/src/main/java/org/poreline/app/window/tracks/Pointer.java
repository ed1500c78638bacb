package org.poreline.app.window.tracks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.poreline.app.layout.Track;
import org.poreline.app.window.state.Workbench;

/** Turns the mouse's events on the tracks into hovers, clicks and drags. */
final class Pointer {
    // A press that wanders less than this is a click.
    private static final double SLACK = 4;

    private final Workbench workbench;
    private final TrackCanvas canvas;
    private final LayoutActions actions;
    private final ObjectProperty<Tool> tool;
    private final LogEditBar editBar;
    private final Readout readout;
    private final Timeline edgeScroll = new Timeline(new KeyFrame(Duration.millis(30), event -> scrollAtEdge()));

    private @Nullable MouseEvent last;
    private @Nullable TrackPoint pressed;
    private List<Drag> offered = List.of();
    private @Nullable Drag drag;

    Pointer(
            Workbench workbench,
            TrackCanvas canvas,
            LayoutActions actions,
            ObjectProperty<Tool> tool,
            Clicks clicks,
            LogEditBar editBar) {
        this.editBar = editBar;
        this.workbench = workbench;
        this.canvas = canvas;
        this.actions = actions;
        this.tool = tool;
        readout = new Readout(workbench, canvas);
        edgeScroll.setCycleCount(Animation.INDEFINITE);
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnMouseExited(event -> hover(drag == null ? null : event));
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(this::move);
        canvas.setOnMouseReleased(event -> release(event, clicks));
        canvas.pictureProperty().addListener((property, old, picture) -> hover(last));
        canvas.focusedProperty().addListener((property, was, isFocused) -> {
            if (!isFocused) {
                cancel();
                hover(null);
            }
        });
    }

    /** Where the pointer is, if it is on the tracks. */
    Optional<TrackPoint> spot() {
        MouseEvent event = last;
        return event == null
                ? Optional.empty()
                : canvas.picture().map(picture -> new TrackPoint(picture, event.getX(), event.getY()));
    }

    /** Abandons the drag, and says whether there was one. */
    boolean cancel() {
        Drag abandoned = drag;
        end();
        if (abandoned != null) {
            abandoned.cancel();
            hover(last);
        }
        return abandoned != null;
    }

    private void hover(@Nullable MouseEvent event) {
        last = event;
        TrackPoint spot = spot().orElse(null);
        if (event == null || spot == null) {
            readout.hide();
            return;
        }
        Optional<Drag> shown = Optional.ofNullable(drag)
                .or(() -> dragsFrom(spot, event).stream().findFirst());
        canvas.setCursor(shown.map(Drag::cursor).orElse(Cursor.DEFAULT));
        readout.show(spot, shown.map(Drag::hint).orElse(""), drag != null);
    }

    // The drags that could start here, the likeliest first.
    private List<Drag> dragsFrom(TrackPoint spot, MouseEvent event) {
        List<Drag> drags = new ArrayList<>();
        if (spot.isInOverview() || event.isMiddleButtonDown()) {
            drags.add(new PanDrag(canvas, spot));
        } else if (spot.isInHeader()) {
            ResizeDrag.at(canvas, actions, spot)
                    .or(() -> spot.column()
                            .map(column -> new ReorderDrag(
                                    canvas, actions, spot.picture().sheet(), column)))
                    .ifPresent(drags::add);
        } else if (event.isShiftDown() || tool.get() == Tool.SELECT) {
            drags.add(new SelectDrag(workbench, spot, event.isShortcutDown()));
        } else if (tool.get() == Tool.EDIT) {
            drags.add(editBar.logAt(spot)
                    .<Drag>map(log -> new LogEditDrag(workbench, editBar, spot, log))
                    .orElseGet(() -> new PanDrag(canvas, spot)));
        } else if (tool.get() == Tool.COMMENT) {
            drags.add(new CommentDrag(new CommentDialogs(workbench, actions.owner()), spot));
        } else {
            Optional<ZoneEdgeDrag> boundary = ZoneEdgeDrag.at(workbench, spot);
            // Elsewhere a boundary is left alone, since a pick often starts at one.
            if (tool.get() == Tool.ZONE || Clicks.isOnZoneBand(spot)) {
                boundary.ifPresent(drags::add);
            }
            PickDrag.edgeAt(workbench, spot).ifPresent(drags::add);
            if (spot.isOn(Track.Kind.DEPTH)) {
                boundary.ifPresent(drags::add);
            }
            ContactDrag.at(workbench, spot).ifPresent(drags::add);
            CoreShiftDrag.at(workbench, spot).ifPresent(drags::add);
            LineDrag.at(workbench, spot).ifPresent(drags::add);
            drags.add(
                    switch (tool.get()) {
                        case ZONE -> new NewZoneDrag(workbench, spot);
                        case PAN -> new PanDrag(canvas, spot);
                        default -> PickDrag.draw(workbench, spot);
                    });
        }
        return drags;
    }

    private void press(MouseEvent event) {
        canvas.requestFocus();
        last = event;
        if (!cancel() && event.getButton() != MouseButton.SECONDARY && !event.isPopupTrigger()) {
            pressed = spot().orElse(null);
            offered = pressed == null ? List.of() : dragsFrom(pressed, event);
        }
    }

    private void move(MouseEvent event) {
        last = event;
        if (drag == null && pressed != null) {
            double across = Math.abs(event.getX() - pressed.canvasX());
            double down = Math.abs(event.getY() - pressed.y());
            boolean isInBody = pressed.isInBody();
            if (Math.max(across, down) >= SLACK) {
                drag = offered.stream()
                        .filter(offer -> !isInBody || suits(offer, across, down))
                        .findFirst()
                        .orElse(null);
            }
        }
        if (drag != null) {
            spot().ifPresent(drag::move);
            if (drag.scrolls()) {
                edgeScroll.play();
            }
        }
        hover(event);
    }

    // So that a pick begun on top of the sand line is still a pick.
    private static boolean suits(Drag offer, double across, double down) {
        return offer.cursor().equals(Cursor.H_RESIZE) ? across >= down : !offer.scrolls() || down >= SLACK;
    }

    private void release(MouseEvent event, Clicks clicks) {
        Drag finished = drag;
        TrackPoint start = pressed;
        last = event;
        end();
        if (finished != null) {
            spot().ifPresent(finished::move);
            finished.finish();
        } else if (start != null
                && event.getButton() == MouseButton.PRIMARY
                && Math.hypot(event.getX() - start.canvasX(), event.getY() - start.y()) < 2 * SLACK) {
            clicks.click(start, event.getClickCount(), tool.get());
        }
        hover(canvas.contains(event.getX(), event.getY()) ? event : null);
    }

    private void end() {
        drag = null;
        pressed = null;
        offered = List.of();
        edgeScroll.stop();
    }

    private void scrollAtEdge() {
        spot().ifPresent(spot -> {
            double beyond = spot.share() - Math.max(0, Math.min(1, spot.share()));
            if (drag != null && beyond != 0) {
                canvas.navigation.scroll(beyond / 3);
                drag.move(spot);
            }
        });
    }
}
