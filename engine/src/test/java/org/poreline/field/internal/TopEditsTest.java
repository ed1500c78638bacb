package org.poreline.field.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.poreline.field.internal.FieldParameters.NONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;

class TopEditsTest {

    private static final DepthAxis LOGS = DepthAxis.of(
            DepthUnit.METRE, IntStream.rangeClosed(100, 200).asDoubleStream().toArray());
    private static final Interpretation TWO = Interpretation.DEFAULTS
            .withZones(List.of(Zone.of("A", 120, 140), Zone.of("B", 140, 160)))
            .with(Optional.of("B"), "m", "1.8");

    private static List<String> zones(Interpretation all) {
        return all.zones().stream()
                .map(zone -> zone.name() + " " + zone.interval())
                .toList();
    }

    @Test
    void aNewTopRunsToTheNextBoundaryAndKeepsTheParametersThatHeldThere() {
        Interpretation cut = TopEdits.set(TWO, LOGS, "C", 150, NONE);
        assertThat(zones(cut)).containsExactly("A 120-140", "B 140-150", "C 150-160");
        assertThat(cut.zone("C").orElseThrow().overrides().get("m")).contains("1.8");
        assertThat(TopEdits.remove(cut, cut.zone("C").orElseThrow())).isEqualTo(TWO);

        assertThat(zones(TopEdits.set(TWO, LOGS, "C", 110, NONE))).startsWith("C 110-120");
        assertThat(zones(TopEdits.set(TWO, LOGS, "C", 160, NONE))).endsWith("B 140-160", "C 160-200");
    }

    @Test
    void theFieldsParametersForANewZoneComeBeforeThoseOfTheZoneThatItIsCutFrom() {
        FieldParameters field = NONE.with(FieldParameters.entry("c", "m", "2.2"));
        Interpretation cut = field.edited(TWO, TopEdits.set(TWO, LOGS, "C", 150, field));

        assertThat(cut.zone("C").orElseThrow().overrides().get("m")).contains("2.2");
    }

    @Test
    void aTopThatTheWellHasIsMovedButNeverPastAnother() {
        assertThat(zones(TopEdits.set(TWO, LOGS, "b", 130, NONE))).containsExactly("A 120-130", "B 130-160");
        assertThatThrownBy(() -> TopEdits.set(TWO, LOGS, "B", 110, NONE))
                .hasMessageContaining("would pass another top");
        assertThatThrownBy(() -> TopEdits.set(TWO, LOGS, "C", 140, NONE))
                .hasMessageContaining("B is already at that depth");
        assertThatThrownBy(() -> TopEdits.set(TWO, LOGS, "C", 250, NONE)).hasMessageContaining("within the logs");
    }
}
