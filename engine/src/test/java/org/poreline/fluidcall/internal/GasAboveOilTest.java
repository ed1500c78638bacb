package org.poreline.fluidcall.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Well;

class GasAboveOilTest {
    private static final Well DEMO = SyntheticWell.demo();

    private static List<Double> calls(Interpretation interpretation, double top, double base) {
        Series fluid = Engine.interpret(DEMO, interpretation).series(Output.FLUID);
        return DEMO.depth()
                .indices(new Interval(top, base))
                .mapToObj(fluid::at)
                .distinct()
                .toList();
    }

    @Test
    void theTopOfAGasSandIsNotCalledOil() {
        // The synthetic tight sand holds gas throughout, but its first metres alone read more like oil.
        assertThat(calls(SyntheticWell.demoInterpretation(), 2675, 2699)).containsExactly(3.0);
    }

    @Test
    void oilAboveASealStaysOil() {
        assertThat(calls(SyntheticWell.demoInterpretation(), 2580, 2594)).containsExactly(2.0);
    }
}
