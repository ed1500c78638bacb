package org.poreline.elastic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Flag;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Synthetic wells of stacked beds from 3000 m, modelled forward with equations written apart from the product's. */
public final class ModelWell {
    public static final double STEP = 0.125;
    public static final double BRINE = 2.7;
    public static final double OIL = 0.85;
    public static final double GAS = 0.07;
    public static final double MINERAL = 38;

    private static final List<String> LOGS = List.of("DT", "DTS", "RHOB", "NPHI", "POR", "CLAY");
    private static final List<String> UNITS = List.of("us/ft", "us/ft", "g/cm3", "v/v", "v/v", "v/v");

    private final List<double[]> rows = new ArrayList<>();
    private final Random random;
    private final double noise;

    /** The noise is a share of each slowness. */
    public ModelWell(long seed, double noise) {
        this.random = new Random(seed);
        this.noise = noise;
    }

    /** The well's true porosity, shale volume and moduli as parameters. */
    public static Interpretation known() {
        return Interpretation.DEFAULTS
                .with("phit", "curve:POR")
                .with("vsh", "curve:CLAY")
                .with("mineral.k", String.valueOf(MINERAL))
                .with("brine.k", String.valueOf(BRINE))
                .with("oil.k", String.valueOf(OIL))
                .with("gas.k", String.valueOf(GAS));
    }

    public ModelWell shale(double metres) {
        return bed(metres, 0.1, 0.9, 1.8, BRINE);
    }

    public ModelWell sand(double metres, double fluid) {
        return bed(metres, 0.24, 0.05, 1.15, fluid);
    }

    /** A bed with that Kdry/G and pore-fluid modulus. */
    public ModelWell bed(double metres, double porosity, double vsh, double ratio, double fluid) {
        double light = fluid < OIL ? 0.5 : fluid < BRINE ? 0.15 : 0;
        for (int k = 0; k < metres / STEP; k++) {
            double phi = porosity * (0.95 + 0.1 * random.nextDouble());
            double shear = 30 * (1 - phi / 0.4) * (1 - 0.7 * vsh) * (0.8 + 0.2 * random.nextDouble());
            double dry = ratio * shear;
            double bulk = dry
                    + Math.pow(1 - dry / MINERAL, 2) / (phi / fluid + (1 - phi) / MINERAL - dry / MINERAL / MINERAL);
            double density = 2.65 * (1 - phi) + phi * (1 - light);
            rows.add(new double[] {
                304.8 / Math.sqrt((bulk + 4 * shear / 3) / density) * (1 + noise * random.nextGaussian()),
                304.8 / Math.sqrt(shear / density) * (1 + noise * random.nextGaussian()),
                density,
                phi * (1 - light * light * 2) + 0.22 * vsh - 0.03,
                phi,
                vsh
            });
        }
        return this;
    }

    public double[] log(String name) {
        return rows.stream().mapToDouble(row -> row[LOGS.indexOf(name)]).toArray();
    }

    /** The well, with these curves added or in place of those of their names. */
    public Well well(Curve... changed) {
        Map<String, Curve> curves = new LinkedHashMap<>();
        LOGS.forEach(name -> curves.put(name, Curve.of(name, UNITS.get(LOGS.indexOf(name)), log(name))));
        Stream.of(changed).forEach(curve -> curves.put(curve.name(), curve));
        double[] depths = IntStream.range(0, rows.size())
                .mapToDouble(i -> 3000 + i * STEP)
                .toArray();
        return Well.of("SYNTHETIC", DepthAxis.of(DepthUnit.METRE, depths), List.copyOf(curves.values()));
    }

    /** A computed curve's values between two depths. */
    public static double[] values(Result result, String mnemonic, double top, double base) {
        return result.well()
                .depth()
                .indices(new Interval(top, base))
                .mapToDouble(result.curve(mnemonic).orElseThrow().values()::at)
                .toArray();
    }

    public static double median(Result result, String mnemonic, double top, double base) {
        return Statistics.median(values(result, mnemonic, top, base));
    }

    public static List<String> reasons(Result result, double depth) {
        return result.flagsAt(result.well().depth().nearest(depth)).stream()
                .map(Flag::reason)
                .toList();
    }

    public static String notes(Result result) {
        return result.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }
}
