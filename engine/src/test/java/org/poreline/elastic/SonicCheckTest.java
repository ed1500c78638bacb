package org.poreline.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.poreline.elastic.ModelWell.median;
import static org.poreline.elastic.ModelWell.notes;
import static org.poreline.elastic.ModelWell.reasons;
import static org.poreline.elastic.ModelWell.values;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.engine.Engine;
import org.poreline.method.Result;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Curve;
import org.poreline.well.Interval;
import org.poreline.well.Well;

class SonicCheckTest {
    private static final Well DEMO = SyntheticWell.demo();

    private static double log(String name, int index) {
        return DEMO.curve(name).orElseThrow().values().at(index);
    }

    /** The demo with its shear slowness replaced between two depths, and written with two decimals. */
    private static Result with(double top, double base, IntToDoubleFunction slowness) {
        double[] shear = DEMO.curve("DTS").orElseThrow().values().toArray();
        DEMO.depth()
                .indices(new Interval(top, base))
                .forEach(i -> shear[i] = Math.rint(100 * slowness.applyAsDouble(i)) / 100);
        List<Curve> curves = new ArrayList<>(DEMO.curves());
        curves.replaceAll(curve -> curve.name().equals("DTS") ? Curve.of("DTS", "us/ft", shear) : curve);
        return Engine.interpret(Well.of("SYNTHETIC", DEMO.depth(), curves), SyntheticWell.demoInterpretation());
    }

    private static double predicted(String predictor, int i) {
        double vp = 304.8 / log("DT", i);
        double shale = Math.max(0, Math.min(1, (log("GR", i) - 28) / 95));
        double sandVs = 0.80416 * vp - 0.85588;
        double shaleVs = 0.76969 * vp - 0.86735;
        double vs = switch (predictor) {
            case "mudrock" -> 0.8621 * vp - 1.1724;
            case "constant Vp/Vs" -> vp / 1.65;
            case "regression" -> 0.7 * vp - 0.9 * log("NPHI", i) + 0.2 * log("RHOB", i) - 0.7;
            default -> ((1 - shale) * sandVs + shale * shaleVs + 1 / ((1 - shale) / sandVs + shale / shaleVs)) / 2;
        };
        return 304.8 / vs;
    }

    @Test
    void measuredShearDrawsNoWarning() {
        assertThat(notes(with(2500, 2501, i -> log("DTS", i))))
                .doesNotContain("predicted", "interpolated", "cycle skip", "impossible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mudrock", "Greenberg-Castagna", "constant Vp/Vs", "regression"})
    void aPredictionOverOneLegIsFoundAndTheRestIsKept(String predictor) {
        Result result = with(2558, 2600, i -> predicted(predictor, i));
        assertThat(notes(result)).contains("DTS is taken to be predicted over");
        assertThat(values(result, "FLUID", 2566, 2592)).containsOnly(0);
        assertThat(median(result, "KF", 2566, 2592)).isNaN();
        assertThat(median(result, "FLUID", 2524, 2544)).isEqualTo(3);
        assertThat(median(result, "FLUID", 2626, 2652)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mudrock", "Greenberg-Castagna", "regression"})
    void aPredictionOverTheWholeWellGivesNoCall(String predictor) {
        Result result = with(2500, 2720, i -> predicted(predictor, i));
        assertThat(result.curve("FLUID")).isEmpty();
        assertThat(notes(result)).contains("the shear log is predicted, not measured");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.013, -0.4})
    void aGapFilledWithALineIsFound(double slope) {
        Result result = with(2580, 2586, i -> 150 + slope * (i - 540));
        assertThat(notes(result)).contains("DTS is taken to be interpolated over 6 m");
        assertThat(values(result, "FLUID", 2580, 2586)).containsOnly(0);
        assertThat(median(result, "FLUID", 2588, 2595)).isEqualTo(2);
    }

    @Test
    void aCycleSkipAndAnImpossibleRatioAreFlagged() {
        Result skipped = with(2612, 2614, i -> 1.3 * log("DTS", i));
        assertThat(reasons(skipped, 2613)).contains("cycle skip");
        assertThat(reasons(skipped, 2616)).doesNotContain("cycle skip");
        assertThat(notes(skipped)).contains("cycle skips over 2 m");
        Result tooFast = with(2610, 2618, i -> 0.75 * log("DTS", i));
        assertThat(reasons(tooFast, 2614)).contains("impossible for rock");
    }
}
