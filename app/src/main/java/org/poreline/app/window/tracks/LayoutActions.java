package org.poreline.app.window.tracks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.scene.control.MenuItem;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.poreline.app.Failures;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.Templates;
import org.poreline.app.layout.Track;
import org.poreline.app.tracks.Column;
import org.poreline.app.tracks.DefaultTraceStyle;
import org.poreline.app.tracks.Sheet;
import org.poreline.app.tracks.ShownTrace;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.state.RecentFiles;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Result;
import org.poreline.well.DepthScale;
import org.poreline.well.InvalidInputException;

/** Changes to the active well's layout. Each is one undo step. */
record LayoutActions(Workbench workbench, Window owner) {
    private static ExtensionFilter templateFiles() {
        return new ExtensionFilter("Track templates", "*.json");
    }

    void edit(String description, UnaryOperator<Layout> change) {
        workbench.editLayout(description, change);
    }

    private Layout layout() {
        return workbench.layout().orElseThrow();
    }

    private Result result() {
        return workbench.result().orElseThrow();
    }

    /** What can be done with the track at an index of the sheet's layout. */
    List<MenuItem> itemsFor(Sheet sheet, int index) {
        Track track = sheet.layout().tracks().get(index);
        List<Integer> shown = sheet.columns().stream().map(Column::index).toList();
        int place = shown.indexOf(index);
        MenuItem left = Controls.menuItem("Move left", () -> move(track, index, shown.get(place - 1)));
        MenuItem right = Controls.menuItem("Move right", () -> move(track, index, shown.get(place + 1)));
        MenuItem remove = Controls.menuItem(
                "Remove track", () -> edit("Remove track " + track.title(), layout -> layout.withoutTrack(index)));
        left.setDisable(place <= 0);
        right.setDisable(place < 0 || place == shown.size() - 1);
        remove.setDisable(track.kind() == Track.Kind.DEPTH);
        return List.of(
                Controls.menuItem("Curves, scales and fills…", () -> editTrack(index)),
                Controls.menuItem("New track to the right…", () -> newTrack(index + 1)),
                left,
                right,
                remove);
    }

    private void move(Track track, int from, int to) {
        edit("Move track " + track.title(), layout -> layout.withTrackMoved(from, to));
    }

    void editTrack(int index) {
        TrackEditor.show(
                owner,
                result(),
                layout().tracks().get(index),
                track -> edit("Edit track " + track.title(), layout -> layout.withTrack(index, track)));
    }

    void newTrack(int index) {
        TrackEditor.show(owner, result(), Track.of("New track", List.of()), track -> add(index, track));
    }

    private void add(int index, Track track) {
        edit("Add track " + track.title(), layout -> layout.withTrackAdded(index, track));
    }

    /** Puts a curve on a new track at an index of the layout. */
    void addTrack(CurveRef curve, int index) {
        if (hasValues(curve)) {
            add(index, DefaultTraceStyle.track(curve, result()));
        }
    }

    void addCurve(CurveRef curve, int index) {
        if (hasValues(curve)) {
            Track track = layout().tracks().get(index);
            edit(
                    "Add " + curve.name() + " to track " + track.title(),
                    layout -> layout.withTrack(
                            index, track.withTrace(DefaultTraceStyle.trace(curve, result(), track.traces()))));
        }
    }

    private boolean hasValues(CurveRef curve) {
        boolean hasValues = ShownTrace.hasValues(curve, result());
        if (!hasValues) {
            workbench.refuse(curve.name() + " has no values in this well, so there is nothing to draw.");
        }
        return hasValues;
    }

    /** Takes a template's tracks. The user's choice of depths stays, unless the template makes one. */
    void use(Layout template) {
        edit(
                "Use template " + template.name(),
                old -> template.withDepths(
                        template.scale() == DepthScale.MD ? old.scale() : template.scale(),
                        template.unit().or(old::unit)));
        String absent = template.tracks().stream()
                .filter(track ->
                        !track.traces().isEmpty() && track.traces().stream().noneMatch(trace -> isKnown(trace.curve())))
                .map(Track::title)
                .collect(Collectors.joining(", "));
        workbench.inform(absent.isEmpty() ? "" : "Left out, since this well has no data for them: " + absent + ".");
    }

    private boolean isKnown(CurveRef curve) {
        return curve.kind() != CurveRef.Kind.PARAMETER
                && (ShownTrace.curve(curve, result()).isPresent() || ShownTrace.hasValues(curve, result()));
    }

    void loadTemplate() {
        FileDialogs.get().open(owner, "Load a track template", templateFiles()).stream()
                .findFirst()
                .ifPresent(this::load);
    }

    void load(Path file) {
        try {
            use(Templates.read(file));
            RecentFiles.ofTemplates().add(file);
        } catch (InvalidInputException refusal) {
            workbench.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    static String nameOf(Path template) {
        return String.valueOf(template.getFileName()).replaceFirst("(?i)\\.json$", "");
    }

    void saveTemplate() {
        FileDialogs.get()
                .save(owner, "Save the tracks as a template", "My tracks.json", templateFiles())
                .ifPresent(file -> {
                    try {
                        Templates.write(layout().withName(nameOf(file)), file);
                        RecentFiles.ofTemplates().add(file);
                        workbench.inform("Saved the template " + file + ".");
                    } catch (IOException failure) {
                        workbench.refuse(Failures.sentence(failure));
                    }
                });
    }
}
