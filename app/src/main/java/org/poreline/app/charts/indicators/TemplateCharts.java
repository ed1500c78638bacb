package org.poreline.app.charts.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.TextAnchor;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Scope;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.ZoneRock;
import org.poreline.indicators.internal.FluidAndSkeleton;
import org.poreline.method.Result;
import org.poreline.rockphysics.Layer;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Crossplots of two indicators, with the lines of porosity and saturation that the calibrated rock would follow. */
record TemplateCharts(String title, Attribute x, Attribute y) {
    /** A computed curve, and its value for a modelled rock at a given c. */
    record Attribute(String mnemonic, ToDoubleBiFunction<Layer, Double> value) {}

    private static final double[] SATURATIONS = {0, 0.5, 0.8, 0.9, 0.95, 1};

    JFreeChart make(Scope scope) {
        Result result = scope.result();
        Curve across = curve(result, x.mnemonic);
        Curve up = curve(result, y.mnemonic);
        Crossplot plot = new Crossplot(
                        title, Axis.of(across.description(), across.unit()), Axis.of(up.description(), up.unit()))
                .note(scope.label())
                .samples(scope, across.values(), up.values());
        double c = result.series(FluidAndSkeleton.C).at(scope.referenceSample());
        ZoneRock.of(result, scope.from(), scope.to())
                .ifPresentOrElse(rock -> template(plot, rock, c), () -> plot.note("The template needs a water pick"));
        return plot.chart();
    }

    private static Curve curve(Result result, String mnemonic) {
        return result.curve(mnemonic)
                .orElseThrow(() -> new InvalidInputException("This plot needs P and S slowness and density."));
    }

    private void template(Crossplot plot, ZoneRock rock, double c) {
        double[] porosities = rock.porosities();
        double least = porosities[0];
        double span = porosities[porosities.length - 1] - least;
        double[] fine = IntStream.rangeClosed(0, 20)
                .mapToDouble(k -> least + span * k / 20)
                .toArray();
        List<Layer> brine = along(rock, fine, Fluid.GAS, 1);
        List<Layer> oil = along(rock, fine, Fluid.OIL, 0);
        List<Layer> gas = along(rock, fine, Fluid.GAS, 0);
        plot.line("Brine sand", ChartKit.WATER.darker(), values(x, brine, c), values(y, brine, c))
                .line("Oil sand", ChartKit.OIL.darker(), values(x, oil, c), values(y, oil, c))
                .line("Gas sand", ChartKit.GAS.darker(), values(x, gas, c), values(y, gas, c));
        for (double porosity : porosities) {
            List<Layer> rung = Arrays.stream(SATURATIONS)
                    .mapToObj(sw -> rock.template(porosity, Fluid.GAS, sw))
                    .toList();
            Layer wet = rung.get(rung.size() - 1);
            plot.dashedLine("Equal porosity", ChartKit.INK, values(x, rung, c), values(y, rung, c))
                    .label(
                            " φ " + Statistics.text(porosity, 2),
                            x.value.applyAsDouble(wet, c),
                            y.value.applyAsDouble(wet, c),
                            TextAnchor.BOTTOM_LEFT);
        }
        List<Layer> fizz = along(rock, fine, Fluid.GAS, 0.95);
        List<Layer> half = along(rock, fine, Fluid.OIL, 0.5);
        plot.dashedLine("Gas, Sw 0.95", ChartKit.GAS.darker(), values(x, fizz, c), values(y, fizz, c))
                .dashedLine("Oil, Sw 0.5", ChartKit.OIL.darker(), values(x, half, c), values(y, half, c));
    }

    private static List<Layer> along(ZoneRock rock, double[] porosities, Fluid hydrocarbon, double sw) {
        return Arrays.stream(porosities)
                .mapToObj(phi -> rock.template(phi, hydrocarbon, sw))
                .toList();
    }

    private static double[] values(Attribute attribute, List<Layer> rocks, double c) {
        return rocks.stream()
                .mapToDouble(rock -> attribute.value.applyAsDouble(rock, c))
                .toArray();
    }
}
