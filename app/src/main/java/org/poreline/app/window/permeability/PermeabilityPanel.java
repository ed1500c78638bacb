package org.poreline.app.window.permeability;

import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.permeability.PermeabilityPlots;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.app.tables.permeability.PermeabilityTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.logs.Table;
import org.poreline.pay.ZoneSummary;
import org.poreline.pay.internal.PayParameters;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.permeability.internal.TransformLine;

/** The porosity-permeability plot with a line to drag, the fits to core, and the means by zone. */
public final class PermeabilityPanel extends ChoicePanel {
    private record Findings(Table fits, Table zones, Optional<TransformLine> line) {}

    private final Background background = new Background();
    private final ComboBox<Plot> plots = choice("permeability-plot", PermeabilityPlots.all(), Plot::title);
    private final ChartPane chart;
    private final TransformDrag drag;
    private final TextTable fits = table("permeability-fits", 105);
    private final TextTable zones = table("permeability-zones", 130);
    private final Button refit;
    private final ParameterForm form;
    private final Node node = Controls.scrolling(column);

    public PermeabilityPanel(Workbench workbench) {
        super(workbench);
        chart = new ChartPane(workbench);
        chart.setId("porosity-permeability");
        chart.setMinHeight(300);
        chart.setPrefHeight(300);
        drag = new TransformDrag(workbench, chart);
        chart.setDrag(drag);
        refit = Controls.button(
                "Fit to core again",
                () -> workbench
                        .scope()
                        .ifPresent(scope -> workbench.edit(
                                "Fit permeability to core",
                                ParameterEdits.setting(
                                        Map.of(PermeabilityParameters.FIT.key(), ""), TransformDrag.owner(scope)))));
        refit.setId("permeability-refit");
        fits.setPlaceholder(Controls.note("There is no core permeability to fit."));
        form = new ParameterForm(
                workbench,
                PermeabilityParameters.MODEL,
                PermeabilityParameters.LOGS,
                PermeabilityParameters.GROUPS,
                PayParameters.LEAST_PERMEABILITY);
        column.getChildren()
                .addAll(
                        Controls.row(plots, refit),
                        Controls.growing(chart),
                        Controls.note("Drag the line to move it, or a square to turn it."),
                        form,
                        fits,
                        zones);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        chart.show(plots.getValue(), scope);
        form.refresh(scope);
        refit.setDisable(!scope.result()
                .setting(PermeabilityParameters.FIT, scope.segment())
                .isUsers());
        background.follow(
                () -> new Findings(
                        PermeabilityTables.fits(scope.result()),
                        ZoneSummaries.permeability(ZoneSummary.all(scope.result())),
                        PermeabilityPlots.line(scope)),
                found -> {
                    fill(fits, found.fits);
                    fill(zones, found.zones);
                    drag.show(scope, found.line.filter(line -> plots.getValue().equals(PermeabilityPlots.POROSITY)));
                },
                workbench::refuse);
    }
}
