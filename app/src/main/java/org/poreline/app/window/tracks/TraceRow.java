package org.poreline.app.window.tracks;

import java.util.List;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Scale;
import org.poreline.app.layout.Trace;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Fields;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** One curve's row in the track editor. */
final class TraceRow {
    static final List<String> HEADINGS = List.of("Curve", "Label", "Left", "Right", "Log", "Colour", "Line", "Weight");

    /** The trace as it was when the row was made. */
    final Trace original;

    final String name;

    private final TextField label;
    private final TextField left;
    private final TextField right;
    private final CheckBox logarithmic = new CheckBox();
    private final EditorFields.ColourField colour;
    private final ComboBox<Trace.Style> style;
    private final TextField weight;

    TraceRow(Trace trace, String name) {
        this.original = trace;
        this.name = name;
        String id = trace.curve().name().replaceAll("\\W", "-");
        label = EditorFields.text(trace.label(), 6, "label-" + id);
        left = EditorFields.text(Statistics.text(trace.scale().left(), 15), 4, "left-" + id);
        right = EditorFields.text(Statistics.text(trace.scale().right(), 15), 4, "right-" + id);
        logarithmic.setSelected(trace.scale().logarithmic());
        colour = new EditorFields.ColourField(trace.colour(), false);
        style = EditorFields.choice(trace.style());
        weight = EditorFields.text(Statistics.text(trace.weight(), 4), 3, "weight-" + id);
    }

    CurveRef curve() {
        return original.curve();
    }

    List<Node> controls(Runnable remove) {
        return List.of(
                new Label(name),
                label,
                left,
                right,
                logarithmic,
                colour,
                style,
                weight,
                Controls.iconButton(Feather.X, "Remove " + name, remove));
    }

    /** Makes another row's scale follow edits of this one's, while the box is ticked. */
    void lead(TraceRow other, CheckBox isLinked) {
        lead(left.textProperty(), other.left.textProperty(), isLinked);
        lead(right.textProperty(), other.right.textProperty(), isLinked);
        lead(logarithmic.selectedProperty(), other.logarithmic.selectedProperty(), isLinked);
    }

    private static <T> void lead(Property<T> leader, Property<T> follower, CheckBox isLinked) {
        leader.addListener((property, old, now) -> {
            if (isLinked.isSelected() && !now.equals(follower.getValue())) {
                follower.setValue(now);
            }
        });
    }

    Trace read() {
        try {
            Scale scale = new Scale(
                    Fields.number("The left limit", left.getText()),
                    Fields.number("The right limit", right.getText()),
                    logarithmic.isSelected());
            return new Trace(
                    curve(),
                    label.getText().strip(),
                    scale,
                    colour.value(),
                    style.getValue(),
                    Fields.number("The weight", weight.getText()));
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(name + ": " + refusal.getMessage());
        }
    }
}
