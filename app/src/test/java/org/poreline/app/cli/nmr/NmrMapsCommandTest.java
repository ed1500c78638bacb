package org.poreline.app.cli.nmr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poreline.app.Cli;
import org.poreline.app.LaboratoryTables;
import org.poreline.app.importing.Logs;
import org.poreline.app.json.Json;
import org.poreline.app.json.JsonFields;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.nmr.internal.MapRegions;
import org.poreline.well.Series;
import org.poreline.well.Well;

class NmrMapsCommandTest {
    @TempDir
    static Path folder;

    private static Path las;

    @BeforeAll
    static void writeWell() {
        las = Cli.demoLas(folder.resolve("well.las"));
    }

    private static String data(String text) throws IOException {
        return "nmr-maps=" + Files.writeString(folder.resolve("maps.csv"), text);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRegionsGiveBackTheFluidsOfASyntheticMap(boolean isDiffusion) throws IOException {
        Cli done = Cli.run("nmr-maps", las, "--data", data(LaboratoryTables.maps(isDiffusion)), "--json");
        JsonNode maps = Json.parse(done.out().getBytes(StandardCharsets.UTF_8)).path("maps");
        assertThat(Stream.of(MapRegions.Region.values())
                        .mapToDouble(region ->
                                maps.get(0).path(JsonFields.word(region)).asDouble())
                        .toArray())
                .containsExactly(new double[] {0.02, 0.04, 0.03, 0.05, 0.03 / 0.3}, within(0.001));
        assertThat(maps.at("/0/sw").asDouble()).isCloseTo(0.09 / 0.24, within(0.005));
        assertThat(maps.at("/1/sw").asDouble()).isCloseTo(0.09 / 0.14, within(0.005));
        assertThat(done.err()).contains("hydrogen index of 0.3");
    }

    @Test
    void closeMapsMakeACurveAndNothingIsInventedBeyondThem() throws IOException {
        Path out = folder.resolve("out.las");
        Cli.run("interpret", las, "--data", data(LaboratoryTables.maps(true)), "--set", "map.gas.hi=0.5", "--out", out);
        LogFile file = LogFiles.read(out);
        Well well = Logs.toWell(out, file, file.mainLog()).well();
        Series gas = well.curve("VG_MAP").orElseThrow().values();
        assertThat(gas.at(well.depth().nearest(2540))).isCloseTo(0.06, within(0.001));
        assertThat(gas.at(well.depth().nearest(2540.3))).isBetween(0.015, 0.045);
        assertThat(gas.at(well.depth().nearest(2542))).isNaN();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T1 [ms]|2540,10,20,0.05|Row 3 of the data cannot be used: its map already has this cell",
                "T1 [ms]|2540,30,,0.05|Row 3 of the data cannot be used: it must have either a T1 or a diffusion coefficient",
                "T1 [ms]|2540,-30,60,0.05|Row 3 of the data cannot be used: T2 is -30 ms",
                "T1 [ms]|2540,30,60,|Row 3 of the data cannot be used: it has no porosity",
                "T1 [ms]|,30,60,0.05|Row 3 of the data cannot be used: it has no depth",
                "T1 [ms]|2540,30,60,0.58|Row 1 of the data cannot be used: the map that starts here adds up to a porosity of 0.68",
                "D|2540,30,60,0.05|The unit of DIFFUSION is not known",
                "Other|2540,30,60,0.05|It needs a column of numbers named T1 or DIFFUSION"
            })
    void aTableThatCannotBeUsedSaysWhy(String heading, String row, String refusal) throws IOException {
        Cli done = Cli.attempt(
                "nmr-maps",
                las,
                "--data",
                data("Depth,T2 [ms]," + heading + ",Porosity\n2540,10,20,0.05\n2540,100,200,0.05\n" + row + "\n"));
        assertThat(done.status()).isEqualTo(1);
        assertThat(done.err()).contains("maps.csv", refusal);
    }
}
