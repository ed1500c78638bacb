package org.poreline.app.window.indicators;

import java.util.List;
import org.poreline.app.window.coresonic.CoreVelocityPanel;
import org.poreline.app.window.coresonic.PlugSaturationPanel;
import org.poreline.app.window.indices.IndexPanel;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;

/** The views of hydrocarbon indicators, with the indices and core velocities that share their tab. */
public final class IndicatorViews {
    private IndicatorViews() {}

    public static List<View> all(Workbench workbench) {
        return List.of(
                new View("Indicator ranking", () -> new RankingPanel(workbench)),
                new View("AVO at a boundary", () -> new AvoPanel(workbench)),
                new View("Fluid factor indices", () -> new IndexPanel(workbench)),
                new View("Core velocities", () -> new CoreVelocityPanel(workbench)),
                new View("Plugs at several saturations", () -> new PlugSaturationPanel(workbench)));
    }
}
