package org.poreline.app.window.fluidcall;

import java.util.List;
import javafx.scene.Node;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.Tables;
import org.poreline.app.tables.fluidcall.FluidTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.fluidcall.Conflict;
import org.poreline.logs.Table;
import org.poreline.method.Result;

/** The calls and envelope areas of each zone, and the intervals in which sound and resistivity disagree. */
final class ZoneFluidsPanel implements View.Panel {
    private record Findings(Table zones, List<Conflict> conflicts, Table conflictTable, String whyNoConflicts) {}

    private static final double LEAST_TABLE_HEIGHT = 130;

    private final Workbench workbench;
    private final Background background = new Background();
    private final TextTable zones = new TextTable(FluidTables.NO_ZONES);
    private final TextTable conflicts = new TextTable("");
    private final Node node;
    private List<Conflict> shown = List.of();

    ZoneFluidsPanel(Workbench workbench) {
        this.workbench = workbench;
        zones.setId("fluid-zones");
        conflicts.setId("fluid-conflicts");
        for (TextTable table : List.of(zones, conflicts)) {
            table.setMinHeight(LEAST_TABLE_HEIGHT);
            table.setPrefHeight(LEAST_TABLE_HEIGHT);
        }
        conflicts.setOnMouseClicked(event -> {
            int row = conflicts.getSelectionModel().getSelectedIndex();
            if (row >= 0 && row < shown.size()) {
                workbench.reveal(shown.get(row).interval());
            }
        });
        node = Controls.scrolling(
                Controls.column(
                        Controls.heading("Acoustic calls, in metres along the hole"),
                        Controls.growing(zones),
                        Controls.heading("Where sonic and resistivity disagree"),
                        Controls.growing(conflicts),
                        Controls.note(
                                "Hydrocarbon that only the sonic logs show may be low-resistivity pay. Click an interval to see it.")));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Scope scope) {
        background.follow(() -> find(scope.result()), this::show, workbench::refuse);
    }

    private static Findings find(Result result) {
        List<Conflict> found = Conflict.in(result);
        return new Findings(
                FluidTables.zones(result),
                found,
                FluidTables.conflicts(result, found),
                FluidTables.whyNoConflicts(result));
    }

    private void show(Findings findings) {
        shown = findings.conflicts;
        fill(zones, findings.zones);
        conflicts.setPlaceholder(Controls.note(findings.whyNoConflicts));
        fill(conflicts, findings.conflictTable);
    }

    private static void fill(TextTable view, Table table) {
        view.show(Tables.headings(table), Tables.rows(table));
    }
}
