package org.poreline.app.cli.permeability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;
import org.poreline.app.json.Json;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.core.internal.CorePlugs;
import org.poreline.engine.Engine;
import org.poreline.method.Result;
import org.poreline.permeability.internal.PermeabilityParameters;
import org.poreline.well.Series;

/** Prints and holds the validation page's figures on core matching, permeability, pressures and saturation-height. */
@EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
class FlowFieldTest {
    @TempDir
    Path folder;

    private static Path data(String name) {
        return Path.of(System.getenv("PORELINE_FIELD_DATA"), name);
    }

    private static JsonNode json(Object... arguments) {
        JsonNode found = Json.parse(
                Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray())
                        .out()
                        .getBytes(StandardCharsets.UTF_8));
        System.out.println(found);
        return found;
    }

    @Test
    void coreIsMatchedAsTheOperatorDidAndAFitCarriesToAnotherWell() throws IOException {
        Path plugs = data("core/19BT2.csv");
        JsonNode matched = json("permeability", data("volve/19BT2.las"), "--core", plugs, "--set", "core.match=auto");
        assertThat(matched.path("cores").findValues("shift").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {0, -1.1, -1.4, -2.0}, within(0.15));
        // The operator moved the first core by 0.6 m. It lies in even sand, where the density log has nothing to match.
        assertThat(matched.at("/cores/0/origin").asText()).isEqualTo("no match");

        Path fit = folder.resolve("fit.json");
        Path project = folder.resolve("other.poreline");
        assertThat(json("permeability", data("volve/19A.las"), "--core", data("volve/19A-core.csv"))
                        .at("/fits/0/error")
                        .asDouble())
                .isLessThan(1);
        Cli.run("interpret", data("volve/19A.las"), "--core", data("volve/19A-core.csv"), "--save-params", fit);
        Cli.run(
                "interpret",
                data("volve/19BT2.las"),
                "--params",
                fit,
                "--core",
                plugs,
                "--set",
                "core.shifts=1:0.6, 2:-1.1, 3:-1.4, 4:-2.0",
                "--save",
                project);
        ProjectWell other = ProjectFile.read(project).wells().get(0);
        double carried = decades(Engine.interpret(other.well(), other.interpretation()));
        System.out.printf(
                "19 A's fit on 19 BT2: %.2f decades; Timur: %.2f%n",
                carried,
                decades(Engine.interpret(other.well(), other.interpretation().with("perm.model", "timur"))));
        assertThat(carried).isLessThan(0.82);
    }

    private static double decades(Result result) {
        Series log = result.series(PermeabilityParameters.PERM);
        return Math.sqrt(CorePlugs.withPermeability(result).stream()
                .mapToDouble(plug ->
                        Math.log10(Math.max(0.01, log.at(result.well().depth().nearest(plug.depth())))
                                / Math.max(0.01, plug.permeability())))
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }

    @Test
    void theOperatorsPressureTablesShowTheirFluidsAndNoContact() {
        Path well = Cli.demoLas(folder.resolve("any.las"));
        JsonNode oil = json(
                "pressures",
                well,
                "--pressures",
                data("pressures/F1B.csv"),
                "--survey",
                data("surveys/F1B_ACTUAL"),
                "--set",
                "datum.elevation=54.9");
        assertThat(oil.path("columns").findValuesAsText("fluid")).containsExactly("oil", "oil");
        assertThat(oil.at("/columns/1/gradient").asDouble()).isCloseTo(0.072, within(0.002));
        assertThat(oil.path("contacts")).isEmpty();
        JsonNode water = json("pressures", well, "--pressures", data("pressures/F15A.txt"));
        assertThat(water.path("columns").findValuesAsText("fluid")).containsExactly("water");
        assertThat(water.at("/columns/0/gradient").asDouble()).isCloseTo(0.106, within(0.001));
        assertThat(water.path("rejected")).hasSize(3);
    }

    @Test
    void saturationFromHeightFollowsCoreThatWasLeftOut() {
        JsonNode found = json(
                "saturation-height",
                data("volve/19A.las"),
                "--core",
                data("volve/19A-core.csv"),
                "--survey",
                data("surveys/19A.csv"),
                "--set",
                "datum.elevation=25",
                "--set",
                "contact.fwl=3120");
        assertThat(found.at("/fits/0/error").asDouble())
                .isLessThan(0.1)
                .isLessThan(found.at("/fits/1/error").asDouble());
        json(
                "saturation-height",
                data("volve/19A.las"),
                "--core",
                data("volve/19A-core.csv"),
                "--survey",
                data("surveys/19A.csv"),
                "--set",
                "datum.elevation=25",
                "--set",
                "height.fwl=fit");
    }
}
