package org.poreline.app.window.controls;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** A read-only table of text that sizes its columns to fit, sets numbers to the right, and copies to a spreadsheet. */
public final class TextTable extends TableView<List<String>> implements Copyable {
    private static final double TEXT_SIZE = 12;
    private static final Font CELL_FONT = Font.font(TEXT_SIZE);
    private static final Font HEADING_FONT = Font.font(CELL_FONT.getFamily(), FontWeight.BOLD, TEXT_SIZE);
    private static final double CELL_PADDING = 18;
    private static final double WIDEST_CELL = 490;
    // Only the cell with the most letters is measured, and another may have wider ones.
    private static final double WIDER_LETTERS = 1.08;

    private List<String> headings = List.of();

    public TextTable(String whenEmpty) {
        setPlaceholder(Controls.note(whenEmpty));
        getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setContextMenu(new ContextMenu(Controls.menuItem("Copy", this::copy)));
        setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy();
            }
        });
    }

    /** A heading may have a second line, after a line break, for its unit. */
    public void show(List<String> newHeadings, List<List<String>> rows) {
        if (!newHeadings.equals(headings)) {
            headings = List.copyOf(newHeadings);
            getColumns().clear();
            for (int c = 0; c < headings.size(); c++) {
                int index = c;
                TableColumn<List<String>, String> column = new TableColumn<>(headings.get(c));
                column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(cell(cell.getValue(), index)));
                column.setSortable(false);
                column.setReorderable(false);
                getColumns().add(column);
            }
        }
        if (!rows.equals(getItems())) {
            getItems().setAll(rows);
        }
        for (int c = 0; c < headings.size(); c++) {
            int index = c;
            List<String> cells =
                    rows.stream().limit(500).map(row -> cell(row, index)).toList();
            String longest =
                    cells.stream().max(Comparator.comparingInt(String::length)).orElse("");
            double widest = Math.max(width(headings.get(c), HEADING_FONT), WIDER_LETTERS * width(longest, CELL_FONT));
            boolean isNumeric = cells.stream().allMatch(text -> text.matches("[-+–—]?[\\d.,]*( ?%)?|absent"));
            getColumns().get(c).setPrefWidth(Math.ceil(Math.min(widest, WIDEST_CELL)) + CELL_PADDING);
            getColumns().get(c).setStyle(isNumeric ? "-fx-alignment: center-right;" : "");
        }
    }

    @Override
    public String kind() {
        return "table";
    }

    @Override
    public boolean canCopy() {
        return !getItems().isEmpty();
    }

    /** Copies the headings and the selected rows; all rows, unless several are selected. */
    @Override
    public void copy() {
        List<List<String>> selected = getSelectionModel().getSelectedItems();
        Clipboards.copy(Stream.concat(Stream.of(headings), (selected.size() > 1 ? selected : getItems()).stream()));
    }

    private static double width(String text, Font font) {
        Text measured = new Text(text);
        measured.setFont(font);
        return measured.getLayoutBounds().getWidth();
    }

    private static String cell(List<String> row, int index) {
        return index < row.size() ? row.get(index) : "";
    }
}
