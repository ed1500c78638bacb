package org.poreline.coresonic.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poreline.brine.internal.WaterSamples;
import org.poreline.coresonic.Regression;
import org.poreline.elastic.Screen;
import org.poreline.method.Output;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.minerals.internal.Lithology;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * Ties the shear log's porosity to the well's own. Marion and Jizba's fit is for one tight sand, and in softer rock a
 * given porosity slows the shear wave far more. One factor corrects that and keeps the fit's velocity at zero porosity.
 */
public final class ShearPorosity {
    public static final Parameter SCALE = Parameter.number("sonic.scale", "Factor on shear porosity", "", 0.05, 5)
            .withDefault(1)
            .withHelp("Unless you set it, this factor scales Marion and Jizba's regression to the total porosity of"
                    + " each zone's reservoir rock. It is 1 with a fit to core, and with sonic.fit=published.");
    public static final Output POROSITY = new Output("PHI_VS", "v/v", "Porosity from the shear log");

    private static final int FEWEST = 20;
    private static final int MOST_SAMPLES = 4000;
    private static final double SHALIEST = 0.5;
    // A ratio to less porosity than this is mostly the fit's error, as in a tight carbonate.
    private static final double LEAST_POROSITY = 0.02;

    private ShearPorosity() {}

    /** Whether a sample is reservoir rock in good hole. */
    public static IntPredicate reservoir(Result result) {
        Series shale = result.series(Output.VSH);
        Series badHole = result.series(Output.BADHOLE);
        return result.detail(Screen.class)
                .<IntPredicate>map(screen -> screen::isReservoir)
                .orElse(i -> shale.at(i) < SHALIEST && !(badHole.at(i) > 0));
    }

    /** The factors for sand and for carbonate, which is much stiffer at one porosity. NaN for rock that has too few samples. */
    public record CalibrationFactors(double sand, double carbonate) {
        public static CalibrationFactors of(Result result, IntStream samples) {
            Lithology lithology = Lithology.of(result);
            IntPredicate isReservoir = reservoir(result);
            Series vs = result.series(Output.VS);
            Series shale = result.series(Output.VSH);
            Series porosity = result.series(Output.PHIT);
            IntStream.Builder sand = IntStream.builder();
            IntStream.Builder carbonate = IntStream.builder();
            samples.forEach(i -> {
                if (isReservoir.test(i) && Double.isFinite(vs.at(i) + shale.at(i) + porosity.at(i))) {
                    if (lithology.at(i).isClastic()) {
                        sand.add(i);
                    } else if (lithology.at(i).isCarbonate()) {
                        carbonate.add(i);
                    }
                }
            });
            return new CalibrationFactors(scale(result, sand.build()), scale(result, carbonate.build()));
        }

        public boolean isKnown() {
            return !Double.isNaN(sand) || !Double.isNaN(carbonate);
        }

        /** With the other's factors where this has none. */
        public CalibrationFactors or(CalibrationFactors other) {
            return new CalibrationFactors(
                    Double.isNaN(sand) ? other.sand : sand, Double.isNaN(carbonate) ? other.carbonate : carbonate);
        }

        /** The factor at each sample. Rock with none of its own takes the other's. */
        public Series factors(Result result) {
            int size = result.well().depth().size();
            if (Double.isNaN(sand) || Double.isNaN(carbonate)) {
                return Series.constant(Double.isNaN(sand) ? carbonate : sand, size);
            }
            Lithology lithology = Lithology.of(result);
            return Series.compute(size, i -> lithology.at(i).isCarbonate() ? carbonate : sand);
        }
    }

    // The median total porosity over the paper's.
    private static double scale(Result result, IntStream samples) {
        Series vs = result.series(Output.VS);
        Series shale = result.series(Output.VSH);
        Series porosity = result.series(Output.PHIT);
        int[] used = WaterSamples.thin(samples.toArray(), MOST_SAMPLES);
        Regression paper = Regression.Velocity.DRY_S.published();
        double untied = Statistics.median(Arrays.stream(used)
                .mapToDouble(i -> paper.porosity(vs.at(i), shale.at(i)))
                .toArray());
        double scale =
                Statistics.median(Arrays.stream(used).mapToDouble(porosity::at).toArray()) / untied;
        return used.length >= FEWEST && untied >= LEAST_POROSITY && scale >= SCALE.min() && scale <= SCALE.max()
                ? scale
                : Double.NaN;
    }
}
