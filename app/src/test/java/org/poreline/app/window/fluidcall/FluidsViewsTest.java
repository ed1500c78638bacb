package org.poreline.app.window.fluidcall;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.cli.fluidcall.FitFluidsCommandTest;
import org.poreline.app.window.WindowTest;
import org.poreline.app.window.controls.TextTable;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;

class FluidsViewsTest extends WindowTest {
    private double callAt(double depth) {
        return result().series(Output.FLUID).at(result().well().depth().nearest(depth));
    }

    @Test
    void aSuggestedPickLiesInTheWaterAndItsCalibrationServesWithoutIt(@TempDir Path folder) {
        open(SyntheticWell.demo(), Interpretation.DEFAULTS);
        click("Suggest one");
        click("#suggestion-0");
        assertThat(result().interpretation().picks()).singleElement().matches(new Interval(2606, 2654)::overlaps);
        assertThat(text("#pick-verdict-0")).contains("No problem");
        assertThat(callAt(2540)).isEqualTo(3);

        Path saved = folder.resolve("calibration.json");
        chosenFiles.add(saved);
        press("#calibration-save");
        waitUntil("the calibration is saved", () -> Files.exists(saved));
        click("#pick-remove-0");
        assertThat(result().find(Output.FLUID)).isEmpty();
        chosenFiles.add(saved);
        press("#calibration-load");
        waitUntil(
                "the fluids are called again",
                () -> workbench.result().orElseThrow().find(Output.FLUID).isPresent());
        assertThat(callAt(2540)).isEqualTo(3);
    }

    // These lie below the fold of a small window.
    private void press(String id) {
        interact(() -> lookup(id).queryButton().fire());
    }

    @Test
    void aPickInGasIsWarnedOfBesideTheMenus() {
        open(SyntheticWell.demo(), Interpretation.DEFAULTS.withPick(2526, 2546));
        assertThat(text("#next-step")).startsWith("The water pick 2526-2546 m looks hydrocarbon-bearing");
        click("#next-action");
        assertThat(text("#pick-verdict-0")).contains("looks hydrocarbon-bearing");
    }

    @Test
    void aCallInRockUnlikeThePickIsListedAsADoubt() {
        open(SyntheticWell.demo(), Interpretation.DEFAULTS.withPick(2606, 2612));
        assertThat(text("#next-step")).contains("unlike the water pick");
        click("#next-action");
        shown("#evidence-headline");
        interact(() -> window.showView("Water picks"));
        assertThat(text("#call-doubts")).contains("unlike the water pick");
    }

    private List<String> labels(String id) {
        return onFx(() -> from(lookup(id).<Node>query()).lookup(".label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    @Test
    void theEvidenceIsShownForTheZoneAndForATypedDepth() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        interact(() -> {
            workbench.zoneProperty().set(Optional.of("Oil sand"));
            window.showView("Why this fluid");
        });
        waitUntil(
                "the zone is explained",
                () -> lookup("#evidence-headline").queryLabeled().getText().contains("is oil"));
        assertThat(labels("#evidence-steps")).contains("Against the water pick", "Neutron-density crossover");
        assertThat(labels("#evidence-kf"))
                .contains("Measured", "Water")
                .anyMatch(label -> label.startsWith("Gas at Sw"));
        enter("#evidence-depth", "2640");
        assertThat(text("#evidence-headline")).contains("is water");
        enter("#evidence-depth", "2510");
        assertThat(text("#evidence-headline")).contains("2510.1 m is undetermined");
        assertThat(text("#evidence-doubts")).contains("Reason: shale");
    }

    @Test
    void aFitToTheUsersOwnWellsIsScoredAndUsed(@TempDir Path folder) throws IOException {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        interact(() -> window.showView("Fit to labelled wells"));
        chosenFiles.add(FitFluidsCommandTest.labels(folder));
        click("#fit-choose");
        TextTable scores = (TextTable) shown("#fit-table");
        waitUntil("the scores are listed", () -> !scores.getItems().isEmpty());
        assertThat(onFx(scores::getItems).get(0)).contains("100");
        click("#fit-use");
        assertThat(result().interpretation().settings().get("call.weight.pick")).isPresent();
        assertThat(text("#fit-in-use")).contains("your own");
        click("#fit-reset");
        assertThat(result().interpretation().settings().get("call.weight.pick")).isEmpty();
    }

    @Test
    void theTightGasIsListedAsADisagreement() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        interact(() -> window.showView("Fluids by zone"));
        TextTable conflicts = (TextTable) shown("#fluid-conflicts");
        waitUntil("the disagreements are listed", () -> !conflicts.getItems().isEmpty());
        assertThat(onFx(conflicts::getItems))
                .anyMatch(row -> row.contains("sonic only") && Double.parseDouble(row.get(0)) > 2670);
    }
}
