package org.poreline.app.window.saturation;

import java.util.List;
import org.poreline.app.charts.saturation.SaturationPlots;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;

/** The views of resistivity saturation. */
public final class SaturationViews {
    private SaturationViews() {}

    public static List<View> all(Workbench workbench) {
        return List.of(
                new View(SaturationPlots.PICKETT.title(), () -> new PickettPanel(workbench)),
                new View("Rw calculator", () -> new WaterPanel(workbench)),
                new View("Compare saturation models", () -> new ModelsPanel(workbench)));
    }
}
