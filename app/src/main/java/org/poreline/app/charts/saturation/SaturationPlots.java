package org.poreline.app.charts.saturation;

import java.util.List;
import org.poreline.app.charts.Plot;

/** The charts of resistivity saturation. */
public final class SaturationPlots {
    public static final Plot PICKETT = new Plot("pickett", "Pickett plot", PickettChart::of);
    public static final Plot CLAY_LINE = new Plot("b-qv", ClayLineChart.TITLE, ClayLineChart::of);

    private SaturationPlots() {}

    public static List<Plot> all() {
        return List.of(PICKETT, CLAY_LINE);
    }
}
