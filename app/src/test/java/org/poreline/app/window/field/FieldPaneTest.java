package org.poreline.app.window.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.poreline.app.field.CorrelationPanel;
import org.poreline.app.field.PanelWell;
import org.poreline.app.field.SyntheticField;
import org.poreline.app.project.Project;
import org.poreline.app.window.WindowTest;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.field.internal.MapCoordinates;
import org.poreline.interpretation.Zone;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.well.Interval;
import org.testfx.robot.Motion;

class FieldPaneTest extends WindowTest {

    private void openField(Project project) {
        interact(() -> workbench.load(project));
        settle();
        click("#step-field");
        panel();
    }

    private PanelCanvas canvas() {
        return (PanelCanvas) shown("#correlation");
    }

    private CorrelationPanel panel() {
        PanelCanvas canvas = canvas();
        settle();
        waitUntil("the panel is drawn", () -> canvas.frame().isPresent() && canvas.isIdle());
        return onFx(() -> canvas.frame().orElseThrow().panel());
    }

    /** The middle of a well at one of the panel's depths. */
    private Point2D at(int well, double depth) {
        CorrelationPanel panel = panel();
        PanelCanvas canvas = canvas();
        return onFx(() -> canvas.localToScreen(
                panel.left(well) + panel.wellWidth() / 2,
                canvas.frame().orElseThrow().view().y(depth)));
    }

    @SuppressWarnings("unchecked")
    private void choose(String query, String text) {
        ComboBox<Object> box = (ComboBox<Object>) shown(query);
        interact(() -> box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(text))
                .findFirst()
                .orElseThrow()));
        settle();
    }

    private Interval zone(int well, String name) {
        return onFx(() -> workbench.project().wells().get(well).interpretation().zone(name))
                .map(Zone::interval)
                .orElseThrow();
    }

    /** A column of a table, once the table has so many rows. */
    private List<String> column(String query, int rows, String heading) {
        TextTable table = (TextTable) shown(query);
        waitUntil(query + " is filled", () -> table.getItems().size() == rows);
        return onFx(() -> {
            int index = table.getColumns().stream()
                    .map(column -> column.getText().split("\n", -1)[0])
                    .toList()
                    .indexOf(heading);
            return table.getItems().stream().map(row -> row.get(index)).toList();
        });
    }

    @Test
    void topsAreDraggedAndAddedInAFlattenedPanelAndTheTableFollows() throws IOException {
        openField(SyntheticField.project());
        assertThat(panel().wells().get(2).caution()).contains("cannot be drawn on TVDSS");

        choose("#correlation-datum", "Top of Oil sand");
        assertThat(panel().wells())
                .extracting(PanelWell::fact)
                .containsExactly("Top at 2532.0 m TVDSS", "Top at 1261.0 m TVDSS", "Top at 2562.0 m MD");

        // Five vertical metres are ten along this hole.
        dragThrough(at(1, 0), at(1, 2), at(1, 5));
        assertThat(zone(1, "Oil sand").top()).isCloseTo(2572, within(0.4));
        assertThat(zone(0, "Oil sand").top()).isEqualTo(2562);
        assertThat(panel().wells().get(1).offset()).isCloseTo(1266, within(0.2));

        Point2D top = at(0, 0);
        moveTo(top, Motion.DIRECT).press(MouseButton.PRIMARY).moveTo(top.add(0, 40), Motion.DIRECT);
        type(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(panel().wells().get(0).offset()).isCloseTo(2532, within(1e-6));

        click("#add-top");
        fill("#top-name", "Lower oil");
        clickOn(at(0, 20), Motion.DIRECT).clickOn(at(2, 24), Motion.DIRECT);
        settle();
        assertThat(zone(0, "Lower oil").top()).isCloseTo(2582, within(0.2));
        assertThat(zone(2, "Oil sand").base()).isCloseTo(2586, within(0.2));

        click("Table");
        choose("#field-rows", "Oil sand");
        List<String> gross = column("#field-table", 3, "Gross");
        assertThat(gross.stream().mapToDouble(Double::parseDouble).toArray())
                .containsExactly(new double[] {20, 12, 24}, within(0.2));
        assertThat(text("#field-gaps")).contains("There is no survey of Lost");

        interact(workbench::undo);
        TextTable table = (TextTable) shown("#field-table");
        waitUntil(
                "the table follows",
                () -> table.getItems().size() == 3 && table.getItems().get(2).contains("34.00"));

        Path workbook = scratch.resolve("field.xlsx");
        chosenFiles.add(workbook);
        click("Export the table…");
        waitUntil("the workbook is written", () -> Files.exists(workbook));
        assertThat(LogFiles.readTables(workbook, ReadOptions.DEFAULT)
                        .tables()
                        .get(0)
                        .column("Gross")
                        .orElseThrow()
                        .numbers())
                .containsExactly(new double[] {20, 12, 34}, within(0.2));
        assertThat(refusals).isEmpty();
    }

    @Test
    void wellsAreChosenOnThePlanAndThenComparedAndPrinted() {
        Project field = SyntheticField.project();
        openField(field.withPanel(field.panel().withFlattening(Optional.of("Oil sand"))));
        click("Choose wells");
        ChartPane plan = (ChartPane) shown("#field-plan");

        // The slanted hole enters the oil sand 2562 sin 60° east of its wellhead.
        for (double[] well : new double[][] {{500_400 + 2218.8, 6_000_000}, {500_000, 6_001_000}}) {
            waitUntil(
                    "the plan is drawn",
                    () -> plan.chart().isPresent() && plan.toPixels(0, 0).isPresent());
            clickOn(
                    onFx(() -> plan.surface()
                            .localToScreen(plan.toPixels(well[0], well[1]).orElseThrow())),
                    Motion.DIRECT);
            settle();
        }
        assertThat(onFx(() -> workbench.project().panel().wells())).contains(List.of(1, 0));

        click("Lost (no location)");
        click("Location…");
        fill("#wellhead-east", "501000");
        enter("#wellhead-north", "6002000");
        shown("Lost");
        assertThat(onFx(() ->
                        MapCoordinates.of(workbench.well().orElseThrow().well().identity())))
                .hasValueSatisfying(wellhead -> assertThat(wellhead.north()).isEqualTo(6_002_000));

        click("Compare");
        assertThat(column("#field-percentiles", 2, "Well")).containsExactly("Slant", "North");
        ChartPane crossplot = (ChartPane) shown("#field-crossplot");
        waitUntil("the crossplot is drawn", () -> crossplot.chart().isPresent());
        assertThat(onFx(() -> crossplot
                        .chart()
                        .orElseThrow()
                        .getPlot()
                        .getLegendItems()
                        .getItemCount()))
                .isEqualTo(2);

        click("Correlation");
        assertThat(panel().wells()).extracting(PanelWell::name).containsExactly("Slant", "North");
        click("Print the panel…");
        fill("#print-scale", "500");
        waitUntil(
                "the preview follows",
                () -> lookup("#print-caption").queryLabeled().getText().contains("1:500"));
        Path print = scratch.resolve("panel.pdf");
        chosenFiles.add(print);
        click("Save…");
        waitUntil("the scale is kept", () -> workbench.project().panel().scale().isPresent());
        assertThat(print).isNotEmptyFile();
        assertThat(refusals).isEmpty();
    }

    @Test
    void onlyTheWellsInViewAreComputed() {
        Project field = Project.EMPTY;
        for (int k = 0; k < 40; k++) {
            field = field.withWellAdded(SyntheticField.north());
        }
        Project opened = field;
        openField(opened);
        assertThat(workbench.results().known(opened.wells().get(1))).isPresent();
        assertThat(workbench.results().known(opened.wells().get(12))).isEmpty();

        PanelCanvas canvas = canvas();
        interact(() -> canvas.scroll(1e6, 0));
        assertThat(panel().wells().get(39).section()).isPresent();
        assertThat(workbench.results().known(opened.wells().get(20))).isEmpty();
    }
}
