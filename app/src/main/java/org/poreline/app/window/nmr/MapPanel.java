package org.poreline.app.window.nmr;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.nmr.MapChart;
import org.poreline.app.tables.nmr.NmrTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.crossplots.ChartPane;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.app.window.views.NameChoice;
import org.poreline.nmr.internal.MapVolumes;
import org.poreline.nmr.internal.NmrMap;
import org.poreline.nmr.internal.NmrParameters;
import org.poreline.well.InvalidInputException;

/** One NMR map with edges to drag, above the fluids of all the maps. */
public final class MapPanel extends ChoicePanel {
    private final TextTable volumes = table("map-volumes", 140);
    private final Label hint = Controls.note("Drag a line to move it. The limits hold for every map.");
    private final Background background = new Background();
    private final NameChoice choice;
    private final ChartPane chart;
    private final MapEdgeDrag drag;
    private final ParameterForm form;

    public MapPanel(Workbench workbench) {
        super(workbench);
        choice = new NameChoice(workbench, "Map", MapVolumes.SHOWN);
        chart = new ChartPane(workbench);
        chart.setId("nmr-map");
        chart.setMinHeight(340);
        drag = new MapEdgeDrag(workbench, chart);
        chart.setDrag(drag);
        form = new ParameterForm(
                workbench,
                List.of(
                        NmrParameters.CLAY_CUTOFF,
                        NmrParameters.FREE_CUTOFF,
                        MapVolumes.OIL_RATIO,
                        MapVolumes.GAS_RATIO,
                        MapVolumes.GAS_T1,
                        MapVolumes.OIL_DIFFUSION,
                        MapVolumes.GAS_DIFFUSION,
                        MapVolumes.OIL_INDEX,
                        MapVolumes.GAS_INDEX));
        column.getChildren().addAll(choice.node(), chart, hint, volumes, form);
    }

    @Override
    public void refresh(Scope scope) {
        List<String> names =
                NmrMap.in(scope.result().well()).stream().map(NmrMap::name).toList();
        Stream.<Node>of(hint, volumes, form).forEach(node -> Controls.show(node, !names.isEmpty()));
        try {
            MapChart shown = MapChart.of(scope);
            drag.show(shown);
            choice.show(names, shown.map().name());
        } catch (InvalidInputException saidByTheChart) {
            drag.show(null);
            choice.show(names, "");
        }
        chart.show(MapChart.PLOT, scope);
        background.follow(
                () -> NmrTables.volumes(scope.result(), MapVolumes.volumes(scope.result())),
                table -> fill(volumes, table),
                reason -> explainEmpty(volumes, reason));
        form.refresh(scope);
    }
}
