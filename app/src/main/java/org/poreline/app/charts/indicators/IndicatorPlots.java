package org.poreline.app.charts.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.indicators.TemplateCharts.Attribute;
import org.poreline.indicators.Boundary;
import org.poreline.indicators.Indicator;
import org.poreline.indicators.Reflectivity;
import org.poreline.indicators.internal.FluidAndSkeleton;

/** The charts of hydrocarbon indicators and AVO. */
public final class IndicatorPlots {
    public static final Plot VP_VS = template(
            "vpvs-impedance",
            new TemplateCharts(
                    "Vp/Vs against P impedance",
                    new Attribute("IP", Indicator.P_IMPEDANCE::of),
                    new Attribute("VPVS", Indicator.VP_VS::of)));

    public static final Plot LAMBDA_MU_RHO = template(
            "lambda-mu-rho",
            new TemplateCharts(
                    "Mu-rho against lambda-rho",
                    new Attribute("LAMBDA_RHO", Indicator.LAMBDA_RHO::of),
                    new Attribute("MU_RHO", Indicator.MU_RHO::of)));
    public static final Plot FLUID_AND_SKELETON = template(
            "rho-f-rho-s",
            new TemplateCharts(
                    "Rho-s against rho-f",
                    new Attribute(FluidAndSkeleton.FLUID.mnemonic(), Indicator.RHO_F::of),
                    new Attribute(FluidAndSkeleton.SKELETON.mnemonic(), FluidAndSkeleton::skeleton)));

    private IndicatorPlots() {}

    private static Plot template(String id, TemplateCharts chart) {
        return new Plot(id, chart.title(), chart::make);
    }

    /** Exact reflectivity for every fluid, with one approximation dashed beside each. */
    public static JFreeChart avoByFluid(String where, Boundary.Side replaced, List<Boundary> cases, Reflectivity form) {
        Crossplot plot = avo(where + (cases.size() > 1 ? ", fluid replaced " + replaced.label() : "")
                + ". Solid: Zoeppritz. Dashed: " + form.label());
        for (int k = 0; k < cases.size(); k++) {
            var colour = List.of(ChartKit.INK, ChartKit.WATER, ChartKit.OIL, ChartKit.GAS)
                    .get(k);
            plot.line(cases.get(k).fluid(), colour, steps(40), curve(cases.get(k), Reflectivity.ZOEPPRITZ))
                    .dashedLine("", colour, steps(40), curve(cases.get(k), form));
        }
        return plot.chart();
    }

    /** Every approximation beside the exact reflectivity, for one fluid. */
    public static JFreeChart avoByForm(String where, Boundary.Side replaced, Boundary boundary) {
        Crossplot plot = avo(where + ", " + boundary.fluid() + (boundary.isInSitu() ? "" : " " + replaced.label())
                + ". Aki-Richards, A-B-C and Fatti coincide");
        int drawn = 0;
        for (Reflectivity form : Reflectivity.values()) {
            if (form == Reflectivity.ZOEPPRITZ) {
                plot.line(form.label(), ChartKit.INK, steps(40), curve(boundary, form));
            } else {
                plot.dashedLine(form.label(), ChartKit.series(drawn++), steps(40), curve(boundary, form));
            }
        }
        return plot.chart();
    }

    private static Crossplot avo(String note) {
        return new Crossplot(
                        "Reflectivity against angle",
                        Axis.of("Angle of incidence", "degrees").range(0, 40),
                        Axis.of("Reflection coefficient", ""))
                .note(note);
    }

    private static double[] curve(Boundary boundary, Reflectivity form) {
        return Arrays.stream(steps(40))
                .map(degrees -> boundary.reflectivity(form, degrees))
                .toArray();
    }

    private static double[] steps(double last) {
        return IntStream.rangeClosed(0, 40).mapToDouble(k -> last * k / 40).toArray();
    }
}
