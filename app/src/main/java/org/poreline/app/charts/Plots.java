package org.poreline.app.charts;

import java.util.List;
import java.util.stream.Stream;
import org.poreline.app.charts.core.CorePlots;
import org.poreline.app.charts.coresonic.CoreVelocityPlots;
import org.poreline.app.charts.coresonic.PlugSaturationPlots;
import org.poreline.app.charts.fluidcall.FluidsPlots;
import org.poreline.app.charts.height.HeightPlots;
import org.poreline.app.charts.indicators.IndicatorPlots;
import org.poreline.app.charts.indicators.RankingPlots;
import org.poreline.app.charts.indices.IndexPlots;
import org.poreline.app.charts.minerals.MineralPlots;
import org.poreline.app.charts.nmr.MapChart;
import org.poreline.app.charts.path.PathPlots;
import org.poreline.app.charts.pay.PayPlots;
import org.poreline.app.charts.permeability.PermeabilityPlots;
import org.poreline.app.charts.pressure.PressurePlots;
import org.poreline.app.charts.saturation.SaturationPlots;

/** Every chart that can be made from a result alone. */
public final class Plots {
    private Plots() {}

    public static List<Plot> all() {
        return Stream.of(
                        List.of(IndicatorPlots.VP_VS),
                        FluidsPlots.all(),
                        MineralPlots.all(),
                        SaturationPlots.all(),
                        CorePlots.all(),
                        PermeabilityPlots.all(),
                        PressurePlots.all(),
                        List.of(HeightPlots.FUNCTION),
                        PayPlots.all(),
                        List.of(IndicatorPlots.LAMBDA_MU_RHO, IndicatorPlots.FLUID_AND_SKELETON, IndexPlots.DELTA_K),
                        CoreVelocityPlots.all(),
                        RankingPlots.all(),
                        PlugSaturationPlots.all(),
                        List.of(MapChart.PLOT),
                        PathPlots.all())
                .flatMap(List::stream)
                .toList();
    }
}
