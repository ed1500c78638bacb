package org.poreline.app.window.core;

import java.util.List;
import org.poreline.app.charts.core.CorePlots;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChartChoicePanel;
import org.poreline.app.window.views.View;
import org.poreline.core.internal.CoreAnalysis;

/** The views of core. */
public final class CoreViews {
    public static final String DEPTHS = "Core depths";

    private CoreViews() {}

    public static List<View> depths(Workbench workbench) {
        return List.of(new View(DEPTHS, () -> new CoreDepthPanel(workbench)));
    }

    public static List<View> againstLogs(Workbench workbench) {
        return List.of(new View(
                "Core against log",
                () -> new ChartChoicePanel(
                        workbench, List.of(CorePlots.CORE_SATURATION, CorePlots.CORE_POROSITY), CoreAnalysis.SHIFT)));
    }

    public static List<View> electrical(Workbench workbench) {
        return List.of(new View("a, m and n from core", () -> new CoreFitPanel(workbench)));
    }
}
