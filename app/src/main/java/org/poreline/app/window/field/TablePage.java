package org.poreline.app.window.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.stage.FileChooser.ExtensionFilter;
import org.poreline.app.Failures;
import org.poreline.app.field.FieldRecord;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.field.FieldTable;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.logs.Table;
import org.poreline.well.InvalidInputException;

/** The field table, which follows every edit. */
final class TablePage implements FieldPane.Page {

    /** Which rows are shown, and in what order. */
    private record Rows(String name, boolean isByZone, Optional<String> zone) {
        FieldTable of(FieldTable all) {
            return zone.map(all::in).orElseGet(() -> isByZone ? all.byZone() : all);
        }
    }

    private final Workbench workbench;
    private final FieldFigures figures;
    private final ComboBox<Rows> rows = Controls.choice(List.of(), Rows::name);
    private final TextTable table = new TextTable("No well has been computed yet.");
    private final Label gaps = Controls.paragraph("");
    private final Label remarks = Controls.paragraph("");
    private final Button export = Controls.button("Export the table…", this::export);
    private final Node node;
    private FieldTable shown = FieldTable.of(List.of());
    private boolean isRefreshing;

    TablePage(Workbench workbench, FieldFigures figures) {
        this.workbench = workbench;
        this.figures = figures;
        rows.setId("field-rows");
        rows.setPrefWidth(240);
        rows.valueProperty().addListener((property, old, chosen) -> {
            if (!isRefreshing) {
                refresh();
            }
        });
        table.setId("field-table");
        table.getSelectionModel().selectedIndexProperty().addListener(changed -> describe());
        gaps.setId("field-gaps");
        gaps.getStyleClass().add("warning-text");
        node = Controls.column(
                Controls.flow(Controls.labelled("Show", rows), export, Controls.button("Copy", table::copy)),
                gaps,
                Controls.growing(table),
                remarks,
                Controls.note(FieldTable.LEGEND));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh() {
        FieldFigures.Progress progress = figures.ask();
        FieldTable all = FieldTable.of(progress.rows());
        isRefreshing = true;
        Controls.setItems(
                rows,
                Stream.concat(
                                Stream.of(
                                        new Rows("All zones, well by well", false, Optional.empty()),
                                        new Rows("All wells, zone by zone", true, Optional.empty())),
                                PanelEdits.zonesOf(workbench.project().wells()).stream()
                                        .map(zone -> new Rows(zone, true, Optional.of(zone))))
                        .toList());
        isRefreshing = false;
        shown = rows.getValue().of(all);
        Table whole = shown.table();
        table.show(Tables.headings(whole), Tables.rows(whole));
        gaps.setText((progress.gaps() + " " + String.join(" ", shown.warnings())).strip());
        Controls.show(gaps, !gaps.getText().isEmpty());
        export.setDisable(progress.waiting() > 0 || shown.rows().isEmpty());
        describe();
    }

    // The last column is far to the right, so the chosen row's remarks are repeated under the table.
    private void describe() {
        int row = table.getSelectionModel().getSelectedIndex();
        remarks.setText(
                row < 0 || row >= shown.rows().size()
                        ? ""
                        : FieldTable.remarks(shown.rows().get(row)));
        Controls.show(remarks, !remarks.getText().isEmpty());
    }

    private void export() {
        FieldTable written = shown;
        List<ProjectWell> wells = workbench.project().wells();
        FileDialogs.get()
                .save(
                        node.getScene().getWindow(),
                        "Export the field table",
                        "Field table"
                                + rows.getValue().zone.map(zone -> " " + zone).orElse("") + ".xlsx",
                        new ExtensionFilter("Excel workbook", "*.xlsx"),
                        new ExtensionFilter("CSV", "*.csv"))
                .ifPresent(file -> new Background()
                        .replace(
                                () -> write(written, wells, file),
                                done -> workbench.inform("Wrote " + done + "."),
                                workbench::refuse));
    }

    private static Path write(FieldTable table, List<ProjectWell> wells, Path file) {
        try {
            table.write(file, FieldRecord.text(wells));
            return file;
        } catch (IOException failure) {
            throw new InvalidInputException(Failures.sentence(failure));
        }
    }
}
