package org.poreline.porosity;

import java.util.stream.IntStream;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * Thomas and Stieber's model of how shale lies in sand, from total porosity and shale volume. Shale laminae replace
 * sand, dispersed shale fills its pores, and structural shale replaces its grains.
 */
public record ThomasStieber(double cleanPorosity, double shalePorosity) {
    /** The three kinds of shale as fractions of the whole rock. They sum to the shale volume. */
    public record Volumes(double laminar, double dispersed, double structural) {
        public double sum() {
            return laminar + dispersed + structural;
        }
    }

    /** Rock with that share of laminae, whose sand has its pores full of dispersed shale. */
    public Volumes withPoresFilled(double laminar) {
        return new Volumes(laminar, (1 - laminar) * cleanPorosity, 0);
    }

    /** The corners in one part of a well. Unless set, the sand corner is the best porosity usual in its clean rock. */
    public static ThomasStieber of(Result result, Segment segment) {
        int middle = (segment.from() + segment.to()) / 2;
        double clean = result.series(PorosityParameters.CLEAN_POROSITY).at(middle);
        if (Double.isNaN(clean)) {
            clean = usualInCleanRock(result, segment.indices());
        }
        if (Double.isNaN(clean)) {
            clean = usualInCleanRock(
                    result, IntStream.range(0, result.well().depth().size()));
        }
        return new ThomasStieber(
                clean, result.series(PorosityParameters.SHALE_POROSITY).at(middle));
    }

    private static double usualInCleanRock(Result result, IntStream samples) {
        Series shale = result.series(Output.VSH);
        Series total = result.series(Output.PHIT);
        return Statistics.percentile(
                samples.filter(i -> shale.at(i) < 0.15 && total.at(i) > 0.02)
                        .mapToDouble(total::at)
                        .toArray(),
                90);
    }

    /** φt = (1 − Vlam) φclean + Vlam φsh − Vdisp (1 − φsh) + Vstr φsh. */
    public double totalPorosity(Volumes shale) {
        return (1 - shale.laminar) * cleanPorosity
                + (shale.laminar + shale.structural) * shalePorosity
                - shale.dispersed * (1 - shalePorosity);
    }

    /**
     * Splits a shale volume. Below the laminated line the rest is dispersed, and above it structural. A point outside
     * the diagram is taken to have no laminae.
     */
    public Volumes split(double shaleVolume, double totalPorosity) {
        double excess = totalPorosity - totalPorosity(new Volumes(shaleVolume, 0, 0));
        double dispersed = Math.min(shaleVolume, Math.max(0, -excess / (1 - cleanPorosity)));
        double structural = Math.min(shaleVolume, Math.max(0, excess / cleanPorosity));
        return new Volumes(shaleVolume - dispersed - structural, dispersed, structural);
    }
}
