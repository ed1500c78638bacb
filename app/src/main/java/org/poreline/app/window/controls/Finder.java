package org.poreline.app.window.controls;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.jspecify.annotations.Nullable;

/** A field above a list, in which typing any words of an item's name finds the item. */
public final class Finder<T> extends VBox {
    private final TextField typed = new TextField();
    private final ListView<T> found = new ListView<>();
    private final List<T> items;
    private final Function<T, String> name;

    public Finder(List<T> items, Function<T, String> name, Consumer<T> chosen) {
        super(6);
        this.items = items;
        this.name = name;
        typed.setId("find");
        typed.setPromptText("Type any part of a name");
        typed.textProperty().addListener((property, old, text) -> filter());
        Runnable choose = () ->
                Optional.ofNullable(found.getSelectionModel().getSelectedItem()).ifPresent(chosen);
        found.getStyleClass().add(Styles.DENSE);
        found.setFocusTraversable(false);
        found.setPlaceholder(Controls.note("Nothing has these words in its name."));
        found.setCellFactory(list -> new Row(choose));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case ENTER -> choose.run();
                case DOWN -> move(1);
                case UP -> move(-1);
                default -> {
                    return;
                }
            }
            event.consume();
        });
        getChildren().addAll(typed, Controls.growing(found));
        filter();
    }

    /** Opens a finder below a control, with some letters already typed. */
    public static <T> void popUp(
            Node below, String letters, List<T> items, Function<T, String> name, Consumer<T> chosen) {
        Popup popup = new Popup();
        Finder<T> finder = new Finder<>(items, name, item -> {
            popup.hide();
            chosen.accept(item);
        });
        Bounds anchor = below.localToScreen(below.getLayoutBounds());
        finder.getStyleClass().add("finder");
        finder.setPrefSize(Math.max(300, anchor.getWidth()), 280);
        finder.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // Or Escape would also close the dialog that the control is in.
            if (event.getCode() == KeyCode.ESCAPE) {
                popup.hide();
                event.consume();
            }
        });
        popup.getContent().add(finder);
        popup.setAutoHide(true);
        popup.show(below, anchor.getMinX(), anchor.getMaxY());
        finder.start(letters);
    }

    /** Takes the keyboard. */
    public void start(String letters) {
        typed.setText(letters);
        typed.requestFocus();
        typed.end();
    }

    private void move(int rows) {
        int row = Math.max(
                0,
                Math.min(found.getItems().size() - 1, found.getSelectionModel().getSelectedIndex() + rows));
        found.getSelectionModel().select(row);
        found.scrollTo(Math.max(0, row - 5));
    }

    private void filter() {
        String text = typed.getText().strip().toLowerCase(Locale.ROOT);
        List<String> words = Pattern.compile("\\s+").splitAsStream(text).toList();
        found.getItems()
                .setAll(items.stream()
                        .filter(item -> words.stream().allMatch(lowerName(item)::contains))
                        .sorted(Comparator.comparingInt(item -> distance(lowerName(item), text)))
                        .toList());
        found.getSelectionModel().selectFirst();
        found.scrollTo(0);
    }

    private String lowerName(T item) {
        return name.apply(item).toLowerCase(Locale.ROOT);
    }

    // Typing DT must find DT before DTS, and both before HDT.
    private static int distance(String name, String text) {
        String spaced = " " + name + " ";
        return spaced.startsWith(" " + text + " ")
                ? 0
                : name.startsWith(text) ? 1 : spaced.contains(" " + text) ? 2 : 3;
    }

    private final class Row extends ListCell<T> {
        Row(Runnable choose) {
            setOnMouseClicked(event -> {
                if (!isEmpty()) {
                    choose.run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable T item, boolean isEmpty) {
            super.updateItem(item, isEmpty);
            setText(isEmpty || item == null ? "" : name.apply(item));
        }
    }
}
