package org.poreline.app.window.saturation;

import java.util.List;
import org.poreline.app.charts.nmr.MapChart;
import org.poreline.app.charts.saturation.SaturationPlots;
import org.poreline.app.window.nmr.MapPanel;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChartChoicePanel;
import org.poreline.app.window.views.View;
import org.poreline.saturation.SaturationParameters;
import org.poreline.saturation.internal.SaturationModels;
import org.poreline.saturation.internal.ThomasHaley;

/** The views of resistivity saturation. */
public final class SaturationViews {
    private SaturationViews() {}

    public static List<View> usual(Workbench workbench) {
        return List.of(
                new View(SaturationPlots.PICKETT.title(), () -> new PickettPanel(workbench)),
                new View("Rw calculator", () -> new WaterPanel(workbench)),
                new View("Compare saturation models", () -> new ModelsPanel(workbench)));
    }

    public static List<View> specialised(Workbench workbench) {
        return List.of(
                new View(
                        SaturationPlots.CLAY_LINE.title(),
                        () -> new ChartChoicePanel(
                                workbench,
                                List.of(SaturationPlots.CLAY_LINE),
                                SaturationModels.MODEL,
                                ThomasHaley.SOURCE,
                                ThomasHaley.QV_SHALE,
                                SaturationParameters.WATER,
                                SaturationParameters.CEMENTATION)),
                new View(MapChart.PLOT.title(), () -> new MapPanel(workbench)));
    }
}
