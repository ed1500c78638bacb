package org.poreline.app.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poreline.app.project.ProjectWell;
import org.poreline.method.Result;

class WellResultsTest {

    private final ProjectWell north = SyntheticField.north();
    private final ProjectWell slant = SyntheticField.slant();

    @Test
    void aResultIsComputedWhenAskedForAndKeptUntilItsWellChanges() {
        WellResults results = new WellResults();
        assertThat(results.known(north)).isEmpty();

        Result first = results.of(north);
        assertThat(results.of(north.withLayout(north.layout().withName("Other"))))
                .isSameAs(first);

        ProjectWell edited = north.withInterpretation(north.interpretation().with("m", "1.7"));
        assertThat(results.of(edited).interpretation()).isEqualTo(edited.interpretation());
        results.retain(List.of(edited));
        assertThat(results.known(north)).isEmpty();
        assertThat(results.known(edited)).isPresent();
    }

    @Test
    void whereMemoryIsShortTheOldestResultGoesAndItsFiguresStay() {
        WellResults results = new WellResults(1);
        results.figures(north);
        results.figures(slant);

        assertThat(results.heldCount()).isEqualTo(1);
        assertThat(results.knownFigures(north).orElseThrow()).hasSize(4);
    }
}
