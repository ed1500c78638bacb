package org.poreline.app.window.tracks;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Scale;
import org.poreline.app.layout.Trace;
import org.poreline.app.layout.Track;
import org.poreline.app.tracks.DefaultTraceStyle;
import org.poreline.app.window.conditioning.EditChoices;
import org.poreline.app.window.conditioning.EditKind;
import org.poreline.app.window.conditioning.EditableLog;
import org.poreline.app.window.conditioning.LogEditDialogs;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.internal.CurveChanges;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.method.Result;

/** The bar that shows while logs are being edited: which log, in which way, and with what. */
final class LogEditBar extends FlowPane {
    private static final Colour INK = new Colour("ink");
    private static final Colour BESIDE_INK = new Colour("orange");

    final EditChoices choices;
    final LogEditDialogs dialogs;

    private final Workbench workbench;
    private final TrackCanvas canvas;
    private final ObjectProperty<Tool> tool;
    private final ObjectProperty<EditKind> kind = new SimpleObjectProperty<>(EditKind.TIE);
    private final HBox options = Controls.row();
    private final Button showLog = Controls.button("", () -> {});
    private final Button recipe;

    LogEditBar(TrackCanvas canvas, LayoutActions actions, ObjectProperty<Tool> tool) {
        super(6, 3);
        workbench = actions.workbench();
        this.canvas = canvas;
        this.tool = tool;
        choices = new EditChoices(workbench, "edit-");
        dialogs = new LogEditDialogs(workbench, actions.owner());
        getStyleClass().add("pane-bar");
        setStyle("-fx-min-height: -1;");
        recipe = Controls.button("Recipe…", () -> dialogs.showRecipe(log()));
        recipe.setId("edit-recipe");
        recipe.setTooltip(Controls.tooltip("See, retype or remove the edits"));
        showLog.setId("edit-show-log");
        showLog.getStyleClass().add(Styles.ACCENT);
        showLog.setOnAction(event -> log().ifPresent(log -> bringToTracks(log, actions)));
        Button type = Controls.iconButton(
                Feather.TYPE, "Type the depths…", () -> dialogs.type(kind.get(), Optional.of(choices)));
        Controls.hideUntilNeeded(this, kinds(), choices.log, showLog, options, type, recipe);
        kind.addListener((property, old, chosen) -> {
            options.getChildren().setAll(choices.controlsFor(chosen));
            workbench.inform(chosen.help);
            follow();
        });
        options.getChildren().setAll(choices.controlsFor(kind.get()));
        choices.onChange(this::follow);
        tool.addListener((property, old, chosen) -> refresh());
        workbench.sessionProperty().addListener((property, old, session) -> refresh());
        workbench.stepProperty().addListener((property, old, step) -> refresh());
        refresh();
    }

    EditKind kind() {
        return kind.get();
    }

    Optional<EditableLog> log() {
        return Optional.ofNullable(choices.log.getValue());
    }

    /** The log that a drag from a point would edit: the chosen one on its own track and on the depths, or else the nearest. */
    Optional<EditableLog> logAt(TrackPoint spot) {
        boolean isHere = spot.column().stream()
                .flatMap(column -> column.drawn().stream())
                .anyMatch(shown ->
                        log().equals(Optional.of(new EditableLog(shown.trace().curve()))));
        return (isHere ? log() : nearestLog(spot).or(() -> log().filter(any -> spot.isOn(Track.Kind.DEPTH))))
                .filter(log -> log.isReady(spot.result()));
    }

    Optional<EditableLog> nearestLog(TrackPoint spot) {
        return spot.column()
                .flatMap(column -> column.drawn().stream()
                        .filter(shown -> choices.log
                                .getItems()
                                .contains(new EditableLog(shown.trace().curve())))
                        .min(Comparator.comparingDouble(shown -> spot.distanceTo(column, shown)))
                        .map(shown -> new EditableLog(shown.trace().curve())));
    }

    private HBox kinds() {
        HBox row = new HBox();
        for (EditKind each : EditKind.values()) {
            ToggleButton button = new ToggleButton(each.label);
            button.setId("edit-" + each.name().toLowerCase(Locale.ROOT));
            button.getStyleClass()
                    .add(
                            each == EditKind.TIE
                                    ? Styles.LEFT_PILL
                                    : each == EditKind.PATCH ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setStyle("-fx-padding: 3 6;");
            button.setTooltip(Controls.tooltip(each.help));
            button.setSelected(each == kind.get());
            button.setMaxHeight(Double.MAX_VALUE);
            button.setOnAction(event -> {
                kind.set(each);
                button.setSelected(true);
                canvas.requestFocus();
            });
            kind.addListener((property, old, chosen) -> button.setSelected(chosen == each));
            row.getChildren().add(button);
        }
        return row;
    }

    private boolean isInUse() {
        return tool.get() == Tool.EDIT && workbench.result().isPresent();
    }

    private void refresh() {
        Controls.show(this, isInUse());
        // The bar must not change its height during a drag, or the tracks would move under the pointer.
        if (!workbench.isDragging()) {
            if (isInUse()) {
                choices.refresh();
            }
            follow();
        }
    }

    private void follow() {
        EditableLog log = log().filter(any -> isInUse()).orElse(null);
        if (log == null) {
            canvas.showGuide(Optional.empty());
            return;
        }
        Result result = workbench.result().orElseThrow();
        Optional<Trace> drawn = workbench.layout().orElseThrow().tracks().stream()
                .flatMap(track -> track.traces().stream())
                .filter(trace -> trace.curve().equals(log.ref()))
                .findFirst();
        showLog.setText(log.isReady(result) ? "Show it" : "Edit a copy");
        Controls.show(showLog, drawn.isEmpty() || !log.isReady(result));
        recipe.setDisable(result.interpretation().curves().derived().stream()
                .noneMatch(each -> each.operation() == DerivedCurve.Operation.EDIT));
        canvas.showGuide(drawn.flatMap(trace -> choices.guide(kind.get()).map(other -> {
            Scale scale = DefaultTraceStyle.trace(other, result, List.of(trace)).scale();
            return new Renderer.Guide(
                    log.ref(),
                    new Trace(other, "", scale, trace.colour().equals(INK) ? BESIDE_INK : INK, Trace.Style.SOLID, 1));
        })));
    }

    // A curve that serves as no family is drawn by its name, so its edits show only on a track of its copy.
    private void bringToTracks(EditableLog log, LayoutActions actions) {
        Result result = workbench.result().orElseThrow();
        Consumer<CurveRef> show = curve -> {
            List<Track.Kind> kinds = workbench.layout().orElseThrow().tracks().stream()
                    .map(Track::kind)
                    .toList();
            actions.addTrack(curve, kinds.indexOf(Track.Kind.DEPTH) + 1);
            canvas.scrollTo(0);
            choices.log.setValue(new EditableLog(curve));
        };
        if (log.isReady(result)) {
            show.accept(log.ref());
        } else {
            CurveRef copy =
                    CurveRef.input(CurveChanges.freeName(result, log.ref().name()));
            workbench.edit(
                    "Copy " + log.name(result) + " to edit it",
                    log.changing(result, same -> same),
                    () -> show.accept(copy));
        }
    }
}
