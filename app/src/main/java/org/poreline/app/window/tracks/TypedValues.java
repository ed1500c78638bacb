package org.poreline.app.window.tracks;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.DepthFields;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.wells.ZoneDialogs;
import org.poreline.interpretation.Zone;
import org.poreline.well.Interval;

/** Dialogs to type what can be dragged. */
record TypedValues(Workbench workbench, Window owner) {
    List<MenuItem> itemsFor(Interval pick) {
        return List.of(
                Controls.menuItem("Type the depths of water pick " + pick + "…", () -> pick(pick)),
                Controls.menuItem("Remove water pick " + pick, () -> remove(pick)));
    }

    void pick(Interval pick) {
        GridPane form = Dialogs.form();
        DepthFields depths = new DepthFields(workbench, form);
        Supplier<Interval> edges = depths.addInterval("pick-", pick);
        Button remove = Controls.button("Remove this pick", () -> {
            form.getScene().getWindow().hide();
            remove(pick);
        });
        Dialogs.addRow(form, "", remove);
        Dialogs.askLater(owner, "Water pick", form, "Apply", answer -> {
            Interval typed = edges.get();
            workbench.attempt(
                    "Move water pick to " + typed, all -> PickDrag.place(all, Optional.of(pick), typed), answer);
        });
        depths.focusFirstField();
    }

    void remove(Interval pick) {
        workbench.edit(
                "Remove water pick " + pick,
                all -> all.withPicks(all.picks().stream()
                        .filter(other -> !other.equals(pick))
                        .toList()));
    }

    void zone(Zone zone) {
        workbench.zoneProperty().set(Optional.of(zone.name()));
        new ZoneDialogs(workbench, owner).edit();
    }

    void line(LineDrag line) {
        String key = line.parameter.key();
        GridPane form = Dialogs.form();
        TextField value = field(form, line.parameter.label() + " " + line.scope(), "line-value", line.value());
        form.add(Controls.note(line.parameter.range() + ". Leave it blank for the default."), 0, 1, 2, 1);
        Dialogs.askLater(owner, line.parameter.label(), form, "Apply", answer -> {
            String typed = value.getText().strip();
            workbench.attempt(
                    (typed.isEmpty() ? "Reset " + key : "Set " + key + " to " + typed) + " " + line.scope(),
                    Workbench.setting(key, typed, line.zone),
                    answer);
        });
        Platform.runLater(value::requestFocus);
    }

    private static TextField field(GridPane form, String label, String id, String text) {
        TextField field = new TextField(text);
        field.setId(id);
        field.setPrefColumnCount(8);
        Dialogs.addRow(form, label, field);
        return field;
    }
}
