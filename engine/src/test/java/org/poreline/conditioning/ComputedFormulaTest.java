package org.poreline.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Note;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.pay.ModelTrial;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;

class ComputedFormulaTest {
    private static final Well WELL = SyntheticWell.demo();
    private static final int SAND = WELL.depth().nearest(2580);
    private static final Well WITH_VSH = WELL.withCurve(
            Curve.of("VSH", "%", "", Series.constant(40, WELL.depth().size())));

    private static Interpretation with(String... formulas) {
        return SyntheticWell.demoInterpretation()
                .withCurves(CurveSetup.AS_IMPORTED.withDerived(Stream.of(formulas)
                        .map(text -> text.split("=", 2))
                        .map(parts -> new DerivedCurve(parts[0], DerivedCurve.Operation.FORMULA, parts[1], 0, ""))
                        .toList()));
    }

    private static double at(Result result, String name) {
        return result.curve(name)
                .or(() -> result.well().curve(name))
                .orElseThrow()
                .values()
                .at(SAND);
    }

    @Test
    void aFormulaReadsComputedCurvesAndOtherFormulasInAnyOrder() {
        Result result = Engine.interpret(WELL, with("HC=phit - Wet", "Wet=PHIT * computed:SWT", "X=1e2 * GR"));
        double water = at(result, "PHIT") * at(result, "SWT");
        assertThat(at(result, "WET")).isEqualTo(water);
        assertThat(at(result, "HC")).isEqualTo(at(result, "PHIT") - water);
        assertThat(result.explain("WET", SAND).orElseThrow().equation()).isEqualTo("computed PHIT * computed SWT");
        assertThat(result.well().curve("X")).isPresent();
    }

    @Test
    void aBareNameStaysTheFilesAndIsPointedOut() {
        Result result = Engine.interpret(WITH_VSH, with("OLD=VSH", "GAP=file:VSH - computed:VSH"));
        assertThat(at(result, "OLD")).isCloseTo(0.4, within(1e-12));
        assertThat(at(result, "GAP")).isCloseTo(0.4 - result.series(Output.VSH).at(SAND), within(1e-12));
        assertThat(result.curve("GAP").orElseThrow().description()).isEqualTo("the file's VSH - computed VSH");
        assertThat(result.notes())
                .map(Note::text)
                .filteredOn(text -> text.contains("In the formula"))
                .singleElement()
                .asString()
                .contains("for OLD, VSH is the file's curve");
    }

    @Test
    void aLaterMethodCanTakeTheCurveAsAParameter() {
        Result result = Engine.interpret(
                WELL,
                with("P=0.3 * (1 - VSH)", "M=1.8 + PHIT")
                        .with("phie", "curve:P")
                        .with("m", "curve:M"));
        assertThat(at(result, "PHIE")).isCloseTo(0.3 * (1 - at(result, "VSH")), within(1e-12));
        assertThat(result.series("m").at(SAND)).isEqualTo(1.8 + at(result, "PHIT"));
        assertThat(ModelTrial.of(result, "archie").series("m").at(SAND)).isEqualTo(1.8 + at(result, "PHIT"));
    }

    @Test
    void aFormulaWaitsForACurveThatWasSkipped() {
        Interpretation noPick = with("X=2 * PHC", "Y=COALESCE(PHC, 7)").withPicks(List.of());
        Result result = Engine.interpret(WELL, noPick);
        assertThat(result.curve("X")).isEmpty();
        assertThat(result.notes()).map(Note::text).anyMatch(text -> text.startsWith("Derived curve X was skipped"));
        assertThat(at(result, "Y")).isEqualTo(7);
        assertThat(Engine.interpret(WELL, noPick, Set.of()).curves()).isEmpty();
    }

    @Test
    void circlesAreRefusedByName() {
        assertRefused(with("A=B + 1", "B=C", "C=A"), "A is circular: A uses B, which uses C, which uses A.");
        assertRefused(with("A=A + 1"), "A is circular: A uses itself.");
        assertRefused(
                with("X=VSH / 2").with("vsh", "curve:x"),
                "X is circular: X uses the computed VSH, and vsh is set to X");
        assertRefused(
                with("X=SWT", "Y=2 + X").with(Optional.of("Oil sand"), "n", "curve:Y"),
                "In zone Oil sand: The formula for Y is circular");
        Interpretation density = with("X=RHOB + PHIT / 10");
        assertRefused(
                density.withCurves(density.curves().withMapping(Family.DENSITY, "X")),
                "X cannot serve as Bulk density, since that would be circular");
    }

    @Test
    void aNameOfTheWrongOriginIsRefused() {
        assertRefused(with("X=file:VSH"), "no imported or derived curve VSH");
        assertRefused(with("X=computed:GR"), "Poreline computes no curve GR");
        assertRefused(with("PHIT=computed:PHIE"), "Poreline computes a curve named PHIT itself");
        assertRefused(with("X=computed:KF + RHOB"), "measure different things");
    }

    private static void assertRefused(Interpretation interpretation, String cause) {
        assertThatThrownBy(() -> Engine.interpret(WELL, interpretation))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }
}
