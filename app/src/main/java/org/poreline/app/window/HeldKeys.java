package org.poreline.app.window;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** Makes a shortcut act once, however long its key is held. The system repeats a held key many times a second. */
final class HeldKeys {
    private static final List<KeyCombination> REPEATING = List.of(Menus.UNDO, Menus.REDO);

    private KeyCode held = KeyCode.UNDEFINED;

    private HeldKeys() {}

    static void watch(Stage stage) {
        HeldKeys keys = new HeldKeys();
        stage.addEventFilter(KeyEvent.KEY_PRESSED, press -> keys.pressed(press, stage.getScene()));
        stage.addEventFilter(KeyEvent.KEY_RELEASED, release -> keys.forget());
        // A dialog that the shortcut opens gets the key's release.
        stage.focusedProperty().addListener((property, was, is) -> keys.forget());
    }

    private void pressed(KeyEvent press, Scene scene) {
        if (press.getCode() == held
                && scene.getAccelerators().keySet().stream()
                        .anyMatch(shortcut -> shortcut.match(press) && !REPEATING.contains(shortcut))) {
            press.consume();
        }
        held = press.getCode();
    }

    private void forget() {
        held = KeyCode.UNDEFINED;
    }
}
