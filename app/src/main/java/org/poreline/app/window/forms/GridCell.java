package org.poreline.app.window.forms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.geometry.Pos;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.poreline.app.window.controls.Controls;
import org.poreline.method.Parameter;

/** One value in the grid of zones and parameters. Its style and its icon tell where the value comes from. */
final class GridCell extends TableCell<Optional<String>, ShownSetting> {
    private final Parameter parameter;
    private final BiConsumer<Optional<String>, String> entered;
    private final Tooltip tooltip = Controls.tooltip("");
    private @Nullable TextField field;
    private Runnable keep = () -> {};

    /** The listener gets the cell's zone and what was entered for it. */
    GridCell(Parameter parameter, BiConsumer<Optional<String>, String> entered) {
        this.parameter = parameter;
        this.entered = entered;
        setAlignment(parameter.isNumeric() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
    }

    /** Styles a value, in a cell or in the legend. */
    static void style(Labeled label, ShownSetting.Source source) {
        label.getStyleClass().removeIf(name -> name.startsWith("source-"));
        label.getStyleClass().add("source-" + source.name().toLowerCase(Locale.ROOT));
        label.setGraphic(
                switch (source) {
                    case INHERITED -> new FontIcon(Feather.CORNER_DOWN_RIGHT);
                    case CALIBRATED -> new FontIcon(Feather.DROPLET);
                    default -> null;
                });
    }

    @Override
    protected void updateItem(@Nullable ShownSetting shown, boolean isEmpty) {
        super.updateItem(shown, isEmpty);
        if (!isEditing()) {
            showValue();
        }
    }

    private void showValue() {
        ShownSetting shown = isEmpty() ? null : getItem();
        setText(shown == null ? null : shown.setting().value());
        style(this, shown == null ? ShownSetting.Source.NONE : shown.source());
        setTooltip(shown == null ? null : tooltip);
        if (shown != null) {
            tooltip.setText(parameter.label() + ": "
                    + switch (shown.source()) {
                        case OWN -> "set here. Press Delete to remove the setting.";
                        case INHERITED -> "inherited from the whole well.";
                        case CALIBRATED, ASSUMED -> shown.setting().reason() + ".";
                        case DEFAULT -> "the default.";
                        case NONE -> "not set.";
                    });
            shown.shared().ifPresent(shared -> {
                setGraphic(new FontIcon(shared.icon()));
                tooltip.setText(parameter.label() + ". " + shared.sentence());
            });
        }
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (!isEditing() || field != null) {
            return;
        }
        Optional<String> zone = getTableView().getItems().get(getIndex());
        String value = getItem().setting().varies() ? "" : getItem().setting().value();
        Object firstLetters = getTableView().getProperties().remove(ZoneGrid.FIRST_LETTERS);
        TextField typed = new TextField(firstLetters == null ? value : firstLetters.toString());
        typed.setId("grid-editor");
        typed.setMinWidth(0);
        typed.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        // Leaving the cell in any way but Escape keeps what was typed, as in a spreadsheet.
        keep = () -> {
            if (firstLetters != null || !typed.getText().equals(value)) {
                entered.accept(zone, completed(typed.getText()));
            }
        };
        typed.focusedProperty().addListener((property, was, isFocused) -> {
            if (!isFocused && field != null) {
                cancelEdit();
            }
        });
        field = typed;
        setText(null);
        setGraphic(typed);
        typed.requestFocus();
        if (firstLetters == null) {
            typed.selectAll();
        } else {
            typed.end();
        }
    }

    // The first letters of a choice are enough, if they fit only one.
    private String completed(String text) {
        List<String> fitting = parameter.choices().stream()
                .filter(choice -> choice.regionMatches(true, 0, text, 0, text.length()))
                .toList();
        return fitting.size() == 1 && !text.isEmpty() ? fitting.get(0) : text;
    }

    private void key(KeyEvent event) {
        TableView<Optional<String>> table = getTableView();
        int row = getIndex();
        int column = table.getColumns().indexOf(getTableColumn());
        switch (event.getCode()) {
            case ENTER, DOWN -> row++;
            case UP -> row--;
            case TAB -> column += event.isShiftDown() ? -1 : 1;
            case ESCAPE -> field = null;
            default -> {
                return;
            }
        }
        event.consume();
        cancelEdit();
        table.requestFocus();
        ZoneGrid.moveTo(table, row, column);
    }

    @Override
    public void cancelEdit() {
        boolean isLeft = field != null;
        field = null;
        super.cancelEdit();
        showValue();
        if (isLeft) {
            keep.run();
        }
    }
}
