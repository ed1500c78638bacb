package org.poreline.app.window.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.poreline.app.window.WindowTest;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.pay.ZoneSummary;
import org.poreline.saturation.Pickett;
import org.poreline.saturation.SaturationMethods;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Series;
import org.poreline.well.Well;

class ConventionalViewsTest extends WindowTest {
    private static final int SIZE = 200;

    // Synthetic: oil at Sw 0.25 over water, with Rw 0.05, m 2.2 and n 2.
    private static Well sand() {
        IntToDoubleFunction porosity = i -> 0.1 + 0.005 * (i % 40);
        CoreTable core =
                new CoreTable("Plugs", List.of(Curve.of("SW", "", 1, 0.5, 0.25), Curve.of("RI", "", 1, 8, 64)));
        return Well.of(
                        "Sand",
                        DepthAxis.of(
                                DepthUnit.METRE,
                                IntStream.range(0, SIZE)
                                        .mapToDouble(i -> 2000 + 0.5 * i)
                                        .toArray()),
                        List.of(
                                Curve.of("POR", "v/v", "", Series.compute(SIZE, porosity)),
                                Curve.of(
                                        "RT",
                                        "ohm.m",
                                        "",
                                        Series.compute(
                                                SIZE,
                                                i -> (i < 100 ? 16 : 1)
                                                        * 0.05
                                                        / Math.pow(porosity.applyAsDouble(i), 2.2)))))
                .withCores(List.of(core));
    }

    private void show(String view) {
        open(
                sand(),
                Interpretation.DEFAULTS
                        .with("phit", "curve:POR")
                        .with("vsh", "0")
                        .with("temperature", "80")
                        .withPick(2055, 2099));
        interact(() -> window.showView(view));
    }

    private Pickett line() {
        return Pickett.at(result(), 150);
    }

    private Point2D onScreen(ChartPane chart, double resistivity, double porosity) {
        waitUntil(
                "the chart is drawn",
                () -> chart.chart().isPresent() && chart.toPixels(1, 0.1).isPresent());
        settle();
        return onFx(() -> chart.surface()
                .localToScreen(chart.toPixels(resistivity, porosity).orElseThrow()));
    }

    @Test
    void theWaterLineIsFittedDraggedAndTurned() {
        show("Pickett plot");
        ChartPane chart = (ChartPane) shown("#pickett");
        Node fit = shown("Fit m to the pick");
        waitUntil(
                "the fit is offered",
                () -> lookup(node ->
                                node instanceof Label label && label.getText().contains("The pick fits m 2.2"))
                        .tryQuery()
                        .isPresent());
        clickOn(fit);
        assertThat(line().m()).isEqualTo(2.2);
        assertThat(line().rw()).isEqualTo(0.05);

        double held = line().resistivity(0.12, 1);
        dragThrough(onScreen(chart, held, 0.12), onScreen(chart, 2 * held, 0.12), onScreen(chart, 4 * held, 0.12));
        assertThat(line().rw()).isCloseTo(0.2, withinPercentage(8));
        assertThat(result().series(Output.SWT).at(10)).isCloseTo(0.5, within(0.03));
        interact(workbench::undo);
        assertThat(line().rw()).isEqualTo(0.05);

        double end = line().resistivity(0.04, 1);
        dragThrough(
                onScreen(chart, end, 0.04), onScreen(chart, end / 2, 0.04), onScreen(chart, end / Math.sqrt(10), 0.04));
        assertThat(line().m()).isCloseTo(1.7, within(0.05));
    }

    @Test
    void waterAndCoreFitsApplyWithAClick() {
        show("Rw calculator");
        fill("#water-value", "-1");
        assertThat(text("#water-answer")).contains("must be from");
        fill("#water-value", "0.07");
        assertThat(text("#water-answer")).contains("0.0286");
        click("Use this water");
        assertThat(line().rw()).isCloseTo(0.02862, within(1e-5));

        interact(() -> window.showView("a, m and n from core"));
        click("Use n 3");
        assertThat(line().n()).isEqualTo(3);

        interact(() -> window.showView("Compare saturation models"));
        click("Draw all models on one track");
        assertThat(result().curve("SW_IND")).isPresent();
        TextTable models = (TextTable) shown("#models");
        waitUntil(
                "every model is listed",
                () -> models.getItems().size()
                        == SaturationMethods.comparedModels().size());
    }

    @Test
    void theSummaryCopiesAndReservesFollowTheArea() {
        show("Zone summary");
        TextTable summary = (TextTable) shown("#zone-summary");
        waitUntil("the pay is shown", () -> summary.getItems().stream().anyMatch(row -> row.contains("49.75")));
        shown("Thicknesses are along the hole, from PHIT, SWT.");
        click("Copy all figures");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())).contains("Whole well\t2000.00\t2099.50");
        click("Flagged values…");
        TextTable flags = (TextTable) shown("#zone-flags");
        assertThat(onFx(() -> List.copyOf(flags.getItems())))
                .isNotEmpty()
                .hasSameSizeAs(
                        ZoneSummary.of(result(), Optional.empty()).flags().keySet());
        click("Close");

        interact(() -> window.showView("Reserves"));
        Label message = (Label) shown("#reserves-message");
        waitUntil("the area is asked for", () -> message.getText().contains("(reserves.area)"));
        interact(() -> workbench.set("reserves.area", "2", Optional.empty()));
        waitUntil("the low case is named", () -> message.getText().contains("P90 is the low case"));
        TextTable volumes = (TextTable) shown("#reserves");
        assertThat(onFx(() -> volumes.getItems().stream().map(row -> row.get(1)).toList()))
                .contains("million Sm3", "MMSTB");
    }
}
