package org.poreline.indices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.engine.Engine;
import org.poreline.method.Result;
import org.poreline.rockphysics.Frame;
import org.poreline.rockphysics.Frames;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Statistics;

class FluidIndicesTest {
    @ParameterizedTest
    @CsvSource({"0.10,0.389,0.560,0.761", "0.15,0.385,0.556,0.758", "0.20,0.382,0.552,0.755"})
    void theOilModelMatchesIndependentValues(double porosity, double dry, double half, double most) {
        IndexModel model = IndexModel.published(false);
        assertThat(model.index(FluidIndex.DELTA_K, porosity, 0)).isCloseTo(dry, within(6e-4));
        assertThat(model.index(FluidIndex.DELTA_K, porosity, 0.5)).isCloseTo(half, within(6e-4));
        assertThat(model.index(FluidIndex.DELTA_K, porosity, 0.8)).isCloseTo(most, within(6e-4));
    }

    @Test
    void woodsFormAndThePrintedFormPutHalfSaturationAtDifferentIndices() {
        assertThat(IndexSaturation.wood(0.512, 2.627, 0.903)).isCloseTo(0.5, within(1e-3));
        assertThat(IndexSaturation.voigt(0.672, 2.627, 0.903)).isCloseTo(0.5, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void deltaKIsTheMostSensitiveAndDependsLeastOnPorosity(boolean isGas) {
        var ranking = IndexModel.published(isGas).ranking();
        assertThat(ranking.get(0).index()).isEqualTo(FluidIndex.DELTA_K);
        assertThat(ranking)
                .allMatch(merit -> merit.porosityDependence() >= ranking.get(0).porosityDependence());
    }

    @Property(seed = "1", tries = 100)
    void theIndexInvertsToTheSaturationThatWentIn(
            @ForAll boolean isGas,
            @ForAll @DoubleRange(min = 0.05, max = 0.22) double porosity,
            @ForAll @DoubleRange(min = 0, max = 1) double sw) {
        IndexModel model = IndexModel.published(isGas);
        Frame frame = Frames.selfConsistentFrame(37, 44, porosity, 0.1);
        double index = model.index(FluidIndex.DELTA_K, porosity, sw);
        MixingLaw law = isGas ? MixingLaw.PATCHY : MixingLaw.WOOD;
        assertThat(IndexSaturation.exact(
                        index, frame, 2.627, model.hydrocarbon().modulus(), law))
                .isCloseTo(sw, within(1e-6));
        if (isGas) {
            assertThat(IndexSaturation.patchy(index, frame, 2.627)).isCloseTo(sw, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gassmann", "pick", "trend"})
    void eachBaselineReadsOneInWaterAndLessInOil(String baseline) {
        Result result = Engine.interpret(
                SyntheticWell.demo(), SyntheticWell.demoInterpretation().with("index.baseline", baseline));
        for (FluidIndex index : FluidIndex.values()) {
            assertThat(median(result, index.output().mnemonic(), "Water sand")).isCloseTo(1, within(0.04));
            assertThat(median(result, index.output().mnemonic(), "Oil sand")).isLessThan(0.97);
        }
        assertThat(median(result, "SW_DK", "Oil sand")).isBetween(0.1, 0.55);
    }

    private static double median(Result result, String mnemonic, String zone) {
        return Statistics.median(result.segment(zone)
                .orElseThrow()
                .indices()
                .mapToDouble(result.curve(mnemonic).orElseThrow().values()::at)
                .toArray());
    }
}
