package org.poreline.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Operators' own deliveries, which are not part of the project. */
@EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
class FieldDataTest {
    private final Path wells = Path.of(System.getenv("PORELINE_FIELD_DATA"));

    @Test
    void everyLogSurvivesBeingWrittenAsLas() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(wells)) {
            files = all.filter(file -> file.toString().matches(".*\\.(las|dlis)"))
                    .toList();
        }
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            Log log = LogFiles.read(file).mainLog();
            LogFiles.write(log, Fixtures.path("field.las"));
            Log again = LogFiles.read(Fixtures.path("field.las")).mainLog();
            assertThat(again.well()).isEqualTo(log.well());
            for (int i = 0; i < log.columns().size(); i++) {
                assertThat(Arrays.equals(
                                again.columns().get(i).numbers(),
                                log.columns().get(i).numbers()))
                        .as("%s, column %d", file, i)
                        .isTrue();
            }
        }
    }

    /** The figures are those of an independent DLIS reader. */
    @Test
    void volveF4InDlis() throws IOException {
        Column density = LogFiles.read(wells.resolve("volve/F4-input.dlis"))
                .mainLog()
                .column("RHOB")
                .orElseThrow();
        assertThat(density.count()).isEqualTo(4964);
        assertThat(Arrays.stream(density.numbers())
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow())
                .isCloseTo(2.441509, within(1e-6));
    }

    @Test
    void volveTopsMatchTheirWellAsItsLogSpellsIt() throws IOException {
        List<Top> tops = LogFiles.readTops(wells.resolve("volve/tops.csv"), ReadOptions.DEFAULT)
                .tops();
        assertThat(WellNames.topsOf("15-9-19-A", tops))
                .hasSize(16)
                .extracting(Top::well)
                .containsOnly("NO 15/9-19 A");
    }
}
