package org.poreline.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;

/** Finds an action of the menus by any words of its name, and runs it. */
final class ActionFinder {
    private record Action(String path, MenuItem item) {
        @Override
        public String toString() {
            return item.getAccelerator() == null
                    ? path
                    : path + "   (" + item.getAccelerator().getDisplayText() + ")";
        }

        boolean matches(String typed) {
            return Pattern.compile("\\s+")
                    .splitAsStream(typed.toLowerCase(Locale.ROOT))
                    .allMatch(path.toLowerCase(Locale.ROOT)::contains);
        }

        void run() {
            if (item instanceof CheckMenuItem toggle) {
                toggle.setSelected(!toggle.isSelected());
            }
            item.fire();
        }
    }

    private ActionFinder() {}

    static void show(Window owner, List<Menu> menus) {
        List<Action> all = menus.stream().flatMap(menu -> actions("", menu)).toList();
        TextField typed = new TextField();
        typed.setId("find-action");
        typed.setPromptText("Type any words of an action's name");
        ListView<Action> found = new ListView<>();
        found.getStyleClass().add(Styles.DENSE);
        found.setPrefSize(520, 320);
        found.setPlaceholder(new Label("No action that can be used now has these words in its name."));
        Runnable filter = () -> {
            found.getItems()
                    .setAll(all.stream()
                            .filter(action -> action.matches(typed.getText()))
                            .toList());
            found.getSelectionModel().selectFirst();
        };
        typed.textProperty().addListener((property, old, text) -> filter.run());
        filter.run();
        VBox content = new VBox(8, typed, Controls.growing(found));
        Dialog<ButtonType> dialog = Dialogs.show(owner, "Find an action", content);
        Runnable run = () -> Optional.ofNullable(found.getSelectionModel().getSelectedItem())
                .ifPresent(action -> {
                    dialog.close();
                    Platform.runLater(action::run);
                });
        found.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                run.run();
            }
        });
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                run.run();
                event.consume();
            } else if (typed.isFocused() && event.getCode() == KeyCode.DOWN) {
                found.getSelectionModel().selectNext();
                found.requestFocus();
                event.consume();
            }
        });
        Platform.runLater(typed::requestFocus);
    }

    private static Stream<Action> actions(String parents, MenuItem item) {
        if (item.isDisable() || item.getText() == null) {
            return Stream.empty();
        }
        return item instanceof Menu menu
                ? menu.getItems().stream()
                        .flatMap(child -> actions(parents + menu.getText().replace("_", "") + " > ", child))
                : Stream.of(new Action(parents + item.getText(), item));
    }
}
