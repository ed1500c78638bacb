package org.poreline.app.window.indicators;

import java.util.List;
import org.poreline.app.window.coresonic.CoreVelocityPanel;
import org.poreline.app.window.coresonic.PlugSaturationPanel;
import org.poreline.app.window.indices.IndexPanel;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;

/** The views of hydrocarbon indicators, fluid factor indices and core velocities. */
public final class IndicatorViews {
    private IndicatorViews() {}

    public static List<View> ofRock(Workbench workbench) {
        return List.of(
                new View("Core velocities", () -> new CoreVelocityPanel(workbench)),
                new View("AVO at a boundary", () -> new AvoPanel(workbench)));
    }

    public static List<View> ofFluids(Workbench workbench) {
        return List.of(
                new View("Indicator ranking", () -> new RankingPanel(workbench)),
                new View("Fluid factor indices", () -> new IndexPanel(workbench)),
                new View("Plugs at several saturations", () -> new PlugSaturationPanel(workbench)));
    }
}
