package org.poreline.app.window.coresonic;

import javafx.scene.control.ComboBox;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.coresonic.CoreVelocityPlots;
import org.poreline.app.tables.coresonic.CoreVelocityTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.coresonic.internal.CoreSonicParameters;
import org.poreline.coresonic.internal.ShearPorosity;
import org.poreline.elastic.Plug;

/** What the core's velocities give: the regressions, the frames' predictions, and the dry rock's c. */
public final class CoreVelocityPanel extends ChoicePanel {
    private final ComboBox<Plot> plot = choice("core-plot", CoreVelocityPlots.all(), Plot::title);
    private final TextTable regressions = table("regressions", 135);
    private final TextTable ratios = table("dry-ratios", 155);
    private final ChartPane chart;
    private final ParameterForm form;

    public CoreVelocityPanel(Workbench workbench) {
        super(workbench);
        chart = new ChartPane(workbench);
        chart.setMinHeight(320);
        form = new ParameterForm(
                workbench,
                CoreSonicParameters.FIT,
                ShearPorosity.SCALE,
                CoreSonicParameters.PRESSURE,
                CoreSonicParameters.PSEUDO,
                CoreSonicParameters.IRREDUCIBLE);
        column.getChildren().addAll(plot, chart, regressions, ratios, form);
    }

    @Override
    public void refresh(Scope scope) {
        fill(regressions, CoreVelocityTables.regressions(CoreVelocities.of(scope.result(), scope.segment())));
        fill(ratios, CoreVelocityTables.dryRatios(Plug.in(scope.result().well())));
        Controls.show(ratios, !ratios.getItems().isEmpty());
        chart.show(plot.getValue(), scope);
        form.refresh(scope);
    }
}
