package org.poreline.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.NotesPanel;
import org.poreline.app.window.views.Remedies;
import org.poreline.engine.internal.Warning;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.internal.Advice;
import org.poreline.well.Family;

/** Says what matters most now: what to do next, or the first warning. It sits beside the menus, so the tracks never move when it goes. */
final class NextStep extends HBox {
    private static final PseudoClass WARNS = PseudoClass.getPseudoClass("warns");

    private record Hint(String text, boolean isWarning, String button, Runnable action) {}

    private final Workbench workbench;
    private final Remedies remedies;
    private final Consumer<String> showView;
    private final Label text = new Label();
    private final FontIcon icon = new FontIcon(Feather.INFO);
    private final Button act = Controls.button("", () -> {});
    private final Button more;

    NextStep(Workbench workbench, Remedies remedies, Consumer<String> showView) {
        this.workbench = workbench;
        this.remedies = remedies;
        this.showView = showView;
        text.setId("next-step");
        text.setWrapText(true);
        text.setMaxWidth(Double.MAX_VALUE);
        text.setTooltip(Controls.tooltip(""));
        text.getTooltip().textProperty().bind(text.textProperty());
        text.setOnMouseClicked(event -> act.fire());
        act.setId("next-action");
        more = Controls.button("", () -> showView.accept(NotesPanel.TITLE));
        more.setId("more-warnings");
        more.getStyleClass().add(Styles.FLAT);
        getChildren().addAll(icon, Controls.growing(text), act, more);
        getStyleClass().add("next-step");
        setMinWidth(0);
        workbench.stepProperty().addListener((property, old, step) -> refresh());
        setVisible(false);
        workbench.sessionProperty().addListener((property, old, session) -> {
            if (!workbench.isDragging()) {
                refresh();
            }
        });
    }

    private void refresh() {
        List<Warning> warnings = workbench.result().map(Warning::ranked).orElse(List.of());
        Optional<Hint> hint = workbench
                .result()
                .flatMap(this::missingStep)
                .or(() -> warnings.stream().filter(Warning::isMajor).findFirst().map(this::hint))
                .or(() -> workbench.result().flatMap(NextStep::missingShear));
        setVisible(hint.isPresent());
        // Among all the wells of the field, it must be plain which one is meant.
        String well = workbench.stepProperty().get() == WorkStep.FIELD
                ? workbench.result().map(result -> result.well().name() + ": ").orElse("")
                : "";
        text.setText(hint.map(shown -> well + shown.text).orElse(""));
        hint.ifPresent(shown -> {
            pseudoClassStateChanged(WARNS, shown.isWarning);
            icon.setIconCode(shown.isWarning ? Feather.ALERT_TRIANGLE : Feather.INFO);
            act.setText(shown.button);
            act.setOnAction(event -> shown.action.run());
            Controls.show(act, !shown.button.isEmpty());
            long others = warnings.stream().filter(Warning::isMajor).count() - (shown.isWarning ? 1 : 0);
            more.setText(others + (shown.isWarning ? " more" : others == 1 ? " warning" : " warnings"));
            Controls.show(more, others > 0);
        });
    }

    private Hint hint(Warning warning) {
        return new Hint(warning.text(), true, "Show", () -> {
            remedies.goToDepth(warning.advice());
            if (warning.advice().remedy() == Advice.Remedy.NONE) {
                showView.accept(NotesPanel.TITLE);
            }
            remedies.openRemedy(warning.advice());
        });
    }

    private Optional<Hint> missingStep(Result result) {
        if (result.curve(Output.PHIT.mnemonic()).isEmpty()) {
            return Optional.of(new Hint(
                    "No porosity can be computed from these curves. Check them, or open another run.",
                    false,
                    "Curves and units…",
                    () -> remedies.openRemedy(Advice.toOpen(Advice.Remedy.CURVES_AND_UNITS))));
        }
        if (!result.interpretation().picks().isEmpty()
                || result.curve(Output.KF.mnemonic()).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new Hint(
                "Next step: drag over a water-bearing zone to set the baseline."
                        + missingShear(result).map(hint -> " " + hint.text).orElse(""),
                false,
                "Suggest one",
                () -> remedies.openRemedy(Advice.onPicks(List.of()))));
    }

    private static Optional<Hint> missingShear(Result result) {
        return result.well().curve(Family.S_SLOWNESS).isPresent()
                ? Optional.empty()
                : Optional.of(new Hint("With no shear log (DTS) there is no Kf or fluid call.", false, "", () -> {}));
    }
}
