package org.poreline.app.window.minerals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.WindowTest;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.Mineral;
import org.poreline.minerals.internal.MineralTable;
import org.poreline.minerals.internal.RockType;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Series;
import org.poreline.well.Well;

class MineralViewsTest extends WindowTest {
    // Synthetic: 50 m of shale over 50 m of dolomite with a porosity of 0.12.
    private void showMinerals() {
        double[] depths =
                IntStream.range(0, 200).mapToDouble(i -> 2000 + 0.5 * i).toArray();
        open(
                Well.of(
                        "Dolomite",
                        DepthAxis.of(DepthUnit.METRE, depths),
                        List.of(
                                log("GR", "GAPI", 120, 15),
                                log("RHOB", "g/cm3", 2.45, 2.6456),
                                log("NPHI", "v/v", 0.34, 0.142),
                                log("DT", "us/ft", 95, 60.96))),
                Interpretation.DEFAULTS);
        interact(() -> window.showView("Minerals"));
    }

    private static Curve log(String name, String unit, double inShale, double inDolomite) {
        return Curve.of(name, unit, "", Series.compute(200, i -> i < 100 ? inShale : inDolomite));
    }

    private double porosity() {
        return result().series(Output.PHIT).at(150);
    }

    private Point2D onScreen(ChartPane chart, double neutron, double density) {
        waitUntil(
                "the chart is drawn",
                () -> chart.chart().isPresent() && chart.toPixels(0, 2.5).isPresent());
        settle();
        return onFx(() ->
                chart.surface().localToScreen(chart.toPixels(neutron, density).orElseThrow()));
    }

    @Test
    void draggingAMineralChangesThePorosityInOneUndoStep() {
        showMinerals();
        ChartPane chart = (ChartPane) shown("#mineral-chart");
        assertThat(porosity()).isCloseTo(0.12, within(0.002));

        dragThrough(onScreen(chart, 0.025, 2.87), onScreen(chart, 0.05, 2.84), onScreen(chart, 0.07, 2.8));
        assertThat(MineralTable.of(result(), result().segments().get(0)).changed("dolomite", Mineral.Property.DENSITY))
                .hasValueSatisfying(density -> assertThat(density).isCloseTo(2.8, within(0.015)));
        assertThat(porosity()).isLessThan(0.11);
        interact(workbench::undo);
        assertThat(porosity()).isCloseTo(0.12, within(0.002));
    }

    @Test
    void theTableIsEditedAndTheSelectionIsNamed() {
        showMinerals();
        click("Mineral table…");
        fill("#mineral-dolomite-density", "28");
        click("Apply");
        assertThat(text(".problem")).contains("Log density of dolomite");
        fill("#mineral-dolomite-density", "2.85");
        click("#solve-dolomite");
        click("Apply");
        assertThat(result().interpretation().settings().values())
                .containsEntry("solver.table", "dolomite density=2.85")
                .containsEntry("solver.minerals", "dolomite");

        BitSet samples = new BitSet();
        samples.set(140, 160);
        interact(() -> workbench.selectionProperty().set(Selection.of(samples)));
        click("Name the selection");
        assertThat(List.of(
                        Lithology.of(result()).at(150), Lithology.of(result()).at(170)))
                .containsExactly(RockType.SANDSTONE, RockType.DOLOMITE);
    }
}
