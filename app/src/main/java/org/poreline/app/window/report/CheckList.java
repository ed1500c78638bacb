package org.poreline.app.window.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.geometry.Insets;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.poreline.app.window.controls.Controls;

/** A tick for each of some items. */
final class CheckList<T> extends VBox {
    private final Map<T, CheckBox> boxes = new LinkedHashMap<>();

    CheckList(String id, List<T> items, Function<T, String> name, Predicate<T> isTicked, Runnable changed) {
        super(5);
        setId(id);
        setPadding(new Insets(8, 4, 4, 4));
        for (T item : items) {
            CheckBox box = new CheckBox(name.apply(item));
            box.setMnemonicParsing(false);
            box.setSelected(isTicked.test(item));
            box.selectedProperty().addListener((property, was, now) -> changed.run());
            boxes.put(item, box);
        }
        getChildren()
                .add(Controls.row(
                        Controls.button("All", () -> tickAll(true)), Controls.button("None", () -> tickAll(false))));
        getChildren().addAll(boxes.values());
    }

    private void tickAll(boolean isTicked) {
        boxes.values().forEach(box -> box.setSelected(isTicked));
    }

    List<T> all() {
        return List.copyOf(boxes.keySet());
    }

    List<T> ticked() {
        return boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }
}
