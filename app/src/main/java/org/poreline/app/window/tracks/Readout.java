package org.poreline.app.window.tracks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.shape.Rectangle;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Track;
import org.poreline.app.tracks.Column;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.app.tracks.Header;
import org.poreline.app.tracks.ShownTrace;
import org.poreline.app.window.state.Cursor;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Flag;
import org.poreline.well.Statistics;

/** The cursor line, and a note beside the pointer with the values on the track under it. */
final class Readout {
    private static final double GAP = 14;
    private static final double WIDEST = 300;

    private final Workbench workbench;
    private final TrackCanvas canvas;
    private final Rectangle line = new Rectangle(0, 1);
    private final Label note = new Label();

    Readout(Workbench workbench, TrackCanvas canvas) {
        this.workbench = workbench;
        this.canvas = canvas;
        line.setStyle("-fx-fill: -color-fg-muted;");
        note.setId("track-readout");
        note.setWrapText(true);
        note.setStyle("-fx-font-size: 11px; -fx-padding: 2 6; -fx-background-radius: 4; -fx-background-insets: 0, 1;"
                + " -fx-background-color: -color-fg-subtle, -color-bg-overlay;");
        for (var node : List.of(line, note)) {
            node.setManaged(false);
            node.setMouseTransparent(true);
            node.setVisible(false);
            canvas.getChildren().add(node);
        }
        // Other views move the cursor too.
        workbench.cursorProperty().addListener((property, old, cursor) -> placeLine());
        canvas.pictureProperty().addListener((property, old, picture) -> placeLine());
    }

    private void placeLine() {
        line.setVisible(false);
        canvas.picture()
                .ifPresent(picture -> workbench
                        .cursorProperty()
                        .get()
                        .filter(cursor ->
                                cursor.index() < picture.view().frame().axis().size())
                        .ifPresent(cursor -> {
                            double y = picture.view()
                                    .yOfMeasured(picture.view().frame().axis().at(cursor.index()));
                            line.setY(Math.floor(y));
                            line.setWidth(picture.width());
                            line.setVisible(y >= picture.view().top()
                                    && y <= picture.view().bottom());
                        }));
    }

    void hide() {
        if (note.isVisible()) {
            note.setVisible(false);
            workbench.cursorProperty().set(Optional.empty());
        }
    }

    void show(TrackPoint spot, String hint, boolean isDragging) {
        boolean isOnSample = spot.isInBody() && spot.hasSample();
        List<ShownTrace> curves = spot.column().map(Column::traces).orElse(List.of()).stream()
                .filter(shown -> !shown.is(CurveRef.Kind.PARAMETER)
                        && !shown.is(CurveRef.Kind.CORE)
                        && !shown.is(CurveRef.Kind.ARRAY))
                .toList();
        workbench
                .cursorProperty()
                .set(
                        isOnSample
                                ? Optional.of(new Cursor(
                                        spot.index(),
                                        curves.stream().map(ShownTrace::curve).toList()))
                                : Optional.empty());
        List<String> lines = new ArrayList<>();
        if (!isDragging && spot.isInHeader()) {
            spot.column()
                    .flatMap(column -> Header.traceAt(column, spot.y()))
                    .map(Readout::describe)
                    .ifPresent(lines::add);
        } else if (!isDragging && isOnSample) {
            lines.addAll(readings(spot, curves));
        }
        if (!isDragging) {
            spot.edits().stream().map(MarkedEdit::words).distinct().forEach(lines::add);
            spot.comment().ifPresent(comment -> lines.add(comment.text() + "\nDouble-click to change it."));
        }
        lines.add(hint);
        place(spot, String.join("\n", lines).strip());
    }

    private static String describe(ShownTrace shown) {
        String description = shown.curve().description();
        return shown.curve() + (description.isBlank() ? "" : ": " + description);
    }

    private static List<String> readings(TrackPoint spot, List<ShownTrace> curves) {
        int index = spot.index();
        DepthFrame frame = spot.picture().view().frame();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                        Locale.ROOT,
                        "%.2f %s %s",
                        frame.shown(spot.axis().at(index)),
                        frame.unit().symbol(),
                        frame.reference())
                + spot.zone().map(zone -> ", " + zone.name()).orElse(""));
        for (ShownTrace shown : curves) {
            double value = shown.values().at(index);
            if (Double.isNaN(value)) {
                lines.add(shown.name() + " absent");
            } else if (spot.isOn(Track.Kind.FLAGS)) {
                lines.add(shown.name() + ": " + shown.meaning(value));
            } else {
                lines.add((shown.name() + " " + Statistics.text(value, 4) + " "
                                + shown.curve().unit())
                        .strip());
            }
        }
        spot.result().flagsAt(index).stream()
                .filter(flag -> curves.stream()
                        .anyMatch(shown -> shown.trace().curve().equals(CurveRef.computed(flag.mnemonic()))))
                .map(Flag::reason)
                .distinct()
                .forEach(reason -> lines.add("(" + reason + ")"));
        return lines;
    }

    private void place(TrackPoint spot, String text) {
        note.setText(text);
        note.setVisible(!text.isEmpty());
        note.applyCss();
        double width = Math.min(WIDEST, Math.ceil(note.prefWidth(-1)) + 1);
        double height = Math.ceil(note.prefHeight(width));
        double x =
                spot.canvasX() + GAP + width > canvas.getWidth() ? spot.canvasX() - GAP - width : spot.canvasX() + GAP;
        double y = spot.y() + GAP + height > canvas.getHeight() ? spot.y() - GAP - height : spot.y() + GAP;
        note.resizeRelocate(
                Math.rint(Math.max(0, Math.min(x, canvas.getWidth() - width))),
                Math.rint(Math.max(0, Math.min(y, canvas.getHeight() - height))),
                width,
                height);
    }
}
