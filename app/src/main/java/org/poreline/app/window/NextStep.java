package org.poreline.app.window;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.poreline.app.tables.fluidcall.FluidTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Family;

/** Says what to do next, what the well lacks, or that the call is in doubt. It sits beside the menus, so the tracks never move when it goes. */
final class NextStep extends HBox {
    private static final String PICK = "Next step: drag over a water-bearing sand on the tracks, to set the baseline. ";

    private static final String POOR_PICK = "A water pick is not reliable for calibration.";
    private static final String DOUBTS = "Some of the fluid call is in doubt.";

    NextStep(Workbench workbench, Runnable showPicks) {
        Label text = new Label();
        text.setId("next-step");
        text.setWrapText(true);
        Button suggest = Controls.button("Suggest one", showPicks);
        Button why = Controls.button("See why", showPicks);
        getChildren().addAll(new FontIcon(Feather.INFO), text, suggest, why);
        getStyleClass().add("next-step");
        setVisible(false);
        workbench.sessionProperty().addListener((property, old, session) -> {
            text.setText(session.result().map(NextStep::advice).orElse("").strip());
            Controls.show(suggest, text.getText().startsWith(PICK.strip()));
            Controls.show(
                    why, text.getText().equals(POOR_PICK) || text.getText().equals(DOUBTS));
            setVisible(!text.getText().isEmpty());
        });
    }

    private static String advice(Result result) {
        if (result.curve(Output.PHIT.mnemonic()).isEmpty()) {
            return "No porosity can be computed from these curves. Check Well > Curves and units, or open another run.";
        }
        if (FluidTables.qualities(result).stream()
                .anyMatch(pick -> !pick.problems().isEmpty())) {
            return POOR_PICK;
        }
        if (!FluidTables.warnings(result).isEmpty()) {
            return DOUBTS;
        }
        boolean isCalibrated = !result.interpretation().picks().isEmpty()
                || result.curve(Output.KF.mnemonic()).isPresent();
        return (isCalibrated ? "" : PICK)
                + (result.well().curve(Family.S_SLOWNESS).isEmpty()
                        ? "With no shear log (DTS) there is no Kf or fluid call."
                        : "");
    }
}
