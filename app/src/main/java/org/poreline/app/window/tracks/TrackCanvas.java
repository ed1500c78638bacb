package org.poreline.app.window.tracks;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import javafx.util.Duration;
import org.poreline.app.layout.Layout;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tracks.Palette;
import org.poreline.app.window.controls.PaintedImage;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Result;

/** Shows the painted tracks, and has them painted again whenever anything that they show changes. */
final class TrackCanvas extends Pane {
    private static final Duration REST = Duration.millis(140);

    final Navigation navigation = new Navigation(() -> repaint(true));

    /** How far the tracks are scrolled sideways. */
    final DoubleProperty shift = new SimpleDoubleProperty();

    private final Workbench workbench;
    private final PaintedImage screen = new PaintedImage();
    private final Renderer renderer = new Renderer();
    private final Background background = new Background();
    private final PauseTransition rest = new PauseTransition(REST);
    private final ReadOnlyObjectWrapper<Optional<FrameGeometry>> picture =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private Optional<Layout> draft = Optional.empty();
    private Optional<Renderer.Guide> guide = Optional.empty();

    TrackCanvas(Workbench workbench) {
        this.workbench = workbench;
        setId("tracks");
        setAccessibleText("Depth tracks");
        setFocusTraversable(true);
        setMinSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        setPickOnBounds(true);
        getChildren().add(screen);
        rest.setOnFinished(event -> repaint(false));
        workbench.sessionProperty().addListener((property, old, session) -> repaint(workbench.isDragging()));
        workbench.selectionProperty().addListener((property, old, selection) -> repaint(true));
        workbench.zoneProperty().addListener((property, old, zone) -> repaint(false));
        workbench.stepProperty().addListener((property, old, step) -> repaint(false));
        workbench.darkProperty().addListener((property, was, isDark) -> repaint(false));
        shift.addListener((property, old, now) -> repaint(true));
        scale.addListener((property, old, now) -> repaint(false));
        layoutBoundsProperty().addListener((property, old, bounds) -> repaint(true));
    }

    ReadOnlyObjectProperty<Optional<FrameGeometry>> pictureProperty() {
        return picture.getReadOnlyProperty();
    }

    /** What is on the screen now. */
    Optional<FrameGeometry> picture() {
        return picture.get();
    }

    /** Scrolls sideways, as far as there are tracks. */
    void scrollTo(double wanted) {
        picture()
                .ifPresent(now ->
                        shift.set(Math.max(0, Math.min(wanted, now.sheet().width() - now.width()))));
    }

    boolean isIdle() {
        return background.isIdle();
    }

    /** Shows a layout in place of the well's, during a drag that has not yet become an edit. */
    void showDraft(Optional<Layout> layout) {
        draft = layout;
        repaint(true);
    }

    void showGuide(Optional<Renderer.Guide> wanted) {
        if (!wanted.equals(guide)) {
            guide = wanted;
            repaint(false);
        }
    }

    private void repaint(boolean isMoving) {
        rest.stop();
        ProjectWell well = workbench.well().orElse(null);
        Result result = workbench.result().orElse(null);
        navigation.turnTo(well == null ? null : well.well().depth());
        if (well == null || result == null) {
            screen.setImage(null);
            picture.set(Optional.empty());
        } else if (getWidth() > 2 * FrameGeometry.OVERVIEW_WIDTH && getHeight() > 0) {
            Renderer.Request request = new Renderer.Request(
                    result,
                    draft.or(workbench::layout).orElseThrow(),
                    navigation.place(),
                    navigation.remembered(),
                    shift.get(),
                    workbench.selectionProperty().get(),
                    workbench.zoneProperty().get(),
                    guide,
                    Palette.of(workbench.darkProperty().get()),
                    new Renderer.Size(getWidth(), getHeight(), scale.getValue().doubleValue()),
                    isMoving,
                    workbench.isDragging());
            background.follow(
                    () -> renderer.render(request),
                    frame -> {
                        if (navigation.isOn(well.well().depth())) {
                            show(frame, request.size());
                        }
                    },
                    workbench::refuse);
        }
    }

    private void show(Renderer.Frame frame, Renderer.Size size) {
        screen.show(frame.image(), size.scale());
        navigation.adopt(new Navigation.Place(
                frame.picture().view().frame(), frame.picture().view().depths()));
        if (frame.isRough()) {
            rest.playFromStart();
        }
        picture.set(Optional.of(frame.picture()));
    }
}
