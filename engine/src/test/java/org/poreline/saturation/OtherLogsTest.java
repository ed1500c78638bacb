package org.poreline.saturation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.porosity.Wells.curve;
import static org.poreline.porosity.Wells.interpret;
import static org.poreline.porosity.Wells.notes;
import static org.poreline.porosity.Wells.reasons;
import static org.poreline.porosity.Wells.value;
import static org.poreline.porosity.Wells.well;
import static org.poreline.porosity.Wells.with;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.method.Result;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.Well;

class OtherLogsTest {
    @Test
    void laminatedSandFromRtAndFromAnisotropy() {
        // Sand of porosity 0.25 at Sw 0.2 is 20 ohm.m; 40% of the rock is shale of 1 ohm.m across and 2.5 down.
        double horizontal = 1 / (0.6 / 20 + 0.4);
        Result fromRt = interpret(
                well(Curve.of("RT", "ohm.m", horizontal)),
                "vsh=0.4",
                "phie=0.15",
                "rw=0.05",
                "rsh=1",
                "shale.distribution=laminated");
        Result fromBoth = interpret(
                well(Curve.of("RH", "ohm.m", horizontal), Curve.of("RV", "ohm.m", 0.6 * 20 + 0.4 * 2.5)),
                "vsh=0.5",
                "phie=0.15",
                "rw=0.05",
                "rsh=1",
                "rsh.vertical=2.5");
        assertThat(value(fromBoth, "VLAM_R", 0)).isCloseTo(0.4, within(1e-9));
        for (Result result : List.of(fromRt, fromBoth)) {
            assertThat(value(result, "RSAND", 0)).isCloseTo(20, within(1e-6));
            assertThat(value(result, "SWS", 0)).isCloseTo(0.2, within(1e-6));
        }
    }

    @Test
    void waterBasedMudMovesHydrocarbonAndOilBasedMudMovesWater() {
        Well well = well(Curve.of("RT", "ohm.m", 1.25 / 0.09, 1.25), Curve.of("RXO", "ohm.m", 5 / 0.64, 5));
        Interpretation clean = with("vsh=0", "phit=0.2", "rw=0.05");
        for (Interpretation known : List.of(clean.with("rmf", "0.2"), clean.withPick(2000.3, 2000.5))) {
            Result result = Engine.interpret(well, known);
            assertThat(value(result, "SXO", 0)).isCloseTo(0.8, within(1e-9));
            assertThat(value(result, "SHM", 0)).isCloseTo(0.5, within(1e-9));
            assertThat(value(result, "SHR", 0)).isCloseTo(0.2, within(1e-9));
        }
        Result oil = Engine.interpret(well, clean.with("mud", "oil"));
        assertThat(value(oil, "SWM", 1)).isCloseTo(0.5, within(1e-9));
        assertThat(oil.curve("SHM")).isEmpty();
        assertThat(notes(Engine.interpret(well, clean))).contains("Rmf is not known");
    }

    @Test
    void sigmaInvertsAndRefusesFreshWater() {
        Well well = well(Curve.of("SIGM", "cu", 0.7 * 8 + 0.1 * 35 + 0.2 * (0.3 * 62.4 + 0.7 * 21)));
        assertThat(value(interpret(well, "vsh=0.1", "phie=0.2", "salinity=100000"), "SW_SIG", 0))
                .isCloseTo(0.3, within(1e-9));
        Result fresh = interpret(well, "vsh=0.1", "phie=0.2", "salinity=5000");
        assertThat(value(fresh, "SW_SIG", 0)).isNaN();
        assertThat(reasons(fresh, "SW_SIG", 0)).singleElement().asString().contains("too fresh");
    }

    @Test
    void permittivityInverts() {
        double root = 0.75 * Math.sqrt(4.65) + 0.25 * (0.4 * Math.sqrt(80) + 0.6 * Math.sqrt(2.2));
        Result result = interpret(well(Curve.of("EPSR", "", root * root)), "vsh=0", "phit=0.25", "temperature=20");
        assertThat(value(result, "SW_DIEL", 0)).isCloseTo(0.4, within(0.001));
    }

    @Test
    void nmrBinsAreFoundByNameOrListed() {
        Well well = well(IntStream.rangeClosed(1, 8)
                .mapToObj(k -> Curve.of("CBP" + k, "PU", k))
                .toArray(Curve[]::new));
        Result found = interpret(well);
        assertThat(value(found, "CBW", 0)).isCloseTo(0.03, within(1e-12));
        assertThat(value(found, "BVI", 0)).isCloseTo(0.07, within(1e-12));
        assertThat(value(found, "FFI", 0)).isCloseTo(0.26, within(1e-12));
        assertThat(value(found, "SW_NMR", 0)).isCloseTo(10.0 / 36, within(1e-12));
        Result listed = interpret(well, "nmr.bins=CBP1, CBP2, CBP4", "nmr.times=1 100", "t2.free=10");
        assertThat(value(listed, "FFI", 0)).isCloseTo(0.05, within(1e-12));
        assertThatThrownBy(() -> interpret(well, "nmr.times=1 2 3")).hasMessageContaining("3 times for 8 bins");
        assertThatThrownBy(() -> interpret(well, "nmr.bins=T2X")).hasMessageContaining("no such curve");
    }

    @Test
    void coreSaturationsFromWeightsAndVolumes() {
        double none = Double.NaN;
        CoreTable table = new CoreTable(
                "Plugs",
                List.of(
                        Curve.of("DEPTH", "m", 2000.25, 2000.75, 2000.1),
                        Curve.of("Pore volume", "cm3", 10, none, 10),
                        Curve.of("Water volume", "cm3", 3, 2, 30),
                        Curve.of("Wet weight", "g", 108.1, none, none),
                        Curve.of("Dry weight", "g", 100, none, none),
                        Curve.of("Oil volume", "cm3", none, 5, none),
                        Curve.of("Gas volume", "cm3", none, 2, none)));
        Well well = well(Curve.of("X", "v/v", 0.3, 0.5, 0.1)).withCores(List.of(table));
        Result result = interpret(well, "core.retort.factor=1.2");
        List<CorePoints> water = CoreSamples.waterSaturation(result);
        assertThat(water).extracting(CorePoints::label).containsExactly("Core Sw (Dean-Stark)", "Core Sw (retort)");
        assertThat(water.get(0).values().toArray()).containsExactly(0.3);
        assertThat(water.get(1).values().toArray()).containsExactly(0.2);
        assertThat(CoreSamples.oilSaturation(result))
                .allSatisfy(oil -> assertThat(oil.values().at(0)).isCloseTo(0.6, within(1e-9)));
        assertThat(water.get(0)
                        .match(well.depth(), well.curves().get(0).values())
                        .bias())
                .isCloseTo(0.1, within(1e-9));
        assertThat(notes(result)).contains("far outside 0 to 1 in 1 rows");
        assertThat(CoreSamples.waterSaturation(interpret(well, "core.shift=0.5"))
                        .get(0)
                        .depths()
                        .at(0))
                .isEqualTo(2000.75);
    }

    @Test
    void archieConstantsFromCore() {
        CoreTable table = new CoreTable(
                "Electrical",
                List.of(
                        curve("DEPTH", "m", 5, k -> 2000),
                        curve("POROSITY", "%", 5, k -> 10 + 4 * k),
                        curve("FRF", "", 5, k -> 0.62 / Math.pow(0.1 + 0.04 * k, 2.15)),
                        curve("SW", "", 5, k -> 1 - 0.2 * k),
                        curve("RI", "", 5, k -> Math.pow(1 - 0.2 * k, -2.45))));
        Well well = well(Curve.of("X", "", 1)).withCores(List.of(table));
        CoreFit free = CoreFit.formationFactor(well, true).orElseThrow();
        assertThat(free.factor()).isCloseTo(0.62, within(1e-9));
        assertThat(free.exponent()).isCloseTo(2.15, within(1e-9));
        assertThat(CoreFit.formationFactor(well, false).orElseThrow().factor()).isEqualTo(1);
        assertThat(CoreFit.resistivityIndex(well).orElseThrow().exponent()).isCloseTo(2.45, within(1e-9));
        assertThat(CoreSamples.waterSaturation(interpret(well))).isEmpty();
    }
}
