package org.poreline.app.window.core;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.core.CorePlots;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChartChoicePanel;
import org.poreline.app.window.views.View;
import org.poreline.saturation.CoreFit;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Archie's constants fitted to core, each applied with a click. */
final class CoreFitPanel implements View.Panel {
    private final Workbench workbench;
    private final ChartChoicePanel charts;
    private final FlowPane buttons = Controls.flow();
    private final Node node;

    CoreFitPanel(Workbench workbench) {
        this.workbench = workbench;
        charts = new ChartChoicePanel(workbench, List.of(CorePlots.FORMATION_FACTOR, CorePlots.RESISTIVITY_INDEX));
        buttons.setPadding(new Insets(6, 8, 0, 8));
        node = new VBox(buttons, Controls.growing(charts.node()));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        charts.refresh(scope);
        Well well = scope.result().well();
        buttons.getChildren().clear();
        for (boolean isFactorFree : new boolean[] {true, false}) {
            CoreFit.formationFactor(well, isFactorFree)
                    .ifPresent(fit -> offer(
                            scope,
                            Map.of(
                                    SaturationParameters.TORTUOSITY.key(),
                                    Statistics.text(fit.factor(), 3),
                                    SaturationParameters.CEMENTATION.key(),
                                    Statistics.text(fit.exponent(), 3))));
        }
        CoreFit.resistivityIndex(well)
                .ifPresent(fit -> offer(
                        scope,
                        Map.of(SaturationParameters.SATURATION_EXPONENT.key(), Statistics.text(fit.exponent(), 3))));
    }

    private void offer(Scope scope, Map<String, String> values) {
        String text = new TreeMap<>(values)
                .entrySet().stream()
                        .map(value -> value.getKey() + " " + value.getValue())
                        .collect(Collectors.joining(", ", "Use ", ""));
        buttons.getChildren()
                .add(Controls.button(
                        text, () -> workbench.edit(text + " from core", ParameterEdits.setting(values, scope.zone()))));
    }
}
