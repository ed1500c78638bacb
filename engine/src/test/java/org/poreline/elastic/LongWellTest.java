package org.poreline.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.elastic.internal.RunningMedian;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Zone;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** A long well is computed in blocks on several threads, and nothing may show where they meet. */
class LongWellTest {
    private static final int SAMPLES = 14_000;

    @Test
    void theRunningMedianIsThatOfEachWindowAcrossBlocks() {
        Well well = new ModelWell(3, 0.02)
                .sand(SAMPLES * ModelWell.STEP, ModelWell.OIL)
                .well();
        Series values = Series.wrap(well.curve("DT").orElseThrow().values().toArray());
        int bed = 5000;
        Series smooth = RunningMedian.of(well.depth(), values, Series.constant(1, SAMPLES), i -> i % bed == 0);
        double[] expected = IntStream.range(0, SAMPLES)
                .mapToDouble(i -> Statistics.median(IntStream.rangeClosed(i - 4, i + 4)
                        .filter(k -> k >= 0 && k < SAMPLES && k / bed == i / bed)
                        .mapToDouble(values::at)
                        .toArray()))
                .toArray();
        assertThat(smooth.toArray()).containsExactly(expected, within(1e-9));
    }

    @Test
    void everyLimitedValueIsFlaggedAndZonesThatSetNothingChangeNothing() {
        Well well = SyntheticWell.ofLength(SAMPLES, 2);
        var whole = SyntheticWell.demoInterpretation().withZones(List.of());
        Result plain = Engine.interpret(well, whole);
        Result zoned = Engine.interpret(well, whole.withZone(Zone.of("Odd", 2801.3, 4210.7)));
        for (Output output : List.of(Output.VSH, Output.PHIT, Output.SWT, Output.KF)) {
            assertThat(zoned.series(output).toArray())
                    .isEqualTo(plain.series(output).toArray());
        }
        Series sw = zoned.series(Output.SWT);
        int[] flagged = IntStream.range(0, SAMPLES)
                .filter(i -> zoned.flagsAt(i).stream()
                        .anyMatch(flag ->
                                flag.mnemonic().equals("SWT") && flag.reason().startsWith("limited to 1")))
                .toArray();
        assertThat(flagged)
                .isNotEmpty()
                .isEqualTo(
                        IntStream.range(0, SAMPLES).filter(i -> sw.at(i) == 1).toArray());
    }
}
