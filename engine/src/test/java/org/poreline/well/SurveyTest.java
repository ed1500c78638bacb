package org.poreline.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.pay.ZoneSummary;

class SurveyTest {
    private static final double RADIUS = 1000 / (Math.PI / 2);

    /** Vertical to 1000 m, then a quarter circle to the east, with stations 250 m apart. */
    private static Survey quarterCircle() {
        return Survey.ofAngles(
                DepthUnit.METRE,
                new double[] {0, 1000, 1250, 1500, 1750, 2000},
                new double[] {0, 0, 22.5, 45, 67.5, 90},
                new double[] {0, 0, 90, 90, 90, 90});
    }

    private static Well logged(DepthUnit unit, double top, int count, Curve... curves) {
        return Well.of(
                "W",
                DepthAxis.of(
                        unit,
                        IntStream.range(0, count).mapToDouble(i -> top + i).toArray()),
                List.of(curves));
    }

    @Test
    void depthsBetweenStationsLieOnTheCircle() {
        for (double along = 0; along <= 1000; along += 37) {
            Survey.Station at = quarterCircle().at(1000 + along);
            assertThat(at.tvd()).isCloseTo(1000 + RADIUS * Math.sin(along / RADIUS), within(1e-9));
            assertThat(at.east()).isCloseTo(RADIUS * (1 - Math.cos(along / RADIUS)), within(1e-9));
            assertThat(at.inclination()).isCloseTo(0.09 * along, within(1e-9));
        }
        assertThat(quarterCircle().dogleg(1300)).isCloseTo(0.09, within(1e-12));
        assertThat(quarterCircle().at(2100).east()).isCloseTo(RADIUS + 100, within(1e-9));
    }

    @Test
    void aTurnThroughNorthAgreesWithTheRatioFactorFormula() {
        double i1 = Math.toRadians(15), i2 = Math.toRadians(25), a1 = Math.toRadians(350), a2 = Math.toRadians(20);
        double turn = Math.acos(Math.cos(i2 - i1) - Math.sin(i1) * Math.sin(i2) * (1 - Math.cos(a2 - a1)));
        double half = 50 * 2 / turn * Math.tan(turn / 2);
        Survey.Station end = Survey.ofAngles(
                        DepthUnit.METRE, new double[] {0, 100}, new double[] {15, 25}, new double[] {350, 20})
                .at(100);
        assertThat(end.tvd()).isCloseTo(half * (Math.cos(i1) + Math.cos(i2)), within(1e-9));
        assertThat(end.north())
                .isCloseTo(half * (Math.sin(i1) * Math.cos(a1) + Math.sin(i2) * Math.cos(a2)), within(1e-9));
        assertThat(end.east())
                .isCloseTo(half * (Math.sin(i1) * Math.sin(a1) + Math.sin(i2) * Math.sin(a2)), within(1e-9));
    }

    @Test
    void positionsAloneGiveTheArcAndNotItsChords() {
        List<Survey.Station> known = quarterCircle().stations();
        Function<ToDoubleFunction<Survey.Station>, double[]> column =
                value -> known.stream().mapToDouble(value).toArray();
        Survey traced = Survey.ofPositions(
                DepthUnit.METRE,
                column.apply(Survey.Station::depth),
                column.apply(Survey.Station::tvd),
                column.apply(Survey.Station::north),
                column.apply(Survey.Station::east));
        // The chords miss this arc by 12 m.
        for (double depth = 0; depth <= 2000; depth += 25) {
            assertThat(traced.at(depth).tvd())
                    .isCloseTo(quarterCircle().at(depth).tvd(), within(0.1));
            assertThat(traced.at(depth).east())
                    .isCloseTo(quarterCircle().at(depth).east(), within(0.1));
        }
    }

    @Test
    void thePathConvertsBothWaysInTheWellsUnit() {
        WellPath path = logged(DepthUnit.FOOT, 4000, 10)
                .withSurvey(Optional.of(quarterCircle()))
                .withDatum(new Datum("KB", 30, -100))
                .path();
        double subsea = (1000 + RADIUS * Math.sin(500 / RADIUS) - 30) / 0.3048;
        assertThat(path.to(DepthScale.TVDSS, 1500 / 0.3048)).isCloseTo(subsea, within(1e-6));
        assertThat(path.measured(DepthScale.TVDSS, subsea)).isCloseTo(1500 / 0.3048, within(1e-6));
        assertThat(path.burial(1500 / 0.3048)).isCloseTo(subsea - 100 / 0.3048, within(1e-6));
        assertThat(path.measured(DepthScale.TVD, 1700 / 0.3048)).isNaN();
    }

    @Test
    void aCurveOfElevationsIsReadAsDepthsBelowSeaLevel() {
        WellPath path = logged(DepthUnit.METRE, 2000, 3, Curve.of("TVDSS", "m", -1900, -1900.8, -1901.6))
                .path();
        assertThat(path.to(DepthScale.TVDSS, 2001)).isEqualTo(1900.8);
        assertThat(path.has(DepthScale.TVD)).isFalse();
    }

    private static double at(Well well, Interpretation all, Output output) {
        return Engine.interpret(well, all).series(output).at(0);
    }

    @Test
    void temperatureAndPressureFollowBurial() {
        Well offshore = logged(DepthUnit.METRE, 3025, 3).withDatum(new Datum("DF", 25, -1000));
        assertThat(at(offshore, Interpretation.DEFAULTS, Output.FTEMP)).isCloseTo(10 + 30 * 2, within(1e-9));
        assertThat(at(offshore, Interpretation.DEFAULTS, Output.FPRES))
                .isCloseTo(0.101 + 10.05 + 10.2 * 2, within(1e-9));
        Well plain = logged(DepthUnit.METRE, 2000, 3, Curve.of("TVDSS", "m", 0, 1, 2));
        assertThat(at(plain, Interpretation.DEFAULTS, Output.FTEMP)).isCloseTo(70, within(1e-9));
        assertThat(at(plain, Interpretation.DEFAULTS.with("ground.elevation", "1900"), Output.FTEMP))
                .isCloseTo(67, within(1e-9));
    }

    @Test
    void aTemperatureLogIsUsedAndContinuedUnlessTheUserSaysOtherwise() {
        Well well = logged(DepthUnit.METRE, 2000, 3, Curve.of("TEMP", "degC", Double.NaN, 90, 90.1));
        assertThat(at(well, Interpretation.DEFAULTS, Output.FTEMP)).isCloseTo(89.97, within(1e-9));
        assertThat(at(well, Interpretation.DEFAULTS.with("temperature.log", "no"), Output.FTEMP))
                .isCloseTo(70, within(1e-9));
        assertThat(at(well, Interpretation.DEFAULTS.with("temperature.gradient", "20"), Output.FTEMP))
                .isCloseTo(50, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"60, 50", "90, 0", "120, 50"})
    void aLevelOrClimbingHoleHasNoNegativeThicknessAndKeepsItsAverages(double inclination, double vertical) {
        Survey straight = Survey.ofAngles(
                DepthUnit.METRE, new double[] {1000, 3000}, new double[] {inclination, inclination}, new double[2]);
        Interpretation all = Interpretation.DEFAULTS
                .with("vsh", "0")
                .with("phit", "0.2")
                .with("phie", "0.2")
                .with("rt", "50")
                .with("rw", "0.05");
        ZoneSummary zone = ZoneSummary.all(
                        Engine.interpret(logged(DepthUnit.METRE, 2000, 101).withSurvey(Optional.of(straight)), all))
                .get(0);
        assertThat(zone.gross()).isCloseTo(vertical, within(1e-6));
        assertThat(zone.pay().thickness()).isCloseTo(vertical, within(1e-6));
        assertThat(zone.pay().porosity()).isCloseTo(0.2, within(1e-9));
        assertThat(zone.alongHole().pay()).isCloseTo(100, within(1e-6));
    }
}
