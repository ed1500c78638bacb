package org.poreline.porosity;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poreline.method.Run;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * Finds the clean sand and the ordinary shale near the reservoir, whose readings are the default end points.
 *
 * <p>Percentiles of a whole well describe its overburden: chalk for sand, and soft or hot shale for shale. So only the
 * deepest kilometre counts (or the kilometre round the picks, if they lie higher), and the neutron-density separation
 * says which rock is which. Resistivity is never read.
 */
final class ReferenceRocks {
    private static final double WINDOW_METRES = 1000;
    // The window moves in steps, so that dragging a pick does not move the lines.
    private static final double WINDOW_STEP_METRES = 250;
    private static final double NEAREST_SHALE_METRES = 150;
    private static final int MOST_SAMPLES = 1024;
    private static final int FEWEST_SAMPLES = 8;
    private static final double SHALE_SEPARATION = 0.15;
    private static final double SAND_SEPARATION = 0.05;
    // Less than this between the lines is the scatter of one rock, not a contrast between two.
    private static final double LEAST_CONTRAST_API = 25;
    private static final double HOT_SHALE_RATIO = 1.5;
    private static final double LEAST_SAND_TO_CARBONATE = 0.05;

    private final DepthAxis depth;
    private final Series gamma;
    private final Series density;
    private final Series neutron;
    private final int[] window;
    private final int[] sampled;
    private final int stride;
    private final double cleanGamma;
    private final int[] shale;

    ReferenceRocks(Run run) {
        depth = run.depth();
        gamma = run.series(Family.GAMMA_RAY);
        density = run.series(Family.DENSITY);
        neutron = run.series(Family.NEUTRON);
        Series logged = run.find(Family.DENSITY)
                .filter(found -> !gamma.hasData() || overlaps(found, gamma))
                .orElse(gamma);
        double base = depth.at(Math.max(0, logged.lastPresent()));
        double anchor = anchor(run.picks(), base);
        sampled = sampleWindow(logged, Math.min(base, anchor + length(WINDOW_METRES) / 2));
        stride = strideOf(sampled);
        window = referenceSamples(run, sampled);
        int[] sand = where(window, this::isPorousSand);
        cleanGamma = sand.length >= FEWEST_SAMPLES && !Double.isNaN(percentile(gamma, sand, 5))
                ? percentile(gamma, sand, 5)
                : percentile(gamma, window, 3);
        shale = nearest(findShale(), anchor);
    }

    /** NaN without a gamma ray. */
    double cleanGamma() {
        return cleanGamma;
    }

    /** NaN where the logs show no shale. */
    double shaleGamma() {
        // The 90th percentile of all rock guards against marl or silt being taken for the shale.
        double high = Math.max(percentile(gamma, shale, 70), percentile(gamma, sampled, 90));
        return Math.min(high, HOT_SHALE_RATIO * percentile(gamma, shale, 50));
    }

    /** A log's usual reading in the purer half of the shale; NaN where there is none. */
    double inShale(Series log) {
        double median = percentile(gamma, shale, 50);
        double hot = percentile(gamma, shale, 90);
        return percentile(log, where(shale, i -> !(gamma.at(i) < median || gamma.at(i) > hot)), 50);
    }

    /** The depths that were searched, for telling the user. */
    String place() {
        return sampled.length == 0
                ? "the logs"
                : Statistics.text(depth.at(sampled[0]), 4) + "-"
                        + Statistics.text(depth.at(sampled[sampled.length - 1]), 4) + " "
                        + depth.unit().symbol();
    }

    // Chalk and salt are cleaner than any sand, and dolomite parts neutron and density as shale does. Carbonate sets
    // the
    // clean line only in a well that has next to no sand.
    private static int[] referenceSamples(Run run, int[] sampled) {
        if (run.segments().stream().allMatch(segment -> Lithology.isSandShale(run.result(), segment))) {
            return sampled;
        }
        Lithology rocks = Lithology.of(run.result());
        int sand = where(sampled, i -> rocks.at(i) == RockType.SANDSTONE).length;
        int carbonate = where(sampled, i -> rocks.at(i).isCarbonate()).length;
        boolean hasSand = sand >= FEWEST_SAMPLES && sand >= LEAST_SAND_TO_CARBONATE * carbonate;
        int[] kept = where(
                sampled,
                i -> rocks.at(i).isClastic() || (!hasSand && rocks.at(i).isCarbonate()));
        return kept.length > 0 ? kept : sampled;
    }

    private static boolean overlaps(Series one, Series other) {
        return one.firstPresent() <= other.lastPresent() && other.firstPresent() <= one.lastPresent();
    }

    private double anchor(List<Interval> picks, double base) {
        if (picks.isEmpty() || picks.get(picks.size() - 1).middle() >= base - length(WINDOW_METRES)) {
            return base;
        }
        double step = length(WINDOW_STEP_METRES);
        return Math.round(picks.get(picks.size() - 1).middle() / step) * step;
    }

    private int[] sampleWindow(Series logged, double base) {
        int from = Math.max(logged.firstPresent(), depth.from(base - length(WINDOW_METRES)));
        int span = Math.max(0, depth.to(base) - from);
        int every = span / MOST_SAMPLES + 1;
        return IntStream.range(0, (span + every - 1) / every)
                .map(k -> from + k * every)
                .filter(i -> !Double.isNaN(logged.at(i)))
                .toArray();
    }

    private double separation(int i) {
        return neutron.at(i) - PorosityEquations.fromDensity(density.at(i), 2.65, 1);
    }

    // Salt also shows a light density and no separation of the shale's sign, but it has no hydrogen.
    private boolean isPorousSand(int i) {
        return density.at(i) < 2.48 && separation(i) < SAND_SEPARATION && neutron.at(i) > 0.03;
    }

    private int[] findShale() {
        double least = cleanGamma + LEAST_CONTRAST_API;
        int[] separated = where(
                window,
                i -> separation(i) > SHALE_SEPARATION
                        && !(gamma.at(i) < least)
                        && density.at(i) > 1.9
                        && density.at(i) < 2.8
                        && neutron.at(i) < 0.6);
        if (separated.length >= FEWEST_SAMPLES) {
            return separated;
        }
        double upper = Math.max(least, (cleanGamma + percentile(gamma, window, 97)) / 2);
        return where(window, i -> gamma.at(i) >= upper && !isPorousSand(i));
    }

    private int[] nearest(int[] samples, double anchor) {
        if (samples.length == 0) {
            return samples;
        }
        double spacing = depth.step() * stride;
        int wanted = (int) Math.max(FEWEST_SAMPLES, length(NEAREST_SHALE_METRES) / spacing);
        double[] distances = Arrays.stream(samples)
                .mapToDouble(i -> Math.abs(depth.at(i) - anchor))
                .sorted()
                .toArray();
        double reach = distances[Math.min(wanted, distances.length) - 1];
        return where(samples, i -> Math.abs(depth.at(i) - anchor) <= reach);
    }

    private static int strideOf(int[] window) {
        return IntStream.range(1, window.length)
                .map(k -> window[k] - window[k - 1])
                .min()
                .orElse(1);
    }

    private double length(double metres) {
        return metres / depth.unit().metres();
    }

    private static int[] where(int[] samples, IntPredicate test) {
        return Arrays.stream(samples).filter(test).toArray();
    }

    private static double percentile(Series log, int[] samples, double percent) {
        return Statistics.percentile(Arrays.stream(samples).mapToDouble(log::at).toArray(), percent);
    }
}
