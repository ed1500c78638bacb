package org.poreline.app.window.controls;

import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small controls that every panel is made of. */
public final class Controls {
    private Controls() {}

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A flat button with only an icon; the text is its tooltip and its accessible name. */
    public static Button iconButton(Ikon icon, String text, Runnable action) {
        Button button = button(text, action);
        button.setGraphic(new FontIcon(icon));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.getStyleClass().addAll(Styles.FLAT, "icon-only");
        button.setTooltip(tooltip(text));
        return button;
    }

    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        tooltip.setShowDelay(Duration.millis(450));
        tooltip.setShowDuration(Duration.INDEFINITE);
        return tooltip;
    }

    public static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("heading");
        return label;
    }

    /** Text that wraps and is never cut short. */
    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A {@link #paragraph} in a quieter colour. */
    public static Label note(String text) {
        Label label = paragraph(text);
        label.getStyleClass().add(Styles.TEXT_MUTED);
        return label;
    }

    /** A drop-down list with its first item chosen. Typing in it finds an item by any part of its name. */
    public static <T> ComboBox<T> choice(List<T> items, Function<T, String> name) {
        ComboBox<T> box = new ComboBox<>();
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public T fromString(String text) {
                return box.getValue();
            }
        });
        box.setVisibleRowCount(18);
        box.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (!box.isEditable()
                    && !event.isShortcutDown()
                    && !event.isAltDown()
                    && event.getCharacter().matches("[\\p{L}\\p{N}]")) {
                event.consume();
                box.hide();
                Finder.popUp(
                        box, event.getCharacter(), List.copyOf(box.getItems()), name, box.getSelectionModel()::select);
            }
        });
        setItems(box, items);
        return box;
    }

    /** Replaces a list's items if they differ, keeping the chosen one where it is still there. */
    public static <T> void setItems(ComboBox<T> box, Collection<T> items) {
        if (!box.getItems().equals(List.copyOf(items))) {
            T chosen = box.getValue();
            box.getItems().setAll(items);
            box.getSelectionModel().select(Math.max(0, box.getItems().indexOf(chosen)));
        }
    }

    /** Controls side by side. */
    public static HBox row(Node... children) {
        HBox row = new HBox(6, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** A control after its label. */
    public static HBox labelled(String text, Node control) {
        Label label = new Label(text);
        label.setLabelFor(control);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return row(label, control);
    }

    /** Controls side by side that wrap in a narrow panel. */
    public static FlowPane flow(Node... children) {
        FlowPane flow = new FlowPane(8, 4, children);
        flow.setMinHeight(Region.USE_PREF_SIZE);
        return flow;
    }

    /** Controls one above another, with a margin. */
    public static VBox column(Node... children) {
        VBox column = new VBox(6, children);
        column.setPadding(new Insets(6, 8, 6, 8));
        return column;
    }

    /** Lets a child of a row or column take the space that is left. */
    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Content that fills its panel, and scrolls only where the panel is below its minimum height. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setFitToHeight(true);
        return pane;
    }

    /** The visible nodes within a node, from top to bottom. The cells of lists and tables are left out. */
    public static Stream<Node> shownWithin(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent && !(node instanceof VirtualFlow)
                        ? parent.getChildrenUnmodifiable().stream().flatMap(Controls::shownWithin)
                        : Stream.empty());
    }

    /** Hides an empty pane, and gives it its children when it is first shown. JavaFX styles hidden controls too, which slows the start. */
    public static void hideUntilNeeded(Pane pane, Node... children) {
        show(pane, false);
        pane.visibleProperty().addListener((property, was, isShown) -> {
            if (isShown && pane.getChildren().isEmpty()) {
                pane.getChildren().setAll(children);
            }
        });
    }

    /** Shows or hides a node, which takes no space while hidden. */
    public static void show(Node node, boolean isShown) {
        node.setVisible(isShown);
        node.setManaged(isShown);
    }
}
