package org.poreline.app.window.fluidcall;

import java.util.List;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;

/** The views of the acoustic fluid methods. */
public final class FluidsViews {
    private FluidsViews() {}

    public static List<View> all(Workbench workbench) {
        return List.of(
                new View("Water picks", () -> new PicksPanel(workbench)),
                new View("Why this fluid", () -> new EvidencePanel(workbench)),
                new View("Fluids by zone", () -> new ZoneFluidsPanel(workbench)),
                new View("Fit to labelled wells", () -> new FitPanel(workbench)));
    }
}
