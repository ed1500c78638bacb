package org.poreline.app.window.tracks;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.layout.Fill;
import org.poreline.app.window.controls.Controls;

/** One fill's row in the track editor. */
final class FillRow {
    static final List<String> HEADINGS = List.of("Legend", "Shade from", "Where it is", "To", "Colour", "Pattern");

    private final Map<String, String> edges;
    private final TextField label;
    private final ComboBox<String> from;
    private final ComboBox<Fill.Where> where;
    private final ComboBox<String> to;
    private final EditorFields.ColourField colour;
    private final ComboBox<Fill.Pattern> pattern;

    /** The edges are the track's, each with its name for people. The editor keeps them up to date. */
    FillRow(Fill fill, Map<String, String> edges) {
        this.edges = edges;
        label = EditorFields.text(fill.label(), 9, "fill-label");
        from = edge(fill.from());
        to = edge(fill.to());
        where = Controls.choice(List.of(Fill.Where.values()), side -> switch (side) {
            case EITHER -> "either side of";
            case LEFT -> "left of";
            case RIGHT -> "right of";
        });
        where.setValue(fill.where());
        colour = new EditorFields.ColourField(fill.colour(), true);
        pattern = EditorFields.choice(fill.pattern());
    }

    private ComboBox<String> edge(String chosen) {
        ComboBox<String> box = Controls.choice(List.copyOf(edges.keySet()), edge -> edges.getOrDefault(edge, edge));
        box.setValue(chosen);
        box.setPrefWidth(115);
        return box;
    }

    List<Node> controls(Runnable remove) {
        Controls.setItems(from, edges.keySet());
        Controls.setItems(to, edges.keySet());
        return List.of(
                label, from, where, to, colour, pattern, Controls.iconButton(Feather.X, "Remove the fill", remove));
    }

    Fill read() {
        return new Fill(
                label.getText().strip(),
                from.getValue(),
                to.getValue(),
                where.getValue(),
                colour.value(),
                pattern.getValue());
    }
}
