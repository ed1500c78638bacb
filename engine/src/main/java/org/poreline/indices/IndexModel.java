package org.poreline.indices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.fluidcall.Fluid;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Frames;
import org.poreline.rockphysics.Layer;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.rockphysics.PoreFluid;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Han's forward model: a self-consistent frame of quartz, with oil mixed uniformly or gas in patches. */
public record IndexModel(double aspect, PoreFluid brine, PoreFluid hydrocarbon, boolean isGas) {
    /** The porosities of the paper's figures. */
    public static final List<Double> POROSITIES = List.of(0.10, 0.15, 0.20);

    private static final double GRAIN_BULK = 37;
    private static final double GRAIN_SHEAR = 44;
    private static final double GRAIN_DENSITY = 2.65;

    /**
     * How well an index serves.
     *
     * @param sensitivity its mean fall from full water to none
     * @param porosityDependence the range of that fall over the porosities, as a share of the largest
     */
    public record Merit(FluidIndex index, double sensitivity, double porosityDependence) {}

    /** With the pore shape and fluids of the paper's Table 3. */
    public static IndexModel published(boolean isGas) {
        return new IndexModel(
                0.1,
                new PoreFluid(1.029, 2.627),
                isGas ? new PoreFluid(0.065, 0.01) : new PoreFluid(0.7, 0.903),
                isGas);
    }

    /** With the pore shape and median fluids of the samples {@code [from, to)}; the paper's where they have none. */
    public static IndexModel of(Result result, int from, int to, boolean isGas) {
        PoreFluid brine = fluid(result, "brine", from, to);
        PoreFluid hydrocarbon = fluid(result, isGas ? "gas" : "oil", from, to);
        return Double.isNaN(brine.modulus() + hydrocarbon.modulus())
                ? published(isGas)
                : new IndexModel(
                        median(result.series(AcousticParameters.PORE_ASPECT), from, to), brine, hydrocarbon, isGas);
    }

    /** Whether more of the samples {@code [from, to)} are called gas than oil. */
    public static boolean isMostlyGas(Result result, int from, int to) {
        Series calls = result.series(Output.FLUID);
        int lead = 0;
        for (int i = from; i < to; i++) {
            Fluid call = Fluid.of(calls.at(i));
            lead += call == Fluid.GAS ? 1 : call == Fluid.OIL ? -1 : 0;
        }
        return lead > 0;
    }

    private static PoreFluid fluid(Result result, String name, int from, int to) {
        return new PoreFluid(
                median(result.series(name + ".density"), from, to), median(result.series(name + ".k"), from, to));
    }

    private static double median(Series values, int from, int to) {
        return Statistics.typical(Series.compute(to - from, i -> values.at(from + i)), 50);
    }

    public double index(FluidIndex index, double porosity, double sw) {
        Frame frame = Frames.selfConsistentFrame(GRAIN_BULK, GRAIN_SHEAR, porosity, aspect);
        return index.property(rock(frame, sw), frame.dry()) / index.property(rock(frame, 1), frame.dry());
    }

    private Layer rock(Frame frame, double sw) {
        MixingLaw law = isGas ? MixingLaw.PATCHY : MixingLaw.WOOD;
        return Layer.ofModuli(
                law.saturated(frame, brine.modulus(), hydrocarbon.modulus(), sw, 1),
                frame.shear(),
                (1 - frame.porosity()) * GRAIN_DENSITY
                        + frame.porosity() * (sw * brine.density() + (1 - sw) * hydrocarbon.density()));
    }

    /** All five indices, the most sensitive first. */
    public List<Merit> ranking() {
        return Arrays.stream(FluidIndex.values())
                .map(index -> {
                    DoubleSummaryStatistics falls = POROSITIES.stream()
                            .mapToDouble(porosity -> 1 - index(index, porosity, 0))
                            .summaryStatistics();
                    return new Merit(index, falls.getAverage(), 1 - falls.getMin() / falls.getMax());
                })
                .sorted(Comparator.comparingDouble(Merit::sensitivity).reversed())
                .toList();
    }
}
