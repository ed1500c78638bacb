package org.poreline.app.charts.minerals;

import java.util.List;
import org.poreline.app.charts.Plot;

/** The charts of lithology, shale and porosity. */
public final class MineralPlots {
    public static final Plot DENSITY_NEUTRON =
            new Plot("density-neutron", "Density-neutron", PorosityCharts::densityNeutron);

    public static final Plot THOMAS_STIEBER =
            new Plot("thomas-stieber", "Thomas-Stieber", PorosityCharts::thomasStieber);

    private MineralPlots() {}

    public static List<Plot> all() {
        return List.of(DENSITY_NEUTRON, THOMAS_STIEBER);
    }
}
