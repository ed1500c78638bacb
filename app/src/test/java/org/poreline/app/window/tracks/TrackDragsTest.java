package org.poreline.app.window.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.poreline.app.selection.Selection;
import org.poreline.app.tracks.Palette;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.pay.ZoneSummary;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;
import org.testfx.robot.Motion;

class TrackDragsTest extends TracksTest {
    private static final String DENSITY = "Density-neutron";

    private Interpretation interpretation() {
        return result().interpretation();
    }

    private static void assertNear(Interval actual, double top, double base) {
        assertThat(new double[] {actual.top(), actual.base()}).containsExactly(new double[] {top, base}, within(0.7));
    }

    @Test
    void picksAreDrawnMovedTypedUndoneAndRemoved() {
        open(SyntheticWell.demo(), Interpretation.DEFAULTS);
        assertThat(trackTitles()).doesNotContain("Fluid modulus");
        Point2D end = point(DENSITY, 0.5, 2650);
        moveTo(point(DENSITY, 0.5, 2626), Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveTo(end, Motion.DIRECT);
        assertThat(trackTitles()).as("results follow before the release").contains("Fluid modulus", "Saturation");
        release(MouseButton.PRIMARY);
        assertNear(interpretation().picks().get(0), 2626, 2650);

        dragThrough(point(DENSITY, 0.5, interpretation().picks().get(0).top()), point(DENSITY, 0.5, 2635));
        assertNear(interpretation().picks().get(0), 2635, 2650);
        type(KeyCode.W);
        dragThrough(point(DENSITY, 0.5, 2620), point(DENSITY, 0.5, 2608));
        assertThat(interpretation().picks()).hasSize(2);
        interact(workbench::undo).interact(workbench::undo);
        assertThat(interpretation().picks()).hasSize(1);
        assertNear(interpretation().picks().get(0), 2626, 2650);

        doubleClickOn(point(DENSITY, 0.5, 2640), Motion.DIRECT);
        enter("#pick-top", "2630.25");
        assertThat(interpretation().picks().get(0).top()).isEqualTo(2630.25);
        clickOn(point("Depth", 0.5, 2640), Motion.DIRECT).type(KeyCode.DELETE);
        assertThat(interpretation().picks()).isEmpty();
    }

    private void armThePickTool() {
        interact(canvas()::requestFocus).type(KeyCode.W);
    }

    @Test
    void afterTheFirstPickAStrayDragChangesNothing() {
        open(SyntheticWell.demo(), Interpretation.DEFAULTS);
        dragThrough(point(DENSITY, 0.5, 2626), point(DENSITY, 0.5, 2650));
        Interpretation picked = interpretation();
        assertThat(picked.picks()).hasSize(1);
        dragThrough(point(DENSITY, 0.5, 2570), point(DENSITY, 0.5, 2590));
        assertThat(interpretation()).isEqualTo(picked);

        interact(workbench::undo);
        dragThrough(point(DENSITY, 0.5, 2630), point(DENSITY, 0.5, 2645));
        assertThat(interpretation().picks())
                .as("with no pick left, a drag picks again")
                .hasSize(1);
    }

    @Test
    void anEditThatChangesPaySaysSoAndIsUndoneThere() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        Interpretation before = interpretation();
        double pay = ZoneSummary.of(result(), Optional.empty()).pay().thickness();
        assertThat(pay).isPositive();
        interact(() -> workbench.set("cutoff.phi", "0.45", Optional.empty()));
        assertThat(text("#pay-change"))
                .endsWith(String.format(Locale.ROOT, "in the well was %.1f m and is now 0.0 m.", pay));
        click("#undo-pay-change");
        assertThat(interpretation()).isEqualTo(before);
        assertThat(onFx(() -> lookup("#pay-change").query().getParent().isVisible()))
                .isFalse();
    }

    @Test
    void aCancelledOrRefusedDragLeavesTheWorkAsItWas() {
        Interpretation before = SyntheticWell.demoInterpretation();
        open(SyntheticWell.demo(), before);
        armThePickTool();
        Point2D end = point(DENSITY, 0.5, 2620);
        moveTo(point(DENSITY, 0.5, 2608), Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveTo(end, Motion.DIRECT);
        assertThat(interpretation().picks()).hasSize(2);
        type(KeyCode.ESCAPE).moveBy(0, 9).release(MouseButton.PRIMARY);
        assertThat(interpretation()).isEqualTo(before);

        type(KeyCode.Z);
        dragThrough(point(DENSITY, 0.5, 2510), point(DENSITY, 0.5, 2556));
        assertThat(refusals).singleElement().asString().contains("Gas sand");
        assertThat(interpretation()).isEqualTo(before);
        assertThat(onFx(workbench::undoDescription)).isEmpty();
    }

    @Test
    void zonesAreDrawnAndASharedBoundaryMovesBoth() {
        open(
                SyntheticWell.demo(),
                Interpretation.DEFAULTS.withZones(List.of(Zone.of("A", 2520, 2560), Zone.of("B", 2560, 2600))));
        dragThrough(point("Depth", 0.5, 2560), point("Depth", 0.5, 2575));
        assertNear(interpretation().zone("A").orElseThrow().interval(), 2520, 2575);
        assertNear(interpretation().zone("B").orElseThrow().interval(), 2575, 2600);
        clickOn(point("Depth", 0.1, 2590), Motion.DIRECT);
        assertThat(onFx(workbench.zoneProperty()::get)).contains("B");
        type(KeyCode.Z);
        dragThrough(point(DENSITY, 0.5, 2620), point(DENSITY, 0.5, 2650));
        assertNear(interpretation().zone("Zone").orElseThrow().interval(), 2620, 2650);
    }

    private void dragLine(String track, String key, double to, double depth) {
        double from = result().series(key).at(result().well().depth().nearest(depth));
        dragThrough(point(track, "parameter:" + key, from, depth), point(track, "parameter:" + key, to, depth));
    }

    private static double number(Settings settings, String key) {
        return Double.parseDouble(settings.get(key).orElseThrow());
    }

    @Test
    void linesSetTheirParameterForTheWellOrTheZone() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        dragLine("Gamma ray", "gr.clean", 50, 2580);
        assertThat(number(interpretation().settings(), "gr.clean")).isCloseTo(50, within(3.0));
        dragLine("Fluid modulus", "kf.baseline", 3.5, 2580);
        assertThat(number(interpretation().settings(), "kf.baseline")).isCloseTo(3.5, within(0.1));

        interact(() -> workbench.zoneProperty().set(Optional.of("Oil sand")));
        dragLine("Gamma ray", "gr.shale", 85, 2580);
        assertThat(text("#track-readout")).contains("in Oil sand");
        assertThat(interpretation().settings().get("gr.shale")).isEmpty();
        assertThat(number(interpretation().zone("Oil sand").orElseThrow().overrides(), "gr.shale"))
                .isCloseTo(85, within(3.0));

        interact(() -> workbench.zoneProperty().set(Optional.empty()));
        click("Template");
        click("Quick look");
        dragLine("Saturation", "cutoff.sw", 0.25, 2580);
        double cutoff = number(interpretation().settings(), "cutoff.sw");
        assertThat(cutoff).isCloseTo(0.25, within(0.02));
        doubleClickOn(point("Saturation", "parameter:cutoff.sw", cutoff, 2580), Motion.DIRECT);
        enter("#line-value", "0.65");
        assertThat(interpretation().settings().get("cutoff.sw")).contains("0.65");

        armThePickTool();
        dragThrough(
                point("Saturation", "parameter:cutoff.sw", 0.65, 2608),
                point("Saturation", "parameter:cutoff.sw", 0.65, 2618));
        assertThat(interpretation().picks()).as("a drag down a line is a pick").hasSize(2);
    }

    private Color colourInDepthTrack(double depth) {
        int x = (int) column("Depth").left() + 16;
        int y = (int) picture().view().yOfMeasured(depth);
        ImageView screen = (ImageView) canvas().getChildren().get(0);
        return new Color(onFx(() -> screen.getImage().getPixelReader().getArgb(x, y)));
    }

    @Test
    void depthsAreSelectedAndASelectionLightsUp() {
        open(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        click("Select");
        dragThrough(point(DENSITY, 0.5, 2530), point(DENSITY, 0.5, 2545));
        assertNear(
                onFx(workbench.selectionProperty()::get)
                        .span(result().well().depth())
                        .orElseThrow(),
                2530,
                2545);

        Selection brushed = Selection.of(result().well().depth(), new Interval(2680, 2690));
        interact(() -> workbench.selectionProperty().set(brushed));
        assertThat(colourInDepthTrack(2685)).isEqualTo(Palette.LIGHT.selected());
        assertThat(colourInDepthTrack(2535)).isEqualTo(Color.WHITE);
    }
}
