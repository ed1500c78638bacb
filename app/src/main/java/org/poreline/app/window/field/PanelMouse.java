package org.poreline.app.window.field;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.poreline.app.window.field.PanelPoint.Boundary;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.TopEdits;
import org.poreline.well.Statistics;

/** What the mouse and the keys do on the correlation panel. */
final class PanelMouse {

    static final double ZOOM_STEP = 1.4;

    private static final double KEY_PIXELS = 60;
    private static final double LEAST_DRAG = 2;
    private static final String USUAL_HINT = "Drag a top to move it. The wheel scrolls, and with Ctrl it zooms."
            + " Double-click a zone to fill the view with it. Right-click for more.";

    private record TopDrag(PanelPoint start, Boundary boundary) {}

    private final Workbench workbench;
    private final PanelCanvas canvas;
    private final TopActions tops;
    private final Supplier<Optional<String>> topToAdd;
    private final Consumer<String> hint;
    private Point2D last = Point2D.ZERO;
    private boolean isPanning;
    private @Nullable TopDrag drag;
    private double draggedTo = Double.NaN;

    /** While there is a top to add, a click on a well puts it there. */
    PanelMouse(Workbench workbench, PanelCanvas canvas, Supplier<Optional<String>> topToAdd, Consumer<String> hint) {
        this.workbench = workbench;
        this.canvas = canvas;
        this.tops = new TopActions(workbench, canvas);
        this.topToAdd = topToAdd;
        this.hint = hint;
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnMouseExited(event -> rest());
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(this::move);
        canvas.setOnMouseReleased(event -> release());
        canvas.setOnMouseClicked(this::click);
        canvas.setOnScroll(this::scroll);
        canvas.setOnZoom(event -> canvas.zoom(event.getZoomFactor(), event.getY()));
        canvas.setOnKeyPressed(this::key);
        canvas.setOnContextMenuRequested(tops::showMenu);
    }

    /** Says what can be done, for when the pointer is on nothing. */
    void rest() {
        hint.accept(topToAdd.get()
                .map(name -> name.isBlank()
                        ? "Choose or type the name of the top, and then click in each well."
                        : "Click in each well where the top of " + name + " is. Press Escape when you are done.")
                .orElse(USUAL_HINT));
    }

    private Optional<PanelPoint> point(MouseEvent event) {
        return canvas.frame().flatMap(frame -> PanelPoint.at(frame, event.getX(), event.getY()));
    }

    private void hover(MouseEvent event) {
        PanelPoint point = point(event).orElse(null);
        Optional<Boundary> boundary = point == null || topToAdd.get().isPresent() ? Optional.empty() : point.boundary();
        boolean isOnLogs = point != null && point.isOnLogs();
        canvas.setCursor(
                boundary.isPresent()
                        ? Cursor.V_RESIZE
                        : isOnLogs && topToAdd.get().isPresent() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
        if (point != null && boundary.isPresent()) {
            hint.accept(point.describe(boundary.get().measured()) + ". Drag the "
                    + boundary.get().name() + ", or double-click to type its depth.");
        } else if (point != null && isOnLogs) {
            hint.accept(point.describe(point.measured())
                    + point.interpretation()
                            .zoneAt(point.measured())
                            .map(zone -> ", in " + zone.name())
                            .orElse("")
                    + ".");
        } else {
            rest();
        }
    }

    private void press(MouseEvent event) {
        canvas.requestFocus();
        // Or the tabs would take the keys back.
        event.consume();
        tops.hideMenu();
        last = new Point2D(event.getX(), event.getY());
        draggedTo = Double.NaN;
        drag = point(event)
                .filter(any -> event.getButton() == MouseButton.PRIMARY
                        && topToAdd.get().isEmpty())
                .flatMap(point -> point.boundary().map(boundary -> new TopDrag(point, boundary)))
                .orElse(null);
        isPanning = drag == null;
    }

    private void move(MouseEvent event) {
        if (isPanning) {
            canvas.scroll(last.getX() - event.getX(), last.getY() - event.getY());
            last = new Point2D(event.getX(), event.getY());
        } else if (drag != null && (!Double.isNaN(draggedTo) || Math.abs(event.getY() - last.getY()) >= LEAST_DRAG)) {
            moveTop(drag.start, drag.boundary, event.getY());
        }
    }

    private void moveTop(PanelPoint start, Boundary boundary, double y) {
        if (Double.isNaN(draggedTo)) {
            canvas.holdStill(start.index());
            workbench.activate(start.place());
        }
        double wanted = start.at(canvas.frame().orElse(start.frame()).view(), y).measured();
        double depth = TopEdits.within(start.interpretation(), start.axis(), boundary.zone(), boundary.isTop(), wanted);
        draggedTo = depth;
        workbench.preview(all -> TopEdits.move(all, boundary.zone(), boundary.isTop(), depth));
        hint.accept("The " + boundary.name() + " in " + start.describe(depth) + ". Escape puts it back.");
    }

    private void release() {
        if (drag != null && !Double.isNaN(draggedTo)) {
            workbench.commit("Move " + drag.boundary.name() + " to " + Statistics.text(draggedTo, 7));
            canvas.letGo();
        }
        drag = null;
        isPanning = false;
    }

    private void click(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY || !event.isStillSincePress() || !Double.isNaN(draggedTo)) {
            return;
        }
        Optional<PanelPoint> point = point(event);
        Optional<String> name = topToAdd.get();
        if (name.isPresent()) {
            point.filter(PanelPoint::isOnLogs).ifPresent(at -> tops.set(at, name.get()));
        } else if (event.getClickCount() == 2) {
            point.ifPresent(at -> at.boundary()
                    .ifPresentOrElse(
                            boundary -> tops.askDepth(at, boundary),
                            () -> at.interpretation()
                                    .zoneAt(at.measured())
                                    .flatMap(zone -> at.frame().panel().around(zone.name()))
                                    .ifPresent(canvas::zoomTo)));
        }
    }

    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown()) {
            canvas.zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / 80), event.getY());
        } else if (event.isShiftDown()) {
            canvas.scroll(-2 * (event.getDeltaX() + event.getDeltaY()), 0);
        } else {
            canvas.scroll(-event.getDeltaX(), -1.5 * event.getDeltaY());
        }
        event.consume();
    }

    private void key(KeyEvent event) {
        double page = 0.9 * canvas.frame().map(frame -> frame.view().height()).orElse(0.0);
        switch (event.getCode()) {
            case UP -> canvas.scroll(0, -KEY_PIXELS);
            case DOWN -> canvas.scroll(0, KEY_PIXELS);
            case LEFT -> canvas.scroll(-2 * KEY_PIXELS, 0);
            case RIGHT -> canvas.scroll(2 * KEY_PIXELS, 0);
            case PAGE_UP -> canvas.scroll(0, -page);
            case PAGE_DOWN -> canvas.scroll(0, page);
            case PLUS, ADD, EQUALS -> canvas.zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> canvas.zoom(1 / ZOOM_STEP);
            case ESCAPE -> {
                if (drag == null) {
                    return;
                }
                drag = null;
                workbench.cancel();
                canvas.letGo();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }
}
