package org.poreline.app.cli.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;
import org.poreline.app.json.Json;

class IndicatorCommandsTest {
    @TempDir
    Path folder;

    private static JsonNode json(Object... arguments) {
        return Json.parse(Cli.run(arguments).out().getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void eachCommandGivesItsFindings() {
        Path las = Cli.demoLas(folder.resolve("well.las"));
        JsonNode avo =
                json("avo", las, "--water", "2626:2652", "--at", 2522, "--plot", folder.resolve("avo.svg"), "--json");
        assertThat(avo.at("/layers/3/gradient").asDouble())
                .isLessThan(avo.at("/layers/1/gradient").asDouble());
        assertThat(folder.resolve("avo.svg")).content().contains("Zoeppritz");
        assertThat(json("rank", las, "--water", "2626:2652", "--pay", "2530:2549", "--json")
                        .path("ranking"))
                .hasSize(17);
        assertThat(json("index-model", las, "--set", "hydrocarbon=gas", "--json")
                        .at("/model/5/I_DK")
                        .asDouble())
                .isCloseTo(0.5, within(0.05));
        assertThat(Cli.run("core-velocity", las).out()).contains("the paper");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
    void theRankingOfShalySandstonesMatchesIndependentValues() {
        Path lab = Path.of(System.getenv("PORELINE_FIELD_DATA"), "lab/sandstones.csv");
        JsonNode found = json(
                "rank",
                Cli.demoLas(folder.resolve("well.las")),
                "--core",
                lab,
                "--plugs",
                "shaly",
                "--set",
                "core.pressure=5",
                "--json");
        Map<String, Double> scores = new HashMap<>();
        found.path("ranking")
                .forEach(row -> scores.put(
                        row.path("indicator").asText(), row.path("coefficient").asDouble()));
        Map.of("λρ", 5.91, "ρf = Ip² − c Is²", 5.90, "λ", 5.56, "K − μ", 5.19, "Vp/Vs", 4.91, "K", 2.32, "Vp", 0.89)
                .forEach((name, expected) ->
                        assertThat(scores.get(name)).as(name).isCloseTo(expected, within(0.006)));
        assertThat(found.at("/notes/0").asText()).contains("50 water", "c = 2.256");
    }
}
