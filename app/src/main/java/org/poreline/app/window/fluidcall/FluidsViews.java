package org.poreline.app.window.fluidcall;

import java.util.List;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;

/** The views of the acoustic fluid methods. */
public final class FluidsViews {
    public static final String PICKS = "Water picks";
    public static final String WHY = "Why this fluid";
    public static final String BY_ZONE = "Fluids by zone";

    private FluidsViews() {}

    public static List<View> usual(Workbench workbench) {
        return List.of(
                new View(PICKS, () -> new PicksPanel(workbench)),
                new View(WHY, () -> new EvidencePanel(workbench)),
                new View(BY_ZONE, () -> new ZoneFluidsPanel(workbench)));
    }

    public static List<View> specialised(Workbench workbench) {
        return List.of(new View("Fit to labelled wells", () -> new FitPanel(workbench)));
    }
}
