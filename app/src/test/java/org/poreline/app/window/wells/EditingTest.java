package org.poreline.app.window.wells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.WindowTest;
import org.poreline.interpretation.Zone;
import org.poreline.method.Output;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Family;

class EditingTest extends WindowTest {
    @BeforeEach
    void openTheDemo() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
    }

    private double swAt(double depth) {
        return result().series(Output.SWT).at(result().well().depth().nearest(depth));
    }

    private List<String> zones() {
        return result().interpretation().zones().stream().map(Zone::name).toList();
    }

    @Test
    void aZoneOverridesTheWellAndABadValueChangesNothing() {
        double gas = swAt(2540);
        double oil = swAt(2585);
        click("Oil sand");
        enter("#parameter-n", "2.6");
        assertThat(swAt(2585)).isGreaterThan(oil);
        assertThat(swAt(2540)).isEqualTo(gas);
        shown("Zone Oil sand: 1 override");

        enter("#parameter-n", "99");
        assertThat(text("#refusal")).contains("must be from");
        assertThat(text("#parameter-n")).isEqualTo("2.6");

        click("Oil sand *");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(swAt(2585)).isEqualTo(oil);
        push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(swAt(2585)).isGreaterThan(oil);
    }

    @Test
    void zonesAreSplitRenamedAndMerged() {
        click("Oil sand");
        click("Split zone");
        fill("#split-depth", "2576");
        click("Split");
        assertThat(zones()).contains("Oil sand", "Oil sand 2");
        click("Rename or move zone");
        fill("#zone-name", "Upper oil");
        click("Apply");
        assertThat(zones()).containsExactly("Gas sand", "Upper oil", "Oil sand 2", "Water sand", "Tight gas");
        click("Merge with the zone below");
        assertThat(result().interpretation()
                        .zone("Upper oil")
                        .orElseThrow()
                        .interval()
                        .base())
                .isEqualTo(2596);
    }

    @Test
    void theMappingChangesAndADerivedCurveStandsIn() {
        click("Mapping…");
        ComboBox<?> shear = (ComboBox<?>) shown("#family-s-slowness");
        assertThat(onFx(shear::getValue)).isEqualTo("DTS");
        interact(() -> shear.getSelectionModel().select(0));
        assertThat(result().curve("KF")).isEmpty();
        click("Close");
        assertThat(text("#next-step")).contains("no shear log");

        click("Shift, despike, smooth or formula");
        fill("#amount", "1e9");
        click("Create");
        waitUntil(
                "the dialog says why",
                () -> lookup(".problem").queryLabeled().getText().contains("out of the well"));
        fill("#amount", "1.5");
        click("Create");
        assertThat(result().well().curve(Family.GAMMA_RAY).orElseThrow().name()).isEqualTo("GR_SHIFT");
    }

    @Test
    void aKeyWellsParametersAreCopiedToTheOthers() {
        interact(() -> workbench.addWell(ProjectWell.of(SyntheticWell.ofLength(1500, 2))));
        settle();
        enter("#parameter-m", "1.85");
        settle();
        click("_Well");
        click("Copy parameters to other wells…");
        click("Copy");
        settle();
        assertThat(onFx(workbench::project).wells())
                .allMatch(well -> well.interpretation().settings().get("m").isPresent());
    }

    @Test
    void aComputedValueExplainsItselfDownToTheLogs() {
        int oil = result().well().depth().nearest(2585);
        interact(() -> workbench.explain("SWT", oil));
        click("computed, PHIT");
        shown("log RHOB");
        assertThat(text("#explanation .heading")).startsWith("PHIT at 2585.0");
    }
}
