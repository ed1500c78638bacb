package org.poreline.saturation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.elastic.ModelWell;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.Well;

/** On a synthetic shaly sand with fresh water: 30 m with Sw 0.4 above 30 m of water. */
class ThomasHaleyTest {
    private static final double RW = 0.3;
    private static final double B = 10;
    private static final double QV_SHALE = 0.25;
    private static final Interpretation KNOWN = Interpretation.DEFAULTS
            .with("phit", "curve:POR")
            .with("vsh", "curve:CLAY")
            .with("temperature", "70")
            .with("b", "10")
            .with("sw.model", "waxman-smits")
            .with("qv.source", "water")
            .withPicks(List.of(new Interval(1030, 1059)));

    private static Well well(double leastShale, double mostShale, double qvShale, double noise) {
        Random random = new Random(7);
        double[] depths =
                IntStream.range(0, 240).mapToDouble(i -> 1000 + 0.25 * i).toArray();
        double[] shale = random.doubles(240, leastShale, mostShale).toArray();
        double[] porosity = random.doubles(240, 0.22, 0.26).toArray();
        double[] rt = IntStream.range(0, 240)
                .mapToDouble(i -> {
                    double sw = i < 120 ? 0.4 : 1;
                    double conductivity =
                            Math.pow(porosity[i] * sw, 2) * (1 / RW + B * qvShale * shale[i] / porosity[i] / sw);
                    return (1 + noise * random.nextGaussian()) / conductivity;
                })
                .toArray();
        return Well.of(
                "SYNTHETIC",
                DepthAxis.of(DepthUnit.METRE, depths),
                List.of(Curve.of("RT", "ohm.m", rt), Curve.of("POR", "v/v", porosity), Curve.of("CLAY", "v/v", shale)));
    }

    private static double oilLeg(Result result) {
        return ModelWell.median(result, "SWT", 1000, 1029);
    }

    @Test
    void aPickOfCleanAndShalySandGivesRwAndQv() {
        Well well = well(0, 0.5, QV_SHALE, 0);
        Result result = Engine.interpret(well, KNOWN);
        assertThat(result.series(ThomasHaley.QV_SHALE).at(0)).isCloseTo(QV_SHALE, within(1e-6));
        assertThat(result.series(SaturationParameters.RW).at(0)).isCloseTo(RW, within(1e-6));
        assertThat(ModelWell.values(result, "SWT", 1000, 1029)).containsOnly(new double[] {0.4}, within(1e-5));
        assertThat(oilLeg(
                        Engine.interpret(well, KNOWN.with("sw.model", "archie").with("rw", "0.3"))))
                .isGreaterThan(0.6);
        assertThat(oilLeg(Engine.interpret(well(0, 0.5, QV_SHALE, 0.05), KNOWN)))
                .isCloseTo(0.4, within(0.02));
    }

    @Test
    void anEvenlyShalyPickNeedsRw() {
        Well well = well(0.29, 0.31, QV_SHALE, 0.02);
        assertThat(ModelWell.notes(Engine.interpret(well, KNOWN))).contains("differ too little in shale");
        Result result = Engine.interpret(well, KNOWN.with("rw", "0.3"));
        assertThat(result.series(ThomasHaley.QV_SHALE).at(0)).isCloseTo(QV_SHALE, within(0.01));
        assertThat(oilLeg(result)).isCloseTo(0.4, within(0.01));
    }

    @Test
    void theFitCarriesToAWellWithNoPick() {
        Interpretation carried = KNOWN.withPicks(List.of()).with("rw", "0.3").with("qv.shale", "0.25");
        assertThat(oilLeg(Engine.interpret(well(0, 0.5, QV_SHALE, 0), carried))).isCloseTo(0.4, within(1e-6));
    }

    @Test
    void shaleThatAddsNoConductivityGivesNoQvAndSaysSo() {
        Result result = Engine.interpret(well(0, 0.5, -0.02, 0), KNOWN);
        assertThat(result.series(ThomasHaley.QV_SHALE).at(0)).isZero();
        assertThat(ModelWell.notes(result)).contains("Qv is 0");
    }
}
