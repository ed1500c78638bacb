package org.poreline.pressure.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.datasets.internal.DataKind;
import org.poreline.elastic.ModelWell;
import org.poreline.engine.Engine;
import org.poreline.fluidcall.Fluid;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.method.Result;
import org.poreline.pay.Reserves;
import org.poreline.pay.ZoneSummary;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Points;
import org.poreline.well.Survey;
import org.poreline.well.Well;

class PressureProfileTest {
    private static final double G = 0.0980665;
    // The demo's depth reference is put 30 m above the sea.
    private static final Interpretation DATUM =
            SyntheticWell.demoInterpretation().with("datum.elevation", "30");

    private final List<double[]> rows = new ArrayList<>();
    private Random random = new Random(1);
    private double noise = 0.015;
    private double depth = 2470;
    private double pressure = 260;

    /** Eight points down 40 m of a fluid, after a step in pressure from the fluid above. */
    private PressureProfileTest leg(double density, double step) {
        pressure += step;
        for (int k = 0; k < 8; k++) {
            double below = 2.5 + 5 * k;
            rows.add(new double[] {depth + below, pressure + density * G * below + noise * random.nextGaussian(), 100});
        }
        depth += 40;
        pressure += density * G * 40;
        return this;
    }

    private Well well() {
        IntFunction<double[]> column =
                c -> rows.stream().mapToDouble(row -> row[c]).toArray();
        return SyntheticWell.demo()
                .withPoints(List.of(new Points(
                        "pressures",
                        "synthetic",
                        DepthScale.TVDSS,
                        List.of(
                                Curve.of("DEPTH", "m", column.apply(0)),
                                Curve.of("PRESSURE", "bar", column.apply(1)),
                                Curve.of("MOBILITY", "", column.apply(2))),
                        List.of())));
    }

    private PressureProfile profile(Settings settings) {
        return PressureProfile.of(well(), settings).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void threeFluidsGiveTheirDensitiesAndContactsDespiteBadPoints(int seed) {
        random = new Random(seed);
        leg(0.2, 0).leg(0.72, 0).leg(1.04, 0);
        rows.get(3)[1] += 2.5;
        rows.get(12)[1] -= 30;
        PressureProfile found = profile(Settings.NONE);
        assertThat(found.columns()).extracting(FluidColumn::fluid).containsExactly(Fluid.GAS, Fluid.OIL, Fluid.WATER);
        assertThat(found.columns().get(1).density()).isCloseTo(0.72, within(0.02));
        assertThat(found.contacts())
                .extracting(ColumnBoundary::kind)
                .containsExactly(ColumnBoundary.Kind.GOC, ColumnBoundary.Kind.FWL);
        assertThat(found.contacts().get(0).depth())
                .isCloseTo(2510, within(found.contacts().get(0).error()));
        assertThat(found.contacts().get(1).depth())
                .isCloseTo(2550, within(found.contacts().get(1).error()));
        assertThat(found.contacts().get(1).error()).isLessThan(4);
        assertThat(found.rejected())
                .extracting(PressureProfile.Rejected::reason)
                .satisfiesExactly(
                        high -> assertThat(high).contains("supercharged"),
                        low -> assertThat(low).contains("tight"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anOldGaugesNoiseMakesNoCompartments(int seed) {
        random = new Random(seed);
        noise = 0.25;
        leg(1.03, 0).leg(1.03, 0).leg(1.03, 0).leg(1.03, 0);
        assertThat(profile(Settings.NONE).columns())
                .singleElement()
                .satisfies(column -> assertThat(column.density()).isCloseTo(1.03, within(0.03)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-6, 0.9, 10})
    void linesThatCrossAwayFromTheGapShowASealAndNoContact(double step) {
        PressureProfile found = leg(0.72, 0).leg(1.04, step).profile(Settings.NONE);
        assertThat(found.contacts()).isEmpty();
        assertThat(found.junctions()).singleElement().satisfies(seal -> {
            assertThat(seal.kind()).isEqualTo(ColumnBoundary.Kind.SEAL);
            assertThat(seal.step()).isCloseTo(step, within(0.1));
        });
        assertThat(found.compartment(found.columns().get(1))).isEqualTo(2);
    }

    @Test
    void theUserOverrulesPointsLinesAndFluids() {
        leg(0.72, 0).leg(0.72, 1);
        assertThat(profile(Settings.NONE).columns()).hasSize(2);
        Settings joined =
                Settings.NONE.with("pressure.lines", "2470:2550 water").with("pressure.exclude", "2477.5");
        assertThat(profile(joined).columns()).singleElement().satisfies(column -> {
            assertThat(column.fluid()).isEqualTo(Fluid.WATER);
            assertThat(column.points()).hasSize(15);
        });
        assertThat(profile(joined).rejected().get(0).reason()).isEqualTo("you left it out");
        rows.get(3)[1] += 0.4;
        assertThat(profile(Settings.NONE).rejected()).hasSize(1);
        assertThat(profile(Settings.NONE.with("pressure.include", "2487.5")).rejected())
                .noneMatch(one -> one.point().depth() == 2487.5);
        assertThatThrownBy(() -> profile(Settings.NONE.with("pressure.lines", "top to base")))
                .hasMessageContaining("pressure.lines must be");
    }

    @Test
    void thePointsSetThePorePressureAndTheirContactLimitsPay() {
        depth = 2485;
        leg(0.72, 0).leg(1.04, 0);
        Result result = Engine.interpret(well(), DATUM);
        // The demo's TVD is 2480 + 0.98 (MD − 2500), so the level of 2525 m TVDSS is at 2576.5 m, inside the oil sand.
        assertThat(Contacts.of(result).crossings())
                .singleElement()
                .satisfies(crossing -> assertThat(crossing.measured()).isCloseTo(2576.5, within(1.0)));
        assertThat(ModelWell.values(result, "PAY", 2579, 2596)).containsOnly(0);
        assertThat(ModelWell.median(result, "PAY", 2566, 2574)).isEqualTo(1);
        assertThat(ModelWell.median(result, "FPRES", 2576, 2577)).isCloseTo((260 + 0.72 * G * 40) / 10, within(0.01));
        assertThat(ZoneSummary.of(result, Optional.of("Oil sand")).remarks())
                .anyMatch(remark -> remark.contains("below the free-water level"));
        assertThat(FluidComparison.in(result))
                .anyMatch(
                        row -> row.byPressure().equals("water") && row.bySonic().startsWith("oil") && !row.agree());
        assertThat(ModelWell.median(
                        Engine.interpret(well(), DATUM.with("pressure.use", "pressure")), "PAY", 2579, 2596))
                .isEqualTo(1);
    }

    @Test
    void aTablesOwnVerticalDepthOverrulesAPathFromTopsButNotASurvey() {
        Survey upright = Survey.ofAngles(DepthUnit.METRE, new double[] {0, 3000}, new double[2], new double[2]);
        Well well = SyntheticWell.demo()
                .withPoints(List.of(new Points(
                        "pressures",
                        "synthetic",
                        DepthScale.MD,
                        List.of(
                                Curve.of("DEPTH", "m", 2560, 2570, 2580),
                                Curve.of("PRESSURE", "bar", 260, 260.7, 261.4),
                                Curve.of(DataKind.VERTICAL, "m", 2500, 2510, 2520)),
                        List.of())));

        assertThat(PressureProfile.of(well.withSurvey(Optional.of(upright.asFromTops())), Settings.NONE)
                        .orElseThrow()
                        .points())
                .map(PressurePoint::vertical)
                .containsExactly(2500.0, 2510.0, 2520.0);
        assertThat(PressureProfile.of(well.withSurvey(Optional.of(upright)), Settings.NONE)
                        .orElseThrow()
                        .points())
                .map(PressurePoint::vertical)
                .containsExactly(2560.0, 2570.0, 2580.0);
    }

    @Test
    void aGasOilContactDividesAZonesPayAndReserves() {
        Result result = Engine.interpret(
                SyntheticWell.demo(), DATUM.with("contact.goc", "2520").with("reserves.area", "1"));
        ZoneSummary zone = ZoneSummary.of(result, Optional.of("Oil sand"));
        // The zone starts at 2510.8 m TVDSS.
        assertThat(zone.gasPay()).isCloseTo(9.2, within(0.5));
        assertThat(Reserves.byFluid(result, Optional.of("Oil sand")))
                .extracting(Reserves::isGas)
                .containsExactly(false, true);
    }

    @Test
    void contactsWithNoDatumOrInTheWrongOrderAreSaid() {
        assertThat(ModelWell.notes(Engine.interpret(
                        SyntheticWell.demo(), SyntheticWell.demoInterpretation().with("contact.fwl", "2525"))))
                .contains("contacts are not applied");
        assertThatThrownBy(() -> Engine.interpret(
                        SyntheticWell.demo(), DATUM.with("contact.fwl", "2500").with("contact.goc", "2520")))
                .hasMessageContaining("must not be below");
    }

    @Test
    void aTestsResultIsTheFirstFluidThatItAffirms() {
        assertThat(Stream.of("Oil 320 Sm3/d with gas", "No oil, water only", "water-free gas", "dry", "нефть")
                        .map(TestResult::fluid))
                .containsExactly(Fluid.OIL, Fluid.WATER, Fluid.GAS, Fluid.UNDETERMINED, Fluid.OIL);
    }
}
