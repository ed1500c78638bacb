package org.poreline.app.window.minerals;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.minerals.MineralPlots;
import org.poreline.app.selection.Selection;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.minerals.MineralTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.forms.ParameterForm;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChartChoicePanel;
import org.poreline.app.window.views.View;
import org.poreline.logs.Table;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.MineralParameters;
import org.poreline.minerals.internal.NamedInterval;
import org.poreline.minerals.internal.RockNaming;
import org.poreline.minerals.internal.RockType;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;

/** The mineral crossplots, the rocks of the zone, and the ways to overrule the rock or change the minerals. */
final class MineralsPanel implements View.Panel {
    private static final double BRIDGED_METRES = 0.5;
    private static final int MOST_INTERVALS = 40;

    private final Workbench workbench;
    private final ChartChoicePanel charts;
    private final ComboBox<RockType> rock = Controls.choice(RockType.named(), RockType::label);
    private final TextTable rocks = new TextTable("The lithology is undetermined here.");
    private final ParameterForm form;
    private final Background background = new Background();
    private final Node node;

    MineralsPanel(Workbench workbench) {
        this.workbench = workbench;
        charts = MineralDrag.addedTo(
                workbench,
                new ChartChoicePanel(
                        workbench,
                        List.of(
                                MineralPlots.DENSITY_NEUTRON,
                                MineralPlots.M_N,
                                MineralPlots.MATRIX_PE,
                                MineralPlots.MATRIX_SONIC)));
        charts.chart().setId("mineral-chart");
        charts.chart().setMinHeight(370);
        rock.setId("rock-name");
        rocks.setId("rocks");
        rocks.setMinHeight(190);
        rocks.setPrefHeight(190);
        form = new ParameterForm(
                workbench,
                List.of(
                        Lithology.MODEL,
                        RockNaming.ROCK,
                        NamedInterval.PARAMETER,
                        RockNaming.PE,
                        MineralParameters.SOURCE,
                        MineralParameters.MINERALS,
                        MineralParameters.NEAR_HOLE));
        Button table = Controls.button(
                "Mineral table…",
                () -> workbench
                        .scope()
                        .ifPresent(scope -> MineralTableDialog.show(
                                workbench, rocks.getScene().getWindow(), scope)));
        node = Controls.column(
                Controls.growing(charts.node()),
                Controls.flow(table, Controls.row(Controls.button("Name the selection", this::nameSelection), rock)),
                Controls.note("Drag a mineral's square to change its end points."),
                rocks,
                form);
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        charts.refresh(scope);
        form.refresh(scope);
        background.follow(
                () -> MineralTables.rocks(scope.result(), scope.from(), scope.to()),
                (Table found) -> rocks.show(Tables.headings(found), Tables.rows(found)),
                workbench::refuse);
    }

    private void nameSelection() {
        workbench.result().ifPresent(result -> {
            DepthAxis depth = result.well().depth();
            List<Interval> runs = workbench
                    .selectionProperty()
                    .get()
                    .runs(depth, BRIDGED_METRES / depth.unit().metres());
            if (runs.isEmpty() || runs.size() > MOST_INTERVALS) {
                workbench.refuse(
                        runs.isEmpty()
                                ? "Select some depths first, on the tracks or on a crossplot."
                                : "The selection is scattered over " + runs.size()
                                        + " intervals. Select whole beds on the tracks.");
                return;
            }
            RockType chosen = rock.getValue();
            List<NamedInterval> added =
                    runs.stream().map(run -> new NamedInterval(run, chosen)).toList();
            workbench.edit(
                    "Name the selection " + chosen.label(),
                    before -> NamedInterval.addedTo(before, added),
                    () -> workbench.selectionProperty().set(Selection.NONE));
        });
    }
}
