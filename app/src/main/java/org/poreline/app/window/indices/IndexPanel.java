package org.poreline.app.window.indices;

import java.util.List;
import javafx.scene.control.ComboBox;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.indices.IndexPlots;
import org.poreline.app.tables.indices.IndexTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.indices.FluidIndex;
import org.poreline.indices.IndexModel;
import org.poreline.indices.internal.IndexParameters;

/** Han's model of an index against Sw, over the zone's samples, and the five indices ranked. */
public final class IndexPanel extends ChoicePanel {
    private final ComboBox<FluidIndex> index = choice("index", List.of(FluidIndex.values()), FluidIndex::label);
    private final ComboBox<String> fluid = choice("index-fluid", List.of("as called", "oil", "gas"), name -> name);
    private final TextTable merits = table("index-merits", 155);
    private final ChartPane chart;
    private final ParameterForm form;

    public IndexPanel(Workbench workbench) {
        super(workbench);
        chart = new ChartPane(workbench);
        chart.setMinHeight(280);
        form = new ParameterForm(
                workbench, IndexParameters.BASELINE, IndexParameters.FORM, AcousticParameters.PORE_ASPECT);
        column.getChildren()
                .addAll(
                        Controls.flow(Controls.labelled("Index", index), Controls.labelled("Fluid", fluid)),
                        chart,
                        merits,
                        form);
    }

    @Override
    public void refresh(Scope scope) {
        boolean isGas = fluid.getValue().equals("as called")
                ? IndexModel.isMostlyGas(scope.result(), scope.from(), scope.to())
                : fluid.getValue().equals("gas");
        IndexModel model = IndexModel.of(scope.result(), scope.from(), scope.to(), isGas);
        FluidIndex chosen = index.getValue();
        chart.show(chosen.output().mnemonic(), () -> IndexPlots.index(scope, chosen, model));
        fill(merits, IndexTables.merits(model));
        form.refresh(scope);
    }
}
