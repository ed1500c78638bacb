package org.poreline.app.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poreline.app.project.ProjectWell;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.Datum;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Identity;
import org.poreline.well.Interval;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Survey;
import org.poreline.well.Well;

/** The synthetic wells in the manual's pictures. */
final class PictureWells {
    static final Interpretation INTERPRETED = SyntheticWell.demoInterpretation().with("datum.elevation", "30");

    private PictureWells() {}

    /** The demo well, with plugs that are listed 1.5 m too shallow. */
    static Well cored() {
        Well demo = SyntheticWell.demo();
        Series porosity = Engine.interpret(demo, INTERPRETED).series(Output.PHIT);
        Random noise = new Random(1);
        int[] samples = IntStream.iterate(
                        demo.depth().from(2563), i -> demo.depth().at(i) < 2595, i -> i + 3)
                .toArray();
        return demo.withCores(List.of(new CoreTable(
                "synthetic",
                List.of(
                        Curve.of("DEPTH", "m", at(samples, i -> demo.depth().at(i) - 1.5)),
                        Curve.of("CPOR", "v/v", at(samples, i -> porosity.at(i) + 0.008 * noise.nextGaussian())),
                        Curve.of(
                                "CKHL",
                                "mD",
                                at(
                                        samples,
                                        i -> Math.pow(10, -2 + 18 * porosity.at(i) + 0.2 * noise.nextGaussian())))))));
    }

    /** The demo well, with pressures of gas on oil at 2505 m TVDSS, and of oil on water at 2549 m. */
    static Well withPressures() {
        double[] depths = {2474, 2481, 2488, 2496, 2513, 2520, 2528, 2535, 2542, 2557, 2566, 2576, 2586, 2597};
        Random noise = new Random(2);
        double[] pressures = Arrays.stream(depths)
                .map(z -> 263
                        + 0.102 * Math.max(0, z - 2549)
                        + 0.072 * (Math.max(2505, Math.min(2549, z)) - 2549)
                        + 0.019 * Math.min(0, z - 2505)
                        + 0.02 * noise.nextGaussian())
                .toArray();
        return SyntheticWell.demo()
                .withPoints(List.of(new Points(
                        "pressures",
                        "synthetic",
                        DepthScale.TVDSS,
                        List.of(Curve.of("DEPTH", "m", depths), Curve.of("PRESSURE", "bar", pressures)),
                        List.of())));
    }

    /** Shale, anhydrite, and limestone that turns into porous dolomite, from linear log responses. */
    static Well carbonate() {
        // Gamma ray, density, neutron, slowness and U of shale, anhydrite, calcite, dolomite and water.
        double[][] readings = {
            {120, 10, 12, 14, 0},
            {2.5, 2.98, 2.71, 2.87, 1},
            {0.33, -0.01, 0, 0.03, 1},
            {90, 50, 47.5, 43.5, 189},
            {8.5, 15, 13.8, 9, 0.4}
        };
        double[] depths =
                IntStream.range(0, 800).mapToDouble(i -> 3000 + 0.15 * i).toArray();
        double[][] volumes =
                Arrays.stream(depths).mapToObj(PictureWells::carbonateVolumes).toArray(double[][]::new);
        int[] all = IntStream.range(0, depths.length).toArray();
        Random noise = new Random(3);
        double[] errors = {1.5, 0.008, 0.004, 0.5, 0.12};
        double[][] logs = IntStream.range(0, readings.length)
                .mapToObj(log -> at(
                        all,
                        i -> errors[log] * noise.nextGaussian()
                                + IntStream.range(0, 5)
                                        .mapToDouble(k -> volumes[i][k] * readings[log][k])
                                        .sum()))
                .toArray(double[][]::new);
        return Well.of(
                "SYNTHETIC CARBONATE",
                DepthAxis.of(DepthUnit.METRE, depths),
                List.of(
                        Curve.of("GR", "API", logs[0]),
                        Curve.of("RHOB", "g/cm3", logs[1]),
                        Curve.of("NPHI", "v/v", logs[2]),
                        Curve.of("DT", "us/ft", logs[3]),
                        Curve.of("PEF", "b/e", at(all, i -> logs[4][i] * 1.0704 / (logs[1][i] + 0.1883)))));
    }

    private static double[] carbonateVolumes(double depth) {
        if (depth < 3020 || depth > 3108) {
            return new double[] {1, 0, 0, 0, 0};
        } else if (depth < 3030) {
            return new double[] {0, 1, 0, 0, 0};
        }
        double dolomite = 0.5 + 0.5 * Math.tanh((depth - 3068) / 5);
        double porosity = 0.07 + 0.07 * dolomite + 0.025 * Math.sin(depth / 1.7) + 0.015 * Math.sin(depth / 0.6);
        double grains = 0.98 - porosity;
        return new double[] {0.02, 0, grains * (1 - dolomite), grains * dolomite, porosity};
    }

    /** Vertical wells through the demo's section, each deeper than the last and with beds of other thicknesses. */
    static List<ProjectWell> field() {
        double[] shifts = {0, 12, 31, 44};
        double[] stretches = {1, 1.08, 0.9, 0.84};
        List<ProjectWell> wells = new ArrayList<>();
        for (int k = 0; k < shifts.length; k++) {
            double shift = shifts[k];
            double stretch = stretches[k];
            DoubleUnaryOperator moved = depth -> 2500 + shift + (depth - 2500) * stretch;
            Well seeded = SyntheticWell.ofLength(1443, k + 1);
            int[] all = IntStream.range(0, seeded.depth().size()).toArray();
            List<Identity.Item> location = List.of(
                    new Identity.Item("XCOORD", "m", String.valueOf(500_000 + 900 * k), ""),
                    new Identity.Item("YCOORD", "m", String.valueOf(6_000_000 + 500 * (k % 2)), ""));
            Well well = seeded.withLogs(
                            DepthAxis.of(
                                    DepthUnit.METRE,
                                    at(
                                            all,
                                            i -> moved.applyAsDouble(
                                                    seeded.depth().at(i)))),
                            seeded.curves().stream()
                                    .filter(curve -> !curve.name().equals("TVD"))
                                    .toList())
                    .withIdentity(new Identity(seeded.name(), "", "Synthetic", "", "", location))
                    .withDatum(new Datum("KB", 30, Double.NaN))
                    .withSurvey(Optional.of(
                            Survey.ofAngles(DepthUnit.METRE, new double[] {0, 3000}, new double[2], new double[2])));
            wells.add(ProjectWell.of(well)
                    .withInterpretation(Interpretation.DEFAULTS
                            .withZones(INTERPRETED.zones().stream()
                                    .map(zone -> zone.withInterval(new Interval(
                                            Math.rint(moved.applyAsDouble(
                                                    zone.interval().top())),
                                            Math.rint(moved.applyAsDouble(
                                                    zone.interval().base())))))
                                    .toList())
                            .withPick(Math.rint(moved.applyAsDouble(2626)), Math.rint(moved.applyAsDouble(2652)))));
        }
        return wells;
    }

    private static double[] at(int[] samples, IntToDoubleFunction value) {
        return Arrays.stream(samples).mapToDouble(value).toArray();
    }
}
