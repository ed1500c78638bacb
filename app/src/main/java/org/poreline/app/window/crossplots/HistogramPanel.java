package org.poreline.app.window.crossplots;

import java.util.BitSet;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.poreline.app.charts.HistogramChart;
import org.poreline.app.charts.Scope;
import org.poreline.app.selection.Selection;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.crossplots.CurveChoice.Chosen;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/** A curve's histogram. Dragging across bars selects their samples. */
final class HistogramPanel implements View.Panel, ChartDrag {
    private final Workbench workbench;
    private final CurveChoice curve = new CurveChoice("Curve", this::redraw, Family.GAMMA_RAY.key());
    private final ChartPane chart;
    private final Node node;

    HistogramPanel(Workbench workbench) {
        this.workbench = workbench;
        chart = new ChartPane(workbench);
        chart.setDrag(this);
        node = Controls.column(Controls.flow(curve.node(), Controls.note("Drag across bars to select.")), chart);
        workbench.selectionProperty().addListener((property, old, selection) -> {
            if (node.getScene() != null) {
                redraw();
            }
        });
    }

    @Override
    public Node node() {
        return node;
    }

    private void redraw() {
        workbench.scope().ifPresent(this::refresh);
    }

    @Override
    public void refresh(Scope scope) {
        curve.refresh(scope.result());
        Optional<Chosen> chosen = curve.chosen(scope.result());
        Selection selection = workbench.selectionProperty().get();
        chart.show("histogram-" + chosen.map(Chosen::key).orElse(""), scope, styled -> {
            Chosen found = chosen.orElseThrow(() -> new InvalidInputException("Choose a curve."));
            return HistogramChart.of(styled, found.curve(), found.isLog(), selection);
        });
    }

    @Override
    public boolean isAt(Point2D values) {
        return true;
    }

    @Override
    public void drag(Point2D pressed, Point2D now) {
        double low = Math.min(pressed.getX(), now.getX());
        double high = Math.max(pressed.getX(), now.getX());
        workbench
                .scope()
                .ifPresent(scope -> curve.chosen(scope.result()).ifPresent(chosen -> {
                    Series values = chosen.curve().values();
                    BitSet samples = new BitSet();
                    chart.styled(scope)
                            .kept()
                            .filter(i -> values.at(i) >= low && values.at(i) <= high)
                            .forEach(samples::set);
                    workbench.selectionProperty().set(Selection.of(samples));
                }));
    }

    @Override
    public void release() {
        redraw();
    }

    @Override
    public void cancel() {
        redraw();
    }
}
