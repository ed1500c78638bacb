package org.poreline.app.charts.core;

import java.util.List;
import org.poreline.app.charts.Plot;
import org.poreline.method.Output;

/** The charts of core against the logs. */
public final class CorePlots {
    public static final Plot FORMATION_FACTOR =
            new Plot("core-formation-factor", "Core formation factor", CoreCharts::formationFactor);

    public static final Plot RESISTIVITY_INDEX =
            new Plot("core-resistivity-index", "Core resistivity index", CoreCharts::resistivityIndex);

    public static final Plot CORE_SATURATION =
            new Plot("core-sw", "Core against log Sw", scope -> CoreCharts.againstLog(scope, Output.SWT));

    public static final Plot CORE_POROSITY =
            new Plot("core-porosity", "Core against log porosity", scope -> CoreCharts.againstLog(scope, Output.PHIT));

    private CorePlots() {}

    public static List<Plot> all() {
        return List.of(CORE_SATURATION, CORE_POROSITY, FORMATION_FACTOR, RESISTIVITY_INDEX);
    }
}
