package org.poreline.elastic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;

/** A pick with the reservoir samples that were fitted: all of them, or an even spread of a long pick's. */
final class WaterPick {
    private static final int MOST_SAMPLES = 1000;

    final PickQuality quality;
    final int[] samples;

    WaterPick(Interval pick, DepthAxis depth, Screen screen, RockLogs logs) {
        int[] reservoir = depth.indices(pick).filter(screen::isReservoir).toArray();
        samples = new int[Math.min(reservoir.length, MOST_SAMPLES)];
        Arrays.setAll(samples, k -> reservoir[(int) ((long) k * reservoir.length / samples.length)]);
        if (samples.length == 0) {
            quality = new PickQuality(
                    pick,
                    0,
                    0,
                    Baseline.UNKNOWN,
                    List.of("holds no reservoir (" + contents(pick, depth, screen) + ")"));
        } else {
            double metres = Arrays.stream(reservoir)
                    .mapToDouble(i -> Screen.metres(depth, i))
                    .sum();
            quality = PickQuality.judge(pick, reservoir.length, metres, Baseline.fit(logs, samples));
        }
    }

    private static String contents(Interval pick, DepthAxis depth, Screen screen) {
        String found = depth.indices(pick)
                .mapToObj(i -> screen.at(i).label())
                .distinct()
                .collect(Collectors.joining("; "));
        return found.isEmpty() ? "it lies between two samples" : found;
    }

    /** How far a depth is from the pick, in the depth's unit. */
    double distance(double depth) {
        return Math.max(
                0, Math.max(quality.pick().top() - depth, depth - quality.pick().base()));
    }
}
