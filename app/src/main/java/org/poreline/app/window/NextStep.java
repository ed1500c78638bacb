package org.poreline.app.window;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Family;

/** Says what to do next, or what the well lacks. It sits beside the menus, so the tracks never move when it goes. */
final class NextStep extends HBox {
    private static final String PICK = "Next step: drag over a water-bearing sand on the tracks, to set the baseline. ";

    NextStep(Workbench workbench, Runnable showSuggestions) {
        Label text = new Label();
        text.setId("next-step");
        text.setWrapText(true);
        Button suggest = Controls.button("Suggest one", showSuggestions);
        getChildren().addAll(new FontIcon(Feather.INFO), text, suggest);
        getStyleClass().add("next-step");
        setVisible(false);
        workbench.sessionProperty().addListener((property, old, session) -> {
            text.setText(session.result().map(NextStep::advice).orElse("").strip());
            Controls.show(suggest, text.getText().startsWith(PICK.strip()));
            setVisible(!text.getText().isEmpty());
        });
    }

    private static String advice(Result result) {
        if (result.curve(Output.PHIT.mnemonic()).isEmpty()) {
            return "No porosity can be computed from these curves. Check Well > Curves and units, or open another run.";
        }
        boolean isCalibrated = !result.interpretation().picks().isEmpty()
                || result.curve(Output.KF.mnemonic()).isPresent();
        return (isCalibrated ? "" : PICK)
                + (result.well().curve(Family.S_SLOWNESS).isEmpty()
                        ? "With no shear log (DTS) there is no Kf or fluid call."
                        : "");
    }
}
