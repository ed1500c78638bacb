package org.poreline.app.window.tracks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Layout;
import org.poreline.app.selection.Selection;
import org.poreline.app.tracks.Palette;
import org.poreline.app.window.print.PrintDialog;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.wells.RenameDialogs;
import org.poreline.method.Result;
import org.poreline.well.Interval;

/** The active well's depth tracks, with their toolbar. */
public final class TrackPane extends BorderPane {
    // The turn of the wheel, in pixels, that doubles the zoom.
    private static final double WHEEL_DOUBLING = 120;
    private static final double SIDESTEP = 80;

    final TrackCanvas canvas;

    private final Workbench workbench;
    private final Window owner;
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.PICK);
    private final LayoutActions actions;
    private final TypedValues typed;
    private final Pointer pointer;
    private final TrackBar bar;
    private final LogEditBar editBar;
    private final Clicks clicks;
    private final ScrollBar sideways = new ScrollBar();
    private List<Interval> picks = List.of();
    private boolean isToolFollowingPicks;

    public TrackPane(Workbench workbench, Window owner) {
        this.workbench = workbench;
        this.owner = owner;
        canvas = new TrackCanvas(workbench);
        actions = new LayoutActions(workbench, owner);
        typed = new TypedValues(workbench, owner);
        editBar = new LogEditBar(canvas, actions, tool);
        clicks = new Clicks(workbench, canvas, actions, typed, editBar);
        pointer = new Pointer(workbench, canvas, actions, tool, clicks, editBar);
        bar = new TrackBar(canvas, actions, typed, tool, this::print);
        CurveDrop.install(canvas, actions);
        setTop(new VBox(bar, editBar));
        setCenter(canvas);
        setBottom(sideways);
        setMinSize(0, 0);
        // It keeps its room while hidden, or the depths would shift under a drag that adds tracks.
        sideways.setVisible(false);
        sideways.setUnitIncrement(SIDESTEP);
        sideways.valueProperty().bindBidirectional(canvas.shift);
        canvas.pictureProperty().addListener((property, old, picture) -> fitScrollBar());
        canvas.setOnScroll(this::wheel);
        canvas.setOnZoom(event -> zoomAt(event.getZoomFactor(), event.getY()));
        canvas.setOnKeyPressed(this::key);
        canvas.setOnKeyTyped(this::zoomKey);
        tool.addListener((property, old, chosen) -> {
            if (!isToolFollowingPicks) {
                workbench.inform(chosen.help);
            }
        });
        workbench.sessionProperty().addListener((property, old, session) -> followPicks());
        workbench.onReveal(canvas.navigation::reveal);
        workbench.onZoom(canvas.navigation::zoomTo);
    }

    // A pick moves every result, so once the well has one, a stray drag must not make another.
    private void followPicks() {
        List<Interval> now =
                workbench.well().map(well -> well.interpretation().picks()).orElse(List.of());
        if (workbench.isDragging() || now.equals(picks)) {
            return;
        }
        picks = now;
        if (tool.get() == (now.isEmpty() ? Tool.PAN : Tool.PICK)) {
            isToolFollowingPicks = true;
            tool.set(now.isEmpty() ? Tool.PICK : Tool.PAN);
            isToolFollowingPicks = false;
        }
    }

    /** Adds a track of that curve at the right, and brings it into view. */
    public void addTrack(CurveRef curve) {
        workbench.layout().ifPresent(layout -> {
            actions.addTrack(curve, layout.tracks().size());
            canvas.shift.set(Integer.MAX_VALUE);
        });
    }

    /** Opens the print dialog, which offers the depths in view. */
    public void print() {
        canvas.picture()
                .ifPresent(
                        picture -> PrintDialog.show(workbench, owner, picture.sheet(), canvas.navigation.measured()));
    }

    private void fitScrollBar() {
        double hidden = canvas.picture()
                .map(picture -> picture.sheet().width() - picture.width())
                .orElse(0.0);
        sideways.setVisible(hidden > 0);
        canvas.picture().filter(picture -> canvas.isIdle()).ifPresent(picture -> {
            sideways.setMax(Math.max(0, hidden));
            sideways.setVisibleAmount(
                    Math.max(0, hidden) * picture.width() / picture.sheet().width());
            sideways.setBlockIncrement(picture.width() / 2);
            canvas.scrollTo(canvas.shift.get());
        });
    }

    private void wheel(ScrollEvent event) {
        if (event.isShortcutDown() || event.isControlDown()) {
            zoomAt(Math.pow(2, event.getDeltaY() / WHEEL_DOUBLING), event.getY());
        } else if (event.isShiftDown() || Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            canvas.scrollTo(canvas.shift.get() - event.getDeltaX() - event.getDeltaY());
        } else {
            canvas.picture()
                    .ifPresent(picture -> canvas.navigation.scroll(
                            -1.5 * event.getDeltaY() / picture.view().height()));
        }
        event.consume();
    }

    private void zoomAt(double factor, double y) {
        canvas.picture()
                .ifPresent(picture ->
                        canvas.navigation.zoom(factor, Math.max(0, new TrackPoint(picture, 0, y).share())));
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case UP -> canvas.navigation.scroll(-0.1);
            case DOWN -> canvas.navigation.scroll(0.1);
            case PAGE_UP -> canvas.navigation.scroll(-0.9);
            case PAGE_DOWN -> canvas.navigation.scroll(0.9);
            case HOME -> canvas.navigation.scroll(-Integer.MAX_VALUE);
            case END -> canvas.navigation.scroll(Integer.MAX_VALUE);
            case LEFT -> canvas.scrollTo(canvas.shift.get() - SIDESTEP);
            case RIGHT -> canvas.scrollTo(canvas.shift.get() + SIDESTEP);
            case F -> bar.fit();
            case DELETE, BACK_SPACE ->
                pointer.spot().filter(TrackPoint::isInBody).ifPresent(this::delete);
            case F2 -> {
                OptionalInt track = clicks.trackToRename(pointer.spot());
                if (track.isEmpty()) {
                    return;
                }
                new RenameDialogs(workbench, owner).track(track.getAsInt());
            }
            case ESCAPE -> {
                if (!pointer.cancel()) {
                    workbench.selectionProperty().set(Selection.NONE);
                }
                return;
            }
            default -> {
                for (Tool each : Tool.values()) {
                    if (each.key == event.getCode()) {
                        tool.set(each);
                    }
                }
                return;
            }
        }
        event.consume();
    }

    // Only the tool that edits logs removes their edits, so that a stray key cannot.
    private void delete(TrackPoint spot) {
        if (spot.comment().isPresent()) {
            new CommentDialogs(workbench, owner).remove(spot.comment().get());
        } else if (tool.get() == Tool.EDIT) {
            spot.edits().stream()
                    .min(Comparator.comparing(edit -> !editBar.log().equals(Optional.of(edit.log()))))
                    .ifPresent(edit -> edit.remove(workbench));
        } else {
            spot.pick().ifPresent(typed::remove);
        }
    }

    // By character, since + and - lie on different keys from one keyboard to another.
    private void zoomKey(KeyEvent event) {
        switch (event.getCharacter()) {
            case "+", "=" -> canvas.navigation.zoom(TrackBar.ZOOM_STEP, 0.5);
            case "-" -> canvas.navigation.zoom(1 / TrackBar.ZOOM_STEP, 0.5);
            case "g", "G" -> bar.depth.requestFocus();
            default -> {}
        }
    }

    /** Does something once a well has been drawn, and gives the tracks the keyboard. */
    public void whenFirstDrawn(Runnable action) {
        canvas.pictureProperty().addListener((property, old, now) -> {
            if (old.isEmpty()) {
                canvas.requestFocus();
                action.run();
            }
        });
    }

    /** Paints a frame that nobody sees, on any thread, to load what painting needs. */
    public static void rehearse(Result result, Layout layout) {
        new Renderer()
                .render(new Renderer.Request(
                        result,
                        layout,
                        Optional.empty(),
                        Optional.empty(),
                        0,
                        Selection.NONE,
                        Optional.empty(),
                        Optional.empty(),
                        Palette.LIGHT,
                        new Renderer.Size(900, 300, 1),
                        false,
                        false));
    }
}
