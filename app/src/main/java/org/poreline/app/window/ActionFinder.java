package org.poreline.app.window;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Finder;
import org.poreline.app.window.views.ViewCatalogue;
import org.poreline.app.window.views.ViewPane;
import org.poreline.engine.internal.AllParameters;
import org.poreline.method.Parameter;

/** Finds by its name anything that can be done: a menu's action, a button on the screen, a view or a parameter. */
final class ActionFinder {
    /** Something to do, named with the way to it, as in "File > Save project". */
    record Action(String name, Runnable run) {}

    private ActionFinder() {}

    static void show(Window owner, List<Action> actions) {
        StackPane content = new StackPane();
        Finder<Action> finder = new Finder<>(actions, Action::name, action -> {
            content.getScene().getWindow().hide();
            Platform.runLater(action.run);
        });
        finder.setPrefSize(600, 360);
        content.getChildren().add(finder);
        Dialogs.show(owner, "Find an action", content);
        Platform.runLater(() -> finder.start(""));
    }

    static Stream<Action> ofViews(ViewCatalogue catalogue, Consumer<String> show) {
        return catalogue.all().stream()
                .map(view -> new Action("Show > " + view.title(), () -> show.accept(view.title())));
    }

    static Stream<Action> ofParameters(Consumer<List<Parameter>> show) {
        return AllParameters.stream()
                .map(parameter -> new Action(
                        "Set > " + parameter.label() + " (" + parameter.key() + ")",
                        () -> show.accept(List.of(parameter))));
    }

    /** The actions of a menu that can be used now. */
    static Stream<Action> inMenu(String parents, MenuItem item) {
        if (item.isDisable() || item.getText() == null) {
            return Stream.empty();
        }
        if (item instanceof Menu menu) {
            fill(menu.getOnShowing());
            String name = menu.isMnemonicParsing() ? menu.getText().replace("_", "") : menu.getText();
            return menu.getItems().stream().flatMap(child -> inMenu(parents + name + " > ", child));
        }
        String keys = item.getAccelerator() == null
                ? ""
                : "   (" + item.getAccelerator().getDisplayText() + ")";
        return Stream.of(new Action(parents + plainName(item) + keys, () -> {
            if (item instanceof CheckMenuItem toggle) {
                toggle.setSelected(!toggle.isSelected());
            }
            item.fire();
        }));
    }

    // "Undo: Add zone" must not be found in place of "Add zone".
    private static String plainName(MenuItem item) {
        return item.getUserData() instanceof String verb ? verb : item.getText();
    }

    // Some menus are filled only as they open.
    private static void fill(@Nullable EventHandler<Event> onShowing) {
        if (onShowing != null) {
            onShowing.handle(new Event(Event.ANY));
        }
    }

    /** The buttons and drop-down menus that can be used now within a pane. */
    static Stream<Action> onScreen(String place, Node pane) {
        return Controls.shownWithin(pane)
                .filter(node -> node.getScene() != null && !node.isDisabled() && !ViewPane.isChooser(node))
                .flatMap(node -> {
                    if (node instanceof MenuButton menu) {
                        fill(menu.getOnShowing());
                        String name = menu.getText().equals(place) ? "" : menu.getText() + " > ";
                        return menu.getItems().stream().flatMap(item -> inMenu(place + " > " + name, item));
                    }
                    return node instanceof ButtonBase button && !name(button).isEmpty()
                            ? Stream.of(new Action(place + " > " + name(button), button::fire))
                            : Stream.empty();
                });
    }

    // A button such as "m" is named by its tooltip.
    private static String name(ButtonBase button) {
        String text = Objects.requireNonNullElse(button.getText(), "");
        return text.length() > 2 || button.getTooltip() == null
                ? text
                : button.getTooltip().getText();
    }
}
