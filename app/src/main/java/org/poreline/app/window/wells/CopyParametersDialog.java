package org.poreline.app.window.wells;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Zoning;

/** Copies the active well's parameters, and if wanted its track layout, to other wells of the project. */
public final class CopyParametersDialog {
    private CopyParametersDialog() {}

    public static void show(Workbench workbench, Window owner) {
        List<ProjectWell> wells = workbench.project().wells();
        ProjectWell key = workbench.well().orElseThrow();
        if (wells.size() < 2) {
            workbench.refuse("There is no other well in the project. Open one first.");
            return;
        }
        Label help = Controls.paragraph(
                "Copies the parameters that you set in " + key.well().name()
                        + ", for the well and for zones of the same name. Each well keeps its own depths and water picks, and"
                        + " calibrates on them.");
        help.setPrefWidth(380);
        VBox content = new VBox(8, help);
        Map<Integer, CheckBox> targets = new LinkedHashMap<>();
        for (int w = 0; w < wells.size(); w++) {
            if (w != workbench.session().active()) {
                CheckBox target = new CheckBox(wells.get(w).well().name());
                target.setMnemonicParsing(false);
                target.setSelected(true);
                targets.put(w, target);
                content.getChildren().add(target);
            }
        }
        CheckBox layout = new CheckBox("Copy the track layout too");
        content.getChildren().addAll(new Separator(), layout);
        Dialogs.ask(
                owner,
                "Copy parameters",
                content,
                "Copy",
                () -> workbench.editProject("Copy parameters from " + key.well().name(), project -> {
                    Project copied = project;
                    for (Map.Entry<Integer, CheckBox> target : targets.entrySet()) {
                        ProjectWell well = project.wells().get(target.getKey());
                        if (target.getValue().isSelected()) {
                            copied = copied.withWell(
                                    target.getKey(),
                                    well.withInterpretation(
                                                    Zoning.copyParameters(key.interpretation(), well.interpretation()))
                                            .withLayout(layout.isSelected() ? key.layout() : well.layout()));
                        }
                    }
                    return copied;
                }));
    }
}
