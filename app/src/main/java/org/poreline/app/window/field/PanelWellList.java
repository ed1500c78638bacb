package org.poreline.app.window.field;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.FieldPlan;

/** All wells, with those of the correlation panel ticked and first. A well with no location can be chosen here too. */
final class PanelWellList {

    private record Row(int place, String text, boolean isChosen) {}

    private final PanelEdits edits;
    private final ListView<Row> list = new ListView<>();
    private final VBox node;

    PanelWellList(Workbench workbench) {
        edits = new PanelEdits(workbench);
        list.setId("panel-wells");
        list.getStyleClass().add("dense");
        list.setCellFactory(view -> new RowCell());
        Button locate = Controls.button(
                "Location…",
                () -> withSelected(
                        place -> LocationDialog.show(workbench, list.getScene().getWindow(), place)));
        Button up = Controls.iconButton(
                Feather.ARROW_UP, "Move left in the panel", () -> withSelected(place -> edits.move(place, -1)));
        Button down = Controls.iconButton(
                Feather.ARROW_DOWN, "Move right in the panel", () -> withSelected(place -> edits.move(place, 1)));
        Stream.of(locate, up, down)
                .forEach(button -> button.disableProperty()
                        .bind(list.getSelectionModel().selectedItemProperty().isNull()));
        node = Controls.column(
                Controls.heading("Wells of the correlation panel"),
                Controls.note("Click the wells on the plan in the order that you want, or tick them here."),
                Controls.growing(list),
                Controls.row(
                        Controls.button(
                                "All", () -> edits.change("Put all wells in the panel", PanelSetup::withAllWells)),
                        Controls.button(
                                "None", () -> edits.change("Empty the panel", setup -> setup.withWells(List.of()))),
                        up,
                        down,
                        locate));
        node.setPrefWidth(280);
    }

    Node node() {
        return node;
    }

    private void withSelected(IntConsumer action) {
        Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(row -> action.accept(row.place));
    }

    void refresh(FieldPlan plan) {
        List<Integer> chosen = edits.places();
        List<Row> rows = Stream.concat(
                        chosen.stream(),
                        IntStream.range(0, edits.project().wells().size())
                                .boxed()
                                .filter(place -> !chosen.contains(place)))
                .map(place -> new Row(
                        place,
                        edits.project().wells().get(place).well().name()
                                + plan.unplaced().stream()
                                        .filter(well -> well.index() == place)
                                        .map(well -> " (" + well.reason() + ")")
                                        .findFirst()
                                        .orElse(""),
                        chosen.contains(place)))
                .toList();
        if (!rows.equals(list.getItems())) {
            Row selected = list.getSelectionModel().getSelectedItem();
            list.getItems().setAll(rows);
            rows.stream()
                    .filter(row -> selected != null && row.place == selected.place)
                    .forEach(list.getSelectionModel()::select);
        }
    }

    private final class RowCell extends ListCell<Row> {

        private final CheckBox tick = new CheckBox();

        RowCell() {
            tick.setOnAction(event -> edits.toggle(getItem().place));
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean isEmpty) {
            super.updateItem(row, isEmpty);
            setText(row == null ? null : row.text);
            setGraphic(row == null ? null : tick);
            if (row != null) {
                tick.setSelected(row.isChosen);
                tick.setAccessibleText(row.text);
            }
        }
    }
}
