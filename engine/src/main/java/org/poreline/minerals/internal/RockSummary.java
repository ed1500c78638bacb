package org.poreline.minerals.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.well.DepthAxis;

/**
 * One rock in a stretch of the well: how much of it there is, and its mean make-up.
 *
 * @param length along the hole, in the well's depth unit
 * @param volumes the mean volume of each mineral, by its name
 * @param misfit the mean where the solver ran; NaN if it ran nowhere in this rock
 */
public record RockSummary(
        RockType rock,
        double length,
        double porosity,
        double grainDensity,
        Map<String, Double> volumes,
        double misfit) {
    /** One for each rock that the samples {@code [from, to)} hold. */
    public static List<RockSummary> of(Result result, int from, int to) {
        Lithology lithology = Lithology.of(result);
        DepthAxis depth = result.well().depth();
        List<RockSummary> rocks = new ArrayList<>();
        for (RockType rock : RockType.values()) {
            int[] samples = IntStream.range(from, to)
                    .filter(i -> lithology.at(i) == rock)
                    .toArray();
            if (samples.length == 0) {
                continue;
            }
            ToDoubleFunction<Output> mean = output -> Arrays.stream(samples)
                    .mapToDouble(result.series(output)::at)
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN);
            Map<String, Double> volumes = new LinkedHashMap<>();
            result.detail(Composition.class).ifPresent(composition -> {
                for (int m = 0; m < composition.minerals().size(); m++) {
                    volumes.put(composition.minerals().get(m), mean.applyAsDouble(composition.output(m)));
                }
            });
            rocks.add(new RockSummary(
                    rock,
                    Arrays.stream(samples)
                            .mapToDouble(i -> depth.isGapAfter(i) ? depth.step() : depth.at(i + 1) - depth.at(i))
                            .sum(),
                    mean.applyAsDouble(Output.PHIT),
                    mean.applyAsDouble(MineralParameters.GRAIN_DENSITY),
                    Collections.unmodifiableMap(volumes),
                    mean.applyAsDouble(MineralParameters.MISFIT)));
        }
        return rocks;
    }
}
