package org.poreline.regression.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.well.Series;

class CrossplotLineTest {
    // The first set of Anscombe, Graphs in Statistical Analysis, whose line is y = 3.00 + 0.500 x.
    private static final Series X = Series.wrap(new double[] {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5});
    private static final Series Y =
            Series.wrap(new double[] {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68});

    @Test
    void givesThePublishedLineAndAnErrorAboveThatOfTheFittedSamples() {
        CrossplotLine line = CrossplotLine.fit(IntStream.range(0, 11), X, false, Y, false);

        assertThat(line.slope()).isCloseTo(0.5, within(1e-3));
        assertThat(line.intercept()).isCloseTo(3, within(1e-3));
        // The paper's residual sum of squares is 13.75.
        assertThat(line.error()).isGreaterThan(Math.sqrt(13.75 / 11)).isLessThan(line.spread());
    }

    @Test
    void findsAPowerLawOnLogarithmicAxesAndPassesOverWhatTheyCannotShow() {
        Series porosity = Series.compute(30, i -> 0.01 * (i - 2));
        Series factor = Series.compute(30, i -> 0.62 * Math.pow(porosity.at(i), -2.15));

        CrossplotLine line = CrossplotLine.fit(IntStream.range(0, 30), porosity, true, factor, true);

        assertThat(line.samples()).isEqualTo(27);
        assertThat(line.at(1)).isCloseTo(0.62, within(1e-9));
        assertThat(line.formula("PHI", 3)).isEqualTo("10^(-0.208 - 2.15 * log10(PHI))");
    }

    @Test
    void spikesAreLeftOutAndCounted() {
        Series neutron = Series.compute(200, i -> i % 100 == 50 ? 15 : 0.002 * i);
        Series density = Series.compute(200, i -> 2.65 - 1.65 * 0.002 * i);

        CrossplotLine line = CrossplotLine.fit(IntStream.range(0, 200), neutron, false, density, false);

        assertThat(line.spikes()).isEqualTo(2);
        assertThat(line.slope()).isCloseTo(-1.65, within(1e-9));
    }

    @Test
    void refusesTooFewSamplesOrOneValueOfX() {
        assertThatThrownBy(() -> CrossplotLine.fit(IntStream.range(0, 9), X, false, Y, false))
                .hasMessageContaining("there are 9");
        assertThatThrownBy(() -> CrossplotLine.fit(IntStream.range(0, 11), Series.constant(2, 11), false, Y, false))
                .hasMessageContaining("same X");
    }
}
