package org.poreline.app.window.petro;

import java.util.List;
import java.util.stream.Stream;
import org.poreline.app.charts.petro.PetroPlots;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.View;
import org.poreline.pay.Cutoff;

/** The views of the Saturation and Pay tabs. */
public final class PetroViews {
    private PetroViews() {}

    public static List<View> saturation(Workbench workbench) {
        return List.of(
                new View(PetroPlots.PICKETT.title(), () -> new PickettPanel(workbench)),
                new View("Rw calculator", () -> new WaterPanel(workbench)),
                new View("Compare saturation models", () -> new ModelsPanel(workbench)),
                new View(
                        "Core against log",
                        () -> new ChartChoicePanel(
                                workbench,
                                List.of(PetroPlots.CORE_SATURATION, PetroPlots.CORE_POROSITY),
                                "core.shift")),
                new View("a, m and n from core", () -> new CoreFitPanel(workbench)),
                new View(
                        "Shale and porosity",
                        () -> new ChartChoicePanel(
                                workbench,
                                List.of(PetroPlots.DENSITY_NEUTRON, PetroPlots.THOMAS_STIEBER),
                                "vsh.method",
                                "phi.method",
                                "matrix.density",
                                "shale.density",
                                "shale.neutron",
                                "shale.distribution",
                                "phi.clean",
                                "phi.shale")));
    }

    public static List<View> pay(Workbench workbench) {
        return List.of(
                new View("Zone summary", () -> new SummaryPanel(workbench)),
                new View(
                        "Cutoff sensitivity",
                        () -> new ChartChoicePanel(
                                workbench,
                                Stream.of(Cutoff.POROSITY, Cutoff.SHALE, Cutoff.SATURATION)
                                        .map(PetroPlots::sensitivity)
                                        .toList(),
                                "cutoff.phi",
                                "cutoff.vsh",
                                "cutoff.sw")),
                new View("Reserves", () -> new ReservesPanel(workbench)));
    }
}
