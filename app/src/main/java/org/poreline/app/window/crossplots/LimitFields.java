package org.poreline.app.window.crossplots;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Workbench;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Two fields for the ends of a range, either of which may be left blank. */
final class LimitFields {
    private final Workbench workbench;
    private final Runnable changed;
    private final List<TextField> fields = List.of(field(0), field(1));
    private final double[] typed = {Double.NaN, Double.NaN};
    private BiFunction<Double, Double, String> objection = (from, to) -> "";

    LimitFields(Workbench workbench, String id, Runnable changed) {
        this.workbench = workbench;
        this.changed = changed;
        fields.get(0).setId(id + "-from");
        fields.get(1).setId(id + "-to");
    }

    private TextField field(int end) {
        return Fields.committing(4, text -> set(end, text));
    }

    /** Refuses a pair of limits, of which either may be NaN, for which the check gives a sentence. */
    void checkWith(BiFunction<Double, Double, String> check) {
        objection = check;
    }

    private void set(int end, String text) {
        try {
            double[] wanted = typed.clone();
            wanted[end] = text.isEmpty() ? Double.NaN : Fields.number("A limit", text);
            String refusal = objection.apply(wanted[0], wanted[1]);
            if (!refusal.isEmpty()) {
                throw new InvalidInputException(refusal);
            }
            typed[end] = wanted[end];
            Fields.show(fields.get(end), text);
            changed.run();
        } catch (InvalidInputException refusal) {
            workbench.refuse(String.valueOf(refusal.getMessage()));
        }
    }

    HBox row(String label) {
        HBox row = Controls.labelled(label, fields.get(0));
        row.getChildren().add(Controls.labelled("to", fields.get(1)));
        return row;
    }

    double from() {
        return typed[0];
    }

    double to() {
        return typed[1];
    }

    /** Shows in grey what a blank field stands for. */
    void hint(double from, double to) {
        fields.get(0).setPromptText(Statistics.text(from, 3));
        fields.get(1).setPromptText(Statistics.text(to, 3));
    }

    void clear() {
        Arrays.fill(typed, Double.NaN);
        fields.forEach(field -> Fields.show(field, ""));
    }
}
