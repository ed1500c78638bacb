package org.poreline.app.window.controls;

import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.util.Duration;
import org.poreline.well.InvalidInputException;

/** Text fields that show a value of the open work and let the user type another. */
public final class Fields {
    private static final String SHOWN = "poreline.shown";

    private Fields() {}

    /** A field that reports changed text on Enter or on losing focus, and goes back to its value on Escape. */
    public static TextField committing(int columns, Consumer<String> typed) {
        TextField field = new TextField();
        field.setPrefColumnCount(columns);
        Runnable commit = () -> {
            String text = field.getText();
            if (!text.equals(shown(field))) {
                // Back to the old value, which stands unless the new one is accepted and shown.
                field.setText(shown(field));
                typed.accept(text.strip());
            }
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, was, isFocused) -> {
            if (!isFocused) {
                commit.run();
            }
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                field.setText(shown(field));
            }
        });
        return field;
    }

    /** Shows the current value in a {@link #committing} field, unless the user is typing another. */
    public static void show(TextField field, String value) {
        boolean isTyping = field.isFocused() && !field.getText().equals(shown(field));
        field.getProperties().put(SHOWN, value);
        if (!isTyping && !field.getText().equals(value)) {
            field.setText(value);
        }
    }

    /**
     * Typed text as a number.
     *
     * @throws InvalidInputException naming what it was meant to be
     */
    public static double number(String what, String text) {
        if (!text.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new InvalidInputException(what + " must be a number"
                    + (text.contains(",") ? " with a decimal point" : "") + ", not \"" + text + "\".");
        }
        return Double.parseDouble(text);
    }

    /** Runs an action once the values have stopped changing for a moment. */
    public static void afterTyping(Runnable action, ObservableValue<?>... values) {
        PauseTransition pause = new PauseTransition(Duration.millis(200));
        pause.setOnFinished(event -> action.run());
        for (ObservableValue<?> value : values) {
            value.addListener((property, old, now) -> pause.playFromStart());
        }
    }

    private static String shown(TextField field) {
        return (String) field.getProperties().getOrDefault(SHOWN, "");
    }
}
