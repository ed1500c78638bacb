package org.poreline.fluidcall;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.poreline.elastic.Screen;
import org.poreline.elastic.internal.AcousticParameters;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.porosity.PorosityParameters;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Frames;
import org.poreline.rockphysics.Gassmann;
import org.poreline.rockphysics.Layer;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.rockphysics.Moduli;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** The calibrated model of the reservoir rock in part of a well, from which the lines on crossplots are drawn. */
public final class ZoneRock {
    /** The corners of an area on the plot of Poisson's ratio against Young's modulus (GPa). */
    public record Outline(Series young, Series poisson) {}

    private static final int MOST_SAMPLES = 2000;
    private static final int STEPS = 12;
    // The usual drift of Kdry/G between water sands of one well.
    private static final double RATIO_MARGIN = 0.12;

    private final Result result;
    private final int[] samples;
    private final double ratio;
    private final double shear;
    private final double porosity;
    private final double mineral;
    private final double brine;
    private final double oil;
    private final double gas;
    private final double brieExponent;

    private ZoneRock(Result result, int[] samples) {
        this.result = result;
        this.samples = samples;
        shear = percentile(result.series(Output.GMOD), 50);
        ratio = percentile(result.series(Output.KDRY), 50) / shear;
        porosity = percentile(result.series(Output.PHIT), 50);
        mineral = percentile(result.series(Output.KMA), 50);
        brine = percentile(result.series(AcousticParameters.BRINE_BASELINE), 50);
        oil = percentile(result.series(AcousticParameters.OIL_K), 50);
        gas = percentile(result.series(AcousticParameters.GAS_K), 50);
        brieExponent = percentile(result.series(CallParameters.BRIE), 50);
    }

    /** The model of the samples {@code [from, to)}, if any is reservoir with a Kf. */
    public static Optional<ZoneRock> of(Result result, int from, int to) {
        Series kf = result.series(Output.KF);
        return result.detail(Screen.class)
                .map(screen -> IntStream.range(from, to)
                        .filter(i -> screen.isReservoir(i) && !Double.isNaN(kf.at(i)))
                        .toArray())
                .filter(all -> all.length > 0)
                .map(all -> {
                    int stride = Math.max(1, all.length / MOST_SAMPLES);
                    return new ZoneRock(
                            result,
                            IntStream.range(0, all.length / stride)
                                    .map(k -> all[k * stride])
                                    .toArray());
                });
    }

    /** The Kf, GPa, that the median rock reads at a water saturation, with oil or gas in the rest of its pores. */
    public double kf(MixingLaw law, Fluid hydrocarbon, double sw) {
        double dry = ratio * shear;
        double bulk = law.saturated(
                new Frame(dry, shear, mineral, porosity),
                brine,
                hydrocarbon == Fluid.OIL ? oil : gas,
                sw,
                brieExponent);
        return Gassmann.fluid(bulk, dry, mineral, porosity);
    }

    /** Round porosities, 0.05 apart, that span those of the rock. */
    public double[] porosities() {
        long first = Math.max(1, (long) Math.floor(percentile(result.series(Output.PHIT), 5) * 20));
        long last = Math.max(first + 1, Math.round(percentile(result.series(Output.PHIT), 95) * 20));
        return LongStream.rangeClosed(first, last).mapToDouble(k -> k / 20.0).toArray();
    }

    /**
     * A point of the rock-physics template: the median rock moved to another porosity along Krief's trend, with its
     * Kdry/G kept, and a hydrocarbon mixed in by the rock's mixing law.
     */
    public Layer template(double phi, Fluid hydrocarbon, double sw) {
        LoggedRock rock = new LoggedRock(result);
        int middle = samples[samples.length / 2];
        double exponent = result.series(AcousticParameters.KRIEF_EXPONENT).at(middle);
        double g = shear * Frames.krief(1, phi, exponent) / Frames.krief(1, porosity, exponent);
        Frame frame = new Frame(Math.min(ratio * g, (1 - phi) * mineral), g, mineral, phi);
        double fluidDensity = sw * rock.fluid(Fluid.WATER, middle).density()
                + (1 - sw) * rock.fluid(hydrocarbon, middle).density();
        return Layer.ofModuli(
                rock.law(result.segmentAt(middle))
                        .saturated(frame, brine, hydrocarbon == Fluid.OIL ? oil : gas, sw, brieExponent),
                g,
                (1 - phi) * result.series(PorosityParameters.MATRIX_DENSITY).at(middle) + phi * fluidDensity);
    }

    /** Where the rock plots when it holds brine, from its softest beds to its stiffest. */
    public Outline waterEnvelope() {
        return envelope(brine, ratio + RATIO_MARGIN, brine, ratio - RATIO_MARGIN);
    }

    /** Where it plots when it holds anything from oil to gas. */
    public Outline hydrocarbonEnvelope() {
        return envelope(oil, ratio + RATIO_MARGIN, gas, ratio - RATIO_MARGIN);
    }

    private Outline envelope(double upperFluid, double upperRatio, double lowerFluid, double lowerRatio) {
        double softest = percentile(result.series(Output.GMOD), 2);
        double stiffest = percentile(result.series(Output.GMOD), 98);
        double loosest = percentile(result.series(Output.PHIT), 98);
        double tightest = percentile(result.series(Output.PHIT), 2);
        double[] young = new double[2 * STEPS];
        double[] poisson = new double[2 * STEPS];
        for (int k = 0; k < young.length; k++) {
            boolean isUpper = k < STEPS;
            double along = (isUpper ? k : young.length - 1 - k) / (STEPS - 1.0);
            double g = softest + along * (stiffest - softest);
            double phi = loosest + along * (tightest - loosest);
            double dry = Math.max(0, Math.min((isUpper ? upperRatio : lowerRatio) * g, (1 - phi) * mineral));
            double bulk = Gassmann.saturated(dry, mineral, isUpper ? upperFluid : lowerFluid, phi);
            young[k] = Moduli.young(bulk, g);
            poisson[k] = Moduli.poisson(bulk, g);
        }
        return new Outline(Series.wrap(young), Series.wrap(poisson));
    }

    private double percentile(Series values, double percent) {
        return Statistics.percentile(
                Arrays.stream(samples).mapToDouble(values::at).toArray(), percent);
    }
}
