package org.poreline.minerals.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SimplexFitTest {
    private static double objective(double[][] responses, double[] readings, double[] volumes) {
        double sum = 0;
        for (int k = 0; k < readings.length; k++) {
            double residual = -readings[k];
            for (int j = 0; j < volumes.length; j++) {
                residual += responses[k][j] * volumes[j];
            }
            sum += residual * residual;
        }
        return sum + DoubleStream.of(volumes).map(v -> v * v / 100).sum();
    }

    @Test
    void noSmallExchangeOfVolumeImprovesTheAnswer() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int unknowns = 1 + random.nextInt(8);
            int logs = random.nextInt(6);
            double[][] responses = Stream.generate(
                            () -> random.doubles(unknowns, -5, 5).toArray())
                    .limit(logs)
                    .toArray(double[][]::new);
            double[] readings = random.doubles(logs, -6, 6).toArray();
            double[] volumes = new double[unknowns];
            new SimplexFit(
                            responses,
                            DoubleStream.generate(() -> 1).limit(logs).toArray(),
                            DoubleStream.generate(() -> 10).limit(unknowns).toArray(),
                            new double[unknowns])
                    .solve(readings, volumes, random.nextInt(256));

            assertThat(DoubleStream.of(volumes).sum()).isCloseTo(1, within(1e-9));
            assertThat(DoubleStream.of(volumes).min().orElseThrow()).isNotNegative();
            for (int from = 0; from < unknowns; from++) {
                for (int to = 0; to < unknowns; to++) {
                    double[] moved = volumes.clone();
                    double step = Math.min(1e-4, volumes[from]);
                    moved[from] -= step;
                    moved[to] += step;
                    assertThat(objective(responses, readings, moved))
                            .isGreaterThan(objective(responses, readings, volumes) - 1e-10);
                }
            }
        }
    }
}
