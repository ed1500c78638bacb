package org.poreline.app.window.conditioning;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.DepthFields;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.internal.CurveChanges;
import org.poreline.conditioning.internal.EditRecipe;
import org.poreline.conditioning.internal.Patch;
import org.poreline.method.Result;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** Edits a log by typed depths, and opens the recipe of an edited one. */
public record LogEditDialogs(Workbench workbench, Window owner) {
    private static final double USUAL_LENGTH = 2;

    /** One entry for each kind of edit, and one for the recipes. */
    public MenuItem[] menuItems() {
        return Stream.concat(
                        Stream.of(EditKind.values())
                                .map(kind -> Controls.menuItem(kind.menuText, () -> type(kind, Optional.empty()))),
                        Stream.of(Controls.menuItem(
                                "See or remove the edits of a log…", () -> showRecipe(Optional.empty()))))
                .toArray(MenuItem[]::new);
    }

    public void type(EditKind kind, Optional<EditChoices> start) {
        EditChoices choices = new EditChoices(workbench, "typed-");
        choices.refresh();
        start.ifPresent(choices::copy);
        GridPane form = Dialogs.form();
        HBox logs = Controls.row(choices.log);
        if (kind != EditKind.TIE) {
            logs.getChildren().addAll(choices.controlsFor(kind));
        }
        Dialogs.addRow(form, "Log", logs);
        DepthFields depths = new DepthFields(workbench, form);
        Supplier<UnaryOperator<EditRecipe>> change = fields(kind, choices, depths);
        Dialogs.askLater(owner, kind.menuText.replace("…", ""), form, kind.label, answer -> {
            Result result = workbench.result().orElseThrow();
            EditableLog log = choices.log.getValue();
            if (log == null) {
                throw new InvalidInputException("The well has no log to edit.");
            }
            String edited = log.isReady(result)
                    ? ""
                    : CurveChanges.freeName(result, log.ref().name());
            workbench.attempt(kind.label + " " + log.name(result), log.changing(result, change.get()), refusal -> {
                answer.accept(refusal);
                if (refusal.isEmpty()) {
                    report(edited.isEmpty() ? log : new EditableLog(CurveRef.input(edited)), -1);
                }
            });
        });
        Platform.runLater(choices.log::requestFocus);
    }

    private Supplier<UnaryOperator<EditRecipe>> fields(EditKind kind, EditChoices choices, DepthFields depths) {
        Interval likely = DepthFields.likelyInterval(workbench, USUAL_LENGTH);
        if (kind == EditKind.TIE) {
            DepthFields.Field now = depths.add("A feature is at", "The feature's depth", "tie-from", likely.top());
            DepthFields.Field right = depths.add("It belongs at", "The right depth", "tie-to", likely.top());
            return () -> choices.change(kind, now.read(), right.read());
        }
        if (kind == EditKind.SPLICE) {
            DepthFields.Field depth = depths.add("Depth", "The depth", "splice-depth", likely.top());
            return () -> choices.change(kind, depth.read(), depth.read());
        }
        Supplier<Interval> interval = depths.addInterval("", likely);
        return () -> choices.change(kind, interval.get().top(), interval.get().base());
    }

    /** Says what a step did, or for -1 the last. A patch's score is not to be missed, so it goes in a banner. */
    public void report(EditableLog log, int index) {
        workbench
                .result()
                .flatMap(log::edits)
                .filter(edited -> !edited.findings().isEmpty())
                .ifPresent(edited -> {
                    int step = index < 0 ? edited.findings().size() - 1 : index;
                    String sentence = edited.name() + " is " + edited.findings().get(step) + ".";
                    if (edited.recipe().steps().get(step) instanceof Patch) {
                        workbench.offer(sentence, "Recipe…", () -> showRecipe(Optional.of(log)));
                    } else {
                        workbench.inform(sentence + " " + edited.original().name() + " is unchanged.");
                    }
                });
    }

    /** Opens the recipe of that log, or else of the first that is edited. */
    public void showRecipe(Optional<EditableLog> wanted) {
        Result result = workbench.result().orElseThrow();
        List<EditableLog> edited = EditableLog.allIn(result).stream()
                .filter(log -> log.edits(result).isPresent())
                .toList();
        if (edited.isEmpty()) {
            workbench.refuse("No log of this well is edited.");
            return;
        }
        Optional<String> name = wanted.map(log -> log.name(result));
        RecipeDialog.show(
                workbench,
                owner,
                edited,
                edited.stream()
                        .filter(log -> name.equals(Optional.of(log.name(result))))
                        .findFirst()
                        .orElse(edited.get(0)));
    }
}
