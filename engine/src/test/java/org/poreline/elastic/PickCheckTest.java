package org.poreline.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.poreline.elastic.ModelWell.BRINE;
import static org.poreline.elastic.ModelWell.known;
import static org.poreline.elastic.ModelWell.notes;

import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.Series;
import org.poreline.well.Well;

class PickCheckTest {
    /** Archie's resistivity with an Rw of 0.03 ohm.m, and that saturation over the top 30 m. */
    private static Well withResistivity(ModelWell model, double topSw) {
        double[] rt = model.log("POR");
        for (int i = 0; i < rt.length; i++) {
            double sw = i * ModelWell.STEP < 30 ? topSw : 1;
            rt[i] = 0.03 / (rt[i] * rt[i] * sw * sw);
        }
        return model.well(Curve.of("RT", "ohm.m", rt));
    }

    // The sonic logs read as water throughout, so only resistivity can tell.
    private final Well well = withResistivity(new ModelWell(1, 0.004).sand(70, BRINE), 0.25);

    @Test
    void aPickInPayIsWarnedOfWithOrWithoutShear() {
        Interpretation inPay = known().withPick(3005, 3025);
        Result result = Engine.interpret(well, inPay);
        assertThat(notes(result)).contains("pick 3005-3025 m looks hydrocarbon-bearing", "16 times");
        assertThat(result.detail(Calibration.class).orElseThrow().picks().get(0).verdict())
                .contains("hydrocarbon-bearing");
        Interpretation noShear = inPay.withCurves(CurveSetup.AS_IMPORTED.withMapping(Family.S_SLOWNESS, ""));
        assertThat(notes(Engine.interpret(well, noShear))).contains("looks hydrocarbon-bearing");
    }

    @Test
    void aPickAcrossTheContactIsWarnedOfAndOneBelowItIsNot() {
        assertThat(notes(Engine.interpret(well, known().withPick(3020, 3050))))
                .contains("looks partly hydrocarbon-bearing");
        assertThat(notes(Engine.interpret(well, known().withPick(3035, 3065)))).doesNotContain("-bearing");
    }

    @Test
    void aDensityCorrectionThatHeavyMudExplainsDoesNotSpoilAPick() {
        ModelWell model = new ModelWell(3, 0.004).sand(40, BRINE);
        Interpretation picked = known().withPick(3005, 3035);
        assertThat(notes(Engine.interpret(withMud(model, -0.25, 22), picked)))
                .contains("barite mud")
                .doesNotContain("holds no reservoir");
        assertThatThrownBy(() -> Engine.interpret(withMud(model, 0.25, 22), picked))
                .hasMessageContaining("bad hole");
        assertThatThrownBy(() -> Engine.interpret(withMud(model, -0.25, 2), picked))
                .hasMessageContaining("bad hole");
    }

    private static Well withMud(ModelWell model, double correction, double photoelectric) {
        int size = model.log("DT").length;
        return model.well(
                Curve.of("DRHO", "g/cm3", "", Series.constant(correction, size)),
                Curve.of("PEF", "b/e", "", Series.constant(photoelectric, size)));
    }

    @Test
    void aSoftPickThatConductsAsBrineIsOnlyACaution() {
        ModelWell soft = new ModelWell(2, 0.004).bed(40, 0.2, 0.02, 0.7, BRINE);
        Interpretation picked = known().withPick(3005, 3035);
        assertThat(notes(Engine.interpret(soft.well(), picked))).contains("looks hydrocarbon-bearing");
        assertThat(notes(Engine.interpret(withResistivity(soft, 1), picked)))
                .contains("reads as brine by resistivity")
                .doesNotContain("looks hydrocarbon-bearing:");
    }
}
