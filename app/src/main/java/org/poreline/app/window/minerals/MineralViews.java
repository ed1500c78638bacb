package org.poreline.app.window.minerals;

import java.util.List;
import org.poreline.app.charts.minerals.MineralPlots;
import org.poreline.app.window.state.Workbench;
import org.poreline.app.window.views.ChartChoicePanel;
import org.poreline.app.window.views.View;
import org.poreline.porosity.PorosityParameters;
import org.poreline.porosity.internal.PorosityChoices;

/** The views of lithology, shale and porosity. */
public final class MineralViews {
    public static final String SHALE_AND_POROSITY = "Shale and porosity";

    private MineralViews() {}

    public static List<View> all(Workbench workbench) {
        return List.of(
                new View("Minerals", () -> new MineralsPanel(workbench)),
                new View(
                        SHALE_AND_POROSITY,
                        () -> MineralDrag.addedTo(
                                workbench,
                                new ChartChoicePanel(
                                        workbench,
                                        List.of(MineralPlots.DENSITY_NEUTRON, MineralPlots.THOMAS_STIEBER),
                                        PorosityChoices.SHALE_METHOD,
                                        PorosityChoices.POROSITY_METHOD,
                                        PorosityParameters.MATRIX_DENSITY,
                                        PorosityParameters.SHALE_DENSITY,
                                        PorosityParameters.SHALE_NEUTRON,
                                        PorosityChoices.DISTRIBUTION,
                                        PorosityParameters.CLEAN_POROSITY,
                                        PorosityParameters.SHALE_POROSITY))));
    }
}
