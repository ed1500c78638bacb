package org.poreline.app.cli.pressure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.app.Cli;
import org.poreline.app.json.Json;
import org.poreline.logs.LogFiles;

class PressuresCommandTest {
    @TempDir
    Path folder;

    /** Synthetic points of oil on water, with the free-water level at 2525 m TVDSS and 263 bar. */
    private Path table(String heading, DoubleUnaryOperator depth, DoubleUnaryOperator pressure, String... more)
            throws IOException {
        List<String> lines = new ArrayList<>(List.of(heading));
        for (double z = 2497; z < 2560; z += 6) {
            lines.add(depth.applyAsDouble(z) + ","
                    + pressure.applyAsDouble(263 + (z < 2525 ? 0.07 : 0.102) * (z - 2525)) + ",OK");
        }
        lines.addAll(List.of(more));
        return Files.write(folder.resolve("points.csv"), lines);
    }

    private Cli attempt(Path points, Object... more) {
        return Cli.attempt(Stream.concat(
                        Stream.of(
                                "pressures",
                                Cli.demoLas(folder.resolve("demo.las")),
                                "--pressures",
                                points,
                                "--set",
                                "datum.elevation=30"),
                        Stream.of(more))
                .toArray());
    }

    private JsonNode json(Path points) {
        Cli done = attempt(points, "--json");
        assertThat(done.status()).as(done.err()).isZero();
        return Json.parse(done.out().getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "TVDSS (m),1,Pressure (bar),1,0",
        "TVDSS (ft),3.280839895,Formation pressure (psig),14.503773773,1.01325",
        "TVDSS [m],-1,FORM. PRESS. [MPa],0.1,0",
        "Tvd-msl,1,Final pressure (kPa),100,0",
        "TVDSS (m),1,P (barg),1,1.01325"
    })
    void everyUnitGivesTheSameColumnsAndPorePressure(
            String depth, double perMetre, String pressure, double perBar, double atmosphere) throws IOException {
        Path points = table(depth + "," + pressure + ",Remarks", z -> z * perMetre, p -> (p - atmosphere) * perBar);
        JsonNode found = json(points);
        assertThat(found.path("columns").findValuesAsText("fluid")).containsExactly("oil", "water");
        assertThat(found.at("/columns/0/gradient").asDouble()).isEqualTo(0.07);
        assertThat(found.at("/contacts/0/kind").asText()).isEqualTo("fwl");
        assertThat(found.at("/contacts/0/tvdss").asDouble()).isCloseTo(2525, within(0.01));
        Path out = folder.resolve("out.csv");
        Cli.run(
                "interpret",
                folder.resolve("demo.las"),
                "--pressures",
                points,
                "--set",
                "datum.elevation=30",
                "--out",
                out);
        // The level is at 2576.53 m along the demo's hole, which is its 502nd sample.
        assertThat(LogFiles.read(out).mainLog().column("FPRES").orElseThrow().numbers()[502])
                .isCloseTo(26.3, within(0.002));
    }

    @Test
    void failedTestsAreListedWithTheTablesOwnWords() throws IOException {
        JsonNode found = json(table(
                "TVDSS (m),Pressure (bar),Remarks",
                z -> z,
                p -> p,
                "2500,,Tight",
                "2506,261.67,lost seal",
                "2530,no seal,"));
        assertThat(found.path("rejected").findValuesAsText("depth")).containsExactly("2500.0", "2506.0", "2530.0");
        assertThat(found.path("rejected").findValuesAsText("reason").get(1)).contains("lost seal");
        assertThat(found.path("contacts")).hasSize(1);
    }

    @Test
    void aTableWithNoUnitIsRefusedAndThePlotIsDrawn() throws IOException {
        Cli refused = attempt(table("TVDSS (m),Pressure,Remarks", z -> z, p -> p));
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("The unit of Pressure is not known");
        Path plot = folder.resolve("plot.svg");
        Path tests =
                Files.writeString(folder.resolve("tests.csv"), "Top (m),Base (m),Result\n2610,2620,Oil 200 Sm3/d\n");
        Cli done = attempt(
                table("TVDSS (m),Pressure (bar),Remarks", z -> z, p -> p),
                "--plot",
                plot,
                "--excess",
                "--water",
                "2626:2652",
                "--data",
                "tests=" + tests);
        assertThat(Files.readString(plot)).contains("FWL 2525.0", "oil 0.71 g/cm3");
        assertThat(done.out()).containsPattern("Test .* water .* Oil 200 Sm3/d +yes");
    }
}
