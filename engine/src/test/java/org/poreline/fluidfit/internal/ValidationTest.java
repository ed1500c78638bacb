package org.poreline.fluidfit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.fluidfit.internal.LabelledWell.Content;
import org.poreline.fluidfit.internal.LabelledWell.Label;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;

class ValidationTest {
    private static LabelledWell demo(int seed, String field, Content inTheOilSand, Content inTheWaterSand) {
        return new LabelledWell(
                SyntheticWell.ofLength(1500, seed),
                field,
                new Interval(2626, 2652),
                List.of(
                        new Label(new Interval(2523, 2549), Content.GAS),
                        new Label(new Interval(2563, 2595), inTheOilSand),
                        new Label(new Interval(2607, 2621), inTheWaterSand),
                        new Label(new Interval(2655, 2673), Content.BARREN)));
    }

    private static LabelledWell demo(int seed, String field) {
        return demo(seed, field, Content.OIL, Content.WATER);
    }

    // With one yes-or-no term, logistic regression gives the log-odds of the two groups exactly.
    @Test
    void theRegressionRecoversKnownOdds() {
        double[] fitted = Regression.fit(
                List.of(
                        new Regression.Row(new double[] {1, 0}, 1, 1),
                        new Regression.Row(new double[] {1, 0}, 0, 4),
                        new Regression.Row(new double[] {1, 1}, 1, 3),
                        new Regression.Row(new double[] {1, 1}, 0, 1)),
                1e9);
        assertThat(fitted).containsExactly(new double[] {Math.log(0.25), Math.log(12)}, within(1e-6));
    }

    @Test
    void aFitIsScoredAndItsCoefficientsCallANewWell() {
        Validation validation = Validation.of(List.of(demo(1, "A"), demo(2, "B"), demo(3, "C")));
        assertThat(ValidationMetric.LEGS_FOUND.of(validation.scores())).isEqualTo(100);
        assertThat(ValidationMetric.WATER_CALLED_HYDROCARBON.of(validation.scores()))
                .isZero();
        assertThat(ValidationMetric.FALSE_IN_BARREN.of(validation.scores())).isZero();
        Interpretation own = SyntheticWell.demoInterpretation().withSettings(validation.coefficients());
        Result result = Engine.interpret(SyntheticWell.demo(), own);
        int inOil = result.well().depth().nearest(2585);
        assertThat(result.series(Output.FLUID).at(inOil)).isEqualTo(2);
        assertThat(result.series(Output.PHC).at(inOil))
                .isNotEqualTo(Engine.interpret(SyntheticWell.demo(), SyntheticWell.demoInterpretation())
                        .series(Output.PHC)
                        .at(inOil));
    }

    @Test
    void theDoubtOfBorrowingIsTheShareOfWrongCallsAndAFieldsOwnErrorsDoNotSetItsOwn() {
        BorrowingValidation borrowed =
                BorrowingValidation.of(List.of(demo(1, "A", Content.WATER, Content.OIL), demo(2, "B"), demo(3, "C")));
        assertThat(borrowed.scores()).hasSize(3 * 2 * 4);
        assertThat(borrowed.sameField()).isEmpty();
        assertThat(borrowed.doubt()).isBetween(0.1, 0.5);
        // The labels of A are the wrong way round. Its calls are as sure as the errors of B and C allow.
        assertThat(borrowed.scores())
                .filteredOn(score -> score.well().field().equals("A") && score.content() == Content.GAS)
                .allMatch(score -> score.brier() < 0.01);
    }

    @Test
    void aFieldsOwnLabelsDoNotReachItsScore() {
        Validation truthful = Validation.of(List.of(demo(1, "A"), demo(2, "B"), demo(3, "C")));
        Validation swapped =
                Validation.of(List.of(demo(1, "A", Content.WATER, Content.OIL), demo(2, "B"), demo(3, "C")));
        assertThat(swapped.scores().get(1).within(0, 1, p -> p))
                .isEqualTo(truthful.scores().get(1).within(0, 1, p -> p));
        assertThat(swapped.scores().get(5).within(0, 1, p -> p))
                .isNotEqualTo(truthful.scores().get(5).within(0, 1, p -> p));
    }

    @Test
    void oneFieldIsRefusedAndAWellWithABadPickCostsOnlyItself() {
        assertThatThrownBy(() -> Validation.of(List.of(demo(1, "A"), demo(2, "A"))))
                .hasMessageContaining("two fields or more");
        LabelledWell good = demo(3, "C");
        LabelledWell bad = new LabelledWell(good.well(), "C", new Interval(100, 120), good.labels());
        assertThat(Validation.of(List.of(demo(1, "A"), demo(2, "B"), bad)).skipped())
                .singleElement()
                .asString()
                .contains("SYNTHETIC 3 was left out", "outside the data");
    }
}
