package org.poreline.app.window.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.engine.internal.Warning;
import org.poreline.method.Note;
import org.poreline.well.Interval;

/** The warnings that matter most, each of which leads to its depth and its remedy. The rest is folded away below. */
public final class NotesPanel implements View.Panel {
    public static final String TITLE = "Warnings and assumptions";

    private static final int FEW = 3;

    private final Remedies remedies;
    private final VBox first = new VBox(8);
    private final VBox others = new VBox(8);
    private final VBox assumed = new VBox(6);
    private final VBox skipped = new VBox(6);
    private final Map<VBox, TitledPane> folds = new HashMap<>();
    private final VBox column;
    private List<Note> shown = List.of();
    private List<Warning> ranked = List.of();

    public NotesPanel(Remedies remedies) {
        this.remedies = remedies;
        first.setId("first-warnings");
        column = Controls.column(first, new VBox(fold(others), fold(assumed), fold(skipped)));
    }

    private TitledPane fold(VBox content) {
        TitledPane fold = new TitledPane("", content);
        fold.setExpanded(false);
        fold.setAnimated(false);
        folds.put(content, fold);
        return fold;
    }

    @Override
    public Node node() {
        return column;
    }

    @Override
    public void refresh(Scope scope) {
        List<Note> notes = scope.result().notes();
        List<Warning> warnings = Warning.ranked(scope.result());
        if (notes.equals(shown) && warnings.equals(ranked)) {
            return;
        }
        shown = notes;
        ranked = warnings;
        String unit = scope.result().well().depth().unit().symbol();
        first.getChildren()
                .setAll(warnings.stream()
                        .limit(FEW)
                        .map(warning -> card(warning, unit))
                        .toList());
        if (warnings.isEmpty()) {
            first.getChildren().add(Controls.paragraph("There are no warnings for this well."));
        }
        fill(others, "Less important warnings", warnings.stream().skip(FEW).map(warning -> card(warning, unit)));
        fill(assumed, "What Poreline assumed", plain(Note.Kind.ASSUMED));
        fill(skipped, "What was not computed", plain(Note.Kind.SKIPPED));
    }

    private void fill(VBox content, String title, Stream<Node> items) {
        content.getChildren().setAll(items.toList());
        TitledPane fold = Objects.requireNonNull(folds.get(content));
        fold.setText(title + " (" + content.getChildren().size() + ")");
        Controls.show(fold, !content.getChildren().isEmpty());
    }

    private Stream<Node> plain(Note.Kind kind) {
        return shown.stream().filter(note -> note.kind() == kind).map(note -> {
            Label text = Controls.paragraph(note.text());
            text.getStyleClass().add("plain-note");
            return text;
        });
    }

    private Node card(Warning warning, String unit) {
        List<Interval> places = warning.advice().places();
        Label text = Controls.paragraph(warning.text());
        FlowPane buttons = Controls.flow();
        if (!places.isEmpty()) {
            String where = places.size() == 1
                    ? Math.round(places.get(0).top()) + " " + unit
                    : "the " + places.size() + " intervals";
            buttons.getChildren().add(Controls.button("Go to " + where, () -> remedies.goToDepth(warning.advice())));
        }
        String remedy = Remedies.name(warning.advice());
        if (!remedy.isEmpty()) {
            buttons.getChildren().add(Controls.button(remedy, () -> remedies.openRemedy(warning.advice())));
        }
        if (!buttons.getChildren().isEmpty()) {
            text.setCursor(javafx.scene.Cursor.HAND);
            text.setOnMouseClicked(event -> {
                remedies.goToDepth(warning.advice());
                remedies.openRemedy(warning.advice());
            });
        }
        VBox card = new VBox(4, text, buttons);
        card.getStyleClass().add(warning.isMajor() ? "warning-note" : "plain-note");
        return card;
    }
}
