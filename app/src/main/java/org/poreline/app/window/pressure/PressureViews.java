package org.poreline.app.window.pressure;

import java.util.List;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;

/** The views of pressures and contacts. */
public final class PressureViews {
    public static final String PRESSURES = "Pressures and contacts";

    private PressureViews() {}

    public static List<View> all(Workbench workbench) {
        return List.of(
                new View(PRESSURES, () -> new PressurePanel(workbench)),
                new View("Fluids compared", () -> new ComparisonPanel(workbench)));
    }
}
