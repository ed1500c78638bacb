package org.poreline.app.charts.rock;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.summary.RockTables;
import org.poreline.coresonic.CoreVelocities;
import org.poreline.coresonic.CoreVelocities.Prediction;
import org.poreline.elastic.Plug;
import org.poreline.indicators.Boundary;
import org.poreline.indicators.DryRatio;
import org.poreline.indicators.Indicator;
import org.poreline.indicators.Reflectivity;
import org.poreline.indices.FluidIndex;
import org.poreline.indices.IndexModel;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** The charts of rock physics. */
public final class RockPlots {
    public static final Plot VP_VS = template(
            "vpvs-impedance",
            new TemplateCharts("Vp/Vs against P impedance", Indicator.P_IMPEDANCE, "IP", Indicator.VP_VS, "VPVS"));
    public static final Plot DISPERSION =
            new Plot("core-velocity", "Predicted against measured Vp", RockPlots::dispersion);
    public static final List<Plot> DRY_RATIOS = List.of(
            dryRatio("porosity", "v/v", Plug::porosity),
            dryRatio("clay", "v/v", Plug::clay),
            dryRatio("pressure", "MPa", Plug::pressure));

    private RockPlots() {}

    /** Those besides {@link #VP_VS}, which is listed first of all plots. */
    public static List<Plot> others() {
        return Stream.concat(
                        Stream.of(
                                template(
                                        "lambda-mu-rho",
                                        new TemplateCharts(
                                                "Mu-rho against lambda-rho",
                                                Indicator.LAMBDA_RHO,
                                                "LAMBDA_RHO",
                                                Indicator.MU_RHO,
                                                "MU_RHO")),
                                new Plot("delta-k-index", "ΔK index against Sw", RockPlots::deltaK),
                                DISPERSION),
                        DRY_RATIOS.stream())
                .toList();
    }

    private static Plot template(String id, TemplateCharts chart) {
        return new Plot(id, chart.title(), chart::make);
    }

    private static JFreeChart deltaK(Scope scope) {
        if (scope.result().find(Output.KF).isEmpty()) {
            throw new InvalidInputException("The indices need a shear log and a water pick.");
        }
        boolean isGas = IndexModel.isMostlyGas(scope.result(), scope.from(), scope.to());
        return index(scope, FluidIndex.DELTA_K, IndexModel.of(scope.result(), scope.from(), scope.to(), isGas));
    }

    /** An index against Sw for each porosity of the model, over the scope's own samples. */
    public static JFreeChart index(Scope scope, FluidIndex index, IndexModel model) {
        Result result = scope.result();
        boolean hasResistivity = result.find(Output.SWT).isPresent();
        Axis up = Axis.of(index.output());
        Crossplot plot = new Crossplot(
                        index.label() + " index against Sw",
                        Axis.of(hasResistivity ? "Resistivity Sw" : "Acoustic Sw", "v/v")
                                .range(-0.02, 1.02),
                        index == FluidIndex.DELTA_K
                                ? up.range(-0.3, 1.6)
                                : up.range(index == FluidIndex.K || index == FluidIndex.POISSON ? 0.3 : 0.7, 1.25))
                .note(scope.label() + "; lines for " + (model.isGas() ? "patchy gas" : "uniform oil"))
                .samples(
                        scope,
                        result.series(hasResistivity ? Output.SWT : Output.SWA_P50),
                        result.series(index.output()));
        double[] sw = steps(1);
        for (double porosity : IndexModel.POROSITIES) {
            plot.line(
                    "φ " + porosity,
                    List.of(ChartKit.INK, ChartKit.series(1), ChartKit.series(4))
                            .get(IndexModel.POROSITIES.indexOf(porosity)),
                    sw,
                    Arrays.stream(sw).map(s -> model.index(index, porosity, s)).toArray());
        }
        return plot.chart();
    }

    private static JFreeChart dispersion(Scope scope) {
        CoreVelocities core = CoreVelocities.of(scope.result(), scope.segment());
        List<Prediction> found = core.predictions();
        if (found.isEmpty()) {
            throw new InvalidInputException("This needs a core table with porosity, Vp_dry, Vs_dry and Vp_sat.");
        }
        double[] measured = found.stream().mapToDouble(Prediction::measured).toArray();
        double[] ends = {
            Arrays.stream(measured).min().orElseThrow(),
            Arrays.stream(measured).max().orElseThrow()
        };
        return new Crossplot(DISPERSION.title(), Axis.of("Measured brine Vp", "km/s"), Axis.of("Predicted", "km/s"))
                .note(RockTables.dispersion(core))
                .dashedLine("Equal", ChartKit.INK, ends, ends)
                .points(
                        "Gassmann",
                        ChartKit.WATER,
                        measured,
                        found.stream().mapToDouble(Prediction::gassmann).toArray())
                .points(
                        "Unrelaxed frame",
                        ChartKit.series(1),
                        measured,
                        found.stream().mapToDouble(Prediction::unrelaxed).toArray())
                .chart();
    }

    private static Plot dryRatio(String name, String unit, ToDoubleFunction<Plug> property) {
        String title = "Dry c against " + name;
        return new Plot("c-" + name, title, scope -> {
            List<Plug> plugs = Plug.in(scope.result().well()).stream()
                    .filter(plug -> Double.isFinite(DryRatio.of(plug).c() + property.applyAsDouble(plug)))
                    .toList();
            if (plugs.isEmpty()) {
                throw new InvalidInputException("This needs a core table with " + name + ", Vp_dry and Vs_dry.");
            }
            Crossplot plot = new Crossplot(title, Axis.of("Core " + name, unit), Axis.of("c, dry (Vp/Vs)²", ""));
            List<Double> pressures = Plug.pressures(plugs);
            for (int k = 0; k < Math.max(1, pressures.size()); k++) {
                List<Plug> set = pressures.isEmpty() ? plugs : Plug.at(plugs, pressures.get(k));
                plot.points(
                        pressures.isEmpty() || pressures.size() > 8
                                ? ""
                                : Statistics.text(pressures.get(k), 4) + " MPa",
                        ChartKit.series(k),
                        set.stream().mapToDouble(property).toArray(),
                        set.stream().mapToDouble(plug -> DryRatio.of(plug).c()).toArray());
            }
            return plot.chart();
        });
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
        Crossplot plot =
                avo(where + ", " + boundary.fluid() + (boundary.fluid().equals("in situ") ? "" : " " + replaced.label())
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
