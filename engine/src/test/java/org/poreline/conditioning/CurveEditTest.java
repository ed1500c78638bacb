package org.poreline.conditioning;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.conditioning.internal.Blank;
import org.poreline.conditioning.internal.Bridge;
import org.poreline.conditioning.internal.CurveChanges;
import org.poreline.conditioning.internal.DepthMatch;
import org.poreline.conditioning.internal.DerivedCurves;
import org.poreline.conditioning.internal.EditRecipe;
import org.poreline.engine.Engine;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Flag;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.Series;
import org.poreline.well.Well;

class CurveEditTest {
    private static final Well DEMO = SyntheticWell.demo();
    private static final Well SMALL = Well.of(
            "W",
            DepthAxis.of(DepthUnit.METRE, 10, 11, 12, 13, 14, 15, 16),
            List.of(
                    Curve.of("A", "g/cm3", 0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5),
                    Curve.of("RUN 2", "kg/m3", NaN, NaN, 9000, 9100, 9200, 9300, 9400),
                    Curve.of("P", "", 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2),
                    Curve.of("R", "ohm.m", 1, 1, 7, 7, 1000, 5, 5)));

    private static DerivedCurve edit(String name, String text) {
        return new DerivedCurve(name, DerivedCurve.Operation.EDIT, text, 0, "");
    }

    private static double[] edited(String text) {
        return Conditioning.apply(SMALL, CurveSetup.AS_IMPORTED.withDerived(List.of(edit("X", text))))
                .curve("X")
                .orElseThrow()
                .values()
                .toArray();
    }

    private static Interpretation using(Family family, DerivedCurve... recipes) {
        return SyntheticWell.demoInterpretation()
                .withCurves(CurveSetup.AS_IMPORTED
                        .withDerived(List.of(recipes))
                        .withMapping(family, recipes[recipes.length - 1].name()));
    }

    @Test
    void eachStepGivesTheValuesWorkedOutOnPaper() {
        assertThat(edited("A; stretch 12=13")).containsExactly(NaN, 0.5, 1.5, 2.5, 3.5, 4.5, 5.5);
        assertThat(edited("A; stretch 13=15 11=11")).containsExactly(0.5, 1.5, 2, 2.5, 3, 3.5, 4.5);
        assertThat(edited("A; splice \"RUN 2\" below 14"))
                .containsExactly(new double[] {0.5, 1.5, 2.5, 3.5, 9.2, 9.3, 9.4}, within(1e-9));
        assertThat(edited("\"RUN 2\"; splice A above 12"))
                .containsExactly(new double[] {500, 1500, 9000, 9100, 9200, 9300, 9400}, within(1e-9));
        assertThat(edited("A; splice \"RUN 2\" above 14"))
                .containsExactly(new double[] {0.5, 1.5, 9, 9.1, 4.5, 5.5, 6.5}, within(1e-9));
        assertThat(edited("A; blank 11:12.5")).containsExactly(0.5, NaN, NaN, 3.5, 4.5, 5.5, 6.5);
        assertThat(edited("A; blank 11:13; bridge 11:13"))
                .containsExactly(SMALL.curves().get(0).values().toArray());
        assertThat(edited("R; bridge 12:13")).containsExactly(new double[] {1, 1, 10, 100, 1000, 5, 5}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A; stretch 11=14 12=13|cross",
                "A; stretch 11=99|outside the logs",
                "A; blank 1:2|no samples",
                "A; blank 12:11|shallower",
                "A; bridge 10:12|no value above",
                "A; splice R below 12|different things",
                "A; splice P below 12|unlike those of A",
                "A; smear 1:2|not a step",
                "A; blank 11,5:12|as in",
                "A; patch 11:12 from R|the fit needs 40",
                "A; patch 11:12 from A|from itself",
                "A; patch 11:12 from VSH|only logs",
                "B|no imported"
            })
    void aStepThatCannotBeDoneIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> edited(text))
                .hasMessageStartingWith("The edit of X is refused")
                .hasMessageContaining(cause);
    }

    @Test
    void aRecipeReadsBackAndChangesItsDepthUnit() {
        String text =
                "\"RUN 2\"; stretch 100=110; splice A below 200; blank 10:20; bridge 10:20; patch bad-hole 10:20 from GR DT";
        assertThat(EditRecipe.parse(text)).hasToString(text);
        assertThat(using(Family.DENSITY, edit("X", text))
                        .converted(DepthUnit.FOOT, DepthUnit.METRE)
                        .curves()
                        .derived()
                        .get(0)
                        .source())
                .isEqualTo(
                        "\"RUN 2\"; stretch 30.48=33.528; splice A below 60.96; blank 3.048:6.096; bridge 3.048:6.096; patch bad-hole 3.048:6.096 from GR DT");
    }

    @Test
    void aPatchRecoversALawFromGoodHoleAndQuotesItsErrorOnSamplesLeftOut() {
        Random random = new Random(1);
        Series gr = DEMO.curve("GR").orElseThrow().values();
        Series rt = DEMO.curve("RT").orElseThrow().values();
        Series badHole = Engine.interpret(DEMO, Interpretation.DEFAULTS).series(Output.BADHOLE);
        IntToDoubleFunction law = i -> 2 + 0.004 * gr.at(i) + 0.1 * Math.log10(rt.at(i));
        double[] logged = IntStream.range(0, gr.size())
                .mapToDouble(i -> badHole.at(i) > 0 ? 1.2 : law.applyAsDouble(i) + 0.02 * random.nextGaussian())
                .toArray();
        Well well = DEMO.withCurve(Curve.of("Y", "g/cm3", logged));
        Interpretation patch = using(Family.DENSITY, edit("X", "Y; patch bad-hole 2500:2720 from GR RT"));
        Result result = Engine.interpret(well, patch);
        Series patched = result.series(Family.DENSITY);
        for (int i = 0; i < logged.length; i++) {
            assertThat(patched.at(i)).isCloseTo(badHole.at(i) > 0 ? law.applyAsDouble(i) : logged[i], within(0.005));
        }
        assertThat(DerivedCurves.estimated(result, Family.DENSITY).cardinality())
                .isGreaterThan(10);
        assertThat(DerivedCurves.edited(result, "X").orElseThrow().findings().get(0))
                .containsPattern("left out of the fit, the RMS error is 0.0(19|2|21) g/cm3");
        assertThat(result.well().curve("Y").orElseThrow().values().toArray()).isEqualTo(logged);

        Result lenient =
                Engine.interpret(well, patch.with("badhole.washout", "20").with("badhole.drho", "1"));
        assertThat(lenient.series(Family.DENSITY).toArray()).isEqualTo(logged);
    }

    @ParameterizedTest
    @CsvSource({
        "P_SLOWNESS,DT; bridge 2530:2540",
        "S_SLOWNESS,DTS; patch 2530:2540 from DT GR",
        "DENSITY,RHOB; patch 2530:2540 from GR NPHI"
    })
    void whatWasMadeUpIsNoEvidenceEvenThroughLaterRecipes(Family family, String text) {
        Result result = Engine.interpret(
                DEMO,
                using(
                        family,
                        edit("X", text + "; stretch 2600=2601"),
                        new DerivedCurve("Y", DerivedCurve.Operation.SMOOTH, "X", 0.4, ""),
                        new DerivedCurve("Z", DerivedCurve.Operation.FORMULA, "Y * 1", 0, "")));
        DEMO.depth().indices(new Interval(2531, 2541)).forEach(i -> {
            assertThat(result.series(Output.FLUID).at(i)).isZero();
            assertThat(List.of(Output.KF, Output.PHC, Output.SWA))
                    .allMatch(output -> Double.isNaN(result.series(output).at(i)));
            assertThat(result.flagsAt(i)).anyMatch(flag -> flag.reason().contains("patched or bridged"));
        });
        assertThat(result.series(Output.FLUID).at(DEMO.depth().nearest(2545))).isEqualTo(3);
        assertThat(DerivedCurves.edited(result, "X")
                        .orElseThrow()
                        .marks()
                        .get(0)
                        .base())
                .isCloseTo(2541, within(0.2));
    }

    @Test
    void porosityTakesAPatchOfBadHoleOnceDensityAndNeutronBothHaveOne() {
        Interpretation density = using(Family.DENSITY, edit("X", "RHOB; bridge 2655:2671"));
        Interpretation both = CurveChanges.edit(
                density,
                Engine.interpret(DEMO, density),
                Family.NEUTRON,
                recipe -> recipe.with(new Bridge(new Interval(2655, 2671))));
        int washout = DEMO.depth().nearest(2663);
        assertThat(Engine.interpret(DEMO, density).flagsAt(washout))
                .anyMatch(
                        flag -> flag.mnemonic().equals("PHIT") && flag.reason().contains("bad hole"));
        assertThat(Engine.interpret(DEMO, both).flagsAt(washout))
                .filteredOn(flag -> flag.mnemonic().equals("PHIT"))
                .map(Flag::reason)
                .containsExactly("the density is patched or bridged, not measured");
    }

    @Test
    void aCopyKeepsAllRunsOfAJoinedLogAndRenamingAndRemovingItLeaveNothingBehind() {
        Series gr = DEMO.curve("GR").orElseThrow().values();
        Well well = Well.of(
                "W",
                DEMO.depth(),
                List.of(
                        Curve.of("GR_1", "API", "", Series.compute(gr.size(), i -> i < 600 ? gr.at(i) : NaN)),
                        Curve.of("GR_2", "API", "", Series.compute(gr.size(), i -> i < 600 ? NaN : gr.at(i)))));
        Interpretation copied = CurveChanges.edit(
                Interpretation.DEFAULTS,
                Engine.interpret(well, Interpretation.DEFAULTS),
                Family.GAMMA_RAY,
                same -> same);
        assertThat(Engine.interpret(well, copied).series(Family.GAMMA_RAY).toArray())
                .isEqualTo(gr.toArray());
        assertThat(CurveChanges.remove(copied, well, "GR_1_ED")).isEqualTo(Interpretation.DEFAULTS);

        Interpretation used = CurveChanges.add(
                        copied, new DerivedCurve("V", DerivedCurve.Operation.FORMULA, "gr_1_ed / 200", 0, "v/v"))
                .with("vsh", "curve:V");
        Interpretation renamed = CurveChanges.rename(CurveChanges.rename(used, "GR_1_ED", "G-1"), "V", "W");
        assertThat(renamed.curves().derived().get(1).source()).isEqualTo("\"G-1\" / 200");
        assertThat(Engine.interpret(well, renamed).series(Output.VSH).at(700)).isEqualTo(gr.at(700) / 200);
    }

    @Test
    void aTiePointAfterAnotherStepLeavesTheEarlierOnesInPlace() {
        EditRecipe recipe = DepthMatch.tied(DepthMatch.tied(EditRecipe.parse("A"), 100, 101), 201, 200);
        assertThat(recipe).hasToString("A; stretch 100=101 200=200");
        assertThat(DepthMatch.tied(recipe, 101, 102)).hasToString("A; stretch 100=102 200=200");
        assertThat(DepthMatch.tied(recipe.with(new Blank(new Interval(1, 2))), 150, 151))
                .hasToString("A; stretch 100=101 200=200; blank 1:2; stretch 101=101 150=151 200=200");
    }

    @Test
    void aPatchNamesTheLogThatWasNotRunThere() {
        Well well = DEMO.withCurve(
                Curve.of("SHORT", "", "", Series.compute(DEMO.depth().size(), i -> i < 20 ? i : NaN)));
        assertThatThrownBy(() ->
                        Engine.interpret(well, using(Family.DENSITY, edit("X", "RHOB; patch 2530:2540 from GR SHORT"))))
                .hasMessageContaining("SHORT has too few values there");
    }

    @Test
    void aWaterPickInAPatchCalibratesNoSonic() {
        Result result = Engine.interpret(DEMO, using(Family.P_SLOWNESS, edit("X", "DT; patch 2620:2655 from RHOB GR")));
        assertThat(result.find(Output.PHC)).isEmpty();
    }
}
