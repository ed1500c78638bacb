package org.poreline.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.engine.Engine;
import org.poreline.indicators.internal.FluidAndSkeleton;
import org.poreline.indicators.internal.RockSets;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.rockphysics.Layer;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Interval;

class IndicatorsTest {
    private static final Layer SHALE = new Layer(3, 1.5, 2.4);
    private static final Result DEMO = Engine.interpret(SyntheticWell.demo(), SyntheticWell.demoInterpretation());

    @ParameterizedTest
    @CsvSource({"0,-0.057851,-0.05790", "10,-0.060635,-0.06075", "20,-0.068947,-0.06923", "30,-0.082786,-0.08326"})
    void reflectivityMatchesIndependentValues(double degrees, double exact, double linear) {
        Layer sand = new Layer(2.85, 1.65, 2.25);
        assertThat(Reflectivity.ZOEPPRITZ.at(SHALE, sand, degrees, 2.25)).isCloseTo(exact, within(1e-6));
        for (Reflectivity form : List.of(Reflectivity.AKI_RICHARDS, Reflectivity.ABC, Reflectivity.FATTI)) {
            assertThat(form.at(SHALE, sand, degrees, 2.25)).isCloseTo(linear, within(1e-5));
        }
    }

    @Property(seed = "1", tries = 200)
    void everyFormIsExactToFirstOrder(
            @ForAll Reflectivity form,
            @ForAll @DoubleRange(min = -1, max = 1) double vp,
            @ForAll @DoubleRange(min = -1, max = 1) double vs,
            @ForAll @DoubleRange(min = -1, max = 1) double density,
            @ForAll @DoubleRange(min = 0, max = 40) double degrees) {
        Layer lower = new Layer(3 + vp / 1000, 1.5 + vs / 1000, 2.4 + density / 1000);
        assertThat(form.at(SHALE, lower, degrees, 2.3))
                .isCloseTo(Reflectivity.ZOEPPRITZ.at(SHALE, lower, degrees, 2.3), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"4,2,0.333,2.667,2", "3,1.732,0.25,1.667,1", "2.25,1.5,0.1,0.917,0.25", "2,1.414,0,0.667,0"})
    void conversionsMatchRussellsTableOne(double c, double vpVs, double poisson, double bulk, double lambda) {
        DryRatio dry = new DryRatio(c);
        assertThat(new double[] {dry.vpVs(), dry.poisson(), dry.bulkOverShear(), dry.lambdaOverShear()})
                .containsExactly(new double[] {vpVs, poisson, bulk, lambda}, within(1e-3));
    }

    @Test
    void theFluidAndSkeletonTermsMakeUpTheSquaredImpedance() {
        Result result = Engine.interpret(SyntheticWell.demo(), SyntheticWell.demoInterpretation());
        int gas = result.well().depth().nearest(2540);
        double skeleton = result.series(FluidAndSkeleton.SKELETON).at(gas);
        assertThat(skeleton + result.series(FluidAndSkeleton.FLUID).at(gas))
                .isCloseTo(Math.pow(result.series(Output.IP).at(gas), 2), within(1e-9));
        // Ip 6, Is 4 and c 2.25 leave no fluid term.
        assertThat(FluidAndSkeleton.skeleton(new Layer(3, 2, 2), 2.25)).isCloseTo(36, within(1e-12));
    }

    @Test
    void aTrialOfCHasTheMeansAndDeviationsWorkedByHand() {
        // At c = 2, ρf is 7, 14 and 17 in water, and 1, 2 and 7 with hydrocarbon.
        RockSets sets = new RockSets(
                "",
                List.of(new Layer(3, 1, 1), new Layer(4, 1, 1), new Layer(5, 2, 1)),
                List.of(new Layer(3, 2, 1), new Layer(2, 1, 1), new Layer(5, 3, 1)),
                2);
        RockSets.Trial trial = sets.trial(2);
        assertThat(trial.water()).isCloseTo(38 / 3.0, within(1e-12));
        assertThat(trial.deviation()).isCloseTo(Math.sqrt(31 / 3.0), within(1e-12));
        assertThat(trial.coefficient()).isCloseTo(28 / 3.0 / Math.sqrt(31 / 3.0), within(1e-12));
        assertThat(sets.scan(10)).extracting(RockSets.Trial::c).startsWith(1.4).endsWith(4.0);
    }

    @Test
    void theFluidFactorVanishesAlongTheMudrockLine() {
        assertThat(Reflectivity.fluidFactor(
                        new Layer(1.36 + 1.16 * 1.5, 1.5, 2.4), new Layer(1.36 + 1.16 * 1.7, 1.7, 2.4)))
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void theScanFindsTheFramesOwnCAndShearRanksLow() {
        Ranking ranking = Ranking.between(DEMO, new Interval(2626, 2652), new Interval(2536, 2549));
        assertThat(ranking.bestC()).isBetween(2.1, 2.8);
        assertThat(ranking.scores().subList(0, 5))
                .extracting(Ranking.Score::indicator)
                .contains(Indicator.RHO_F)
                .doesNotContain(Indicator.MU);
    }

    @Test
    void onlyTheChosenSideHasItsFluidReplacedAndThatIsTheSandUnlessAsked() {
        assertThat(Boundary.Side.ofReservoir(DEMO, 2606, 5)).isEqualTo(Boundary.Side.BELOW);
        assertThat(Boundary.Side.ofReservoir(DEMO, 2654, 5)).isEqualTo(Boundary.Side.ABOVE);
        List<Boundary> inSand = Boundary.at(DEMO, 2635, 5, Boundary.Side.ABOVE);
        assertThat(inSand.get(3).lower()).isEqualTo(inSand.get(0).lower());
        assertThat(inSand.get(3).upper().density())
                .isLessThan(inSand.get(0).upper().density() - 0.05);
    }

    @Test
    void aRankingLedByShearIsKnownToCompareRocksAndNotFluids() {
        List<Layer> firm = List.of(new Layer(4.0, 2.4, 2.4), new Layer(4.2, 2.41, 2.42), new Layer(3.9, 2.39, 2.38));
        List<Layer> soft = List.of(new Layer(3.4, 2.0, 2.3), new Layer(3.6, 2.01, 2.35), new Layer(3.2, 1.99, 2.25));
        assertThat(Ranking.of(firm, soft, 2.3).isLedByRock()).isTrue();
        assertThat(Ranking.between(DEMO, new Interval(2626, 2652), new Interval(2536, 2549))
                        .isLedByRock())
                .isFalse();
    }

    @Test
    void substitutingTheFluidThatIsThereChangesLittleAndGasDimsTheTop() {
        List<Boundary> cases = Boundary.at(DEMO, 2606, 5, Boundary.Side.BOTH);
        assertThat(cases).extracting(Boundary::fluid).containsExactly("in situ", "brine", "oil", "gas");
        double[] normal = cases.stream()
                .mapToDouble(one -> one.reflectivity(Reflectivity.ZOEPPRITZ, 0))
                .toArray();
        assertThat(normal[1]).isCloseTo(normal[0], within(0.015)).isGreaterThan(normal[2]);
        assertThat(normal[2]).isGreaterThan(normal[3]);
        assertThat(cases.get(3).lower().shear()).isCloseTo(cases.get(0).lower().shear(), within(0.2));
    }
}
