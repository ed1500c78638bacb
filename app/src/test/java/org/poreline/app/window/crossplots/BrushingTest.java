package org.poreline.app.window.crossplots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.WindowTest;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Family;
import org.poreline.well.Interval;

class BrushingTest extends WindowTest {
    @BeforeEach
    void openTheDemo() {
        open(SyntheticWell.demo(), Interpretation.DEFAULTS);
    }

    private ChartPane chart(String view) {
        interact(() -> window.showView(view));
        settle();
        ChartPane chart = (ChartPane) shown(".chart-pane");
        waitUntil(
                "the chart is drawn",
                () -> chart.chart().isPresent()
                        && chart.frame()
                                .filter(frame -> frame.area().getWidth() > 100)
                                .isPresent());
        return chart;
    }

    private Point2D at(ChartPane chart, double x, double y) {
        return onFx(() -> chart.surface().localToScreen(chart.toPixels(x, y).orElseThrow()));
    }

    private Selection selection() {
        return onFx(() -> workbench.selectionProperty().get());
    }

    private List<Double> selected(Family family) {
        var values = result().series(family);
        return selection().indices().mapToObj(values::at).toList();
    }

    @Test
    void aBoxOrLassoSelectsItsSamplesAndTheyBecomeAZone() {
        ChartPane chart = chart("Any two curves");
        dragThrough(at(chart, 0.05, 2.05), at(chart, 0.1, 2.1), at(chart, 0.13, 2.15));
        assertThat(selected(Family.DENSITY)).hasSizeGreaterThan(40).allMatch(value -> value < 2.16);
        int boxed = selection().count();
        assertThat(text("#selected")).isEqualTo(boxed + " samples selected");

        click(".lasso-tool");
        dragThrough(at(chart, 0.05, 2.05), at(chart, 0.13, 2.05), at(chart, 0.05, 2.15));
        assertThat(selection().count()).isBetween(1, boxed - 1);
        click("Make zone");
        click("Add");
        Interval zone = result().interpretation().zones().get(0).interval();
        assertThat(new Interval(2521, 2551).contains(zone.top()) && zone.base() < 2551)
                .isTrue();
    }

    @Test
    void selectedDepthsLightUpAndCanBeCopiedOrPicked() {
        chart("Any two curves");
        ImageView lit = (ImageView) shown(".lit-samples");
        assertThat(onFx(lit::getImage)).isNull();
        var depth = result().well().depth();
        interact(() -> workbench.selectionProperty().set(Selection.of(depth, new Interval(2630, 2650))));
        assertThat(onFx(lit::getImage)).isNotNull();

        click(".view-choice");
        click("Table");
        click("Copy");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())
                        .lines()
                        .toList())
                .hasSize(selection().count() + 1)
                .allMatch(line -> line.contains("\t"));
        click("Make water pick");
        assertThat(result().curve("KF")).isPresent();
    }

    @Test
    void draggingAcrossAHistogramSelectsThatRange() {
        ChartPane chart = chart("Histogram");
        dragThrough(at(chart, 100, 20), at(chart, 110, 20), at(chart, 120, 20));
        assertThat(selected(Family.GAMMA_RAY)).hasSizeGreaterThan(50).allMatch(value -> value > 99 && value < 121);
    }
}
