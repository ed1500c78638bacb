package org.poreline.app.window.coresonic;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.coresonic.PlugSaturationPlots;
import org.poreline.app.tables.coresonic.PlugSaturationTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.app.window.views.NameChoice;
import org.poreline.coresonic.internal.LaboratoryPlugs;
import org.poreline.coresonic.internal.PlugSeries;
import org.poreline.logs.Table;

/** Plugs at several saturations: one plug against the models, or the indices of all. */
public final class PlugSaturationPanel extends ChoicePanel {
    private final ComboBox<Plot> plot = choice("plug-plot", PlugSaturationPlots.all(), Plot::title);
    private final TextTable figures = table("plug-figures", 190);
    private final Label caption = Controls.heading("");
    private final NameChoice plug;
    private final ChartPane chart;
    private final ParameterForm form;

    public PlugSaturationPanel(Workbench workbench) {
        super(workbench);
        plug = new NameChoice(workbench, "Plug", LaboratoryPlugs.PLUG);
        chart = new ChartPane(workbench);
        chart.setMinHeight(320);
        form = new ParameterForm(
                workbench,
                List.of(
                        LaboratoryPlugs.IRREDUCIBLE,
                        LaboratoryPlugs.MINERAL,
                        LaboratoryPlugs.BRINE,
                        LaboratoryPlugs.OIL,
                        LaboratoryPlugs.GAS));
        column.getChildren().addAll(Controls.flow(plot, plug.node()), chart, caption, figures, form);
    }

    @Override
    public void refresh(Scope scope) {
        List<PlugSeries> plugs = PlugSeries.in(scope.result().well());
        boolean isOfOne = PlugSaturationPlots.ofOnePlug().contains(plot.getValue()) && !plugs.isEmpty();
        String named =
                scope.result().setting(LaboratoryPlugs.PLUG, scope.segment()).value();
        plug.show(
                isOfOne ? plugs.stream().map(PlugSeries::name).toList() : List.of(),
                isOfOne && named.isEmpty() ? plugs.get(0).name() : named);
        chart.show(plot.getValue(), scope);
        Table table = isOfOne
                ? PlugSaturationTables.models(plugs, scope.result(), scope.segment())
                : PlugSaturationTables.merits(plugs);
        fill(figures, table);
        caption.setText(table.name());
        Controls.show(caption, !plugs.isEmpty());
        Controls.show(figures, !plugs.isEmpty());
        Controls.show(form, isOfOne);
        form.refresh(scope);
    }
}
