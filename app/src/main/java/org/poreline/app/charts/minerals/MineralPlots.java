package org.poreline.app.charts.minerals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poreline.app.charts.Plot;
import org.poreline.minerals.internal.MineralPlane;

/** The charts of lithology, shale and porosity. */
public final class MineralPlots {
    public static final Plot DENSITY_NEUTRON =
            new Plot("density-neutron", "Density-neutron", MineralCharts::densityNeutron);
    public static final Plot M_N = new Plot("m-n", "M-N", MineralCharts::mn);
    public static final Plot MATRIX_PE =
            new Plot("matrix-pe", "Matrix identification by Pe", MineralCharts::matrixByPe);
    public static final Plot MATRIX_SONIC =
            new Plot("matrix-sonic", "Matrix identification by sonic", MineralCharts::matrixBySonic);

    public static final Plot THOMAS_STIEBER =
            new Plot("thomas-stieber", "Thomas-Stieber", PorosityCharts::thomasStieber);

    private MineralPlots() {}

    public static List<Plot> all() {
        return List.of(DENSITY_NEUTRON, M_N, MATRIX_PE, MATRIX_SONIC, THOMAS_STIEBER);
    }

    /** The plane that a plot shows minerals on, if it does. */
    public static Optional<MineralPlane> planeOf(Plot plot) {
        return Optional.ofNullable(Map.of(
                        DENSITY_NEUTRON, MineralPlane.DENSITY_NEUTRON,
                        M_N, MineralPlane.M_N,
                        MATRIX_PE, MineralPlane.MATRIX_PE,
                        MATRIX_SONIC, MineralPlane.MATRIX_SONIC)
                .get(plot));
    }
}
