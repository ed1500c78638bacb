package org.poreline.coresonic;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.coresonic.Regression.Velocity;
import org.poreline.coresonic.internal.LocalFlow;
import org.poreline.elastic.Plug;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Output;
import org.poreline.method.Result;
import org.poreline.rockphysics.Layer;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Well;

class CoreSonicTest {
    // Table 1 of Marion and Jizba, "Acoustic Properties and Their Dependence on Porosity, Mineralogy, and Saturation".
    private static final CoreTable TABLE_1 = new CoreTable(
            "Table 1",
            List.of(
                    Curve.of(
                            "Vp dry", "", 4.475, 4.516, 4.351, 4.265, 4.490, 4.139, 4.424, 4.388, 4.645, 4.083, 4.312,
                            4.091, 4.581),
                    Curve.of(
                            "Vs dry", "", 3.099, 2.974, 2.998, 2.964, 3.071, 2.792, 3.041, 2.817, 3.050, 2.696, 2.887,
                            2.704, 2.825),
                    Curve.of(
                            "Vp sat", "", 5.156, 4.926, 4.879, 4.689, 5.080, 4.517, 4.903, 4.853, 5.219, 4.576, 4.867,
                            4.548, NaN),
                    Curve.of(
                            "Vs sat", "", 3.153, 3.016, 3.023, 2.893, 3.088, 2.763, 2.991, 2.847, 3.119, 2.723, 2.949,
                            2.646, NaN),
                    Curve.of("phi", "", .054, .106, .063, .117, .047, .132, .086, .027, .048, .113, .075, .089, .009),
                    Curve.of(
                            "rho_ma", "", 2.74, 2.79, 2.72, 2.71, 2.72, 2.71, 2.77, 2.73, 2.72, 2.67, 2.70, 2.70, 2.72),
                    Curve.of("Vsh", "", .10, 0, .03, 0, .10, .07, .11, .34, .10, .16, 0, .09, .50),
                    Curve.of("Kma", "", 42.3, 48.5, 43.4, 41.8, 41.8, 40.9, 37.9, 32.8, 41.8, 40.0, 42.7, 39.1, 31.5)));
    private static final Result RESULT =
            Engine.interpret(SyntheticWell.demo().withCores(List.of(TABLE_1)), SyntheticWell.demoInterpretation());
    private static final CoreVelocities CORE =
            CoreVelocities.of(RESULT, RESULT.segments().get(0));

    private static double at(Result result, String mnemonic, double depth) {
        return result.curve(mnemonic)
                .orElseThrow()
                .values()
                .at(result.well().depth().nearest(depth));
    }

    @ParameterizedTest
    @CsvSource({
        "DRY_P,4.754,-4.490,-0.439",
        "DRY_S,3.271,-3.284,-0.892",
        "BRINE_P,5.500,-6.797,-1.169",
        "BRINE_S,3.376,-4.238,-1.128"
    })
    void regressionsOfThePapersTableMatchAnIndependentFit(Velocity velocity, double constant, double phi, double clay) {
        Regression fit = CORE.fit(velocity).orElseThrow();
        assertThat(new double[] {fit.constant(), fit.perPorosity(), fit.perClay()})
                .containsExactly(new double[] {constant, phi, clay}, within(6e-4));
        assertThat(fit.at(0.08, 0.1)).isCloseTo(velocity.published().at(0.08, 0.1), within(0.03));
    }

    @Test
    void gassmannFallsShortOfTheUltrasonicVelocitiesAndTheUnrelaxedFrameDoesNot() {
        // The table's own dry moduli, which come from a measured density.
        double[] bulk = {18.46, 21.37, 17.57, 15.29, 19.49, 15.66, 18.17, 22.75, 23.71, 16.33, 18.36, 16.85};
        double[] shear = {24.56, 21.97, 22.71, 20.77, 24.22, 18.11, 23.21, 20.83, 24.06, 17.00, 20.44, 17.65};
        List<Plug> plugs = IntStream.range(0, bulk.length)
                .mapToObj(k -> {
                    Plug plug = CORE.plugs().get(k);
                    Layer dry = Layer.ofModuli(bulk[k], shear[k], plug.dry().density());
                    return new Plug(NaN, plug.porosity(), plug.clay(), NaN, plug.mineral(), dry, plug.wet());
                })
                .toList();
        CoreVelocities core = new CoreVelocities(plugs, NaN, CORE.brine(), CORE.criticalPorosity());
        assertThat(core.bias(CoreVelocities.Prediction::gassmann)).isCloseTo(-0.306, within(1e-3));
        assertThat(core.bias(CoreVelocities.Prediction::unrelaxed)).isCloseTo(0.047, within(1e-3));
    }

    @Test
    void localFlowInvertsEquationTwelve() {
        double bulk = (1 - 0.65) / 0.7 * 18 + (0.65 - 0.3) / 0.7 * 30;
        assertThat(LocalFlow.saturation(bulk, 18, 30, 0.3)).isCloseTo(0.65, within(1e-12));
    }

    @Test
    void shearPorosityInvertsTheCoresRegression() {
        double porosity = at(RESULT, "PHI_VS", 2690);
        assertThat(CORE.fit(Velocity.DRY_S).orElseThrow().at(porosity, at(RESULT, "VSH", 2690)))
                .isCloseTo(at(RESULT, Output.VS.mnemonic(), 2690), within(1e-9));
    }

    @Test
    void withNoCoreThePapersFitIsTiedToTheWellsPorosity() {
        // A synthetic sand whose porosity is 0.6 of what equation 5 makes of its shear velocity.
        double[] depths =
                IntStream.range(0, 200).mapToDouble(i -> 2000 + 0.25 * i).toArray();
        double[] porosity = IntStream.range(0, 200)
                .mapToDouble(i -> 0.2 + 0.05 * Math.sin(i / 9.0))
                .toArray();
        double[] slowness = Arrays.stream(porosity)
                .map(phi -> 304.8 / (3.26 - 3.03 * phi / 0.6 - 0.892 * 0.1))
                .toArray();
        Well well = Well.of(
                "SYNTHETIC",
                DepthAxis.of(DepthUnit.METRE, depths),
                List.of(
                        Curve.of(
                                "DT",
                                "us/ft",
                                Arrays.stream(slowness).map(s -> s / 1.7).toArray()),
                        Curve.of("DTS", "us/ft", slowness),
                        Curve.of("POR", "v/v", porosity)));
        Interpretation known = Interpretation.DEFAULTS.with("phit", "curve:POR").with("vsh", "0.1");

        assertThat(at(Engine.interpret(well, known), "PHI_VS", 2010)).isCloseTo(porosity[40], within(1e-9));
        assertThat(at(Engine.interpret(well, known.with("sonic.fit", "published")), "PHI_VS", 2010))
                .isCloseTo(porosity[40] / 0.6, within(1e-9));
        assertThat(at(Engine.interpret(well, known.with("sonic.scale", "0.3")), "PHI_VS", 2010))
                .isCloseTo(porosity[40] / 2, within(1e-9));
    }

    @Test
    void theMeasuredRatioFollowsTheWaterPseudoLogInWaterAndTheGasOneInGas() {
        assertThat(at(RESULT, "VPVS", 2640)).isCloseTo(at(RESULT, "VPVS_WET", 2640), within(0.05));
        assertThat(at(RESULT, "VPVS", 2540)).isCloseTo(at(RESULT, "VPVS_GAS", 2540), within(0.05));
        assertThat(at(RESULT, "VPVS_WET", 2540) - at(RESULT, "VPVS_GAS", 2540)).isGreaterThan(0.15);
        Result unrelaxed = Engine.interpret(
                SyntheticWell.demo(), SyntheticWell.demoInterpretation().with("pseudo.model", "unrelaxed"));
        assertThat(at(unrelaxed, "SW_LF", 2540)).isLessThan(0.4).isLessThan(at(unrelaxed, "SW_LF", 2640));
    }
}
