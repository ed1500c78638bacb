package org.poreline.app.charts.pay;

import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.method.Output;
import org.poreline.pay.Cutoff;
import org.poreline.pay.Sensitivity;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.Statistics;

/** Net, pay and hydrocarbon pore thickness against one cutoff. */
final class SensitivityChart {
    private static final int INTERVALS = 50;

    private SensitivityChart() {}

    static JFreeChart of(Scope scope, Cutoff cutoff) {
        scope.need(Output.PHIT, "Cutoff sensitivity");
        List<Sensitivity.Step> steps =
                Sensitivity.of(scope.result(), scope.zone(), cutoff, INTERVALS).steps();
        double[] values = steps.stream().mapToDouble(Sensitivity.Step::value).toArray();
        double[] net = of(steps, zone -> zone.net().thickness());
        double[] pay = of(steps, zone -> zone.pay().thickness());
        double[] pores = of(steps, ZoneSummary::hydrocarbonPoreThickness);
        double highest = Math.max(
                1, 1.05 * Arrays.stream(net).filter(Double::isFinite).max().orElse(0));
        double current = scope.result().series(cutoff.parameter()).at(scope.referenceSample());
        ZoneSummary zone = steps.get(0).summary();
        return new Crossplot(
                        cutoff.parameter().label() + " sensitivity",
                        Axis.of(cutoff.parameter()).range(0, values[INTERVALS]),
                        Axis.of(
                                        zone.isVertical() ? "Vertical thickness" : "Thickness along hole",
                                        zone.unit().symbol())
                                .range(0, highest))
                .note(scope.label() + ", from " + zone.curves())
                .line("Net", ChartKit.SAND, new BasicStroke(3), values, net)
                .line("Pay", ChartKit.OIL, values, pay)
                .dashedLine("Hydrocarbon pore thickness", ChartKit.GAS, values, pores)
                .line(
                        "Cutoff in use, " + Statistics.text(current, 3),
                        ChartKit.INK,
                        new double[] {current, current},
                        new double[] {0, highest})
                .chart();
    }

    private static double[] of(List<Sensitivity.Step> steps, ToDoubleFunction<ZoneSummary> figure) {
        return steps.stream().map(Sensitivity.Step::summary).mapToDouble(figure).toArray();
    }
}
