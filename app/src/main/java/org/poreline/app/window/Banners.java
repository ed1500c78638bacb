package org.poreline.app.window;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.poreline.app.project.Change;
import org.poreline.app.project.Project;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Offer;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Family;

/** Says what to do next, and why something was refused. It floats over the tracks, which thus never jump. */
final class Banners extends VBox {
    private final Workbench workbench;
    private final Label stepText = Controls.paragraph("");
    private final Label refusalText = Controls.paragraph("");
    private final Label offerText = Controls.paragraph("");
    private final Button offerButton = Controls.button("", () -> {});
    private final HBox offer;
    private final Button suggest;
    private final HBox step;
    private final HBox refusal;
    private Project refusedAt;
    private Project offeredAt;
    private String dismissed = "";

    Banners(Workbench workbench, Runnable showSuggestions) {
        super(6);
        this.workbench = workbench;
        refusedAt = workbench.project();
        offeredAt = refusedAt;
        suggest = Controls.button("Suggest one", showSuggestions);
        step = banner("next-step", Feather.INFO, stepText, () -> {
            dismissed = stepText.getText();
            refresh();
        });
        step.getChildren().add(2, suggest);
        refusal = banner("refusal", Feather.ALERT_TRIANGLE, refusalText, this::hideRefusal);
        offer = banner("offer", Feather.ALERT_CIRCLE, offerText, this::hideOffer);
        offer.getChildren().add(2, offerButton);
        getChildren().addAll(refusal, offer, step);
        workbench.onOffer(this::show);
        setAlignment(Pos.BOTTOM_CENTER);
        setPadding(new Insets(0, 24, 18, 24));
        setPickOnBounds(false);
        setFillWidth(false);
        setMinSize(0, 0);
        workbench.onMessage(message -> {
            if (message.isRefusal()) {
                refusedAt = workbench.project();
                refusalText.setText(message.text());
                Controls.show(refusal, true);
            }
        });
        workbench.sessionProperty().addListener((property, old, session) -> refresh());
    }

    private static HBox banner(String id, Feather icon, Label text, Runnable close) {
        text.setId(id);
        text.setMaxWidth(620);
        Node dismiss = Controls.iconButton(Feather.X, "Dismiss", close);
        HBox banner = Controls.row(new FontIcon(icon), text, dismiss);
        banner.getStyleClass().addAll("banner", id);
        Controls.show(banner, false);
        return banner;
    }

    private void show(Offer offered) {
        offerText.setText(offered.text());
        offerButton.setText(offered.button());
        offerButton.setOnAction(event -> {
            hideOffer();
            offered.action().run();
        });
        Controls.show(offerButton, !offered.button().isEmpty());
        workbench.whenIdle(() -> {
            offeredAt = workbench.project();
            Controls.show(offer, true);
        });
    }

    private void hideOffer() {
        Controls.show(offer, false);
    }

    private void hideRefusal() {
        Controls.show(refusal, false);
    }

    private void refresh() {
        // Opening the next of several files must not hide what was said of the last.
        if (hasEditsSince(refusedAt)) {
            hideRefusal();
        }
        if (hasEditsSince(offeredAt)) {
            hideOffer();
        }
        Optional<Result> result = workbench.result();
        String text = result.map(Banners::nextStep).orElse("");
        stepText.setText(text);
        Controls.show(suggest, text.startsWith("Next"));
        Controls.show(step, !text.isEmpty() && !text.equals(dismissed));
    }

    private boolean hasEditsSince(Project earlier) {
        List<Change> history = workbench.project().history();
        return history.size() < earlier.history().size()
                || history.stream()
                        .skip(earlier.history().size())
                        .anyMatch(change -> !change.description().startsWith(Workbench.OPENING)
                                && !change.description().startsWith("Import "));
    }

    private static String nextStep(Result result) {
        String shear = result.well().curve(Family.S_SLOWNESS).isEmpty()
                ? "This well has no shear log (DTS), so it gets no Kf, elastic logs or fluid call."
                : "";
        if (result.curve(Output.PHIT.mnemonic()).isEmpty()) {
            return "No porosity can be computed from these curves. Check Well > Curves and units, or open another run"
                    + " of this well.";
        }
        boolean isCalibrated = !result.interpretation().picks().isEmpty()
                || result.curve(Output.KF.mnemonic()).isPresent();
        return isCalibrated
                ? shear
                : ("Next step: drag over a water-bearing sand on the tracks. That sets the baseline for Kf and Rw. "
                                + shear)
                        .strip();
    }
}
