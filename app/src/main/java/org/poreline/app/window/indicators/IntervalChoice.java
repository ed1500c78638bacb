package org.poreline.app.window.indicators;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Result;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** An interval that is typed, or taken from the selection, a water pick or a zone. */
final class IntervalChoice {
    private final Workbench workbench;
    private final Runnable changed;
    private final TextField top;
    private final TextField base;
    private final MenuButton from = new MenuButton("Take from");
    private final HBox row;

    IntervalChoice(Workbench workbench, String label, Runnable changed) {
        this.workbench = workbench;
        this.changed = changed;
        top = field(label + "-top");
        base = field(label + "-base");
        from.setId(label + "-from");
        row = Controls.labelled(label, top);
        ((Label) row.getChildren().get(0)).setPrefWidth(84);
        row.getChildren().addAll(base, from);
    }

    private TextField field(String id) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(id.substring(id.indexOf('-') + 1));
        field.setPrefColumnCount(5);
        field.setOnAction(event -> changed.run());
        field.focusedProperty().addListener((property, was, isFocused) -> changed.run());
        return field;
    }

    HBox node() {
        return row;
    }

    /** Lists the result's picks and zones, and starts on the suggestion if nothing is chosen yet. */
    void refresh(Result result, Optional<Interval> suggestion) {
        if (top.getText().isBlank() && base.getText().isBlank() && !top.isFocused()) {
            suggestion.ifPresent(this::show);
        }
        if (from.isShowing()) {
            return;
        }
        from.getItems()
                .setAll(Controls.menuItem(
                        "The selection",
                        () -> workbench
                                .selectionProperty()
                                .get()
                                .span(result.well().depth())
                                .ifPresentOrElse(
                                        this::choose,
                                        () -> workbench.refuse("Select some depths on the tracks first."))));
        result.interpretation()
                .picks()
                .forEach(pick -> from.getItems().add(Controls.menuItem("Water pick " + pick, () -> choose(pick))));
        result.interpretation()
                .zones()
                .forEach(zone ->
                        from.getItems().add(Controls.menuItem("Zone " + zone.name(), () -> choose(zone.interval()))));
    }

    private void choose(Interval interval) {
        show(interval);
        changed.run();
    }

    private void show(Interval interval) {
        top.setText(Statistics.text(interval.top(), 6));
        base.setText(Statistics.text(interval.base(), 6));
    }

    Interval read() {
        if (top.getText().isBlank() || base.getText().isBlank()) {
            throw new InvalidInputException("Choose a water and a hydrocarbon interval above.");
        }
        return new Interval(Fields.number("The top", top.getText()), Fields.number("The base", base.getText()));
    }
}
