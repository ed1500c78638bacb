package org.poreline.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;

/** The steps of the work, as buttons in their order. */
final class StepBar extends HBox {
    StepBar(Workbench workbench) {
        setId("steps");
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(USE_PREF_SIZE);
        WorkStep[] steps = WorkStep.values();
        for (int s = 0; s < steps.length; s++) {
            WorkStep step = steps[s];
            ToggleButton button = new ToggleButton(step.title());
            button.setId("step-" + step.key());
            button.getStyleClass()
                    .add(s == 0 ? Styles.LEFT_PILL : s == steps.length - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setTooltip(
                    Controls.tooltip(step.purpose() + " (" + keys(step).getDisplayText() + ")"));
            button.setSelected(workbench.stepProperty().get() == step);
            button.setOnAction(event -> {
                workbench.stepProperty().set(step);
                button.setSelected(true);
            });
            workbench.stepProperty().addListener((property, old, now) -> button.setSelected(now == step));
            getChildren().add(button);
        }
    }

    static KeyCombination keys(WorkStep step) {
        return KeyCombination.keyCombination(
                "Shortcut+" + (List.of(WorkStep.values()).indexOf(step) + 1));
    }
}
