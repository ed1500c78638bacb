package org.poreline.app.window.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.engine.Engine;
import org.poreline.method.Parameter;

class GridEntriesTest {
    private static final List<Optional<String>> ZONES = List.of(Optional.empty(), Optional.of("A"), Optional.of("2"));
    private static final List<Parameter> COLUMNS =
            Stream.of("a", "m", "n").map(Engine::parameter).toList();

    private static GridEntries pasted(String text) {
        return GridEntries.pasted(
                text.replace('|', '\t').replace('/', '\n'),
                ZONES,
                COLUMNS,
                List.of(new GridEntries.Place(ZONES.get(1), COLUMNS.get(1))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1.8|1.9/2.1|2.2; {A, m=1.8, A, n=1.9, 2, m=2.1, 2, n=2.2}",
                "2|1.9/2|2.2; {A, m=2, A, n=1.9, 2, m=2, 2, n=2.2}",
                "n|a/1.8|[1]; {A, n=1.8, A, a=}",
                "Zone|m/2|1.7; {2, m=1.7}",
                "A|1.7|1.8; {A, m=1.7, A, n=1.8}",
                "|A|Whole well/rw (ohm.m)|0,035|0.04; {A, rw=0.035, Whole well, rw=0.04}",
                "|phi.shale/A|12%; {A, phi.shale=0.12}"
            })
    void aBlockGoesWhereItsHeadingsSayOrElseToTheSelectedCell(String text, String expected) {
        assertThat(pasted(text).refusal()).isEmpty();
        assertThat(pasted(text).values()).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1|2|3; wider",
                "1.1/1.2/1.3; more rows",
                "Zone|m|mm/A|2|2; \"mm\" is not a parameter",
                "Zone|m/A|2/A|2.1; given twice",
                "Zone|rw/A|1,250; decimal point",
                "Zone|datum.elevation/A|25; only for the whole well"
            })
    void whatCannotBePlacedOrReadIsRefusedByName(String text, String cause) {
        assertThat(pasted(text).refusal()).contains(cause);
    }
}
