package org.poreline.saturation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.poreline.porosity.Wells.curve;
import static org.poreline.porosity.Wells.interpret;
import static org.poreline.porosity.Wells.reasons;
import static org.poreline.porosity.Wells.value;
import static org.poreline.porosity.Wells.well;
import static org.poreline.porosity.Wells.with;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.saturation.SaturationParameters;
import org.poreline.well.Curve;
import org.poreline.well.Well;

class SaturationModelsTest {
    private static final double A = 0.9;
    private static final double M = 1.9;
    private static final double RW = 0.05;
    private static final double RSH = 3;
    private static final double B = 5;
    private static final double QV = 0.3;

    private static double conductivity(String model, double v, double e, double s, double n, double rwb) {
        double t = e + 0.1 * v;
        double total = Math.pow(t, M) * Math.pow(s, n) / (A * RW);
        double effective = Math.pow(e, M) * Math.pow(s, n) / (A * RW);
        return switch (model) {
            case "archie" -> total;
            case "waxman-smits" -> total * (1 + B * QV * RW / s);
            case "dual-water" -> total * (1 + v * 0.1 / t / s * (RW / rwb - 1));
            case "simandoux" -> effective + v * s / RSH;
            case "modified-simandoux" -> effective / (1 - v) + v * s / RSH;
            case "poupon" -> effective * Math.pow(1 - v, 1 - M) + v / RSH;
            case "indonesian" ->
                Math.pow(Math.sqrt(effective) + Math.pow(v, 1 - v / 2) * Math.pow(s, n / 2) / Math.sqrt(RSH), 2);
            default -> throw new AssertionError("No forward form for " + model);
        };
    }

    private static Interpretation rock(String model) {
        return with("sw.model=" + model, "a=" + A, "m=" + M, "rsh=" + RSH, "b=" + B, "qv=" + QV, "phi.shale=0.1");
    }

    @Property(tries = 60, seed = "2")
    void everyModelInvertsForAnyExponent(
            @ForAll @DoubleRange(min = 0, max = 0.4) double vsh,
            @ForAll @DoubleRange(min = 0.1, max = 0.35) double phie,
            @ForAll @DoubleRange(min = 0.3, max = 1) double sw,
            @ForAll @DoubleRange(min = 1.1, max = 5) double n,
            @ForAll @DoubleRange(min = 0.02, max = 0.2) double rwb) {
        for (SaturationModel model : SaturationModels.ALL) {
            String key = model.description().key();
            Well well = well(Curve.of("X", "", 1));
            Interpretation settings = rock(key)
                    .with("rt", "" + 1 / conductivity(key, vsh, phie, sw, n, rwb))
                    .with("vsh", "" + vsh)
                    .with("phie", "" + phie)
                    .with("n", "" + n)
                    .with("rwb", "" + rwb)
                    .with("rw", "" + RW);
            Result result = Engine.interpret(well, settings);
            assertThat(result.series(model.description().solvesFor()).at(0))
                    .as(key)
                    .isCloseTo(sw, within(1e-7));
            if (value(result, "SWE", 0) > 0) {
                assertThat(value(result, "PHIT", 0) * (1 - value(result, "SWT", 0)))
                        .isCloseTo(phie * (1 - value(result, "SWE", 0)), within(1e-9));
            }
        }
    }

    @Test
    void thePickGivesTheTrueRwInShalySandByEveryModel() {
        for (String model : SaturationModels.keys()) {
            Well well = well(
                    curve("E", "v/v", 40, i -> 0.15 + 0.002 * i),
                    curve(
                            "RT",
                            "ohm.m",
                            40,
                            i -> 1 / conductivity(model, 0.25, 0.15 + 0.002 * i, i < 20 ? 0.4 : 1, 2, 0.1)));
            Result result = Engine.interpret(
                    well,
                    rock(model)
                            .with("vsh", "0.25")
                            .with("phie", "curve:E")
                            .with("rwb", "0.1")
                            .with("temperature", "80")
                            .withPick(2010, 2019.5));
            assertThat(value(result, "RW", 0)).as(model).isCloseTo(RW, withinPercentage(0.001));
            assertThat(result.setting(SaturationParameters.SALINITY, result.segmentAt(0))
                            .value())
                    .isEmpty();
        }
    }

    @Test
    void badRockIsFlaggedAndAbsentOrLimited() {
        Well well = well(
                Curve.of("RT", "ohm.m", 10, 10, 0, -5, 200, 0.1, Double.NaN),
                Curve.of("E", "v/v", 0, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2),
                Curve.of("V", "v/v", 0, 1, 0, 0, 0.3, 0, 0));
        Result result = interpret(well, "sw.model=poupon", "vsh=curve:V", "phie=curve:E", "rw=0.05", "rsh=2");
        List<String> expected = List.of(
                "zero porosity",
                "pure shale",
                "not positive",
                "not positive",
                "no saturation fits",
                "limited to 1",
                "no resistivity");
        for (int i = 0; i < expected.size(); i++) {
            assertThat(reasons(result, "SWE", i)).singleElement().asString().contains(expected.get(i));
            assertThat(Double.valueOf(value(result, "SWE", i)))
                    .isEqualTo(Double.valueOf(i < 2 || i == 5 ? 1 : Double.NaN));
        }
    }

    @Test
    void unsetClayTermsAreWorkedOutAndShown() {
        Well well = well(Curve.of("RT", "ohm.m", 2, 8), Curve.of("V", "v/v", 1, 0.2), Curve.of("E", "v/v", 0, 0.2));
        Interpretation settings =
                with("vsh=curve:V", "phie=curve:E", "phi.shale=0.1", "rw=0.05", "temperature=100", "sw.compare=yes");
        Result result = Engine.interpret(well, settings);
        assertThat(result.series("rsh").at(1)).isEqualTo(2);
        assertThat(result.series("rwb").at(1)).isCloseTo(0.02, within(1e-12));
        assertThat(result.series("b").at(1)).isCloseTo(15.51, within(0.01));
        assertThat(value(result, "SW_WS", 1))
                .isCloseTo(value(result, "SW_DW", 1), within(1e-9))
                .isLessThan(value(result, "SW_AR", 1));
        assertThat(Engine.interpret(well, settings.with("cec", "2"))
                        .series("qv")
                        .at(1))
                .isCloseTo(2 * 2.65 * 0.78 / 22, within(1e-9));
        assertThat(result.explain("SW_WS", 1).orElseThrow().equation()).contains("B Qv");
    }

    @Test
    void shaleDenserThanTheMatrixStillHasBoundWater() {
        Well well = well(
                Curve.of("RT", "ohm.m", 5, 20), Curve.of("GR", "GAPI", 120, 40), Curve.of("RHOB", "g/cm3", 2.7, 2.35));
        Result result =
                interpret(well, "gr.clean=20", "gr.shale=120", "shale.density=2.7", "rw=0.05", "sw.compare=yes");
        assertThat(value(result, "SW_WS", 1)).isPositive().isLessThan(value(result, "SW_AR", 1));
        assertThat(value(result, "SW_DW", 1)).isPositive();
    }

    @Test
    void formationFactorsAtAFifthPorosity() {
        Well well = well(Curve.of("RT", "ohm.m", 10));
        Map.of("archie", 25.0, "winsauer", 20.0, "humble", 19.732, "maxwell", 7.0, "fricke", 7.857, "slawinski", 7.907)
                .forEach((model, factor) -> assertThat(
                                value(interpret(well, "phit=0.2", "rw=1", "ff.model=" + model), "RO", 0))
                        .as(model)
                        .isCloseTo(factor, within(0.001)));
    }
}
