package org.poreline.app.window.pressure;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.pressure.PressureTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.pressure.internal.FluidComparison;

/** The fluid by pressure, by sonic, by resistivity and by test, side by side. */
final class ComparisonPanel extends ChoicePanel {
    private final Background background = new Background();
    private final TextTable table = table("fluid-comparison", 200);
    private List<FluidComparison> shown = List.of();

    ComparisonPanel(Workbench workbench) {
        super(workbench);
        table.setPlaceholder(
                Controls.note("There is nothing to compare yet. Add zones, pressure points, tests or perforations."));
        table.setOnMouseClicked(event -> {
            int row = table.getSelectionModel().getSelectedIndex();
            if (row >= 0 && row < shown.size()) {
                workbench.reveal(shown.get(row).interval());
            }
        });
        column.getChildren()
                .addAll(
                        Controls.growing(table),
                        Controls.note(
                                "The sonic answer is the commonest call in the net rock, with its share. Click an interval to see it."));
    }

    @Override
    public void refresh(Scope scope) {
        background.follow(
                () -> FluidComparison.in(scope.result()),
                rows -> {
                    shown = rows;
                    fill(table, PressureTables.comparison(scope.result(), rows));
                },
                workbench::refuse);
    }
}
