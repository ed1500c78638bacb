package org.poreline.app.window.wells;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.poreline.app.project.Recipe;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.InvalidInputException;

/** Renames and removes wells, and shows the project's history. */
public record ProjectDialogs(Workbench workbench, Window owner) {
    public void renameWell() {
        TextField name = new TextField(workbench.well().orElseThrow().well().name());
        name.setPrefColumnCount(24);
        Dialogs.ask(owner, "Rename well", Controls.labelled("Name", name), "Rename", () -> {
            String text = name.getText().strip();
            if (text.isEmpty()) {
                throw new InvalidInputException("A well needs a name.");
            }
            workbench.editWell("Rename well", well -> well.withWell(well.well().withName(text)));
        });
        Platform.runLater(name::requestFocus);
    }

    public void removeSurvey() {
        workbench.editWell("Remove the survey", well -> {
            if (well.well().survey().isEmpty()) {
                throw new InvalidInputException("This well has no survey.");
            }
            return well.withWell(well.well().withSurvey(Optional.empty()))
                    .withSources(well.sources().stream()
                            .filter(source -> source.recipe().role() != Recipe.Role.SURVEY)
                            .toList());
        });
    }

    public void removeWell() {
        String name = workbench.well().orElseThrow().well().name();
        int index = workbench.session().active();
        workbench.editProject("Remove " + name, project -> project.withoutWell(index));
        workbench.offer("Removed " + name + " from the project.", "Undo", workbench::undo);
    }

    public void showHistory() {
        DateTimeFormatter local =
                DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());
        List<List<String>> rows = new ArrayList<>();
        workbench
                .project()
                .history()
                .forEach(change -> rows.add(List.of(local.format(change.time()), change.well(), change.description())));
        Collections.reverse(rows);
        TextTable table = new TextTable("Nothing has been changed yet.");
        table.show(List.of("When", "Well", "Change"), rows);
        table.setPrefSize(680, 380);
        Dialogs.show(owner, "History", table);
    }
}
