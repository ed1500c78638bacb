package org.poreline.app.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Cursor;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.wells.SelectionActions;
import org.poreline.engine.internal.Warning;
import org.poreline.method.Flag;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.Statistics;
import org.poreline.well.WellPath;

/** The values under the cursor, and below them the last message, the selection and the count of notes. */
final class StatusBar extends VBox {
    private static final PseudoClass WARNS = PseudoClass.getPseudoClass("warns");
    private static final List<Output> ALWAYS =
            List.of(Output.VSH, Output.PHIT, Output.SWT, Output.KF, Output.SWA_P50, Output.PHC);
    private static final List<String> CALLS = List.of("undetermined", "water", "oil", "gas");

    private final Workbench workbench;
    private final Label values = new Label();
    private final Label message = new Label();
    private final Label selected = new Label();
    private final Button notes;
    private final HBox selection;
    private String lastMessage = "";

    StatusBar(Workbench workbench, SelectionActions actions, Runnable showNotes) {
        this.workbench = workbench;
        getStyleClass().add("status-bar");
        values.setId("cursor-values");
        message.setId("message");
        selected.setId("selected");
        selected.setMinWidth(USE_PREF_SIZE);
        message.setMaxWidth(Double.MAX_VALUE);
        message.getStyleClass().add(Styles.TEXT_MUTED);
        notes = Controls.button("", showNotes);
        notes.getStyleClass().addAll(Styles.FLAT, "notes");
        selection = Controls.row();
        Controls.hideUntilNeeded(
                selection,
                selected,
                Controls.button("Make water pick", actions::toPick),
                Controls.button("Make zone", actions::toZone),
                Controls.button("Show", actions::reveal),
                Controls.button("Clear", actions::clear));
        selection.setMinWidth(USE_PREF_SIZE);
        HBox lower = Controls.row(Controls.growing(message), new PayChange(workbench), selection, notes);
        lower.setMinHeight(24);
        lower.setPrefHeight(24);
        getChildren().addAll(values, lower);
        workbench.onMessage(said -> {
            lastMessage = said.isRefusal() ? "" : said.text();
            message.setText(lastMessage);
        });
        workbench.cursorProperty().addListener((property, old, cursor) -> showValues());
        workbench.selectionProperty().addListener((property, old, chosen) -> showSelection());
        workbench.sessionProperty().addListener((property, old, session) -> {
            showValues();
            showNotes();
        });
        showSelection();
        showNotes();
    }

    private void showValues() {
        Result result = workbench.result().orElse(null);
        Cursor cursor = workbench.cursorProperty().get().orElse(null);
        if (result == null
                || cursor == null
                || cursor.index() >= result.well().depth().size()) {
            values.setText("");
            message.setText(lastMessage);
            return;
        }
        values.setText(readings(result, cursor));
        List<Flag> flags = result.flagsAt(cursor.index());
        message.setText(flags.isEmpty() || workbench.isDragging() ? lastMessage : reasons(flags));
    }

    private static String reasons(List<Flag> flags) {
        return flags.stream()
                .collect(Collectors.groupingBy(
                        Flag::reason, LinkedHashMap::new, Collectors.mapping(Flag::mnemonic, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + ": " + entry.getKey())
                .collect(Collectors.joining(".  ", "", "."));
    }

    private static String readings(Result result, Cursor cursor) {
        int index = cursor.index();
        List<String> parts = new ArrayList<>();
        parts.add(String.format(
                Locale.ROOT,
                "%.2f %s MD",
                result.well().depth().at(index),
                result.well().depth().unit().symbol()));
        WellPath path = result.well().path();
        for (DepthScale scale : List.of(DepthScale.TVD, DepthScale.TVDSS)) {
            if (path.has(scale) && path.source() != WellPath.Source.TAKEN_AS_VERTICAL) {
                parts.add(String.format(
                        Locale.ROOT,
                        "%.2f %s",
                        path.to(scale, result.well().depth().at(index)),
                        scale));
            }
        }
        result.segmentAt(index).zone().ifPresent(zone -> parts.add(zone.name()));
        double call = result.series(Output.FLUID).at(index);
        if (!Double.isNaN(call)) {
            parts.add("Call: " + CALLS.get((int) call));
        }
        Map<String, Curve> curves = new LinkedHashMap<>();
        cursor.curves().forEach(curve -> curves.putIfAbsent(curve.name(), curve));
        ALWAYS.forEach(
                output -> result.curve(output.mnemonic()).ifPresent(curve -> curves.putIfAbsent(curve.name(), curve)));
        for (Curve curve : curves.values()) {
            double value = curve.values().at(index);
            parts.add(
                    Double.isNaN(value)
                            ? curve.name() + " absent"
                            : (curve.name() + " " + Statistics.text(value, Math.abs(value) < 1 ? 3 : 4) + " "
                                            + curve.unit())
                                    .strip());
        }
        return String.join("   |   ", parts);
    }

    private void showSelection() {
        var chosen = workbench.selectionProperty().get();
        Controls.show(selection, !chosen.isEmpty());
        selected.setText(chosen.count() + (chosen.count() == 1 ? " sample" : " samples") + " selected");
    }

    private void showNotes() {
        if (workbench.isDragging()) {
            return;
        }
        List<Note> all = workbench.result().map(Result::notes).orElse(List.of());
        long warnings =
                workbench.result().map(Warning::ranked).orElse(List.of()).size();
        long assumed =
                all.stream().filter(note -> note.kind() == Note.Kind.ASSUMED).count();
        notes.setText((warnings == 0 ? "" : warnings + (warnings == 1 ? " warning, " : " warnings, "))
                + assumed
                + (assumed == 1 ? " assumption" : " assumptions"));
        notes.pseudoClassStateChanged(WARNS, warnings > 0);
        Controls.show(notes, !all.isEmpty());
    }
}
