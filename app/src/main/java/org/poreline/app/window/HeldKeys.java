package org.poreline.app.window;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Makes a shortcut act once, however long its key is held. The system repeats a held key many times a second. */
final class HeldKeys {
    private static final List<KeyCombination> REPEATING = List.of(Menus.UNDO, Menus.REDO);

    private static KeyCode held = KeyCode.UNDEFINED;

    static {
        // A dialog that a shortcut opens gets the key's release, and not every platform says that the focus has moved.
        Window.getWindows().addListener((InvalidationListener) changed -> forget());
    }

    private HeldKeys() {}

    static void watch(Stage stage) {
        stage.addEventFilter(KeyEvent.KEY_PRESSED, press -> pressed(press, stage.getScene()));
        stage.addEventFilter(KeyEvent.KEY_RELEASED, release -> forget());
        stage.focusedProperty().addListener((property, was, is) -> forget());
    }

    private static void pressed(KeyEvent press, Scene scene) {
        if (press.getCode() == held
                && scene.getAccelerators().keySet().stream()
                        .anyMatch(shortcut -> shortcut.match(press) && !REPEATING.contains(shortcut))) {
            press.consume();
        }
        held = press.getCode();
    }

    private static void forget() {
        held = KeyCode.UNDEFINED;
    }
}
