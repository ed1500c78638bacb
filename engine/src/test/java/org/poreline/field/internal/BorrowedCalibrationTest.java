package org.poreline.field.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.fluidcall.internal.CallExplanation;
import org.poreline.fluidcall.internal.UncertaintyReason;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Well;

class BorrowedCalibrationTest {
    private static final Well WELL = SyntheticWell.demo();
    private static final Interpretation PICKED = SyntheticWell.demoInterpretation();
    private static final Interpretation UNPICKED = PICKED.withPicks(List.of());
    private static final Result LENDER = Engine.interpret(WELL.withName("KEY 1"), PICKED);
    private static final BorrowedCalibration LOAN = BorrowedCalibration.of(LENDER);
    private static final int IN_OIL = WELL.depth().nearest(2580);

    @Test
    void aWellWithNoPickGetsTheCallAndTheSaturationButLessCertainty() {
        Interpretation borrowing = LOAN.lendTo(UNPICKED, true);
        Result result = Engine.interpret(WELL, borrowing);
        assertThat(result.series(Output.FLUID).at(IN_OIL)).isEqualTo(2);
        assertThat(result.series(Output.SWT).at(IN_OIL))
                .isCloseTo(LENDER.series(Output.SWT).at(IN_OIL), within(0.01));
        assertThat(LENDER.series(Output.PHC).at(IN_OIL)).isGreaterThan(0.9);
        assertThat(DoubleStream.of(result.series(Output.PHC).toArray())
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .matches(range -> range.getMin() >= 0.16)
                .returns(1 - 0.16, DoubleSummaryStatistics::getMax);
        CallExplanation why = CallExplanation.at(result, IN_OIL).orElseThrow();
        assertThat(why.reasons()).contains(UncertaintyReason.BORROWED);
        assertThat(why.steps().get(why.steps().size() - 1).evidence()).isEqualTo("Borrowed calibration");
        assertThat(result.notes())
                .anyMatch(note -> note.text()
                        .equals("Rw and the calibration of the sonic logs are borrowed from the water pick of KEY 1."));
        assertThat(BorrowedCalibration.returnedBy(borrowing)).isEqualTo(UNPICKED);
        assertThatThrownBy(() -> BorrowedCalibration.of(result)).hasMessageContaining("none to lend");
    }

    @Test
    void whatTheUserSetIsNeverReplacedOrRemoved() {
        assertThat(LOAN.lendTo(UNPICKED.with("rw", "0.2"), true).settings().get("rw"))
                .contains("0.2");
        assertThat(LOAN.lendTo(UNPICKED, false).settings().get("rw")).isEmpty();
        Interpretation changed = LOAN.lendTo(UNPICKED, true).with("rw", "0.3");
        assertThat(BorrowedCalibration.returnedBy(changed).settings().get("rw")).contains("0.3");
    }

    @Test
    void aPickThatIsPassedOverIsWarnedOf() {
        assertThat(Engine.interpret(WELL, LOAN.lendTo(PICKED, true)).notes())
                .anyMatch(
                        note -> note.kind() == Note.Kind.WARNING && note.text().contains("KEY 1 is used in its place"));
    }
}
