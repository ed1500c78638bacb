package org.poreline.fluidcall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.elastic.ModelWell.BRINE;
import static org.poreline.elastic.ModelWell.GAS;
import static org.poreline.elastic.ModelWell.OIL;
import static org.poreline.elastic.ModelWell.known;
import static org.poreline.elastic.ModelWell.median;
import static org.poreline.elastic.ModelWell.notes;
import static org.poreline.elastic.ModelWell.reasons;
import static org.poreline.elastic.ModelWell.values;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.elastic.ModelWell;
import org.poreline.engine.Engine;
import org.poreline.fluidcall.internal.CallExplanation;
import org.poreline.fluidcall.internal.CallParameters;
import org.poreline.fluidcall.internal.UncertaintyReason;
import org.poreline.fluidcall.internal.WellEvidence;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.rockphysics.MixingLaw;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.synthetic.Truth;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Well;

class FluidCallTest {
    private static final Result DEMO = Engine.interpret(SyntheticWell.demo(), SyntheticWell.demoInterpretation());

    private final Well column = new ModelWell(4, 0.01)
            .sand(20, GAS)
            .sand(30, OIL)
            .sand(30, BRINE)
            .shale(10)
            .well();
    private final Interpretation picked = known().withPick(3060, 3078);

    @Test
    void contactsInOneSandAreFoundWithinAFewMetres() {
        Result result = Engine.interpret(column, picked);
        assertThat(values(result, "FLUID", 3000, 3018)).containsOnly(3);
        assertThat(values(result, "FLUID", 3023, 3047)).containsOnly(2);
        assertThat(values(result, "FLUID", 3053, 3079)).containsOnly(1);
        assertThat(values(result, "FLUID", 3080, 3089)).containsOnly(0);
        assertThat(reasons(result, 3085)).contains("undetermined: shale");
    }

    @Test
    void probabilitiesSumToOneAndTheBandIsOrderedAndHoldsTheTruth() {
        Series truth = Truth.demoSaturation();
        int pay = 0;
        int inBand = 0;
        for (int i = 0; i < truth.size(); i++) {
            double hydrocarbon = DEMO.series(Output.PHC).at(i);
            if (!Double.isNaN(hydrocarbon)) {
                double low = DEMO.series(Output.SWA_P10).at(i);
                double high = DEMO.series(Output.SWA_P90).at(i);
                assertThat(hydrocarbon + DEMO.series(CallParameters.PWATER).at(i))
                        .isCloseTo(1, within(1e-9));
                assertThat(DEMO.series(Output.SWA_P50).at(i)).isBetween(low, high);
                pay += truth.at(i) < 0.7 ? 1 : 0;
                inBand += truth.at(i) < 0.7 && low <= truth.at(i) && truth.at(i) <= high ? 1 : 0;
            }
        }
        assertThat(inBand).isGreaterThan(pay * 6 / 10);
    }

    @ParameterizedTest
    @CsvSource({"Gas sand,GAS", "Oil sand,OIL", "Water sand,WATER", "Tight gas,GAS"})
    void eachSandOfTheDemoIsCalled(String name, Fluid fluid) {
        ZoneFluids zone = ZoneFluids.in(DEMO).stream()
                .filter(found -> found.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(zone.metres().get(fluid)).isGreaterThan(0.75 * (zone.base() - zone.top()));
    }

    @Test
    void theDemosTightGasIsFlaggedAsLowResistivityPay() {
        assertThat(Conflict.in(DEMO)).isNotEmpty().allSatisfy(conflict -> {
            assertThat(conflict.kind()).isEqualTo(Conflict.Kind.SOUND_ONLY);
            assertThat(conflict.interval().middle()).isBetween(2674.0, 2700.0);
        });
        assertThat(median(DEMO, "DISAGREE", 2676, 2698)).isEqualTo(1);
    }

    @Test
    void resistivityNeverReachesTheCall() {
        Well demo = SyntheticWell.demo();
        Well blind = Well.of(
                demo.name(),
                demo.depth(),
                demo.curves().stream()
                        .filter(curve -> !curve.unit().equals("ohm.m"))
                        .toList());
        for (Result other : List.of(
                Engine.interpret(blind, SyntheticWell.demoInterpretation()),
                Engine.interpret(
                        demo,
                        SyntheticWell.demoInterpretation().with("rw", "0.5").with("m", "2.6")))) {
            for (String mnemonic : List.of("FLUID", "PHC", "SWA_P10", "SWA_P50", "SWA_P90")) {
                assertThat(values(other, mnemonic, 2500, 2720))
                        .as(mnemonic)
                        .isEqualTo(values(DEMO, mnemonic, 2500, 2720));
            }
        }
        // Kf takes one thing from Rw, the brine's salinity, and nothing once that is set.
        Interpretation salted = SyntheticWell.demoInterpretation().with("salinity", "50000");
        for (String mnemonic : List.of("KF", "SWA")) {
            assertThat(values(Engine.interpret(demo, salted.with("rw", "0.5")), mnemonic, 2500, 2720))
                    .isEqualTo(values(Engine.interpret(blind, salted), mnemonic, 2500, 2720));
        }
    }

    @ParameterizedTest
    @CsvSource({"1.5,0.3,1.15", "1.6,0.35,1.05", "2.0,0.4,1.1", "1.6,0.25,1.2", "1.3,0.45,1.05"})
    void cleanWaterSandAboveAShalyPickIsNoDiscovery(double pickRatio, double pickVsh, double sandRatio) {
        Well well = new ModelWell(5, 0.01)
                .bed(60, 0.24, 0.04, sandRatio, BRINE)
                .shale(6)
                .bed(30, 0.19, pickVsh, pickRatio, BRINE)
                .well();
        Result result = Engine.interpret(well, known().withPick(3067, 3095));
        assertThat(median(result, "KF", 3000, 3059))
                .as("Kf alone would say oil or gas")
                .isLessThan(1.8);
        assertThat(values(result, "FLUID", 3000, 3059)).doesNotContain(2, 3);
        assertThat(reasons(result, 3030)).contains("less certain: rock unlike the water pick");
    }

    @Test
    void aPicksOwnClayDoesNotMakeCleanerWaterSandCrossOver() {
        ModelWell model =
                new ModelWell(6, 0.01).bed(60, 0.2, 0.15, 1.05, BRINE).shale(6).bed(20, 0.15, 0.26, 1.1, BRINE);
        double[] neutron = model.log("NPHI");
        for (int i = (int) (66 / ModelWell.STEP); i < neutron.length; i++) {
            neutron[i] += 0.1;
        }
        Result result = Engine.interpret(model.well(Curve.of("NPHI", "v/v", neutron)), known().withPick(3067, 3085));
        assertThat(values(result, "FLUID", 3000, 3059)).doesNotContain(2, 3);
    }

    @Test
    void aCallThatRestsOnAStiffPickIsFlaggedAndRealOilIsNot() {
        Well well = new ModelWell(7, 0.01)
                .sand(30, OIL)
                .shale(6)
                .sand(30, BRINE)
                .shale(6)
                .bed(30, 0.24, 0.05, 1.85, BRINE)
                .well();

        Result result = Engine.interpret(well, known().withPick(3073, 3101));
        assertThat(median(result, "FLUID", 3037, 3065))
                .as("the false discovery")
                .isEqualTo(2);
        assertThat(reasons(result, 3050)).contains("less certain: it reads as ordinary water sand does");
        assertThat(ModelWell.notes(result)).contains("may be a false discovery");
        assertThat(reasons(result, 3015)).noneMatch(reason -> reason.contains("ordinary"));
        assertThat(ModelWell.notes(Engine.interpret(well, known().withPick(3037, 3065))))
                .doesNotContain("false discovery");
    }

    @Test
    void oilInFarBetterRockThanThePickIsNeverCalledWater() {
        Well well = new ModelWell(8, 0.01)
                .bed(40, 0.24, 0.05, 1.35, OIL)
                .bed(20, 0.07, 0.2, 1.2, BRINE)
                .well();
        Interpretation tight = known().withPick(3041, 3059);
        Result result =
                Engine.interpret(well, tight.withCurves(CurveSetup.AS_IMPORTED.withMapping(Family.NEUTRON, "")));
        assertThat(values(result, "FLUID", 3000, 3030)).doesNotContain(1);
        assertThat(median(result, "FLUID", 3000, 3030)).isEqualTo(2);
        assertThat(ModelWell.notes(result)).contains("unlike the water pick");
    }

    @Test
    void oilInAFieldOfStiffFramesIsNotCalledWaterFromAShalyPick() {
        Well well = new ModelWell(9, 0.01)
                .bed(40, 0.22, 0.06, 1.6, OIL)
                .shale(6)
                .bed(30, 0.18, 0.27, 1.7, BRINE)
                .well();
        Result result = Engine.interpret(well, known().withPick(3047, 3075));
        assertThat(values(result, "FLUID", 3000, 3039)).doesNotContain(1);
    }

    @Test
    void trustInThePickFallsWithDistanceAndUnlikeness() {
        Well well = new ModelWell(1, 0.01)
                .sand(20, BRINE)
                .shale(500)
                .bed(20, 0.13, 0.2, 1.2, BRINE)
                .shale(6)
                .sand(40, BRINE)
                .shale(6)
                .bed(20, 0.24, 0.25, 1.2, BRINE)
                .well();
        Result result = Engine.interpret(well, known().withPick(3565, 3585));
        assertThat(trust(result, 3575)).isGreaterThan(0.95);
        assertThat(trust(result, 3010)).isBetween(0.55, 0.7);
        assertThat(trust(result, 3530)).isBetween(0.7, 0.95);
        assertThat(trust(Engine.interpret(well, known().withPick(3594, 3610)), 3575))
                .isLessThan(0.4);
    }

    private static double trust(Result result, double depth) {
        int index = result.well().depth().nearest(depth);
        return result.detail(WellEvidence.class).orElseThrow().slices().stream()
                .filter(slice -> slice.to() > index)
                .findFirst()
                .orElseThrow()
                .trust();
    }

    @Test
    void aThinLegOnAThickWaterSandIsFound() {
        Well well =
                new ModelWell(2, 0.01).shale(10).sand(3, GAS).sand(50, BRINE).well();
        Result result = Engine.interpret(well, known().withPick(3035, 3060));
        assertThat(values(result, "FLUID", 3010.1, 3012.4)).containsOnly(3);
        assertThat(values(result, "FLUID", 3014, 3062)).containsOnly(1);
    }

    @Test
    void rockThatReadsAsWaterOnTopOfOilIsNotCalledWater() {
        ModelWell model = new ModelWell(3, 0.01).sand(12, BRINE).sand(15, OIL).sand(30, BRINE);
        Result result = Engine.interpret(model.well(), known().withPick(3035, 3055));
        assertThat(values(result, "FLUID", 3000, 3010)).containsOnly(0);
        assertThat(reasons(result, 3005)).anyMatch(reason -> reason.contains("lies on hydrocarbon"));
        // A hole that climbs meets the same rocks the right way up: water first, and the oil above it.
        double[] climbing = IntStream.range(0, model.log("DT").length)
                .mapToDouble(i -> 2500 - 0.02 * i)
                .toArray();
        assertThat(values(
                        Engine.interpret(model.well(Curve.of("TVD", "m", climbing)), known().withPick(3035, 3055)),
                        "FLUID",
                        3000,
                        3010))
                .containsOnly(1);
    }

    @Test
    void rockFarStifferThanThePickIsUndeterminedAndNotWater() {
        Well well = new ModelWell(4, 0.01)
                .bed(30, 0.24, 0.02, 2.4, OIL)
                .shale(10)
                .sand(30, BRINE)
                .well();
        Result result = Engine.interpret(well, known().withPick(3045, 3068));
        assertThat(values(result, "FLUID", 3000, 3029)).containsOnly(0);
        assertThat(median(result, "PHC", 3000, 3029)).isNaN();
        assertThat(reasons(result, 3015)).anyMatch(reason -> reason.contains("far stiffer than the water pick"));
    }

    @Test
    void aWashoutThatNoCaliperShowsIsNoDiscovery() {
        ModelWell model = new ModelWell(6, 0.01).sand(15, BRINE).shale(10).sand(30, BRINE);
        double[] density = model.log("RHOB");
        for (int i = 0; i < 120; i++) {
            density[i] -= 0.2;
        }
        Result result = Engine.interpret(
                model.well(Curve.of("RHOB", "g/cm3", density)),
                Interpretation.DEFAULTS.with("vsh", "curve:CLAY").withPick(3030, 3053));
        assertThat(values(result, "FLUID", 3000, 3014)).doesNotContain(2, 3);
    }

    @Test
    void shearLoadedAsThePLogIsNoDiscovery() {
        ModelWell model = new ModelWell(5, 0.01)
                .bed(30, 0.16, 0.05, 1.15, BRINE)
                .shale(10)
                .sand(30, BRINE);
        double[] p = model.log("DT");
        double[] s = model.log("DTS");
        for (int i = 0; i < 240; i++) {
            s[i] *= 2.3;
            p[i] *= 2.4;
        }
        Result result = Engine.interpret(
                model.well(Curve.of("DT", "us/ft", p), Curve.of("DTS", "us/ft", s)), known().withPick(3045, 3068));
        assertThat(values(result, "FLUID", 3000, 3029)).containsOnly(0);
        assertThat(reasons(result, 3015)).anyMatch(reason -> reason.contains("too soft in shear"));
    }

    @Test
    void theCallDoesNotHangOnTheRestOfTheFile() {
        Well demo = SyntheticWell.demo();
        int from = demo.depth().from(2556);
        int to = demo.depth().to(2660);
        Well cut = Well.of(
                demo.name(),
                DepthAxis.of(
                        demo.depth().unit(),
                        Arrays.copyOfRange(demo.depth().values().toArray(), from, to)),
                demo.curves().stream()
                        .map(curve -> Curve.of(
                                curve.name(),
                                curve.unit(),
                                Arrays.copyOfRange(curve.values().toArray(), from, to)))
                        .toList());
        Interpretation pickOnly = Interpretation.DEFAULTS.withPick(2626, 2652);
        assertThat(values(Engine.interpret(cut, pickOnly), "PHC", 2560, 2656))
                .isEqualTo(values(Engine.interpret(demo, pickOnly), "PHC", 2560, 2656));
    }

    @Test
    void theExplanationsStepsLeadToTheProbabilityAndItsKfLiesByTheFluid() {
        Result result = Engine.interpret(column, picked);
        List<CallExplanation> calls =
                CallExplanation.in(result, 0, column.depth().size());
        assertThat(calls).extracting(CallExplanation::fluid).containsExactly(Fluid.GAS, Fluid.OIL, Fluid.WATER);
        CallExplanation oil = calls.get(1);
        for (int k = 1; k < oil.steps().size(); k++) {
            assertThat(oil.steps().get(k).before())
                    .isEqualTo(oil.steps().get(k - 1).after());
        }
        assertThat(oil.steps().get(oil.steps().size() - 1).after())
                .isEqualTo(result.series(Output.PHC).at(column.depth().nearest(oil.depth())));
        assertThat(oil.moduli().get(0).value()).isCloseTo(OIL, within(0.2));
        assertThat(oil.moduli().get(1).value()).isCloseTo(BRINE, within(1e-6));
        assertThat(CallExplanation.at(result, column.depth().nearest(3085))
                        .orElseThrow()
                        .reasons())
                .containsExactly(UncertaintyReason.SHALE);
    }

    @Test
    void badHoleAndStiffRockAreUndeterminedWithTheReason() {
        ModelWell model = new ModelWell(6, 0.004)
                .sand(10, GAS)
                .bed(10, 0.06, 0, 1.3, BRINE)
                .sand(20, BRINE);
        double[] correction = new double[model.log("DT").length];
        Arrays.fill(correction, 0, 40, 0.3);
        // Nearly as stiff as quartz: Vp 5.5 and Vs 3.5 km/s.
        double[] p = model.log("DT");
        double[] s = model.log("DTS");
        Random noise = new Random(6);
        for (int i = 80; i < 160; i++) {
            p[i] = 55 + 0.2 * noise.nextGaussian();
            s[i] = 86 + 0.3 * noise.nextGaussian();
        }
        Result result = Engine.interpret(
                model.well(
                        Curve.of("DRHO", "g/cm3", correction), Curve.of("DT", "us/ft", p), Curve.of("DTS", "us/ft", s)),
                known().withPick(3022, 3038));
        assertThat(reasons(result, 3002)).contains("undetermined: bad hole");
        assertThat(reasons(result, 3015)).contains("undetermined: rock too stiff to tell");
        assertThat(median(result, "FLUID", 3011, 3019)).isZero();
        assertThat(median(result, "PHC", 3000, 3004)).isNaN();
    }

    @Test
    void theUserCanRuleOutAHydrocarbonAndIsWarnedOfPayInAPick() {
        assertThat(values(Engine.interpret(column, picked.with("hydrocarbon", "oil")), "FLUID", 3000, 3045))
                .containsOnly(2);
        assertThat(notes(Engine.interpret(column, known().withPick(3036, 3079))))
                .contains("looks hydrocarbon-bearing over");
    }

    @Test
    void theChartsLinesRunBetweenTheFluidsAndKeepWaterAboveHydrocarbon() {
        ZoneRock rock = ZoneRock.of(
                        Engine.interpret(column, picked), 0, column.depth().size())
                .orElseThrow();
        for (MixingLaw law : MixingLaw.values()) {
            assertThat(rock.kf(law, Fluid.GAS, 0)).isCloseTo(GAS, within(1e-6));
            assertThat(rock.kf(law, Fluid.OIL, 1)).isCloseTo(BRINE, within(1e-6));
        }
        assertThat(rock.waterEnvelope().poisson().at(0))
                .isGreaterThan(rock.hydrocarbonEnvelope().poisson().at(0));
    }
}
