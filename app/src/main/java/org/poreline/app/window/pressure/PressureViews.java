package org.poreline.app.window.pressure;

import java.util.List;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;

/** The views of pressures and contacts. */
public final class PressureViews {
    private PressureViews() {}

    public static List<View> all(Workbench workbench) {
        return List.of(
                new View("Pressures and contacts", () -> new PressurePanel(workbench)),
                new View("Fluids compared", () -> new ComparisonPanel(workbench)));
    }
}
