package org.poreline.app.window.saturation;

import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.saturation.PickettChart;
import org.poreline.app.charts.saturation.SaturationPlots;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.saturation.Pickett;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Statistics;

/** The Pickett plot, with a water line to drag or to fit to the pick. */
final class PickettPanel implements View.Panel {
    private record Lines(Pickett shown, Optional<Pickett.Fit> fit) {}

    private final Workbench workbench;
    private final ChartPane chart;
    private final WaterLineDrag drag;
    private final Background background = new Background();
    private final Button fit = Controls.button("Fit m to the pick", () -> {});
    private final Label fitted = Controls.note("");
    private final Node node;

    PickettPanel(Workbench workbench) {
        this.workbench = workbench;
        chart = new ChartPane(workbench);
        chart.setId("pickett");
        chart.setMinHeight(230);
        drag = new WaterLineDrag(workbench, chart);
        chart.setDrag(drag);
        Button reset = Controls.button(
                "Rw from the pick",
                () -> workbench
                        .scope()
                        .ifPresent(scope -> workbench.edit(
                                "Take Rw from the pick",
                                ParameterEdits.setting(
                                        Map.of(SaturationParameters.WATER.key(), ""), WaterLineDrag.owner(scope)))));
        reset.setTooltip(Controls.tooltip(
                "Removes the rw that you set. If you have set a salinity, Rw still comes from that and not"
                        + " from the pick."));
        node = Controls.column(chart, Controls.flow(fit, reset), fitted);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        chart.show(SaturationPlots.PICKETT, scope);
        background.follow(
                () -> new Lines(PickettChart.line(scope), Pickett.fit(scope.result(), scope.segment())),
                lines -> show(scope, lines),
                fitted::setText);
    }

    private void show(Scope scope, Lines lines) {
        drag.show(scope, lines.shown);
        Optional<Pickett> credible =
                lines.fit.filter(found -> found.doubt().isEmpty()).map(Pickett.Fit::line);
        fit.setDisable(credible.isEmpty());
        credible.ifPresent(line -> fit.setOnAction(
                event -> workbench.edit("Fit the water line", WaterLineDrag.moving(scope, line, true))));
        fitted.setText("Drag the line to set Rw, or a dot to set m too. "
                + lines.fit.map(PickettPanel::describe).orElse("Pick a water zone to fit it."));
    }

    private static String describe(Pickett.Fit fit) {
        return fit.doubt().isEmpty()
                ? "The pick fits m " + Statistics.text(fit.line().m(), 3) + ", Rw "
                        + Statistics.text(fit.line().rw(), 3) + "."
                : "No m can be fitted: " + fit.doubt() + ".";
    }
}
