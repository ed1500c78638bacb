package org.poreline.app.window.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.core.CoreRunTable;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.ParameterEdits;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.core.internal.CoreDepths;
import org.poreline.core.internal.CoreMatch;
import org.poreline.core.internal.CorePlugs;
import org.poreline.core.internal.CoreRun;
import org.poreline.well.Interval;

/** Each core's depth shift and how sure it is, with the overburden correction. */
final class CoreDepthPanel extends ChoicePanel {
    private final TextTable runs = table("core-runs", 190);
    private final ParameterForm form;
    private final Node scrolled = Controls.scrolling(column);
    private List<CoreRun> shown = List.of();

    CoreDepthPanel(Workbench workbench) {
        super(workbench);
        runs.setPlaceholder(Controls.note("The well has no core with depths. Import a core table from the File menu."));
        runs.setOnMouseClicked(event -> {
            int row = runs.getSelectionModel().getSelectedIndex();
            if (row >= 0 && row < shown.size()) {
                CoreRun core = shown.get(row);
                workbench.zoomTo(new Interval(core.top() + core.shift() - 2, core.base() + core.shift() + 2));
            }
        });
        Button match = Controls.button(
                "Match to the logs",
                () -> workbench.edit(
                        "Match core to the logs",
                        ParameterEdits.setting(
                                Map.of(CoreMatch.MATCH.key(), "auto", CoreMatch.SHIFTS.key(), ""), Optional.empty())));
        Button reset = Controls.button(
                "Remove the shifts",
                () -> workbench.edit(
                        "Remove the core shifts",
                        ParameterEdits.setting(
                                Map.of(CoreMatch.MATCH.key(), "", CoreMatch.SHIFTS.key(), ""), Optional.empty())));
        match.setId("core-match");
        form = new ParameterForm(
                workbench, CorePlugs.POROSITY_FACTOR, CorePlugs.PERMEABILITY_FACTOR, CorePlugs.PERMEABILITY_EXPONENT);
        column.getChildren()
                .addAll(
                        runs,
                        Controls.flow(match, reset),
                        Controls.note(
                                "Click a core to see it. To shift it by hand, drag any of its plugs on the tracks."),
                        form);
    }

    @Override
    public Node node() {
        return scrolled;
    }

    @Override
    public void refresh(Scope scope) {
        shown = CoreDepths.of(scope.result()).runs();
        fill(runs, CoreRunTable.of(scope.result()));
        form.refresh(scope);
    }
}
