package org.poreline.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.well.Interval;

class ZoneMergeTest {
    @Test
    void aNewTopEndsTheZoneAboveAndAZoneOfTheSameNameMoves() {
        assertThat(ZoneMerge.of(
                        List.of(Zone.of("A", 0, 50), Zone.of("C", 70, 90)),
                        List.of(Zone.of("B", 40, 60), Zone.of("C", 60, 100))))
                .containsExactly(Zone.of("A", 0, 40), Zone.of("B", 40, 60), Zone.of("C", 60, 100));
    }

    @Test
    void aZoneCutInTwoKeepsItsParametersAndAllItsDepths() {
        Zone own = Interpretation.DEFAULTS
                .withZone(Zone.of("Sand", 0, 100))
                .with(Optional.of("Sand"), "m", "1.8")
                .zones()
                .get(0);
        List<Zone> merged = ZoneMerge.of(List.of(own), List.of(Zone.of("Coal", 40, 45)));
        assertThat(merged)
                .extracting(Zone::interval)
                .containsExactly(new Interval(0, 40), new Interval(40, 45), new Interval(45, 100));
        assertThat(merged).extracting(Zone::name).startsWith("Sand", "Coal").doesNotHaveDuplicates();
        assertThat(merged.get(2).overrides().get("m")).contains("1.8");
    }
}
