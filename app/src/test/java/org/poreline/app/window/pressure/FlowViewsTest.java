package org.poreline.app.window.pressure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.tracks.TracksTest;
import org.poreline.core.internal.CoreDepths;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.pay.ZoneSummary;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.pressure.internal.Contacts;
import org.poreline.saturation.CorePoints;
import org.poreline.saturation.CoreSamples;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Well;

class FlowViewsTest extends TracksTest {
    private static final Interpretation DATUM =
            SyntheticWell.demoInterpretation().with("datum.elevation", "30");

    /** The demo with synthetic plugs that are listed 1.5 m too shallow. */
    private static Well cored() {
        Well demo = SyntheticWell.demo();
        Series phi = Engine.interpret(demo, DATUM).series(Output.PHIT);
        int[] samples = IntStream.iterate(
                        demo.depth().from(2563), i -> demo.depth().at(i) < 2595, i -> i + 4)
                .toArray();
        Function<IntToDoubleFunction, double[]> column =
                value -> Arrays.stream(samples).mapToDouble(value).toArray();
        return demo.withCores(List.of(new CoreTable(
                "synthetic",
                List.of(
                        Curve.of("DEPTH", "m", column.apply(i -> demo.depth().at(i) - 1.5)),
                        Curve.of("CPOR", "v/v", column.apply(phi::at)),
                        Curve.of("CKHL", "mD", column.apply(i -> Math.pow(10, -2 + 18 * phi.at(i))))))));
    }

    /** The demo with synthetic points of oil on water at 2525 m TVDSS. */
    private static Well tested() {
        double[] depths = IntStream.range(0, 10).mapToDouble(k -> 2498 + 6 * k).toArray();
        double[] pressures = Arrays.stream(depths)
                .map(z -> 263 + (z < 2525 ? 0.07 : 0.102) * (z - 2525))
                .toArray();
        return SyntheticWell.demo()
                .withPoints(List.of(new Points(
                        "pressures",
                        "synthetic",
                        DepthScale.TVDSS,
                        List.of(Curve.of("DEPTH", "m", depths), Curve.of("PRESSURE", "bar", pressures)),
                        List.of())));
    }

    private void press(String id) {
        interact(() -> lookup(id).queryButton().fire());
        settle();
    }

    private double pay() {
        return ZoneSummary.of(result(), Optional.of("Oil sand")).pay().thickness();
    }

    @Test
    void draggingAContactChangesThePayInOneUndoStep() {
        open(SyntheticWell.demo(), DATUM.with("contact.fwl", "2540"));
        double before = pay();
        // Along the demo's hole, 2540 and 2525 m TVDSS are at 2591.8 and 2576.5 m.
        dragThrough(
                point("Resistivity", 0.8, 2591.8), point("Resistivity", 0.8, 2585), point("Resistivity", 0.8, 2576.5));
        assertThat(Double.parseDouble(
                        result().interpretation().settings().get("contact.fwl").orElseThrow()))
                .isCloseTo(2525, within(0.6));
        assertThat(pay()).isCloseTo(before - 15, within(2.0));
        interact(workbench::undo);
        assertThat(pay()).isEqualTo(before);
    }

    @Test
    void coreIsMatchedByAButtonAndShiftedByADrag() {
        open(cored(), DATUM);
        interact(() -> window.showView("Core depths"));
        shown("#core-runs");
        press("#core-match");
        TextTable runs = (TextTable) shown("#core-runs");
        waitUntil("the match is listed", () -> runs.getItems().get(0).contains("matched, sure"));
        assertThat(onFx(runs::getItems).get(0)).contains("1.50");
        CorePoints plugs = CoreSamples.porosity(result()).get(0);
        double depth = plugs.depths().at(10);
        Function<Double, Point2D> at =
                down -> point("Porosity", "core:porosity", plugs.values().at(10), depth + down);
        dragThrough(at.apply(0.0), at.apply(3.0), at.apply(6.0));
        assertThat(CoreDepths.of(result()).runs().get(0).shift()).isCloseTo(7.5, within(0.6));
    }

    @Test
    void draggingTheTransformRaisesPermeabilityUntilItIsFittedAgain() {
        open(cored(), DATUM.with("core.match", "auto"));
        interact(() -> window.showView("Permeability"));
        ChartPane chart = (ChartPane) shown("#porosity-permeability");
        TextTable fits = (TextTable) lookup("#permeability-fits").query();
        waitUntil(
                "the plot is drawn",
                () -> chart.toPixels(0.2, 40).isPresent() && !fits.getItems().isEmpty());
        int index = result().well().depth().nearest(2585);
        double before = result().series(PermeabilityParameters.PERM).at(index);
        Function<Double, Point2D> at = k ->
                onFx(() -> chart.surface().localToScreen(chart.toPixels(0.2, k).orElseThrow()));
        dragThrough(at.apply(40.0), at.apply(130.0), at.apply(400.0));
        assertThat(result().series(PermeabilityParameters.PERM).at(index) / before)
                .isCloseTo(10, within(2.0));
        waitUntil(
                "the fit can be restored",
                () -> !lookup("#permeability-refit").queryButton().isDisabled());
        press("#permeability-refit");
        assertThat(result().series(PermeabilityParameters.PERM).at(index)).isEqualTo(before);
    }

    @Test
    void aZoneWhosePressuresContradictItsLogsIsMarked() {
        open(tested(), DATUM);
        interact(() -> window.showView("Fluids compared"));
        Node blocks = shown("#fluid-comparison");
        waitUntil(
                "the conflict is shown",
                () -> from(blocks).lookup(".label").queryAllAs(Label.class).stream()
                        .anyMatch(label -> label.getText().matches("Pressure line.*: conflict")));
    }

    @Test
    void pressureLinesAreProposedAndCanBeOverruled() {
        open(tested(), DATUM);
        interact(() -> window.showView("Pressures and contacts"));
        shown("#pressure-chart");
        Label findings = lookup("#pressure-findings").query();
        waitUntil("the contact is stated", () -> findings.getText().contains("free-water level is at 2525.0"));
        TextTable points = (TextTable) lookup("#pressure-points").query();
        interact(() -> points.getSelectionModel().clearAndSelect(1));
        press("#pressure-exclude");
        waitUntil("the point is left out", () -> points.getItems().get(1).contains("Not used: you left it out"));
        interact(() -> points.getSelectionModel().selectAll());
        press("#pressure-line");
        waitUntil("the contact is gone", () -> findings.getText().contains("no contact"));
        assertThat(Contacts.of(result()).crossings()).isEmpty();
        press("#pressure-reset");
        assertThat(Contacts.of(result()).crossings()).hasSize(1);
    }
}
