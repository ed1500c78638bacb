package org.poreline.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * An interval that looks like clean water-bearing sand, for the user to consider as a pick. It needs no pick to exist,
 * and unlike the fluid call it takes resistivity into account where there is one.
 *
 * @param metres the sand in it, along the hole
 * @param ratio Kdry/G if it holds brine; NaN without measured shear
 * @param rwa the apparent water resistivity Rt φ², ohm.m; NaN without resistivity
 */
public record WaterCandidate(Interval interval, double metres, double vsh, double porosity, double ratio, double rwa) {
    private static final int MOST = 5;
    private static final double SHALIEST = 0.35;
    private static final double TIGHTEST = 0.05;
    private static final double LONGEST_METRES = 30;
    private static final double LONGEST_STREAK_METRES = 1.5;
    private static final double USUAL_RATIO = 1.2;
    // Oil in a firm sand can read as high as this, so sound alone must find more.
    private static final double SOFTEST_WITHOUT_RESISTIVITY = 1.05;
    // Twice the well's lowest Rwa is an Sw of about 0.7.
    private static final double RWA_RANGE = 2;

    /** Up to five candidates outside the present picks, the best first. None without shear or resistivity. */
    public static List<WaterCandidate> in(Result result) {
        RockLogs logs = new RockLogs(result);
        List<WaterCandidate> sands = new ArrayList<>();
        for (int[] samples : pieces(result, logs)) {
            measure(result, logs, samples).ifPresent(sands::add);
        }
        double[] apparent = sands.stream().mapToDouble(WaterCandidate::rwa).toArray();
        double wettest = Statistics.percentile(apparent, 10);
        return sands.stream()
                .filter(sand -> Double.isNaN(sand.rwa)
                        ? sand.ratio >= SOFTEST_WITHOUT_RESISTIVITY
                        : sand.rwa <= RWA_RANGE * wettest)
                .filter(sand -> result.interpretation().picks().stream().noneMatch(sand.interval::overlaps))
                .sorted(Comparator.comparingDouble(sand -> sand.penalty(wettest)))
                .limit(MOST)
                .toList();
    }

    private double penalty(double wettest) {
        double ofRatio = Double.isNaN(ratio) ? 1 : 2 * Math.abs(ratio - USUAL_RATIO);
        double ofRwa = Double.isNaN(rwa) ? 0.5 : Math.max(0, Math.log(rwa / wettest));
        return ofRatio + ofRwa + 2 * vsh - 3 * porosity - 0.5 * Math.log(metres);
    }

    // Clean sand, joined across thin streaks and cut into equal pieces short enough to lie on one side of a contact.
    private static List<int[]> pieces(Result result, RockLogs logs) {
        DepthAxis depth = result.well().depth();
        Series badHole = result.series(Output.BADHOLE);
        int[] sand = IntStream.range(0, depth.size())
                .filter(i -> logs.vsh(i) <= SHALIEST
                        && logs.porosity(i) >= TIGHTEST
                        && logs.porosity(i) < Screening.LOOSEST
                        && !(badHole.at(i) > 0))
                .toArray();
        double streak = Math.max(
                LONGEST_STREAK_METRES, 1.5 * depth.step() * depth.unit().metres());
        List<int[]> pieces = new ArrayList<>();
        for (int top = 0, base; top < sand.length; top = base) {
            base = top + 1;
            while (base < sand.length && depth.metresAt(sand[base]) - depth.metresAt(sand[base - 1]) <= streak) {
                base++;
            }
            long count =
                    (long) Math.ceil((depth.metresAt(sand[base - 1]) - depth.metresAt(sand[top])) / LONGEST_METRES);
            for (long k = 0; k < count; k++) {
                pieces.add(Arrays.copyOfRange(
                        sand, top + (int) (k * (base - top) / count), top + (int) ((k + 1) * (base - top) / count)));
            }
        }
        return pieces;
    }

    private static Optional<WaterCandidate> measure(Result result, RockLogs logs, int[] samples) {
        DepthAxis depth = result.well().depth();
        double metres =
                Arrays.stream(samples).mapToDouble(i -> Screen.metres(depth, i)).sum();
        if (metres < PickQuality.SHORTEST_METRES || samples.length < 3) {
            return Optional.empty();
        }
        int[] sounded = result.detail(Screen.class)
                .map(screen ->
                        Arrays.stream(samples).filter(screen::isReservoir).toArray())
                .filter(reservoir -> 2 * reservoir.length > samples.length)
                .orElse(new int[0]);
        Baseline baseline = Baseline.fit(logs, sounded);
        Interval interval = new Interval(
                Math.floor(10 * depth.at(samples[0])) / 10, Math.ceil(10 * depth.at(samples[samples.length - 1])) / 10);
        if (!PickQuality.judge(interval, samples.length, metres, baseline)
                        .problems()
                        .isEmpty()
                || Baseline.median(samples, logs::separation) > PickQuality.GAS_SEPARATION
                || Baseline.median(samples, result.series(Output.PHC)::at) > 0.5) {
            return Optional.empty();
        }
        Series rt = result.series(Family.DEEP_RESISTIVITY);
        return Optional.of(new WaterCandidate(
                interval,
                metres,
                Baseline.median(samples, logs::vsh),
                Baseline.median(samples, logs::porosity),
                baseline.ratio(),
                Baseline.median(
                        samples, i -> rt.at(i) > 0 ? rt.at(i) * logs.porosity(i) * logs.porosity(i) : Double.NaN)));
    }
}
