package org.poreline.app.window.field;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.poreline.app.field.CorrelationPanel;
import org.poreline.app.field.PanelRenderer;
import org.poreline.app.field.PanelView;
import org.poreline.app.tracks.Palette;
import org.poreline.app.window.controls.PaintedImage;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.Interval;

/** Shows the correlation panel, and keeps the place in it that the user has scrolled and zoomed to. */
final class PanelCanvas extends Pane {

    /** A panel, the part of it that is in view, and the project's places of its wells. */
    record Frame(CorrelationPanel panel, PanelView view, List<Integer> places) {}

    // The least and the greatest depth in view, in the panel's unit.
    private static final double LEAST_SPAN = 2;
    private static final double GREATEST_SPAN = 40_000;

    private final Workbench workbench;
    private final PanelEdits edits;
    private final PanelLoader loader;
    private final PaintedImage screen = new PaintedImage();
    private final PanelRenderer renderer = new PanelRenderer();
    private final Background background = new Background();
    private final ReadOnlyObjectWrapper<Optional<Frame>> frame = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private UnaryOperator<CorrelationPanel> hold = UnaryOperator.identity();
    // Empty until the user moves, so that the view grows with the wells as they are computed.
    private @Nullable PanelView moved;
    private Runnable painted = () -> {};
    private double shift;
    private String datum = "";

    PanelCanvas(Workbench workbench) {
        this.workbench = workbench;
        edits = new PanelEdits(workbench);
        loader = new PanelLoader(workbench, this::rebuild);
        setId("correlation");
        setAccessibleText("Correlation panel");
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPickOnBounds(true);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        getChildren().add(screen);
        layoutBoundsProperty().addListener((property, old, bounds) -> rebuild());
        scale.addListener((property, old, now) -> rebuild());
        workbench.darkProperty().addListener((property, was, isDark) -> rebuild());
    }

    ReadOnlyObjectProperty<Optional<Frame>> frameProperty() {
        return frame.getReadOnlyProperty();
    }

    /** What is on the screen, or is about to be. */
    Optional<Frame> frame() {
        return frame.get();
    }

    /** For timing: runs each time that a new picture is put on the screen. */
    void onPainted(Runnable action) {
        painted = action;
    }

    boolean isIdle() {
        return loader.isIdle() && background.isIdle();
    }

    /** Lays the panel out afresh from the session. */
    void rebuild() {
        if (getScene() == null
                || getWidth() <= CorrelationPanel.AXIS
                || edits.places().isEmpty()) {
            background.cancel();
            screen.setImage(null);
            frame.set(Optional.empty());
            return;
        }
        CorrelationPanel panel = hold.apply(loader.panel().fitted(Math.floor(getWidth()) - 1));
        // Depths on another datum are other depths, and so are those of another project.
        Interval inView = moved == null ? null : moved.depths();
        boolean isElsewhere = inView != null
                && panel.extent().filter(extent -> !extent.overlaps(inView)).isPresent();
        if (!panel.depthName().equals(datum) || isElsewhere) {
            datum = panel.depthName();
            moved = null;
        }
        show(panel);
    }

    private void show(CorrelationPanel panel) {
        Interval usual = edits.project().panel().depths().or(panel::usualDepths).orElse(new Interval(0, 100));
        PanelView view = PanelView.of(panel, usual, getWidth(), getHeight());
        shift = Math.rint(Math.max(0, Math.min(shift, panel.width() + 1 - getWidth())));
        PanelView shown =
                moved == null ? view.at(view.top(), view.zoom(), shift) : view.at(moved.top(), moved.zoom(), shift);
        frame.set(Optional.of(new Frame(panel, shown, edits.places())));
        loader.want(panel.nearest(shift + CorrelationPanel.AXIS), panel.nearest(shift + getWidth()));
        Palette palette = Palette.of(workbench.darkProperty().get());
        double pixels = scale.getValue().doubleValue();
        background.follow(
                () -> renderer.render(panel, shown, palette, pixels),
                image -> {
                    screen.show(image, pixels);
                    painted.run();
                },
                workbench::refuse);
    }

    /** Moves to a depth at the top and a zoom, as far as some log stays in view. */
    void moveTo(double top, double zoom) {
        frame().ifPresent(now -> {
            double span = now.view.height() / zoom;
            Interval extent = now.panel.extent().orElse(now.view.depths());
            double within = Math.max(extent.top() - 0.9 * span, Math.min(extent.base() - 0.1 * span, top));
            moved = now.view.at(within, zoom, shift);
            show(now.panel);
        });
    }

    /** Scrolls by so many pixels. */
    void scroll(double right, double down) {
        shift += right;
        frame().ifPresent(now -> {
            if (down == 0) {
                show(now.panel);
            } else {
                moveTo(now.view.top() + down / now.view.zoom(), now.view.zoom());
            }
        });
    }

    /** Zooms in by a factor, holding the depth at a height still. */
    void zoom(double factor, double y) {
        frame().map(Frame::view).ifPresent(view -> {
            double zoom =
                    Math.max(view.height() / GREATEST_SPAN, Math.min(view.height() / LEAST_SPAN, view.zoom() * factor));
            moveTo(view.depthAt(y) - (y - view.bodyTop()) / zoom, zoom);
        });
    }

    /** Zooms about the middle. */
    void zoom(double factor) {
        frame().map(Frame::view).ifPresent(view -> zoom(factor, view.bodyTop() + view.height() / 2));
    }

    void zoomTo(Interval depths) {
        frame().ifPresent(now -> moveTo(depths.top(), now.view.height() / depths.thickness()));
    }

    /** Keeps the view still, so that it does not follow an edit. */
    void stay() {
        frame().ifPresent(now -> moved = now.view);
    }

    /** Keeps the view and one well still until {@link #letGo}, whatever becomes of the top that the well hangs from. */
    void holdStill(int index) {
        stay();
        frame().ifPresent(now -> {
            double offset = now.panel.wells().get(index).offset();
            hold = panel -> index < panel.wells().size() ? panel.holding(index, offset) : panel;
        });
    }

    void letGo() {
        hold = UnaryOperator.identity();
        rebuild();
    }
}
