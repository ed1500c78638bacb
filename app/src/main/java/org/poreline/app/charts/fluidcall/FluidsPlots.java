package org.poreline.app.charts.fluidcall;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.poreline.app.charts.Axis;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.charts.Crossplot;
import org.poreline.app.charts.Plot;
import org.poreline.app.charts.Scope;
import org.poreline.app.tables.fluidcall.FluidTables;
import org.poreline.elastic.BiotFit;
import org.poreline.elastic.Screen;
import org.poreline.fluidcall.Fluid;
import org.poreline.fluidcall.ZoneRock;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The charts of the acoustic fluid methods. */
public final class FluidsPlots {
    private static final String POISSON_YOUNG = "Poisson's ratio against Young's modulus";
    private static final String KF_SW = "Kf against Sw";
    private static final String BIOT = "Biot coefficient against porosity";
    private static final int LINE_POINTS = 201;

    private FluidsPlots() {}

    public static List<Plot> all() {
        return List.of(
                new Plot("poisson-young", POISSON_YOUNG, FluidsPlots::poissonYoung),
                new Plot("kf-sw", KF_SW, FluidsPlots::kfAgainstSw),
                new Plot("biot-fit", BIOT, FluidsPlots::biot));
    }

    private static JFreeChart poissonYoung(Scope scope) {
        Result result = scope.result();
        Series young = need(result, Output.YME);
        Crossplot plot = new Crossplot(POISSON_YOUNG, Axis.of(Output.YME), Axis.of(Output.PR))
                .note(scope.label())
                .samples(scope, young, result.series(Output.PR));
        Optional<ZoneRock> rock = ZoneRock.of(result, scope.from(), scope.to());
        if (rock.isPresent()) {
            ZoneRock.Outline water = rock.get().waterEnvelope();
            ZoneRock.Outline hydrocarbon = rock.get().hydrocarbonEnvelope();
            plot.area(
                            "Water envelope",
                            ChartKit.WATER,
                            water.young().toArray(),
                            water.poisson().toArray())
                    .area(
                            "Hydrocarbon envelope",
                            ChartKit.GAS,
                            hydrocarbon.young().toArray(),
                            hydrocarbon.poisson().toArray());
        } else {
            plot.note("The envelopes need a water pick, and reservoir rock here");
        }
        return plot.chart();
    }

    private static JFreeChart kfAgainstSw(Scope scope) {
        Result result = scope.result();
        Series kf = need(result, Output.KF);
        // Against the acoustic Sw the points would only retrace the chosen law, so that is the last resort.
        Output sw = Stream.of(Output.SWT, Output.SWA_P50, Output.SWA)
                .filter(output -> result.find(output).isPresent())
                .findFirst()
                .orElse(Output.SWA);
        Screen screen = result.detail(Screen.class).orElseThrow();
        Crossplot plot = new Crossplot(
                        KF_SW,
                        Axis.of(sw.equals(Output.SWT) ? "Resistivity Sw" : "Acoustic Sw", sw.unit())
                                .range(-0.02, 1.02),
                        Axis.of(Output.KF).range(-1, 5))
                .note(scope.label() + ", reservoir rock")
                .samples(scope, result.series(sw), kf, screen::isReservoir);
        if (!sw.equals(Output.SWT)) {
            plot.note("Without an Sw from resistivity, the points cannot test the mixing laws");
        }
        ZoneRock.of(result, scope.from(), scope.to()).ifPresent(rock -> {
            double[] x = steps(1);
            for (MixingLaw law : MixingLaw.values()) {
                Color colour = switch (law) {
                    case WOOD -> ChartKit.INK;
                    case PATCHY -> new Color(0x8E5BD0);
                    case BRIE -> new Color(0xE07B00);
                    case VOIGT -> new Color(0x0E9AA7);
                };
                plot.line(
                        law.name().charAt(0) + law.name().substring(1).toLowerCase(Locale.ROOT),
                        colour,
                        x,
                        map(x, s -> rock.kf(law, Fluid.GAS, s)));
                plot.dashedLine("", colour, x, map(x, s -> rock.kf(law, Fluid.OIL, s)));
            }
            plot.note("Solid lines: gas and brine. Dashed: oil and brine");
        });
        return plot.chart();
    }

    private static JFreeChart biot(Scope scope) {
        BiotFit fit = BiotFit.of(scope.result(), scope.segment())
                .orElseThrow(
                        () -> new InvalidInputException(
                                "The Biot fit needs a water pick with shear and density, or core with porosity and dry Vp and Vs."));
        double[] x = steps(0.4);
        return new Crossplot(
                        BIOT,
                        Axis.of("Porosity", "v/v").range(0, 0.4),
                        Axis.of("Biot coefficient β", "").range(0, 1.05))
                .note(scope.label())
                .note("β = " + Statistics.text(fit.a(), 3) + " φ^" + Statistics.text(fit.b(), 3) + ", from "
                        + fit.porosity().size() + " samples; used where frame is biot")
                .points(
                        "From " + fit.source(),
                        ChartKit.WATER,
                        fit.porosity().toArray(),
                        fit.coefficient().toArray())
                .line("Fit", ChartKit.INK, x, map(x, fit::at))
                .chart();
    }

    private static Series need(Result result, Output output) {
        return result.find(output)
                .orElseThrow(() -> new InvalidInputException(
                        FluidTables.whySkipped(result, output, output.label() + " has no values.")));
    }

    private static double[] steps(double last) {
        return IntStream.range(0, LINE_POINTS)
                .mapToDouble(k -> last * k / (LINE_POINTS - 1))
                .toArray();
    }

    private static double[] map(double[] x, DoubleUnaryOperator function) {
        return Arrays.stream(x).map(function).toArray();
    }
}
