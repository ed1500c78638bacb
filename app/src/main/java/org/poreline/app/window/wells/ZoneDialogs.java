package org.poreline.app.window.wells;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.DepthFields;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.interpretation.Zoning;
import org.poreline.method.Result;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** Adds, renames, splits, merges and removes zones, and types a water pick. */
public record ZoneDialogs(Workbench workbench, Window owner) {
    private Result result() {
        return workbench.result().orElseThrow();
    }

    private Interval likelyInterval() {
        return DepthFields.likelyInterval(workbench, 20);
    }

    public void addPick() {
        GridPane form = Dialogs.form();
        DepthFields depths = new DepthFields(workbench, form);
        Supplier<Interval> edges = depths.addInterval("", likelyInterval());
        Dialogs.askLater(owner, "Add water pick", form, "Add", answer -> {
            Interval pick = edges.get();
            workbench.attempt("Add water pick", all -> all.withPick(pick.top(), pick.base()), answer);
        });
        depths.focusFirstField();
    }

    public void add() {
        add(likelyInterval(), () -> {});
    }

    void add(Interval interval, Runnable added) {
        Zone suggested = new Zone(Zoning.freeName(result().interpretation(), "Zone"), interval, Settings.NONE);
        askZone("Add zone", "Add", suggested, zone -> {
            apply("Add zone " + zone.name(), all -> Zoning.insert(all, zone), zone.name());
            added.run();
        });
    }

    public void edit() {
        withSelected(old -> askZone(
                "Rename or move zone",
                "Apply",
                old,
                zone -> apply(
                        "Edit zone " + old.name(),
                        all -> Zoning.reshape(all, old.name(), zone.name(), zone.interval()),
                        zone.name())));
    }

    private void askZone(String title, String verb, Zone shown, Consumer<Zone> answer) {
        GridPane form = Dialogs.form();
        TextField name = new TextField(shown.name());
        name.setId("zone-name");
        Dialogs.addRow(form, "Name", name);
        Supplier<Interval> edges = new DepthFields(workbench, form).addInterval("", shown.interval());
        Dialogs.ask(
                owner, title, form, verb, () -> answer.accept(new Zone(name.getText(), edges.get(), Settings.NONE)));
        Platform.runLater(name::requestFocus);
    }

    public void split() {
        withSelected(zone -> {
            GridPane form = Dialogs.form();
            DepthFields.Field depth = new DepthFields(workbench, form)
                    .add(
                            "Split " + zone.name() + " at",
                            "The depth",
                            "split-depth",
                            Math.round(zone.interval().middle() * 10) / 10.0);
            Dialogs.ask(owner, "Split zone", form, "Split", () -> {
                double at = depth.read();
                apply("Split zone " + zone.name(), all -> Zoning.split(all, zone.name(), at), zone.name());
            });
            Platform.runLater(depth.text::requestFocus);
        });
    }

    public void merge() {
        withSelected(zone -> {
            Zone lower = Zoning.below(result().interpretation(), zone.name());
            Runnable merge = () -> apply(
                    "Merge " + zone.name() + " and " + lower.name(),
                    all -> Zoning.mergeWithBelow(all, zone.name()),
                    zone.name());
            if (lower.overrides().equals(zone.overrides())) {
                merge.run();
            } else {
                Label text = Controls.paragraph(lower.name() + " has other parameters than " + zone.name()
                        + ". The merged zone keeps the name and parameters of " + zone.name() + ".");
                text.setPrefWidth(340);
                Dialogs.ask(owner, "Merge zones", text, "Merge", merge);
            }
        });
    }

    public void remove() {
        withSelected(zone -> workbench.edit("Remove zone " + zone.name(), all -> Zoning.remove(all, zone.name())));
    }

    // Tried here first, so that a refusal shows in the dialog while the user can still correct it.
    private void apply(String description, UnaryOperator<Interpretation> change, String thenSelect) {
        Interpretation changed = change.apply(result().interpretation());
        workbench.edit(
                description, all -> changed, () -> workbench.zoneProperty().set(Optional.of(thenSelect)));
    }

    private void withSelected(Consumer<Zone> action) {
        try {
            action.accept(workbench
                    .zoneProperty()
                    .get()
                    .flatMap(result().interpretation()::zone)
                    .orElseThrow(() -> new InvalidInputException("Select a zone in the list first.")));
        } catch (InvalidInputException refusal) {
            workbench.refuse(String.valueOf(refusal.getMessage()));
        }
    }
}
