package org.poreline.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.rockphysics.BatzleWang;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.rockphysics.Moduli;
import org.poreline.rockphysics.PoreFluid;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Series;
import org.poreline.well.Well;

/**
 * Synthetic logs of shales, a gas sand, an oil sand, a water sand, and a tight gas sand whose pyrite cement makes it read
 * as water to the resistivity log. The same seed always gives the same well.
 */
public final class SyntheticWell {
    private static final double TOP = 2500;
    private static final double STEP = 0.1524;
    private static final double LONGEST_METRES = 2200;
    private static final long DEMO_SEED = 7;
    private static final double BIT = 8.5;
    private static final double WASHOUT_BELOW_TOP = 163;
    private static final double RW = 0.045;
    private static final double RMF = 0.09;
    private static final double RSH = 2.2;
    private static final double SHALE_POROSITY = 0.11;
    private static final PoreFluid BRINE = BatzleWang.brine(88, 26.5, 50_000);
    private static final PoreFluid OIL = BatzleWang.oil(88, 26.5, 32, 100, 0.65);
    private static final PoreFluid GAS = BatzleWang.gas(88, 26.5, 0.65);

    /** A log, with the length in metres over which its tool averages, and its noise as a share or in its unit. */
    private enum Tool {
        GR("API", "Gamma ray", 0.45, 0.035, 0),
        CALI("in", "Caliper", 0.3, 0, 0.04),
        RHOB("g/cm3", "Bulk density", 0.45, 0, 0.011),
        DRHO("g/cm3", "Density correction", 0.3, 0, 0.008),
        NPHI("v/v", "Neutron porosity, limestone scale", 0.6, 0, 0.008),
        DT("us/ft", "P slowness", 0.75, 0.006, 0),
        DTS("us/ft", "S slowness", 0.75, 0.009, 0),
        RT("ohm.m", "Deep resistivity", 0.9, 0.02, 0),
        RXO("ohm.m", "Flushed-zone resistivity", 0.3, 0.05, 0);

        final String unit;
        final String label;
        final double resolution;
        final double relativeNoise;
        final double noise;

        Tool(String unit, String label, double resolution, double relativeNoise, double noise) {
            this.unit = unit;
            this.label = label;
            this.resolution = resolution;
            this.relativeNoise = relativeNoise;
            this.noise = noise;
        }
    }

    private final Random random;
    private final int size;
    private final double step;
    private final Map<Tool, double[]> ideal = new EnumMap<>(Tool.class);
    private final double[] trueSw;

    private SyntheticWell(int size, long seed) {
        this.size = size;
        random = new Random(seed);
        // A very long well is sampled more finely, so that it stays at depths where the fluids are real.
        step = Math.min(STEP, Math.max(1, Math.floor(LONGEST_METRES / size * 1e4)) / 1e4);
        trueSw = new double[size];
        Arrays.stream(Tool.values()).forEach(tool -> ideal.put(tool, new double[size]));
        double[] bedding = wander(0.7);
        double[] sorting = wander(2.5);
        double[] stiffness = wander(1.5);
        for (int i = 0; i < size; i++) {
            model(i, bedding[i], sorting[i], stiffness[i]);
        }
    }

    /** The well that the demo opens: 220 m from 2500 m. */
    public static Well demo() {
        return demoModel().well("SYNTHETIC DEMO 1");
    }

    private static SyntheticWell demoModel() {
        return new SyntheticWell((int) (Bed.SECTION_THICKNESS / STEP), DEMO_SEED);
    }

    /** The demo's sands as zones, and a pick in its water sand. It suits {@link #ofLength} wells of 1,500 samples or more too. */
    public static Interpretation demoInterpretation() {
        return Interpretation.DEFAULTS
                .withZones(List.of(
                        Zone.of("Gas sand", 2522, 2550),
                        Zone.of("Oil sand", 2562, 2596),
                        Zone.of("Water sand", 2606, 2654),
                        Zone.of("Tight gas", 2674, 2700)))
                .withPick(2626, 2652);
    }

    /** The water saturation that went into the demo's logs, to judge an interpretation by. */
    static Series demoSaturation() {
        return Series.wrap(demoModel().trueSw);
    }

    /** The demo's section repeated down to that many samples. */
    public static Well ofLength(int samples, long seed) {
        return new SyntheticWell(samples, seed).well("SYNTHETIC " + seed);
    }

    // Unit-variance noise that is correlated over a length in metres.
    private double[] wander(double metres) {
        double memory = Math.exp(-step / metres);
        double fresh = Math.sqrt(1 - memory * memory);
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = (i == 0 ? 0 : memory * values[i - 1]) + fresh * random.nextGaussian();
        }
        return values;
    }

    private void model(int i, double bedding, double sorting, double stiffness) {
        double inSection = (i * step) % Bed.SECTION_THICKNESS;
        double inBed = inSection;
        int layer = 0;
        while (layer < Bed.SECTION.size() - 1 && inBed >= Bed.SECTION.get(layer).thickness()) {
            inBed -= Bed.SECTION.get(layer++).thickness();
        }
        Bed bed = Bed.SECTION.get(layer);
        double trend = bed.topShale() + (bed.baseShale() - bed.topShale()) * inBed / bed.thickness();
        double shale = Math.max(0, Math.min(1, trend + (0.02 + 0.05 * trend) * bedding));
        double clean = bed.porosity() * (1 + 0.06 * sorting);
        double effective = clean * (1 - shale) * (1 - 0.4 * shale);
        double porosity = effective + shale * SHALE_POROSITY;
        double sw = 1 - (1 - bed.sw()) * (1 - 0.6 * shale) * effective / porosity;
        trueSw[i] = sw;
        PoreFluid hydrocarbon = bed.fluid() == 3 ? GAS : OIL;
        double fluidDensity = sw * BRINE.density() + (1 - sw) * hydrocarbon.density();
        double density = (1 - porosity) * (2.65 + 0.02 * shale) + porosity * fluidDensity;

        double sandShear = 32 * Math.pow(1 - clean / 0.42, 1.35);
        double shear = (1 + 0.04 * stiffness) / ((1 - shale) / sandShear + shale / 5.6);
        double mineral = (40 - 15 * shale + 1 / ((1 - shale) / 40 + shale / 25)) / 2;
        double dry = Math.min((1 + 0.35 * shale + 0.4 * shale * shale) * shear, 0.92 * (1 - porosity) * mineral);
        double bulk = (bed.fluid() == 3 ? MixingLaw.BRIE : MixingLaw.WOOD)
                .saturated(new Frame(dry, shear, mineral, porosity), BRINE.modulus(), hydrocarbon.modulus(), sw, 2.5);

        double washout = 4.5 * Math.exp(-Math.pow((inSection - WASHOUT_BELOW_TOP) / 2.2, 2));
        double hydrogen = sw + (1 - sw) * (bed.fluid() == 3 ? 0.35 : 0.95);
        double rest = shale * shale / RSH * 0.5 + (bed.hasPyrite() ? porosity * porosity * (0.93 - sw * sw) / RW : 0);
        set(Tool.GR, i, 22 + 108 * shale);
        set(Tool.CALI, i, BIT - 0.1 + 0.6 * shale + washout);
        set(Tool.RHOB, i, density - 0.06 * washout);
        set(Tool.DRHO, i, 0.01 + 0.045 * washout);
        set(Tool.NPHI, i, porosity * hydrogen + 0.24 * shale - 0.04 + 0.012 * washout);
        set(Tool.DT, i, 304.8 / Moduli.vp(bulk, shear, density));
        set(Tool.DTS, i, 304.8 / Moduli.vs(shear, density));
        // Conductivities until the tool has averaged them.
        set(Tool.RT, i, porosity * porosity * sw * sw / RW + rest);
        set(Tool.RXO, i, porosity * porosity * Math.pow(sw, 0.4) / RMF + rest);
    }

    private void set(Tool tool, int index, double value) {
        Objects.requireNonNull(ideal.get(tool))[index] = value;
    }

    private Well well(String name) {
        double[] depths = new double[size];
        Arrays.setAll(depths, i -> rounded(TOP + i * step));
        List<Curve> curves = new ArrayList<>();
        ideal.forEach((tool, values) -> curves.add(logged(tool, values)));
        curves.add(Curve.of("BS", "in", "Bit size", Series.constant(BIT, size)));
        curves.add(Curve.of(
                "TVD", "m", "True vertical depth", Series.compute(size, i -> rounded(TOP - 20 + 0.98 * i * step))));
        return Well.of(name, DepthAxis.of(DepthUnit.METRE, depths), curves);
    }

    private Curve logged(Tool tool, double[] values) {
        double[] sums = new double[size + 1];
        for (int i = 0; i < size; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        int reach = (int) Math.round(tool.resolution / step / 2);
        double[] noise = wander(tool.resolution / 3);
        return Curve.of(tool.name(), tool.unit, tool.label, Series.compute(size, i -> {
            int from = Math.max(0, i - reach);
            int to = Math.min(size, i + reach + 1);
            double mean = (sums[to] - sums[from]) / (to - from);
            double reading = mean * (1 + tool.relativeNoise * noise[i]) + tool.noise * noise[i];
            return rounded(tool == Tool.RT || tool == Tool.RXO ? 1 / reading : reading);
        }));
    }

    private static double rounded(double value) {
        return Math.round(value * 1e4) / 1e4;
    }
}
