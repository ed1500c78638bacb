package org.poreline.app.window.views;

import atlantafx.base.theme.Styles;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.Scope;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.controls.Clipboards;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Copyable;
import org.poreline.app.window.controls.Fields;
import org.poreline.app.window.state.Workbench;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Statistics;

/** The values of the curves by depth, linked to the selection, to read or to copy into a spreadsheet. */
public final class ValuesPanel implements View.Panel {
    private static final List<String> USUAL_OUTPUTS =
            List.of("VSH", "PHIT", "PHIE", "SWT", "SWE", "VPVS", "KF", "SWA", "SWA_P50", "PHC", "FLUID");
    private static final int MOST_COPIED = 200_000;
    private static final int COPIED_DIGITS = 12;

    private record Column(String heading, Curve curve, boolean isComputed) {
        String text(int index, int digits) {
            double value = curve.values().at(index);
            return Double.isNaN(value) ? "" : Statistics.text(value, digits);
        }
    }

    private final Workbench workbench;
    private final TableView<Integer> table = new Values();
    private final TextField names = Fields.committing(12, this::choose);
    private final CheckBox onlySelected = new CheckBox("Selected only");
    private final Node node;
    private List<Column> columns = List.of();
    private String wanted = "";
    private int[] rows = new int[0];
    private boolean isSelecting;

    public ValuesPanel(Workbench workbench) {
        this.workbench = workbench;
        table.setId("values");
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        table.setFixedCellSize(22);
        table.setPrefHeight(100);
        table.setPlaceholder(Controls.note("No samples are selected."));
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.setOnMouseClicked(event -> selectRows());
        table.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy();
            }
        });
        names.setPromptText("Curves, such as GR KF, or *");
        onlySelected.setSelected(!workbench.selectionProperty().get().isEmpty());
        onlySelected.setOnAction(event -> workbench.scope().ifPresent(this::refresh));
        workbench.selectionProperty().addListener((property, old, selection) -> follow(selection));
        node = Controls.column(
                Controls.row(Controls.growing(names), onlySelected, Controls.button("Copy", this::copy)),
                Controls.growing(table),
                Controls.note("* Computed: double-click a value for its equation."));
    }

    @Override
    public Node node() {
        return node;
    }

    private void choose(String text) {
        wanted = text;
        Fields.show(names, text);
        workbench.scope().ifPresent(this::refresh);
    }

    @Override
    public void refresh(Scope scope) {
        List<Column> next = columns(scope.result());
        boolean isSameShape = headings(next).equals(headings(columns));
        columns = next;
        if (!isSameShape) {
            table.getColumns().clear();
            for (int c = 0; c < columns.size(); c++) {
                table.getColumns().add(tableColumn(c));
            }
        }
        Selection selection = workbench.selectionProperty().get();
        int[] shown = scope.indices()
                .filter(i -> !onlySelected.isSelected() || selection.contains(i))
                .toArray();
        if (!Arrays.equals(shown, rows)) {
            rows = shown;
            table.setItems(FXCollections.observableList(boxed(shown)));
        }
        table.refresh();
    }

    private static List<Integer> boxed(int[] indices) {
        return new AbstractList<>() {
            @Override
            public Integer get(int row) {
                return indices[row];
            }

            @Override
            public int size() {
                return indices.length;
            }
        };
    }

    private static List<String> headings(List<Column> columns) {
        return columns.stream().map(Column::heading).toList();
    }

    private List<Column> columns(Result result) {
        DepthAxis depth = result.well().depth();
        List<Column> found = new ArrayList<>();
        found.add(column(Curve.of("Depth", depth.unit().symbol(), "", depth.values()), false));
        if (wanted.isBlank()) {
            USUAL_OUTPUTS.forEach(name -> result.curve(name).ifPresent(curve -> found.add(column(curve, true))));
            result.well().mapping().values().forEach(mapped -> found.add(column(mapped.converted(), false)));
        } else if (wanted.equals("*")) {
            result.well().curves().forEach(curve -> found.add(column(curve, false)));
            result.curves().forEach(curve -> found.add(column(curve, true)));
        } else {
            for (String name : wanted.split("[\\s,]+", -1)) {
                result.curve(name).ifPresent(curve -> found.add(column(curve, true)));
                result.well().curve(name).ifPresent(curve -> found.add(column(curve, false)));
            }
        }
        return found;
    }

    private static Column column(Curve curve, boolean isComputed) {
        return new Column(curve.name() + (isComputed ? "*" : "") + "\n" + curve.unit(), curve, isComputed);
    }

    private TableColumn<Integer, String> tableColumn(int position) {
        TableColumn<Integer, String> column = new TableColumn<>(columns.get(position).heading);
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(position == 0 ? 82 : 74);
        column.setStyle("-fx-alignment: center-right;");
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(
                position < columns.size()
                                && cell.getValue()
                                        < columns.get(0).curve.values().size()
                        ? columns.get(position).text(cell.getValue(), position == 0 ? 8 : 4)
                        : ""));
        column.setCellFactory(ignored -> {
            TableCell<Integer, String> cell = new TableCell<>() {
                @Override
                protected void updateItem(@Nullable String text, boolean isEmpty) {
                    super.updateItem(text, isEmpty);
                    setText(isEmpty ? null : text);
                }
            };
            cell.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !cell.isEmpty() && columns.get(position).isComputed) {
                    workbench.explain(columns.get(position).curve.name(), rows[cell.getIndex()]);
                }
            });
            return cell;
        });
        return column;
    }

    private void selectRows() {
        if (!onlySelected.isSelected()) {
            BitSet samples = new BitSet();
            table.getSelectionModel().getSelectedItems().forEach(samples::set);
            isSelecting = true;
            workbench.selectionProperty().set(Selection.of(samples));
            isSelecting = false;
        }
    }

    private void follow(Selection selection) {
        if (isSelecting || node.getScene() == null) {
            return;
        }
        table.getSelectionModel().clearSelection();
        onlySelected.setSelected(!selection.isEmpty());
        workbench.scope().ifPresent(this::refresh);
    }

    private final class Values extends TableView<Integer> implements Copyable {
        @Override
        public String kind() {
            return "table";
        }

        @Override
        public boolean canCopy() {
            return !getItems().isEmpty();
        }

        @Override
        public void copy() {
            ValuesPanel.this.copy();
        }
    }

    private void copy() {
        List<Integer> selected = table.getSelectionModel().getSelectedItems();
        List<Integer> copied = selected.size() > 1 ? selected : table.getItems();
        if (copied.size() > MOST_COPIED) {
            workbench.refuse("That is too many rows for the clipboard. Select fewer, or export the logs.");
            return;
        }
        Clipboards.copy(Stream.concat(
                Stream.of(
                        columns.stream().map(column -> column.curve.toString()).toList()),
                copied.stream()
                        .map(index -> columns.stream()
                                .map(column -> column.text(index, COPIED_DIGITS))
                                .toList())));
        workbench.inform("Copied " + copied.size() + " rows.");
    }
}
