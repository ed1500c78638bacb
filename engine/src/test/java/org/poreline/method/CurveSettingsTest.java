package org.poreline.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.saturation.SaturationParameters;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

class CurveSettingsTest {
    private static final Well WELL = SyntheticWell.demo();
    private static final Interpretation BASE = SyntheticWell.demoInterpretation();

    private static InvalidInputException refusal(Interpretation interpretation) {
        return org.junit.jupiter.api.Assertions.assertThrows(
                InvalidInputException.class, () -> Engine.interpret(WELL, interpretation));
    }

    @Test
    void everyParameterRefusesACurveThatIsNotThere() {
        Engine.methods().stream()
                .flatMap(method -> method.parameters().stream())
                .filter(parameter -> parameter.kind() == Parameter.Kind.NUMBER_OR_CURVE)
                .forEach(parameter -> {
                    InvalidInputException refusal = refusal(BASE.with(parameter.key(), "curve:NOPE"));
                    assertThat(refusal.kind()).isEqualTo(InvalidInputException.Kind.PARAMETER);
                    assertThat(refusal.subject()).isEqualTo(parameter.key());
                });
    }

    @Test
    void aParameterCannotComeFromItsOwnOutput() {
        assertThat(refusal(BASE.with("mineral.k", "curve:KMA"))).hasMessageContainingAll("mineral.k", "KMA");
        assertThat(refusal(BASE.with("vsh", "curve:PHIE")).subject()).isEqualTo("vsh");
    }

    @Test
    void aRefusalNamesTheZoneWhoseSettingItIs() {
        Optional<String> zone = Optional.of(BASE.zones().get(0).name());
        assertThat(refusal(BASE.with(zone, "mineral.g", "curve:NOPE")).zone()).isEqualTo(zone);
        assertThat(refusal(BASE.with(zone, "m", "9")).zone()).isEqualTo(zone);
    }

    @Test
    void notesAndCalibrationsAreFoundWithoutTheirWords() {
        Result unpicked = Engine.interpret(WELL, Interpretation.DEFAULTS);
        assertThat(unpicked.notesOn(Output.SWT, Note.Kind.SKIPPED)).hasSize(1);
        assertThat(unpicked.notesOn(Output.PHIT, Note.Kind.SKIPPED)).isEmpty();
        Result picked = Engine.interpret(WELL, BASE);
        assertThat(picked.isCalibrated(
                        SaturationParameters.WATER, picked.segments().get(0)))
                .isTrue();
        Result saline = Engine.interpret(WELL, BASE.with("salinity", "50000"));
        assertThat(saline.isCalibrated(
                        SaturationParameters.WATER, saline.segments().get(0)))
                .isFalse();
    }
}
