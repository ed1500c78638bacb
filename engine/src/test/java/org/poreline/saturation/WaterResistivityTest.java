package org.poreline.saturation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.poreline.porosity.Wells.curve;
import static org.poreline.porosity.Wells.notes;
import static org.poreline.porosity.Wells.value;
import static org.poreline.porosity.Wells.well;
import static org.poreline.porosity.Wells.with;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

class WaterResistivityTest {
    private static final Interpretation CLEAN = with("phit=curve:T", "vsh=0", "temperature=80");

    // Two aquifers, with Rw 0.04 and 0.12, and m 2.2.
    private static Well aquifers() {
        IntToDoubleFunction porosity = i -> 0.1 + 0.005 * (i % 40);
        return well(
                curve("T", "v/v", 80, porosity),
                curve("RT", "ohm.m", 80, i -> (i < 40 ? 0.04 : 0.12) / Math.pow(porosity.applyAsDouble(i), 2.2)));
    }

    @Test
    void seaWaterAndArps() {
        assertThat(Brine.resistivity(35_000, 25)).isCloseTo(0.18, within(0.01));
        assertThat(Brine.salinity(Brine.resistivity(80_000, 110), 110)).isCloseTo(80_000, within(1e-3));
        assertThat(Brine.salinity(0.01, 20)).isNaN();
        Result result = Engine.interpret(aquifers(), CLEAN.with("rw", "0.07").with("rw.temperature", "20"));
        assertThat(value(result, "RW", 0)).isCloseTo(0.07 * 41.5 / 101.5, within(1e-12));
    }

    @Test
    void thereIsNoSaturationWithoutRw() {
        Result result = Engine.interpret(aquifers(), CLEAN);
        assertThat(result.curve("SWT")).isEmpty();
        assertThat(result.curve("RWA")).isPresent();
        assertThat(notes(result)).contains("pick a water zone, or set rw or salinity");
    }

    @Test
    void whatTheUserSetsOutranksThePick() {
        Interpretation picked = CLEAN.withPick(2000, 2019);
        assertThat(value(Engine.interpret(aquifers(), picked.with("rw", "0.5").with("salinity", "9000")), "RW", 3))
                .isEqualTo(0.5);
        Zone salty = Zone.of("Salty", 2020, 2040)
                .withOverrides(with("salinity=100000").settings());
        Result result = Engine.interpret(aquifers(), picked.with("rw", "0.5").withZone(salty));
        assertThat(value(result, "RW", 60)).isCloseTo(Brine.resistivity(100_000, 80), within(1e-12));
    }

    @Test
    void eachZoneUsesItsOwnPickAndPickettFindsM() {
        Interpretation picked =
                CLEAN.with("ff.model", "pickett").withPick(2000, 2019).withPick(2021, 2039);
        Result zoned = Engine.interpret(aquifers(), picked.withZone(Zone.of("Lower", 2020, 2040)));
        assertThat(zoned.series("m").at(5)).isCloseTo(2.2, within(1e-9));
        assertThat(value(zoned, "RW", 5)).isCloseTo(0.04, within(1e-7));
        assertThat(value(zoned, "RW", 60)).isCloseTo(0.12, within(1e-7));
        assertThat(notes(Engine.interpret(aquifers(), picked))).contains("picks disagree");
    }

    @Test
    void aPickOfOnePorosityCannotGiveM() {
        Result result = Engine.interpret(
                aquifers(),
                CLEAN.with("phit", "0.2").with("ff.model", "pickett").withPick(2000, 2019));
        assertThat(result.series("m").at(0)).isEqualTo(2);
        assertThat(notes(result)).contains("spans too little porosity");
    }

    @Test
    void aPickInShaleIsRefused() {
        assertThatThrownBy(() ->
                        Engine.interpret(aquifers(), CLEAN.with("vsh", "0.9").withPick(2000, 2010)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("all shale");
    }

    @Test
    void aTurnedLineKeepsItsPivot() {
        Pickett turned = new Pickett(1, 2, 2, 0.04).turned(0.4, 0.25 * Math.pow(10, 2.5), 0.04);
        assertThat(turned.m()).isCloseTo(2.5, within(1e-9));
        assertThat(turned.resistivity(0.4, 1)).isCloseTo(0.25, within(1e-9));
    }
}
