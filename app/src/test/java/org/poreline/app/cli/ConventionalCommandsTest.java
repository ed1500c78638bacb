package org.poreline.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;

class ConventionalCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter errors = new StringWriter();
    private final List<String> well = new ArrayList<>();

    // Synthetic: 20 m of oil at Sw 0.25 over water, with Rw 0.05, m 2.2 and n 2.
    @BeforeEach
    void writeWell() throws IOException {
        StringBuilder log = new StringBuilder("DEPTH,POR,RT\nm,v/v,ohm.m\n");
        for (int i = 0; i < 100; i++) {
            double porosity = 0.1 + 0.01 * (i % 20);
            log.append(2000 + 0.5 * i)
                    .append(',')
                    .append(porosity)
                    .append(',')
                    .append((i < 50 ? 16 : 1) * 0.05 / Math.pow(porosity, 2.2))
                    .append('\n');
        }
        well.add(Files.writeString(folder.resolve("sand.csv"), log).toString());
        well.addAll(List.of("--water", "2030:2049", "--zone", "Oil=2002:2022"));
        Stream.of("phit=curve:POR", "vsh=0", "m=2.2", "temperature=80")
                .forEach(setting -> well.addAll(List.of("--set", setting)));
    }

    private String run(int status, String command, String... options) {
        StringWriter out = new StringWriter();
        String[] arguments = Stream.of(
                        Stream.of(command),
                        command.equals("rw") ? Stream.<String>empty() : well.stream(),
                        Stream.of(options))
                .flatMap(part -> part)
                .toArray(String[]::new);
        assertThat(Commands.run(new PrintWriter(out, true), new PrintWriter(errors, true), arguments))
                .as(errors::toString)
                .isEqualTo(status);
        return out.toString();
    }

    private JsonNode json(String command, String... options) throws IOException {
        return new ObjectMapper()
                .readTree(run(
                        0,
                        command,
                        Stream.concat(Stream.of(options), Stream.of("--json")).toArray(String[]::new)));
    }

    @Test
    void payIsPrintedAndWrittenInEveryFormat() throws IOException {
        assertThat(run(0, "pay")).containsPattern("Oil +20.00 +20.00 +20.00 +1.000 +0.195 +0.250");
        assertThat(json("sensitivity", "--in", "Oil")
                        .get("cutoff.sw")
                        .get(4)
                        .get("pay")
                        .asDouble())
                .isZero();
        assertThat(json("models", "--in", "Oil", "--set", "rsh=2").findValues("paySw"))
                .hasSize(7)
                .allMatch(sw -> Math.abs(sw.asDouble() - 0.25) < 1e-5);
        for (String name : List.of("zones.csv", "zones.xlsx")) {
            run(0, "interpret", "--summary", folder.resolve(name).toString());
            Table table = LogFiles.readTables(folder.resolve(name), ReadOptions.DEFAULT)
                    .tables()
                    .get(0);
            assertThat(table.column("hydrocarbonPoreThickness").orElseThrow().numbers())
                    .containsExactly(2.925);
        }
        run(0, "interpret", "--summary", folder.resolve("zones.json").toString());
        JsonNode written =
                new ObjectMapper().readTree(folder.resolve("zones.json").toFile());
        JsonNode saved = new ObjectMapper().readTree(getClass().getResource("summary-1.json"));
        assertThat(written.get("version")).isEqualTo(saved.get("version"));
        // Permeability comes beside the fields that were released, which must stay exactly as they were.
        ObjectNode zone = (ObjectNode) written.at("/zones/0");
        for (String rock : List.of("pay", "net")) {
            double mean = zone.remove(rock + "PermArithmetic").asDouble();
            assertThat(zone.remove(rock + "PermThickness").asDouble()).isCloseTo(20 * mean, within(0.01));
            assertThat(zone.remove(rock + "PermGeometric").asDouble())
                    .isStrictlyBetween(zone.remove(rock + "PermHarmonic").asDouble(), mean);
        }
        assertThat(written.get("zones")).isEqualTo(saved.get("zones"));
    }

    @Test
    void reservesNeedAnAreaAndAKnownZone() throws IOException {
        run(1, "reserves", "--in", "Oil");
        run(1, "reserves", "--in", "Gas");
        assertThat(errors.toString()).contains("(reserves.area)", "no zone Gas");
        JsonNode found = json("reserves", "--in", "Oil", "--set", "reserves.area=2", "--set", "reserves.bo=1.5");
        assertThat(found.at("/volumes/0/best").asDouble()).isCloseTo(2 * 2.925 / 1.5, within(1e-5));
        assertThat(found.at("/notes/0").asText()).contains("P90 is the low case");
    }

    @Test
    void waterAndCore() throws IOException {
        assertThat(json("pickett").at("/lines/1/m").asDouble()).isEqualTo(2.2);
        assertThat(json("rw", "--rw", "0.07", "--at", "68", "--to", "239", "--fahrenheit")
                        .at("/water/1/rw")
                        .asDouble())
                .isCloseTo(0.07 * 41.5 / 136.5, within(1e-7));
        assertThat(json("rw", "--salinity", "35000", "--at", "25")
                        .at("/water/0/salinity")
                        .asDouble())
                .isEqualTo(35_000);
        run(1, "rw", "--rw", "-1", "--at", "20");
        run(2, "rw", "--at", "20");
        run(1, "core");
        Path core =
                Files.writeString(folder.resolve("core.csv"), "DEPTH,WATER_VOLUME,PORE_VOLUME\n2005,3,10\n2010,2,10\n");
        assertThat(json("core", "--core", core.toString())
                        .at("/errors/0/meanAbsoluteError")
                        .asDouble())
                .isCloseTo(0.05, within(1e-6));
    }
}
