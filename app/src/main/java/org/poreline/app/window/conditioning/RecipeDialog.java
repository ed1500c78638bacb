package org.poreline.app.window.conditioning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.conditioning.internal.CurveEdit;
import org.poreline.conditioning.internal.DepthMatch;
import org.poreline.conditioning.internal.EditRecipe;
import org.poreline.conditioning.internal.EditedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;

/** The steps of an edited log, each of which can be retyped or removed. */
final class RecipeDialog {
    private final Workbench workbench;
    private final Result result;
    private final ComboBox<EditableLog> log;
    private final Label origin = Controls.note("");
    private final VBox rows = new VBox(8);
    private final List<TextField> steps = new ArrayList<>();
    private final Label followersTitle = Controls.paragraph("Give the same tie points to the logs of the same run:");
    private final FlowPane followerBoxes = Controls.flow();
    private final Map<EditableLog, CheckBox> followers = new LinkedHashMap<>();

    private RecipeDialog(Workbench workbench, List<EditableLog> edited, EditableLog first) {
        this.workbench = workbench;
        result = workbench.result().orElseThrow();
        log = Controls.choice(edited, each -> each.name(result));
        log.setId("recipe-log");
        log.setValue(first);
        log.valueProperty().addListener((property, old, chosen) -> fill());
        fill();
    }

    static void show(Workbench workbench, Window owner, List<EditableLog> edited, EditableLog first) {
        RecipeDialog dialog = new RecipeDialog(workbench, edited, first);
        dialog.rows.setPadding(new Insets(2, 12, 2, 2));
        ScrollPane scroll = new ScrollPane(new VBox(10, dialog.rows, dialog.followersTitle, dialog.followerBoxes));
        scroll.setFitToWidth(true);
        scroll.setPrefViewportHeight(290);
        VBox content = new VBox(8, Controls.labelled("Log", dialog.log), dialog.origin, Controls.growing(scroll));
        content.setPrefWidth(560);
        Dialogs.askLater(owner, "Edits of a log", content, "Apply", dialog::apply);
    }

    private EditedCurve edited() {
        return log.getValue().edits(result).orElseThrow();
    }

    private void fill() {
        EditedCurve edited = edited();
        origin.setText("These steps are done in order to a copy of "
                + edited.original().name() + ", which is never altered. Depths are in "
                + result.well().depth().unit().symbol() + " MD.");
        steps.clear();
        rows.getChildren().clear();
        for (int index = 0; index < edited.findings().size(); index++) {
            addRow(
                    index + 1,
                    edited.recipe().steps().get(index),
                    edited.findings().get(index));
        }
        followers.clear();
        if (edited.recipe().steps().stream().anyMatch(DepthMatch.class::isInstance)) {
            EditableLog.allIn(result).stream()
                    .filter(other -> !other.equals(log.getValue())
                            && other.isReady(result)
                            && !other.family().equals(Optional.of(Family.BIT_SIZE)))
                    .forEach(other -> {
                        CheckBox box = new CheckBox(other.name(result));
                        box.setMnemonicParsing(false);
                        box.setId("follow-" + other.ref().name());
                        followers.put(other, box);
                    });
        }
        followerBoxes.getChildren().setAll(followers.values());
        Controls.show(followersTitle, !followers.isEmpty());
    }

    private void addRow(int number, CurveEdit step, String finding) {
        TextField text = new TextField(step.text());
        text.setId("step-" + number);
        VBox row = new VBox(2);
        Button remove = Controls.iconButton(Feather.TRASH_2, "Remove this step", () -> {
            steps.remove(text);
            rows.getChildren().remove(row);
        });
        remove.setId("remove-step-" + number);
        row.getChildren()
                .addAll(
                        Controls.row(Controls.growing(text), remove),
                        Controls.note(finding.substring(0, 1).toUpperCase(Locale.ROOT) + finding.substring(1) + "."));
        steps.add(text);
        rows.getChildren().add(row);
    }

    private void apply(Consumer<String> answer) {
        EditRecipe recipe;
        try {
            recipe = EditRecipe.parse(edited().recipe().withSteps(List.of()) + "; "
                    + steps.stream().map(TextField::getText).collect(Collectors.joining("; ")));
        } catch (InvalidInputException problem) {
            throw new InvalidInputException("The recipe is refused: " + problem.getMessage() + ".");
        }
        List<CurveEdit> stretches =
                recipe.steps().stream().filter(DepthMatch.class::isInstance).toList();
        Function<Interpretation, Interpretation> change = log.getValue().replacing(workbench, recipe);
        for (Map.Entry<EditableLog, CheckBox> follower : followers.entrySet()) {
            if (follower.getValue().isSelected()) {
                change = change.andThen(follower.getKey().changing(result, old -> withStretches(old, stretches)));
            }
        }
        workbench.attempt("Change the edits of " + edited().name(), change::apply, answer);
    }

    // They take the place of the log's own tie points, so that giving them twice does not move it twice.
    private static EditRecipe withStretches(EditRecipe recipe, List<CurveEdit> stretches) {
        List<CurveEdit> all = new ArrayList<>(recipe.steps());
        int place = (int)
                all.stream().takeWhile(step -> !(step instanceof DepthMatch)).count();
        all.removeIf(DepthMatch.class::isInstance);
        all.addAll(place, stretches);
        return recipe.withSteps(all);
    }
}
