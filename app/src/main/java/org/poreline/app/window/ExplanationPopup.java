package org.poreline.app.window;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Explanation;
import org.poreline.method.Result;
import org.poreline.well.Statistics;

/** A card over the tracks with the equation, inputs and parameters of one computed value. It follows edits. */
final class ExplanationPopup extends VBox {
    private static final String COMPUTED = "computed, ";

    private final Workbench workbench;
    private String mnemonic = "";
    private int index;

    ExplanationPopup(Workbench workbench) {
        super(6);
        this.workbench = workbench;
        setId("explanation");
        getStyleClass().add("card");
        setPrefWidth(440);
        setMinSize(0, 0);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setVisible(false);
        workbench.onExplain(this::explain);
        workbench.sessionProperty().addListener((property, old, session) -> {
            if (old.active() != session.active()) {
                setVisible(false);
            } else if (isVisible()) {
                explain(mnemonic, index);
            }
        });
    }

    private void explain(String newMnemonic, int newIndex) {
        mnemonic = newMnemonic;
        index = newIndex;
        setVisible(false);
        workbench
                .result()
                .filter(result -> index < result.well().depth().size())
                .ifPresent(result -> result.explain(mnemonic, index).ifPresent(found -> show(result, found)));
    }

    private void show(Result result, Explanation found) {
        Label title = Controls.heading(String.format(
                Locale.ROOT,
                "%s at %.2f %s: %s %s",
                mnemonic,
                result.well().depth().at(index),
                result.well().depth().unit().symbol(),
                Statistics.text(found.value(), 4),
                Double.isNaN(found.value()) ? "" : found.output().unit()));
        title.setMaxWidth(Double.MAX_VALUE);
        Label equation = Controls.paragraph(found.equation());
        equation.getStyleClass().add("equation");
        equation.setMaxWidth(Double.MAX_VALUE);
        GridPane terms = new GridPane(10, 2);
        for (Explanation.Term term : found.terms()) {
            Label value = new Label(term.value() + (term.value().equals("absent") ? "" : " " + term.unit()));
            value.setMinWidth(Region.USE_PREF_SIZE);
            value.getStyleClass().add(Styles.TEXT_BOLD);
            Label label = Controls.paragraph(term.label());
            label.setMinWidth(140);
            terms.addRow(terms.getRowCount(), label, value, origin(term));
        }
        getChildren()
                .setAll(
                        Controls.row(
                                Controls.growing(title),
                                Controls.iconButton(Feather.X, "Close", () -> setVisible(false))),
                        Controls.paragraph(found.output().label()),
                        equation,
                        terms);
        found.flags().forEach(flag -> {
            Label reason = Controls.paragraph("Flagged: " + flag.reason() + ".");
            reason.getStyleClass().add("warning-note");
            getChildren().add(reason);
        });
        getChildren()
                .add(Controls.note(
                        found.method().title() + ". Source: " + found.method().source()));
        setVisible(true);
    }

    private Node origin(Explanation.Term term) {
        if (!term.origin().startsWith(COMPUTED)) {
            return Controls.note(term.origin());
        }
        Hyperlink link = new Hyperlink(term.origin());
        link.setMinWidth(Region.USE_PREF_SIZE);
        link.setOnAction(event -> explain(term.origin().substring(COMPUTED.length()), index));
        return link;
    }
}
