package org.poreline.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.elastic.ModelWell.BRINE;
import static org.poreline.elastic.ModelWell.GAS;
import static org.poreline.elastic.ModelWell.OIL;
import static org.poreline.elastic.ModelWell.known;
import static org.poreline.elastic.ModelWell.median;
import static org.poreline.elastic.ModelWell.notes;
import static org.poreline.elastic.ModelWell.reasons;
import static org.poreline.elastic.ModelWell.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.elastic.internal.RunningMedian;
import org.poreline.engine.Engine;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

class FluidModulusTest {
    private final ModelWell model =
            new ModelWell(1, 0).sand(20, GAS).sand(20, OIL).sand(20, BRINE);
    private final Interpretation picked = known().withPick(3042, 3058);

    private static Well oneRock(Curve... more) {
        List<Curve> curves = new ArrayList<>(List.of(
                Curve.of("DT", "us/ft", 76.2), Curve.of("DTS", "us/ft", 121.92), Curve.of("RHOB", "g/cm3", 2.4)));
        curves.addAll(List.of(more));
        return Well.of("SYNTHETIC", DepthAxis.of(DepthUnit.METRE, 3000), curves);
    }

    @ParameterizedTest
    @CsvSource({
        "VP,4",
        "VS,2.5",
        "VPVS,1.6",
        "GMOD,15",
        "KSAT,18.4",
        "LAMBDA,8.4",
        "YME,35.3846",
        "PR,0.17949",
        "CB,0.05435",
        "IP,9.6",
        "IS,6"
    })
    void elasticLogsMatchValuesWorkedByHand(String mnemonic, double expected) {
        Result result = Engine.interpret(oneRock(), Interpretation.DEFAULTS);
        assertThat(median(result, mnemonic, 2999, 3001)).isCloseTo(expected, within(1e-4));
        assertThat(result.explain(mnemonic, 0)).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"voigt,46.3", "reuss,40.444", "hill,43.372"})
    void mineralsMixFromVshConstantsAndTheRemainder(String average, double expected) {
        Interpretation mix = Interpretation.DEFAULTS
                .with("vsh", "0.2")
                .with("mineral.calcite", "curve:LIME")
                .with("mineral.average", average);
        Result result = Engine.interpret(oneRock(Curve.of("LIME", "v/v", 0.3)), mix);
        assertThat(median(result, "KMA", 2999, 3001)).isCloseTo(expected, within(0.01));
        assertThat(median(result, "RHOMIN", 2999, 3001)).isCloseTo(2.648, within(1e-6));
    }

    @Test
    void theMineralTableCanBeEdited() {
        Result result = Engine.interpret(
                oneRock(), Interpretation.DEFAULTS.with("vsh", "0").with("mineral.quartz.k", "37"));
        assertThat(median(result, "KMA", 2999, 3001)).isCloseTo(37, within(1e-9));
    }

    @Test
    void fluidsFollowBatzleAndWangAtFormationConditions() {
        Result result = Engine.interpret(
                oneRock(),
                Interpretation.DEFAULTS
                        .with("temperature", "100")
                        .with("pressure", "30")
                        .with("oil.api", "30.03"));
        assertThat(result.series("brine.k").at(0)).isCloseTo(2.737, within(0.002));
        assertThat(result.series("gas.k").at(0)).isCloseTo(0.06797, within(0.0002));
        assertThat(result.series("oil.k").at(0)).isCloseTo(0.7529, within(0.003));
        assertThat(result.series("oil.density").at(0)).isCloseTo(0.7276, within(0.001));
    }

    @Property(tries = 25, seed = "11")
    void theFluidThatWentInComesOut(
            @ForAll @DoubleRange(min = 0.06, max = 0.3) double porosity,
            @ForAll @DoubleRange(min = 0.85, max = 1.25) double ratio,
            @ForAll @DoubleRange(min = 0.05, max = 1) double sw) {
        double fluid = 1 / (sw / BRINE + (1 - sw) / GAS);
        Well well = new ModelWell(2, 0)
                .bed(5, porosity, 0, ratio, fluid)
                .bed(10, 0.2, 0, ratio, BRINE)
                .well();
        Result result = Engine.interpret(
                well,
                known().withPick(3006, 3014)
                        .with("smooth", "0")
                        .with("hydrocarbon", "gas")
                        .with("shear.source", "measured"));
        for (double kf : values(result, "KF", 3000, 3004.9)) {
            assertThat(kf).isCloseTo(fluid, within(1e-6));
        }
        assertThat(median(result, "SWA", 3000, 3004.9)).isCloseTo(sw, within(1e-5));
    }

    @Test
    void negativeKfIsKeptAndOnlySaturationIsLimited() {
        Result result = Engine.interpret(
                new ModelWell(1, 0.004).bed(20, 0.24, 0, 1, GAS).sand(20, BRINE).well(), known().withPick(3022, 3038));
        assertThat(median(result, "KF", 3002, 3018)).isNegative();
        assertThat(median(result, "SWA", 3002, 3018)).isZero();
        assertThat(reasons(result, 3010))
                .anyMatch(reason -> reason.startsWith("below zero"))
                .anyMatch(reason -> reason.startsWith("limited to 0"));
    }

    @Test
    void rockPastThePoleIsStiffAndNotGas() {
        double[] dt = model.log("DT");
        Arrays.fill(dt, 40, 80, 48);
        Result result = Engine.interpret(model.well(Curve.of("DT", "us/ft", dt)), picked);
        assertThat(values(result, "KF", 3006, 3009)).containsOnly(ModelWell.MINERAL);
        assertThat(reasons(result, 3007)).contains("limited: the rock is as stiff as its minerals");
    }

    @Test
    void smoothingCarriesNoShaleIntoAThinSand() {
        Well well = new ModelWell(1, 0)
                .shale(5)
                .sand(0.5, GAS)
                .shale(4.5)
                .sand(20, BRINE)
                .well();
        assertThat(median(Engine.interpret(well, known().withPick(3012, 3028)), "KF", 3005, 3005.4))
                .isCloseTo(GAS, within(1e-6));
    }

    @Property(tries = 30, seed = "5")
    void theRunningMedianEqualsAPlainOneThatStopsAtBreaks(@ForAll @IntRange(max = 1000) int seed) {
        Random random = new Random(seed);
        int size = 200;
        double[] depths = new double[size];
        Arrays.setAll(depths, i -> i == 0 ? 0 : depths[i - 1] + (i == 120 ? 0.7 : 0.05 + 0.1 * random.nextDouble()));
        DepthAxis depth = DepthAxis.of(DepthUnit.METRE, depths);
        Series values = Series.compute(size, i -> i == 50 ? Double.NaN : random.nextInt(20));
        int[] edges = {0, 50, 51, 90, 120, size};
        Series smooth = RunningMedian.of(depth, values, Series.constant(2, size), i -> i == 90);
        for (int bed = 0; bed + 1 < edges.length; bed++) {
            for (int i = edges[bed]; i < edges[bed + 1]; i++) {
                double here = depths[i];
                Double expected = Statistics.median(IntStream.range(edges[bed], edges[bed + 1])
                        .filter(k -> Math.abs(depths[k] - here) <= 1)
                        .mapToDouble(values::at)
                        .toArray());
                assertThat((Double) smooth.at(i)).isEqualTo(expected);
            }
        }
    }

    @Test
    void movingTheBaselineMovesSaturationButNotKf() {
        Interpretation voigt = picked.with("mixing", "voigt").with("hydrocarbon", "gas");
        Result moved = Engine.interpret(model.well(), voigt.with("kf.baseline", "4"));
        assertThat(values(moved, "KF", 3000, 3060))
                .isEqualTo(values(Engine.interpret(model.well(), voigt), "KF", 3000, 3060));
        assertThat(median(moved, "SWA", 3042, 3058)).isCloseTo((BRINE - GAS) / (4 - GAS), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"critical-porosity", "krief", "self-consistent"})
    void porosityFramesNeedNoPick(String frame) {
        Result result = Engine.interpret(model.well(), known().with("frame", frame));
        assertThat(median(result, "KDRY", 3000, 3060)).isBetween(5.0, 16.0);
        assertThat(median(result, "KF", 3002, 3018)).isLessThan(median(result, "KF", 3042, 3058));
        assertThat(notes(result)).contains("Fluid call was skipped: there is no water pick yet.");
    }

    @Test
    void biotIsFittedToTheWaterPickOrToDryCore() {
        Interpretation biot = picked.with("frame", "biot").with("smooth", "0");
        assertThat(median(Engine.interpret(model.well(), biot), "KF", 3042, 3058))
                .isCloseTo(BRINE, within(0.01));

        double[] phi = {0.05, 0.1, 0.15, 0.2, 0.25};
        // With Vs 2 km/s and a dry density of 2, K = 2 (Vp² − 16/3).
        double[] vp = Arrays.stream(phi)
                .map(p -> 1000 * Math.sqrt((1 - 1.8 * Math.pow(p, 0.7)) * ModelWell.MINERAL / 2 + 16.0 / 3))
                .toArray();
        CoreTable core = new CoreTable(
                "core",
                List.of(
                        Curve.of("phi", "", phi),
                        Curve.of("Vp_dry", "m/s", vp),
                        Curve.of("Vs_dry", "", 2, 2, 2, 2, 2),
                        Curve.of("rho_dry", "", 2, 2, 2, 2, 2)));
        Result result = Engine.interpret(model.well().withCores(List.of(core)), biot);
        assertThat(result.series("biot.a").at(0)).isCloseTo(1.8, within(1e-6));
        assertThat(result.series("biot.b").at(0)).isCloseTo(0.7, within(1e-6));
    }

    @Test
    void envelopesCloseInWaterAndOpenInGas() {
        Result result = Engine.interpret(
                model.well(), picked.withZone(Zone.of("Gas", 3001, 3019)).withZone(Zone.of("Water", 3041, 3059)));
        for (Envelope envelope : Envelope.values()) {
            assertThat(envelope.area(result, result.segment("Gas").orElseThrow()))
                    .isGreaterThan(
                            10 * envelope.area(result, result.segment("Water").orElseThrow()));
        }
        assertThat(median(result, "KP_ENV", 3042, 3058)).isCloseTo(BRINE, within(0.05));
    }

    @Test
    void predictedShearGivesNoKf() {
        double[] mudrock = Arrays.stream(model.log("DT"))
                .map(dt -> 304.8 / (0.862 * 304.8 / dt - 1.172))
                .toArray();
        Result computed =
                Engine.interpret(model.well(Curve.of("DTS", "us/ft", mudrock)), known().with("frame", "krief"));
        assertThat(computed.curve("KF")).isEmpty();
        assertThat(notes(computed)).contains("it is a function of DT");

        Well labelled = model.well(Curve.of("DTS", "us/ft", "Predicted shear", Series.wrap(model.log("DTS"))));
        assertThatThrownBy(() -> Engine.interpret(labelled, picked)).hasMessageContaining("shear is predicted");
        assertThat(Engine.interpret(labelled, picked.with("shear.source", "measured"))
                        .curve("KF"))
                .isPresent();

        double[] spliced = model.log("DTS");
        System.arraycopy(mudrock, 10, spliced, 10, 100);
        Result partly = Engine.interpret(model.well(Curve.of("DTS", "us/ft", spliced)), picked);
        assertThat(Arrays.stream(values(partly, "KF", 3000, 3020))
                        .filter(Double::isNaN)
                        .count())
                .isEqualTo(100);
    }

    @Test
    void withoutShearOrAPickItSaysWhatIsMissing() {
        Result noShear = Engine.interpret(
                model.well(), known().withCurves(CurveSetup.AS_IMPORTED.withMapping(Family.S_SLOWNESS, "")));
        assertThat(noShear.curve("IP")).isPresent();
        assertThat(notes(noShear)).contains("Pore-fluid modulus was skipped: the well has no S slowness log");
        assertThat(notes(Engine.interpret(model.well(), known())))
                .contains("Pore-fluid modulus was skipped: there is no water pick yet");
    }
}
