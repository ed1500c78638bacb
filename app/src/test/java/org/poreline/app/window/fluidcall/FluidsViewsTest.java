package org.poreline.app.window.fluidcall;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
        assertThat(text("#pick-verdict-0")).contains("No fault");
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
        assertThat(text("#next-step")).contains("poor baseline");
        click("See why");
        assertThat(text("#pick-verdict-0")).contains("looks hydrocarbon-bearing");
    }

    @Test
    void theTightGasIsListedAsADisagreementAndAsRockUnlikeThePick() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        click("See why");
        assertThat(text("#call-doubts")).contains("unlike the water pick");
        interact(() -> window.showView("Fluids by zone"));
        TextTable conflicts = (TextTable) shown("#fluid-conflicts");
        waitUntil("the disagreements are listed", () -> !conflicts.getItems().isEmpty());
        assertThat(onFx(conflicts::getItems))
                .anyMatch(row -> row.contains("sound only") && Double.parseDouble(row.get(0)) > 2670);
    }
}
