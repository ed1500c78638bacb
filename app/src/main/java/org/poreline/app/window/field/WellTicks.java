package org.poreline.app.window.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.poreline.app.window.controls.Controls;

/** A list of wells to tick, each with a line or two on its state. */
final class WellTicks extends ScrollPane {
    /** One well. The index is its place in the project. */
    record Line(int index, String name, boolean isPossible, boolean isUsual, String state, String warning) {}

    private final Runnable changed;
    private final Map<Integer, Boolean> chosenByUser = new HashMap<>();
    private final Map<Integer, CheckBox> boxes = new HashMap<>();

    WellTicks(double width, double height, Runnable changed) {
        this.changed = changed;
        setId("well-ticks");
        setFitToWidth(true);
        setPrefSize(width, height);
        setMinSize(width, height);
        getStyleClass().add("table-preview");
    }

    /** A well that the user has ticked or cleared stays so. */
    void show(List<Line> lines) {
        VBox list = Controls.column();
        boxes.clear();
        for (Line line : lines) {
            CheckBox box = new CheckBox(line.name);
            box.setId("tick-" + line.index);
            box.setMnemonicParsing(false);
            box.setSelected(line.isPossible && chosenByUser.getOrDefault(line.index, line.isUsual));
            box.setDisable(!line.isPossible);
            box.selectedProperty().addListener((property, was, isTicked) -> {
                chosenByUser.put(line.index, isTicked);
                changed.run();
            });
            boxes.put(line.index, box);
            Label warning = Controls.paragraph(line.warning);
            warning.getStyleClass().add("warning-text");
            VBox entry = new VBox(1, box);
            Stream.of(Controls.note(line.state), warning)
                    .filter(label -> !label.getText().isEmpty())
                    .forEach(label -> {
                        label.setPadding(new Insets(0, 0, 0, 22));
                        entry.getChildren().add(label);
                    });
            list.getChildren().add(entry);
        }
        setContent(list);
    }

    Set<Integer> ticked() {
        return boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
