package org.poreline.app.window.tracks;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.DepthFields;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.datasets.internal.Comment;
import org.poreline.datasets.internal.Comments;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Adds, changes and removes comments. */
public record CommentDialogs(Workbench workbench, Window owner) {
    private static final int NAME_LENGTH = 40;

    /** A comment on the selection, or else at the cursor. */
    public void add() {
        Interval likely = DepthFields.likelyInterval(workbench, 1);
        boolean hasSelection = !workbench.selectionProperty().get().equals(Selection.NONE);
        add(likely.top(), hasSelection ? likely.base() : likely.top());
    }

    void add(double top, double base) {
        ask("Add a comment", "Add", List.of(), top, base);
    }

    void edit(Comment comment) {
        ask("Comment", "Apply", List.of(comment), comment.top(), comment.base());
    }

    /** Lets the user choose any comment, to change or remove it. */
    public void editAny() {
        List<Comment> all = Comments.of(workbench.well().orElseThrow().well());
        if (all.isEmpty()) {
            workbench.refuse("This well has no comments yet.");
        } else {
            ask("Comments", "Apply", all, all.get(0).top(), all.get(0).base());
        }
    }

    void remove(Comment comment) {
        workbench.editWell(
                "Remove the comment at " + comment.depths(),
                well -> well.withWell(Comments.without(well.well(), comment)));
    }

    private void ask(String title, String verb, List<Comment> known, double top, double base) {
        GridPane form = Dialogs.form();
        ComboBox<Comment> chosen = Controls.choice(known, CommentDialogs::name);
        chosen.setId("comments");
        chosen.setMaxWidth(Double.MAX_VALUE);
        if (known.size() > 1) {
            Dialogs.addRow(form, "Comment", chosen);
        }
        TextArea text = new TextArea(known.isEmpty() ? "" : known.get(0).text());
        text.setId("comment-text");
        text.setWrapText(true);
        text.setPrefSize(320, 84);
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> passOn(event, text, form));
        Dialogs.addRow(form, "Text", text);
        DepthFields depths = new DepthFields(workbench, form);
        DepthFields.Field from = depths.add("Depth or top", "The depth", "comment-top", top);
        DepthFields.Field to = depths.add("Base", "The base", "comment-base", base > top ? base : Double.NaN);
        to.text.setPromptText("none, for a comment at one depth");
        chosen.valueProperty().addListener((property, old, comment) -> {
            text.setText(comment.text());
            from.show(comment.top());
            to.show(comment.isAtOneDepth() ? Double.NaN : comment.base());
        });
        if (!known.isEmpty()) {
            Dialogs.addRow(form, "", Controls.button("Remove this comment", () -> {
                form.getScene().getWindow().hide();
                remove(chosen.getValue());
            }));
        }
        Dialogs.ask(
                owner,
                title,
                form,
                verb,
                () -> put(
                        Optional.ofNullable(chosen.getValue()),
                        new Comment(from.read(), to.isBlank() ? from.read() : to.read(), text.getText())));
        Platform.runLater(known.size() > 1 ? chosen::requestFocus : text::requestFocus);
    }

    // A text area would keep Enter and Tab for itself. Shift and Enter starts a new line.
    private static void passOn(KeyEvent event, TextArea text, GridPane form) {
        if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            if (event.isShiftDown()) {
                text.replaceSelection("\n");
            } else {
                form.fireEvent(event.copyFor(form, form));
            }
        } else if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
            event.consume();
            form.lookup("#comment-top").requestFocus();
        }
    }

    private static String name(Comment comment) {
        String line = comment.text().replaceAll("\\s+", " ");
        return comment.depths() + " MD: " + (line.length() > NAME_LENGTH ? line.substring(0, NAME_LENGTH) + "…" : line);
    }

    private void put(Optional<Comment> old, Comment comment) {
        DepthAxis depth = workbench.result().orElseThrow().well().depth();
        if (comment.base() < depth.top() || comment.top() > depth.base()) {
            throw new InvalidInputException(
                    comment.depths() + " " + depth.unit().symbol() + " MD is outside the logs, which run from "
                            + Statistics.text(depth.top(), 7) + " to " + Statistics.text(depth.base(), 7) + ".");
        }
        WorkStep step = workbench.stepProperty().get();
        workbench.editWell(
                (old.isEmpty() ? "Add a comment at " : "Change the comment at ") + comment.depths(), well -> {
                    Well rest = old.map(replaced -> Comments.without(well.well(), replaced))
                            .orElse(well.well());
                    // It must show here, and on the tracks that print.
                    Layout layout = well.layout().withDataTrack();
                    return well.withWell(Comments.with(rest, comment))
                            .withLayout(layout.with(step, layout.in(step).withDataTrack()));
                });
        workbench.reveal(new Interval(comment.top(), comment.base() + 0.01));
    }
}
