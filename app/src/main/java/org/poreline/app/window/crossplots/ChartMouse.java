package org.poreline.app.window.crossplots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.state.Cursor;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.Interval;

/** What the mouse does on a chart: drag to brush or to move a handle, wheel to zoom, right or middle button to pan. */
final class ChartMouse {
    private static final double REACH_PIXELS = 6;

    private enum Gesture {
        NONE,
        BRUSH,
        HANDLE,
        PAN
    }

    private final Workbench workbench;
    private final ChartPane pane;
    private final SelectionLayer layer;
    private final BooleanSupplier isLasso;
    private final List<Point2D> path = new ArrayList<>();
    private @Nullable ChartDrag handle;
    private Gesture gesture = Gesture.NONE;
    private Selection before = Selection.NONE;
    private Point2D pressedValues = Point2D.ZERO;

    ChartMouse(Workbench workbench, ChartPane pane, SelectionLayer layer, BooleanSupplier isLasso) {
        this.workbench = workbench;
        this.pane = pane;
        this.layer = layer;
        this.isLasso = isLasso;
        layer.setOnMouseMoved(event -> pane.frame().ifPresent(frame -> hover(frame, at(event))));
        layer.setOnMousePressed(event -> pane.frame().ifPresent(frame -> press(frame, event)));
        layer.setOnMouseDragged(event -> pane.frame().ifPresent(frame -> drag(frame, event)));
        layer.setOnMouseReleased(this::release);
        layer.setOnScroll(event -> pane.frame().ifPresent(frame -> {
            frame.zoom(new Point2D(event.getX(), event.getY()), Math.pow(0.996, event.getDeltaY()));
            pane.keepView();
            event.consume();
        }));
        layer.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE && gesture != Gesture.NONE) {
                cancel();
                event.consume();
            }
        });
    }

    void setHandle(ChartDrag newHandle) {
        handle = newHandle;
    }

    boolean isHolding() {
        return gesture == Gesture.HANDLE;
    }

    private static Point2D at(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }

    private boolean isOnHandle(ChartFrame frame, Point2D pixel) {
        return handle != null && handle.isAt(frame.toValues(pixel));
    }

    private void hover(ChartFrame frame, Point2D pixel) {
        layer.setCursor(
                isOnHandle(frame, pixel)
                        ? javafx.scene.Cursor.MOVE
                        : frame.hasSamples() ? javafx.scene.Cursor.CROSSHAIR : javafx.scene.Cursor.DEFAULT);
        int index = frame.nearestSample(pixel, REACH_PIXELS);
        if (index >= 0 && workbench.isIdle()) {
            workbench
                    .result()
                    .filter(result -> index < result.well().depth().size())
                    .ifPresent(result -> workbench.cursorProperty().set(Optional.of(new Cursor(index, List.of()))));
        }
    }

    private void press(ChartFrame frame, MouseEvent event) {
        layer.requestFocus();
        path.clear();
        path.add(at(event));
        pressedValues = frame.toValues(at(event));
        before = workbench.selectionProperty().get();
        if (event.getButton() != MouseButton.PRIMARY) {
            gesture = Gesture.PAN;
        } else if (isOnHandle(frame, at(event))) {
            gesture = Gesture.HANDLE;
        } else {
            gesture = frame.hasSamples() ? Gesture.BRUSH : Gesture.NONE;
        }
    }

    private void drag(ChartFrame frame, MouseEvent event) {
        if (gesture == Gesture.NONE) {
            return;
        }
        Point2D last = path.get(path.size() - 1);
        path.add(at(event));
        if (gesture == Gesture.PAN) {
            frame.pan(at(event).subtract(last));
            pane.keepView();
        } else if (gesture == Gesture.HANDLE && handle != null) {
            handle.drag(pressedValues, frame.toValues(at(event)));
        } else {
            List<Point2D> corners = isLasso.getAsBoolean() ? path : box(path.get(0), at(event));
            layer.outline(corners);
            Selection inside = SelectionLayer.inside(frame, corners);
            workbench.selectionProperty().set(event.isShiftDown() ? before.plus(inside) : inside);
        }
    }

    private static List<Point2D> box(Point2D one, Point2D other) {
        return List.of(one, new Point2D(other.getX(), one.getY()), other, new Point2D(one.getX(), other.getY()));
    }

    private void release(MouseEvent event) {
        Gesture ended = gesture;
        gesture = Gesture.NONE;
        layer.outline(List.of());
        if (ended == Gesture.HANDLE && handle != null) {
            handle.release();
        } else if (ended == Gesture.BRUSH && path.size() == 1 && !event.isShiftDown()) {
            workbench.selectionProperty().set(Selection.NONE);
            pane.frame().ifPresent(frame -> reveal(frame.nearestSample(at(event), REACH_PIXELS)));
        }
    }

    private void reveal(int index) {
        workbench
                .result()
                .map(result -> result.well().depth())
                .filter(depth -> index >= 0 && index < depth.size())
                .ifPresent(depth -> workbench.reveal(new Interval(depth.at(index) - 1, depth.at(index) + 1)));
    }

    private void cancel() {
        if (gesture == Gesture.HANDLE && handle != null) {
            handle.cancel();
        }
        workbench.selectionProperty().set(before);
        gesture = Gesture.NONE;
        layer.outline(List.of());
    }
}
