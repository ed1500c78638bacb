package org.poreline.app.window.rock;

import java.util.List;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;

/** The views of rock physics. */
public final class RockViews {
    private RockViews() {}

    public static List<View> all(Workbench workbench) {
        return List.of(
                new View("Indicator ranking", () -> new RankingPanel(workbench)),
                new View("AVO at a boundary", () -> new AvoPanel(workbench)),
                new View("Fluid factor indices", () -> new IndexPanel(workbench)),
                new View("Core velocities", () -> new CoreVelocityPanel(workbench)));
    }
}
