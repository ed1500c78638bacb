package org.poreline.app.window.views;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.poreline.app.charts.Scope;
import org.poreline.app.window.controls.Controls;
import org.poreline.method.Note;

/** Everything that the engine warned of, assumed or skipped. */
public final class NotesPanel implements View.Panel {
    public static final String TITLE = "Notes";

    private final VBox column = Controls.column();
    private List<Note> shown = List.of();

    @Override
    public Node node() {
        return column;
    }

    @Override
    public void refresh(Scope scope) {
        List<Note> notes = scope.result().notes();
        if (!notes.equals(shown)) {
            shown = notes;
            column.getChildren().clear();
            add(Note.Kind.WARNING, "Warnings");
            add(Note.Kind.ASSUMED, "Assumed");
            add(Note.Kind.SKIPPED, "Not computed");
        }
    }

    private void add(Note.Kind kind, String heading) {
        List<Note> notes = shown.stream().filter(note -> note.kind() == kind).toList();
        if (!notes.isEmpty()) {
            column.getChildren().add(Controls.heading(heading));
        }
        for (Note note : notes) {
            Label text = Controls.paragraph(note.text());
            text.getStyleClass().add(kind == Note.Kind.WARNING ? "warning-note" : "plain-note");
            column.getChildren().add(text);
        }
    }
}
