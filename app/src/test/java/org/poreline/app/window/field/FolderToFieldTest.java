package org.poreline.app.window.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import org.poreline.app.Cli;
import org.poreline.app.field.SyntheticField;
import org.poreline.app.layout.WorkStep;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.WindowTest;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** A synthetic folder is opened and corrected, and its wells then share a scale, parameters and a calibration. */
class FolderToFieldTest extends WindowTest {
    @Test
    void aFolderIsGroupedCorrectedAndOpened() throws IOException {
        Path folder = Files.createTempDirectory(scratch, "field");
        String demo = Files.readString(Cli.demoLas(scratch.resolve("demo.las")));
        Files.writeString(folder.resolve("one.las"), demo.replace("SYNTHETIC DEMO 1", "K-1"));
        Files.writeString(folder.resolve("two.las"), demo.replace("SYNTHETIC DEMO 1", "K-2"));
        Files.writeString(folder.resolve("rig.csv"), "MD (m),Inc (deg),Azim (deg)\n0,60,90\n3000,60,90\n");
        Files.writeString(folder.resolve("tops.csv"), "WELL,NAME,TOP,BASE\nK-1,Sand,2562,2596\nK-2,Sand,2562,2580\n");
        Files.writeString(folder.resolve("broken.las"), "nothing");
        chosenFiles.add(folder);
        click("Open a folder of wells…");
        assertThat(text("#grouping-summary")).contains("2 wells in 5 files. 2 files need your attention.");
        click("rig.csv");
        assertThat(text("#grouping-detail")).contains("says which well it is of");
        typeInto("#grouping-well", "K-3");
        click("#grouping-move");
        click("Open the wells");
        assertThat(text(".problem")).startsWith("The well K-3 has no log.");
        typeInto("#grouping-well", "K-2");
        click("#grouping-move");
        click("Open the wells");
        waitUntil("the wells are open", () -> workbench.result().isPresent());
        List<ProjectWell> wells = onFx(() -> workbench.project().wells());
        assertThat(wells)
                .extracting(
                        well -> well.well().name(),
                        well -> well.well().survey().isPresent(),
                        well -> well.interpretation().zones().size())
                .containsExactly(tuple("K-1", false, 1), tuple("K-2", true, 1));
    }

    @Test
    void wellsShareAScaleParametersAndACalibration() {
        ProjectWell key = SyntheticField.north();
        Well logs = key.well();
        Well hot = logs.withName("Hot")
                .withLogs(
                        logs.depth(),
                        logs.curves().stream()
                                .map(curve -> curve.name().equals("GR")
                                        ? Curve.of(
                                                "GR",
                                                curve.unit(),
                                                "",
                                                Series.compute(
                                                        logs.depth().size(),
                                                        i -> 1.2
                                                                        * curve.values()
                                                                                .at(i)
                                                                + 8))
                                        : curve)
                                .toList());
        interact(() -> workbench.load(Project.of(key)
                .withWellAdded(ProjectWell.of(hot)
                        .withInterpretation(key.interpretation().withPicks(List.of())))));
        result();

        interact(() -> NormaliseDialog.show(workbench, stage));
        ChartPane after = (ChartPane) shown("#normalise-after");
        waitUntil("the histograms are drawn", () -> after.chart().isPresent());
        assertThat(onFx(() ->
                        after.chart().orElseThrow().getPlot().getLegendItems().getItemCount()))
                .isEqualTo(2);
        click("Normalise");
        settle();

        interact(() -> BorrowDialog.show(workbench, stage));
        waitUntil(
                "the pick is read",
                () -> lookup("#borrow-offer").queryLabeled().getText().contains("Rw is"));
        click("Borrow");
        settle();

        interact(() -> FieldParametersDialog.show(workbench, stage));
        typeInto("#field-value", "9");
        click("#field-set");
        assertThat(text("#field-help")).contains("must be from");
        typeInto("#field-value", "1.85");
        click("#field-set");
        shown("2 of 2 wells");
        click("Close");
        click("Borrow again");
        waitUntil(
                "the new Rw is borrowed",
                () -> workbench.undoDescription().orElseThrow().equals("Borrow the calibration again"));

        interact(() -> workbench.activate(1));
        Result result = result();
        int inOil = logs.depth().nearest(2580);
        assertThat(result.series(Family.GAMMA_RAY).at(inOil))
                .isCloseTo(logs.curve("GR").orElseThrow().values().at(inOil), within(0.05));
        assertThat(result.series(Output.PHC).at(inOil)).isEqualTo(0.84);
        assertThat(result.series("m").at(inOil)).isEqualTo(1.85);
        Result lender =
                workbench.results().of(onFx(() -> workbench.project().wells().get(0)));
        assertThat(result.series("RW").at(inOil)).isCloseTo(lender.series("RW").at(inOil), within(1e-4));

        interact(() -> workbench.stepProperty().set(WorkStep.FLUIDS));
        shown("field");
        shown("borrowed");
        enter("#parameter-m", "2.1");
        shown("override");
        interact(() -> FieldParametersDialog.show(workbench, stage));
        click("Hot (2.1)");
        click("#field-follow");
        assertThat(result().series("m").at(inOil)).isEqualTo(1.85);
        assertThat(refusals).isEmpty();
    }

    private void typeInto(String query, String text) {
        ComboBox<?> box = (ComboBox<?>) shown(query);
        interact(() -> box.getEditor().setText(text));
    }
}
