package org.poreline.app.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.poreline.app.charts.core.CorePlots;
import org.poreline.app.charts.minerals.MineralPlots;
import org.poreline.app.charts.pay.PayPlots;
import org.poreline.app.charts.saturation.SaturationPlots;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;

class ConventionalPlotsTest {
    private static final Well BARE =
            Well.of("Bare", DepthAxis.of(DepthUnit.METRE, 1, 2, 3), List.of(Curve.of("X", "", 1, 2, 3)));

    @Test
    void everyPlotDrawsTheDemoWellWithCore() {
        Well logged = SyntheticWell.demo();
        Well demo = logged.withCurve(
                Curve.of("PEF", "", "", Series.constant(2, logged.depth().size())));
        double depth = SyntheticWell.demoInterpretation().picks().get(0).middle();
        Well well = demo.withCores(List.of(
                new CoreTable(
                        "Plugs",
                        List.of(Curve.of("DEPTH", "m", depth), Curve.of("POROSITY", "", 0.2), Curve.of("SW", "", 0.9))),
                new CoreTable(
                        "Electrical",
                        List.of(
                                Curve.of("POROSITY", "", 0.1, 0.2, 0.3),
                                Curve.of("F", "", 90, 26, 11),
                                Curve.of("SW", "", 1, 0.5, 0.2),
                                Curve.of("RI", "", 1, 4, 26)))));
        Scope scope = Scope.wholeWell(
                Engine.interpret(well, SyntheticWell.demoInterpretation().with("reserves.area", "3")));
        for (Plot plot : Stream.of(MineralPlots.all(), SaturationPlots.all(), CorePlots.all(), PayPlots.all())
                .flatMap(List::stream)
                .toList()) {
            assertThat(plot.make(scope).createBufferedImage(400, 300).getWidth())
                    .as(plot.id())
                    .isEqualTo(400);
        }
        XYPlot core = CorePlots.CORE_SATURATION.make(scope).getXYPlot();
        assertThat(core.getDataset().getXValue(1, 0)).isEqualTo(0.9);
        assertThat(core.getDataset().getYValue(1, 0)).isGreaterThan(0.8);
    }

    @Test
    void everyPlotSaysWhatABareWellLacks() {
        Scope scope = Scope.wholeWell(Engine.interpret(BARE, Interpretation.DEFAULTS));
        for (Plot plot : Stream.of(MineralPlots.all(), SaturationPlots.all(), CorePlots.all(), PayPlots.all())
                .flatMap(List::stream)
                .toList()) {
            assertThatThrownBy(() -> plot.make(scope), plot.id())
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageMatching(".*(need|has no).*");
        }
    }
}
