package org.poreline.app.window;

import java.util.ArrayList;
import java.util.List;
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
import org.poreline.app.window.state.ActionNotice;
import org.poreline.app.window.state.Workbench;

/** Says why something was refused, or offers a follow-up. It floats over the tracks, which thus never jump. */
final class Banners extends VBox {
    private final Workbench workbench;
    private final Label refusalText = Controls.paragraph("");
    private final Label offerText = Controls.paragraph("");
    private final Button offerButton = Controls.button("", () -> {});
    private final HBox offer;
    private final HBox refusal;
    private Project refusedAt;
    private Project offeredAt;

    Banners(Workbench workbench, Node basicLogs) {
        super(6);
        this.workbench = workbench;
        refusedAt = workbench.project();
        offeredAt = refusedAt;
        refusal = banner("refusal", Feather.ALERT_TRIANGLE, refusalText, this::hideRefusal);
        offer = banner("offer", Feather.ALERT_CIRCLE, offerText, this::hideOffer, offerButton);
        getChildren().addAll(refusal, basicLogs, offer);
        workbench.onOffer(this::show);
        // Below the tracks' headers and over the overburden, since the reservoir is usually at the foot of a well.
        setAlignment(Pos.TOP_CENTER);
        setPadding(new Insets(160, 24, 0, 24));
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

    private static HBox banner(String id, Feather icon, Label text, Runnable close, Node... buttons) {
        text.setId(id);
        text.setMaxWidth(620);
        List<Node> parts = new ArrayList<>(List.of(new FontIcon(icon), text));
        parts.addAll(List.of(buttons));
        parts.add(Controls.iconButton(Feather.X, "Dismiss", close));
        HBox banner = Controls.row();
        Controls.hideUntilNeeded(banner, parts.toArray(Node[]::new));
        banner.getStyleClass().addAll("banner", id);

        return banner;
    }

    private void show(ActionNotice offered) {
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
    }

    private boolean hasEditsSince(Project earlier) {
        List<Change> history = workbench.project().history();
        return history.size() < earlier.history().size()
                || history.stream()
                        .skip(earlier.history().size())
                        .anyMatch(change -> change.kind() == Change.Kind.EDIT);
    }
}
