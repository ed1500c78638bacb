package org.poreline.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Parameter;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.Interval;
import org.poreline.well.Well;

class WarningTest {
    private static final Well DEMO = SyntheticWell.demo();

    private static List<Warning> ranked(Interpretation interpretation) {
        return Warning.ranked(Engine.interpret(DEMO, interpretation));
    }

    @Test
    void theFaultsOfOnePickAreOneWarningAndComeFirst() {
        List<Warning> warnings =
                ranked(Interpretation.DEFAULTS.with("perm.model", "sdr").withPick(2530, 2533));

        assertThat(warnings.get(0).sentences())
                .hasSizeGreaterThan(1)
                .allMatch(text -> text.startsWith("The water pick 2530-2533"));
        assertThat(warnings.get(0).advice().places()).containsExactly(new Interval(2530, 2533));
        Warning last = warnings.get(warnings.size() - 1);
        assertThat(last.advice().parameters()).extracting(Parameter::key).containsExactly("perm.model");
        assertThat(last.isMajor()).isFalse();
    }

    @Test
    void theInferredUnitsOfTheMainLogsAreOneWarning() {
        Well bare = Well.of(
                "Bare",
                DEMO.depth(),
                Stream.of("GR", "RHOB", "NPHI")
                        .map(name -> Curve.of(
                                name, "", "", DEMO.curve(name).orElseThrow().values()))
                        .toList());

        assertThat(Warning.ranked(Engine.interpret(bare, Interpretation.DEFAULTS)))
                .singleElement()
                .satisfies(warning -> assertThat(warning.sentences()).hasSize(3));
    }

    @Test
    void aPickThatIsMostlyShaleIsCalledThatAndNothingElse() {
        // The last two metres are the top of the gas sand.
        List<Warning> warnings = ranked(Interpretation.DEFAULTS.withPick(2504, 2524));

        assertThat(warnings.get(0).sentences())
                .singleElement()
                .asString()
                .matches("The water pick 2504-2524 m is \\d\\d% shale, .*");
    }

    @Test
    void aPickInShaleIsRefusedWithTheCauseAndTheRemedy() {
        assertThatThrownBy(() -> ranked(Interpretation.DEFAULTS.withPick(2504, 2516)))
                .hasMessageContainingAll("it is all shale", "Pick clean, porous rock");
    }
}
