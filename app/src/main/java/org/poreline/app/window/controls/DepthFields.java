package org.poreline.app.window.controls;

import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.poreline.app.tracks.DepthFrame;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Fields for depths, on the scale and in the unit that the tracks are drawn on. They give back measured depths. */
public final class DepthFields {
    /** One such field. */
    public final class Field {
        public final TextField text = new TextField();
        private final String what;
        private double measured = Double.NaN;
        private String shown = "";

        private Field(String what) {
            this.what = what;
        }

        /** Shows a measured depth, or nothing for NaN. */
        public void show(double depth) {
            measured = depth;
            shown = Double.isNaN(depth)
                    ? ""
                    : Statistics.text(isAsStored() ? depth : Math.rint(frame.shown(depth) * 100) / 100, 10);
            text.setText(shown);
        }

        public boolean isBlank() {
            return text.getText().isBlank();
        }

        /** The measured depth. One that the user left as it was does not move by being rounded and converted. */
        public double read() {
            if (!shown.isEmpty() && text.getText().equals(shown)) {
                return measured;
            }
            double typed = Fields.number(what, text.getText());
            if (frame.isVertical() && !frame.extent().contains(typed)) {
                throw new InvalidInputException(
                        what + " is outside the logs, which run " + frame.extent() + " " + scale() + ".");
            }
            return isAsStored() ? typed : Math.rint(frame.measured(typed) * 1000) / 1000;
        }
    }

    private final DepthFrame frame;
    private final GridPane form;

    public DepthFields(Workbench workbench, GridPane form) {
        frame = DepthFrame.of(
                workbench.result().orElseThrow().well(), workbench.layout().orElseThrow());
        this.form = form;
    }

    /** The selection if there is one, else a short stretch at the cursor or in the middle of the well. */
    public static Interval likelyInterval(Workbench workbench, double length) {
        DepthAxis depth = workbench.result().orElseThrow().well().depth();
        double middle = Math.rint(depth.at(
                workbench.cursorProperty().get().map(cursor -> cursor.index()).orElse(depth.size() / 2)));
        return workbench
                .selectionProperty()
                .get()
                .span(depth)
                .map(span -> new Interval(Math.floor(span.top() * 100) / 100, Math.ceil(span.base() * 100) / 100))
                .orElse(new Interval(middle, middle + length));
    }

    /**
     * Adds a row to the form.
     *
     * @param what its name in a refusal, such as "The top"
     */
    public Field add(String label, String what, String id, double measured) {
        Field field = new Field(what);
        field.text.setId(id);
        field.text.setPrefColumnCount(8);
        field.show(measured);
        Dialogs.addRow(form, label + " (" + scale() + ")", field.text);
        return field;
    }

    /** Adds rows for a top and a base, whose ids are {@code top} and {@code base} after the prefix. */
    public Supplier<Interval> addInterval(String idPrefix, Interval interval) {
        Field top = add("Top", "The top", idPrefix + "top", interval.top());
        Field base = add("Base", "The base", idPrefix + "base", interval.base());
        return () -> new Interval(top.read(), base.read());
    }

    /** Gives the keyboard to the form's first field, once it is shown. */
    public void focusFirstField() {
        Platform.runLater(() -> form.getChildren().stream()
                .filter(TextField.class::isInstance)
                .findFirst()
                .ifPresent(Node::requestFocus));
    }

    private boolean isAsStored() {
        return !frame.isVertical() && frame.unit() == frame.axis().unit();
    }

    private String scale() {
        return frame.unit().symbol() + " " + frame.reference();
    }
}
