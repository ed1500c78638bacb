package org.poreline.app.window.tracks;

import java.util.List;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import org.poreline.app.layout.Colour;
import org.poreline.app.tracks.Palette;
import org.poreline.app.window.controls.Controls;

/** The small controls in the rows of the track editor. */
final class EditorFields {
    /** A list of the named colours, beside a picker for any other. */
    static final class ColourField extends HBox {
        private final ComboBox<Colour> named;
        private final ColorPicker picker = new ColorPicker();

        ColourField(Colour colour, boolean isFill) {
            super(3);
            setAlignment(Pos.CENTER_LEFT);
            named = Controls.choice(
                    Colour.NAMES.stream()
                            .map(Colour::new)
                            .filter(known -> isFill || !known.equals(Colour.FLUID))
                            .toList(),
                    known -> known.equals(Colour.FLUID) ? "by fluid" : known.text());
            named.setPrefWidth(88);
            named.valueProperty().addListener((property, old, chosen) -> picker.setValue(shown(chosen)));
            picker.setStyle("-fx-color-label-visible: false;");
            picker.setPrefHeight(24);
            picker.setMinHeight(24);
            picker.setAccessibleText("Any colour");
            picker.valueProperty().addListener((property, old, picked) -> {
                if (!picked.equals(shown(named.getValue()))) {
                    choose(new Colour("#" + picked.toString().substring(2, 8)));
                }
            });
            choose(colour);
            picker.setValue(shown(colour));
            getChildren().addAll(named, picker);
        }

        private void choose(Colour colour) {
            if (!named.getItems().contains(colour)) {
                named.getItems().add(colour);
            }
            named.setValue(colour);
        }

        private static Color shown(Colour colour) {
            java.awt.Color painted = Palette.LIGHT.colour(colour);
            return Color.rgb(painted.getRed(), painted.getGreen(), painted.getBlue());
        }

        Colour value() {
            return named.getValue();
        }
    }

    private EditorFields() {}

    static TextField text(String text, int columns, String id) {
        TextField field = new TextField(text);
        field.setPrefColumnCount(columns);
        field.setId(id);
        return field;
    }

    static <E extends Enum<E>> ComboBox<E> choice(E value) {
        ComboBox<E> box = Controls.choice(
                List.of(value.getDeclaringClass().getEnumConstants()),
                item -> item.name().toLowerCase(Locale.ROOT));
        box.setValue(value);
        return box;
    }

    /** Fills a grid with rows of controls, under headings if there are any rows. */
    static void tabulate(GridPane grid, List<String> headings, List<List<Node>> rows) {
        grid.getChildren().clear();
        grid.setHgap(6);
        grid.setVgap(4);
        if (!rows.isEmpty()) {
            grid.addRow(0, headings.stream().map(Label::new).toArray(Node[]::new));
        }
        for (int r = 0; r < rows.size(); r++) {
            grid.addRow(r + 1, rows.get(r).toArray(Node[]::new));
        }
    }
}
