package org.poreline.interpretation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poreline.well.Interval;

class ZoningTest {
    private static final Interpretation TWO = Interpretation.DEFAULTS
            .withZone(Zone.of("A", 0, 10).withOverrides(Settings.NONE.with("m", "1.8")))
            .withZone(Zone.of("B", 10, 20));

    private static List<String> zones(Interpretation all) {
        return all.zones().stream()
                .map(zone ->
                        zone.name() + " " + zone.interval() + zone.overrides().values())
                .toList();
    }

    @Test
    void namesThatLookTheSameAreTheSame() {
        assertThat(Zone.of("A\u030are\u00a0Fm.\r\nTop\0", 0, 1).name()).isEqualTo("Åre Fm. Top");
    }

    @Test
    void aZoneIsFoundByTheNameThatItWasGiven() {
        String typed = "Upper  A\u030are";
        Interpretation all = Interpretation.DEFAULTS.withZone(Zone.of(typed, 0, 10));
        assertThat(all.zone(typed)).isPresent();
        assertThat(Zoning.remove(all, typed).zones()).isEmpty();
    }

    @Test
    void aNewZoneTrimsOrCutsItsNeighboursButNeverSwallowsOne() {
        assertThat(zones(Zoning.insert(TWO, Zone.of("N", 8, 12))))
                .containsExactly("A 0-8{m=1.8}", "N 8-12{}", "B 12-20{}");
        assertThat(zones(Zoning.insert(TWO, Zone.of("N", 2, 4))))
                .containsExactly("A 0-2{m=1.8}", "N 2-4{}", "A 2 4-10{m=1.8}", "B 10-20{}");
        assertThatThrownBy(() -> Zoning.insert(TWO, Zone.of("N", 9, 21))).hasMessageContaining("cover all of B");
    }

    @Test
    void aSharedBoundaryMovesForBothZones() {
        assertThat(zones(Zoning.reshape(TWO, "A", "Upper", new Interval(0, 7))))
                .containsExactly("Upper 0-7{m=1.8}", "B 7-20{}");
    }

    @Test
    void mergingUndoesASplit() {
        Interpretation split = Zoning.split(TWO, "A", 4);
        assertThat(zones(split)).containsExactly("A 0-4{m=1.8}", "A 2 4-10{m=1.8}", "B 10-20{}");
        assertThat(Zoning.mergeWithBelow(split, "A")).isEqualTo(TWO);
    }

    @Test
    void parametersAreCopiedByZoneName() {
        Interpretation other = Interpretation.DEFAULTS.with("rw", "0.1").withZone(Zone.of("A", 50, 60));
        Interpretation copied = Zoning.copyParameters(TWO.with("n", "2.4"), other);
        assertThat(zones(copied)).containsExactly("A 50-60{m=1.8}");
        assertThat(copied.settings().values()).containsOnlyKeys("n", "rw");
    }
}
