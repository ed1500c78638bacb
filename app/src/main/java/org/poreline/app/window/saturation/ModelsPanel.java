package org.poreline.app.window.saturation;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.saturation.SaturationTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.ModelParameters;
import org.poreline.saturation.internal.SaturationModels;

/** What each saturation model makes of the zone, with a switch for the track that draws them all. */
final class ModelsPanel implements View.Panel {
    private final Background background = new Background();
    private final CheckBox onTrack = new CheckBox("Draw all models on one track");
    private final TextTable table = new TextTable("Saturation needs resistivity, and a water pick or Rw.");
    private final Label about = Controls.note("");
    private final ParameterForm form;
    private final Node node;

    ModelsPanel(Workbench workbench) {
        table.setId("models");
        table.setMinHeight(220);
        onTrack.setOnAction(event ->
                workbench.set(SaturationParameters.COMPARE.key(), onTrack.isSelected() ? "yes" : "", Optional.empty()));
        form = new ParameterForm(
                workbench,
                SaturationModels.MODEL,
                ModelParameters.SHALE,
                ModelParameters.BOUND_WATER,
                ModelParameters.CATION_CONCENTRATION,
                ModelParameters.EXCHANGE_CAPACITY,
                ModelParameters.COUNTERION_CONDUCTANCE);
        node = Controls.column(onTrack, Controls.growing(table), about, form);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        Result result = scope.result();
        onTrack.setSelected(result.interpretation()
                .settings()
                .get(SaturationParameters.COMPARE.key())
                .filter("yes"::equals)
                .isPresent());
        form.refresh(scope);
        about.setText(
                scope.label() + ". In this table each model takes its own Rw from the pick, unless you set one."
                        + " Net rock that a model cannot solve is not pay but \"Net, no Sw\". The track draws total Sw, all at the Rw in use.");
        if (result.curve(Output.SWT.mnemonic()).isEmpty()) {
            background.cancel();
            table.show(List.of(), List.of());
        } else {
            background.follow(
                    () -> SaturationTables.models(result, scope.zone()),
                    models -> table.show(Tables.headings(models), Tables.rows(models)),
                    about::setText);
        }
    }
}
