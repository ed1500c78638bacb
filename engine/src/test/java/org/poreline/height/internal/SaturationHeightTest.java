package org.poreline.height.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poreline.elastic.ModelWell;
import org.poreline.engine.Engine;
import org.poreline.engine.internal.FittedSettings;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Well;

/** A synthetic vertical well at sea level, with oil of Sw = 0.6 J^−0.4 above a free-water level at 2080 m. */
class SaturationHeightTest {
    private static final int SIZE = 500;
    private static final double[] DEPTH =
            IntStream.range(0, SIZE).mapToDouble(i -> 2000 + 0.2 * i).toArray();
    private static final double[] PHI = new Random(1).doubles(SIZE, 0.14, 0.28).toArray();
    private static final Interpretation GIVEN = Interpretation.DEFAULTS
            .with("phit", "curve:POR")
            .with("vsh", "0")
            .with("perm.fit", "-1 + 15 PHIT")
            .with("datum.elevation", "0");

    private static double permeability(int i) {
        return Math.pow(10, -1 + 15 * PHI[i]);
    }

    // In field units, J = 0.2166 Pc √(k/φ) / σ with Pc in psi, and a contrast of 0.3 g/cm3 gives 0.4267 psi a metre.
    private static double sw(int i) {
        double j = 0.2166 * 0.4267 * (2080 - DEPTH[i]) * Math.sqrt(permeability(i) / PHI[i]) / 26;
        return j > 0 ? Math.min(1, 0.6 * Math.pow(j, -0.4)) : 1;
    }

    private static double[] by(IntToDoubleFunction value) {
        return IntStream.range(0, SIZE).mapToDouble(value).toArray();
    }

    private static Well well(Curve... more) {
        return Well.of(
                "SYNTHETIC",
                DepthAxis.of(DepthUnit.METRE, DEPTH),
                Stream.concat(Stream.of(Curve.of("POR", "v/v", PHI)), Stream.of(more))
                        .toList());
    }

    private static void assertIsTheTruth(Result result, double tolerance) {
        assertThat(result.series(HeightParameters.SW_HGT).toArray())
                .containsExactly(by(SaturationHeightTest::sw), within(tolerance));
    }

    private final Well cored = well().withCores(List.of(new CoreTable(
            "core", List.of(Curve.of("DEPTH", "m", DEPTH), Curve.of("SW", "v/v", by(SaturationHeightTest::sw))))));

    @Test
    void coreGivesTheFunctionWhichThenServesWithoutCore() {
        Result result = Engine.interpret(cored, GIVEN.with("contact.fwl", "2080"));
        assertThat(result.series(HeightParameters.LEVERETT_FACTOR).at(0)).isCloseTo(0.6, withinPercentage(0.2));
        assertThat(result.series(HeightParameters.LEVERETT_EXPONENT).at(0)).isCloseTo(-0.4, within(1e-3));
        assertIsTheTruth(result, 0.002);
        assertIsTheTruth(Engine.interpret(well(), FittedSettings.addedTo(result)), 0.002);
    }

    @Test
    void theLevelIsFittedToTheResistivitySaturation() {
        Well logged = well(Curve.of("RT", "ohm.m", by(i -> 0.05 / Math.pow(PHI[i] * sw(i), 2))));
        Result result = Engine.interpret(
                logged, GIVEN.with("rw", "0.05").with("sw.model", "archie").with("height.fwl", "fit"));
        assertThat(result.series(HeightParameters.LEVEL).at(0)).isCloseTo(2080, within(0.2));
        assertThat(ModelWell.notes(result)).doesNotContain("do not determine the free-water level");
    }

    @Test
    void airBrineCurvesAreConvertedToTheReservoirsFluids() {
        // The same J needs 72/26 times the pressure in the laboratory.
        CoreTable curves = new CoreTable(
                "lab",
                List.of(
                        Curve.of("PC", "psi", by(i -> 0.4267 * (2080 - DEPTH[i]) * 72 / 26)),
                        Curve.of("SW", "v/v", by(SaturationHeightTest::sw)),
                        Curve.of("POROSITY", "v/v", PHI),
                        Curve.of("PERM", "mD", by(SaturationHeightTest::permeability))));
        assertIsTheTruth(Engine.interpret(well().withCores(List.of(curves)), GIVEN.with("contact.fwl", "2080")), 0.002);
    }

    @Test
    void theBulkVolumeFunctionIsRecovered() {
        double[] sw = by(i -> DEPTH[i] < 2079 ? Math.min(1, 0.12 * Math.pow(2080 - DEPTH[i], -0.3) / PHI[i]) : 1);
        Well well = well().withCores(List.of(
                new CoreTable("core", List.of(Curve.of("DEPTH", "m", DEPTH), Curve.of("SW", "v/v", sw)))));
        Result result = Engine.interpret(well, GIVEN.with("contact.fwl", "2080").with("height.model", "bulk-volume"));
        assertThat(result.series(HeightParameters.BULK_FACTOR).at(0)).isCloseTo(0.12, within(1e-4));
        assertThat(result.series(HeightParameters.BULK_EXPONENT).at(0)).isCloseTo(-0.3, within(1e-4));
    }

    @Test
    void aGasCapIsDrierThanOilAtTheSameHeight() {
        Interpretation set =
                GIVEN.with("contact.fwl", "2080").with("height.j.a", "0.6").with("height.j.b", "-0.4");
        Result capped = Engine.interpret(well(), set.with("contact.goc", "2040"));
        // At the top, 40 m of oil and 40 m of gas give the capillary pressure of 40 + 40 × 0.85/0.3 m of oil.
        assertThat(capped.series(HeightParameters.SW_HGT).at(0))
                .isCloseTo(sw(0) * Math.pow((40 + 40 * 0.85 / 0.3) / 80, -0.4), within(1e-3));
        assertThat(capped.series(HeightParameters.SW_HGT).at(300)).isCloseTo(sw(300), within(1e-3));
    }

    @Test
    void whatIsMissingIsSaid() {
        assertThat(ModelWell.notes(Engine.interpret(cored, GIVEN))).contains("there is no free-water level");
        assertThat(ModelWell.notes(Engine.interpret(well(), GIVEN.with("contact.fwl", "2080"))))
                .contains("fewer than 8 saturations");
    }
}
