package org.poreline.permeability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.core.internal.CoreDepths;
import org.poreline.core.internal.CoreRun;
import org.poreline.elastic.ModelWell;
import org.poreline.engine.Engine;
import org.poreline.engine.internal.FittedSettings;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.method.Segment;
import org.poreline.pay.ZoneSummary;
import org.poreline.saturation.CoreSamples;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Series;
import org.poreline.well.Well;

class PermeabilityTest {
    private static final Well DEMO = SyntheticWell.demo();
    private static final Interpretation PICKED = SyntheticWell.demoInterpretation();
    private static final Result PLAIN = Engine.interpret(DEMO, PICKED);

    /** Synthetic plugs of log k = −1 + 18 φ − 3 Vsh in two cores, listed that far above their log depths. */
    private static Well cored(double firstShift, double secondShift) {
        Random random = new Random(5);
        int[] samples = IntStream.iterate(
                        DEMO.depth().from(2560), i -> DEMO.depth().at(i) < 2650, i -> i + 2)
                .toArray();
        Function<IntToDoubleFunction, double[]> column =
                value -> Arrays.stream(samples).mapToDouble(value).toArray();
        IntPredicate isFirst = i -> DEMO.depth().at(i) < 2601;
        Series phi = PLAIN.series(Output.PHIT);
        Series vsh = PLAIN.series(Output.VSH);
        return DEMO.withCores(List.of(new CoreTable(
                "synthetic",
                List.of(
                        Curve.of(
                                "DEPTH",
                                "m",
                                column.apply(i -> DEMO.depth().at(i) - (isFirst.test(i) ? firstShift : secondShift))),
                        Curve.of("CORE_NO", "", column.apply(i -> isFirst.test(i) ? 1 : 2)),
                        Curve.of("CPOR", "%", column.apply(i -> 100 * phi.at(i) + 0.5 * random.nextGaussian())),
                        Curve.of(
                                "CKHL",
                                "mD",
                                column.apply(i -> Math.pow(
                                        10, -1 + 18 * phi.at(i) - 3 * vsh.at(i) + 0.1 * random.nextGaussian())))))));
    }

    private static List<CoreRegression> fits(Result result) {
        return result.detail(Permeability.Fits.class).orElseThrow().all();
    }

    // Timur printed his equation in percent, k = 0.136 φ^4.4 / Sw², and Amaefule his as RQI = 0.0314 √(k/φ) = FZI φ /
    // (1 − φ).
    @Test
    void theEquationsAgreeWithTheirPublishedForms() {
        assertThat(PermeabilityEquations.timur(0.2, 0.25))
                .isCloseTo(0.136 * Math.pow(20, 4.4) / (25 * 25), withinPercentage(0.1));
        assertThat(PermeabilityEquations.coates(0.2, 0.15, 0.05, 10)).isCloseTo(144, within(1e-9));
        assertThat(PermeabilityEquations.sdr(0.2, 100, 4)).isCloseTo(64, within(1e-9));
        assertThat(0.0314 * Math.sqrt(PermeabilityEquations.ofFlowZone(0.2, 3) / 0.2))
                .isCloseTo(3 * 0.2 / 0.8, within(1e-9));
    }

    @Test
    void timurDoesNotTakeAWaterLegForIrreducible() {
        assertThat(ModelWell.median(PLAIN, "PERM", 2635, 2650))
                .isGreaterThan(10 * PermeabilityEquations.timur(ModelWell.median(PLAIN, "PHIE", 2635, 2650), 1));
        assertThat(ModelWell.median(PLAIN, "PERM", 2502, 2518)).isLessThan(0.1);
    }

    @Test
    void theFitRecoversTheTransformWithItsLeftOutError() {
        CoreRegression fit = fits(Engine.interpret(cored(0, 0), PICKED)).get(0);
        assertThat(fit.transform().terms().get("PHIT")).isCloseTo(18, within(0.6));
        assertThat(fit.transform().terms().get("VSH")).isCloseTo(-3, within(0.15));
        assertThat(fit.error()).isCloseTo(0.1, within(0.02));
    }

    @Test
    void aCurveThatDoesNotHelpIsLeftOutAndZonesGetTheirOwnFits() {
        Result result = Engine.interpret(
                cored(0, 0), PICKED.with("perm.logs", "PHIT, VSH, CALI").with("perm.groups", "zone"));
        assertThat(fits(result))
                .extracting(fit -> fit.transform().group())
                .containsExactly("Oil sand", "Water sand", "");
        assertThat(fits(result).get(2).transform().terms()).containsOnlyKeys("PHIT", "VSH");
        assertThatThrownBy(() -> Engine.interpret(cored(0, 0), PICKED.with("perm.logs", "NOPE")))
                .hasMessageContaining("no such curve");
        assertThatThrownBy(() -> Engine.interpret(DEMO, PICKED.with("perm.fit", "3 PHIT")))
                .hasMessageContaining("perm.fit must give");
    }

    @Test
    void eachCoreIsMatchedToItsOwnDepthUnlessTheUserShiftedIt() {
        Well off = cored(1.5, -2.2);
        Result matched = Engine.interpret(off, PICKED.with("core.match", "auto"));
        List<CoreRun> runs = CoreDepths.of(matched).runs();
        assertThat(runs.stream().mapToDouble(CoreRun::shift).toArray())
                .containsExactly(new double[] {1.5, -2.2}, within(0.11));
        assertThat(runs).extracting(CoreRun::origin).containsOnly(CoreRun.Origin.SURE);
        assertThat(fits(matched).get(0).error())
                .isLessThan(fits(Engine.interpret(off, PICKED)).get(0).error() / 2);
        Result set = Engine.interpret(off, PICKED.with("core.match", "auto").with("core.shifts", "2:0.5"));
        assertThat(CoreDepths.of(set).runs().get(1).shift()).isEqualTo(0.5);
    }

    @Test
    void coreThatFollowsNoLogIsNotShifted() {
        Random random = new Random(2);
        CoreTable noise = new CoreTable(
                "noise",
                List.of(
                        Curve.of(
                                "DEPTH",
                                "m",
                                IntStream.range(0, 60)
                                        .mapToDouble(k -> 2630 + 0.3 * k)
                                        .toArray()),
                        Curve.of("CPOR", "%", random.doubles(60, 15, 25).toArray())));
        Result result = Engine.interpret(DEMO.withCores(List.of(noise)), PICKED.with("core.match", "auto"));
        assertThat(CoreDepths.of(result).runs())
                .singleElement()
                .satisfies(run -> assertThat(run.origin()).isEqualTo(CoreRun.Origin.NO_MATCH));
        assertThat(ModelWell.notes(result)).contains("Core 1 is not shifted");
    }

    @Test
    void theOverburdenCorrectionReachesTheFitAndTheSavedFitServesWithoutCore() {
        Result plain = Engine.interpret(cored(0, 0), PICKED);
        Result stressed = Engine.interpret(
                cored(0, 0), PICKED.with("core.overburden.k", "0.5").with("core.overburden.phi", "0.9"));
        assertThat(ModelWell.median(stressed, "PERM", 2630, 2650))
                .isCloseTo(ModelWell.median(plain, "PERM", 2630, 2650) / 2, withinPercentage(1));
        assertThat(CoreSamples.porosity(stressed).get(0).values().at(9))
                .isCloseTo(0.9 * CoreSamples.porosity(plain).get(0).values().at(9), within(1e-12));
        assertThat(ModelWell.values(Engine.interpret(DEMO, FittedSettings.addedTo(plain)), "PERM", 2500, 2720))
                .isEqualTo(ModelWell.values(plain, "PERM", 2500, 2720));
    }

    @Test
    void theZoneSummaryHasTheThreeMeansAndTheCutoff() {
        // Equal thicknesses of 1 and 100 mD.
        double[] logK =
                IntStream.range(0, 200).mapToDouble(i -> i < 100 ? 0 : 2).toArray();
        Well well = Well.of(
                "SYNTHETIC",
                DepthAxis.of(
                        DepthUnit.METRE,
                        IntStream.range(0, 200)
                                .mapToDouble(i -> 1000.05 + 0.1 * i)
                                .toArray()),
                List.of(Curve.of("X", "", logK)));
        Interpretation given = Interpretation.DEFAULTS
                .with("phit", "0.2")
                .with("vsh", "0")
                .with("perm.fit", "0 + 1 X")
                .withZone(Zone.of("A", 1000, 1020));
        ZoneSummary.Flow flow =
                ZoneSummary.of(Engine.interpret(well, given), Optional.of("A")).netFlow();
        assertThat(new double[] {flow.arithmetic(), flow.geometric(), flow.harmonic(), flow.capacity()})
                .containsExactly(new double[] {50.5, 10, 2 / 1.01, 1010}, within(1e-6));
        assertThat(ZoneSummary.of(Engine.interpret(well, given.with("cutoff.k", "5")), Optional.of("A"))
                        .net()
                        .thickness())
                .isCloseTo(10, within(1e-6));
    }

    @Test
    void aDraggedLinePassesThroughItsTwoPoints() {
        Result result = Engine.interpret(cored(0, 0), PICKED);
        Segment zone = result.segment("Oil sand").orElseThrow();
        String moved = TransformLine.of(result, zone, zone.from(), zone.to())
                .orElseThrow()
                .through(0.1, 2, 0.3, 500);
        TransformLine line = TransformLine.of(
                        Engine.interpret(cored(0, 0), PICKED.with("perm.fit", moved)), zone, zone.from(), zone.to())
                .orElseThrow();
        assertThat(line.at(0.1)).isCloseTo(2, withinPercentage(0.1));
        assertThat(line.at(0.3)).isCloseTo(500, withinPercentage(0.1));
    }
}
