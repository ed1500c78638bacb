package org.poreline.conditioning;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.DerivedCurve.Operation;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Run;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

class ConditioningTest {
    private static final Well MIXED_UNITS = well(
            Curve.of("DT", "us/ft", 100),
            Curve.of("DTS", "us/m", 600),
            Curve.of("NPHI", "%", 25),
            Curve.of("RHOB", "kg/m3", 2300),
            Curve.of("GR:2", "API", 40),
            Curve.of("GAP", "", NaN));

    private static Well well(Curve... curves) {
        double[] depths = IntStream.range(0, curves[0].values().size())
                .mapToDouble(i -> 1000 + i * 0.5)
                .toArray();
        return Well.of("W", DepthAxis.of(DepthUnit.METRE, depths), List.of(curves));
    }

    private static Curve derive(Well well, Operation operation, String source, double amount, String unit) {
        DerivedCurve recipe = new DerivedCurve("NEW", operation, source, amount, unit);
        return Conditioning.apply(well, CurveSetup.AS_IMPORTED.withDerived(List.of(recipe)))
                .curve("NEW")
                .orElseThrow();
    }

    private static double[] filtered(Operation operation, double amount, double... values) {
        return derive(well(Curve.of("X", "", values)), operation, "X", amount, "")
                .values()
                .toArray();
    }

    @Test
    void aShiftInterpolatesMeasurementsButNotFlags() {
        assertThat(filtered(Operation.SHIFT, 0.25, 1.5, 2.5, NaN, 4.5, 5.5)).containsExactly(NaN, 2, NaN, NaN, 5);
        assertThat(filtered(Operation.SHIFT, 0.6, 0, 1, 1, 0, 0)).containsExactly(NaN, 0, 1, 1, 0);
    }

    @Test
    void despikingRemovesASpikeAndKeepsABedBoundary() {
        assertThat(filtered(Operation.DESPIKE, 2, 1, 1, 9, 1, 1, 1, 5, 5, 5, 5))
                .containsExactly(1, 1, 1, 1, 1, 1, 5, 5, 5, 5);
    }

    @Test
    void smoothingStopsAtAbsentValues() {
        assertThat(filtered(Operation.SMOOTH, 1, 0, 3, 6, NaN, 10, 20)).containsExactly(1.5, 3, 4.5, NaN, 15, 15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "DTS / DT;;1.8288;",
                "DT + DTS;;282.88;us/ft",
                "NPHI * 2;;0.5;",
                "NPHI * 2;%;50;%",
                "RHOB;g/cm3;2.3;g/cm3",
                "DT;km/s;3.048;km/s",
                "-2^2 + SQRT(DT^2);;96;us/ft",
                "IF(\"GR:2\" < 50 && DEPTH > 5, MAX(DT, DTS), GAP);;182.88;us/ft",
                "COALESCE(GAP, 7);;7;"
            })
    void formulasConvertUnits(String text, String unit, double expected, String expectedUnit) {
        Curve curve = derive(MIXED_UNITS, Operation.FORMULA, text, 0, unit == null ? "" : unit);
        assertThat(curve.values().at(0)).isCloseTo(expected, within(1e-9));
        assertThat(curve.unit()).isEqualTo(expectedUnit == null ? "" : expectedUnit);
    }

    @ParameterizedTest
    @CsvSource({"DT / 0", "GAP > 1", "LOG(-DT)"})
    void arithmeticWithNoAnswerIsAbsent(String text) {
        assertThat(derive(MIXED_UNITS, Operation.FORMULA, text, 0, "").values().at(0))
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource({"DT + RHOB,different things", "RANDOM(),not available", "NOPE * 2,no imported", "DT +,cannot be read"})
    void badFormulasAreRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> derive(MIXED_UNITS, Operation.FORMULA, text, 0, ""))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anImportedCurveCannotBeReplaced() {
        CurveSetup setup =
                CurveSetup.AS_IMPORTED.withDerived(List.of(new DerivedCurve("dt", Operation.SMOOTH, "DT", 1, "")));
        assertThatThrownBy(() -> Conditioning.apply(MIXED_UNITS, setup)).hasMessageContaining("never altered");
    }

    @Test
    void badHoleComesFromCaliperOrDensityCorrectionAndConditionsFromTvd() {
        Well well = well(
                Curve.of("CALI", "in", 8.6, 12, 8.6, NaN),
                Curve.of("BS", "in", 8.5, 8.5, 8.5, 8.5),
                Curve.of("DRHO", "g/cc", 0.01, 0.01, -0.2, NaN),
                Curve.of("TVD", "m", 900, 900.25, NaN, NaN));
        Result result = Run.all(Conditioning.methods(), well, Interpretation.DEFAULTS);
        assertThat(result.series(Output.BADHOLE).toArray()).containsExactly(0, 1, 1, NaN);
        assertThat(result.series(Output.FTEMP).at(0)).isCloseTo(37, within(1e-9));
        assertThat(result.series(Output.FPRES).at(2)).isCloseTo(0.101 + 10.2 * 0.90075, within(1e-9));
    }
}
