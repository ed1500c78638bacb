package org.poreline.app.window.path;

import java.util.List;
import org.poreline.app.charts.Scope;
import org.poreline.app.charts.path.PathPlots;
import org.poreline.app.tables.path.PathTables;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.TextTable;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChartChoicePanel;
import org.poreline.app.window.views.ChoicePanel;
import org.poreline.app.window.views.View;
import org.poreline.path.internal.PathParameters;

/** The views of a well's path. */
public final class PathViews {
    public static final String STATIONS = "Survey stations";

    private PathViews() {}

    public static List<View> all(Workbench workbench) {
        return List.of(
                new View(
                        "Section and plan",
                        () -> new ChartChoicePanel(
                                workbench, PathPlots.all(), PathParameters.ELEVATION, PathParameters.GROUND)),
                new View(STATIONS, () -> new Stations(workbench)));
    }

    private static final class Stations extends ChoicePanel {
        private final TextTable table = table("survey-stations", 120);

        Stations(Workbench workbench) {
            super(workbench);
            column.getChildren().add(Controls.growing(table));
        }

        @Override
        public void refresh(Scope scope) {
            if (scope.result().well().survey().isEmpty()) {
                explainEmpty(table, "This well has no survey. Import one, or drop it on the window.");
            } else {
                fill(table, PathTables.stations(scope.result().well()));
            }
        }
    }
}
