package org.poreline.app.cli.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;
import org.poreline.app.json.Json;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.field.internal.FieldPlan;

/** Holds the field table and the plan against the operator's own depths and positions of the Hugin top in Volve. */
@EnabledIfEnvironmentVariable(named = "PORELINE_FIELD_DATA", matches = ".+")
class VolveFieldTest {

    @TempDir
    Path folder;

    private Path project(String well) {
        Path data = Path.of(System.getenv("PORELINE_FIELD_DATA"));
        Path saved = folder.resolve(well + ".poreline");
        Cli.run(
                "interpret",
                data.resolve("volve/" + well + ".las"),
                "--survey",
                data.resolve("surveys/" + well + ".csv"),
                "--tops",
                data.resolve("volve/tops.csv"),
                // Neither the logs nor the surveys state it.
                "--set",
                "datum.elevation=25",
                "--save",
                saved);
        return saved;
    }

    private static FieldPlan.Point huginTop(Path project) {
        ProjectWell well = ProjectFile.read(project).wells().get(0);
        return FieldPlan.of(List.of(FieldPlan.Site.of(well.well(), well.interpretation())))
                .placed()
                .get(0)
                .topOf("Hugin Fm. VOLVE")
                .orElseThrow();
    }

    @Test
    void theHuginTopLiesWhereTheOperatorPutsIt() {
        Path one = project("19A");
        Path other = project("19BT2");
        JsonNode zones = Json.parse(Cli.run("field", one, other, "--zone", "Hugin", "--json")
                        .out()
                        .getBytes(StandardCharsets.UTF_8))
                .path("zones");

        assertThat(zones.at("/0/topTvdss").doubleValue()).isCloseTo(3012.99, within(0.15));
        assertThat(zones.at("/1/topTvdss").doubleValue()).isCloseTo(3148.92, within(0.15));
        assertThat(zones.at("/1/gross").doubleValue()).isCloseTo(3274.68 - 3148.92, within(0.15));
        assertThat(huginTop(one).distanceTo(new FieldPlan.Point(436_188.3, 6_478_714.3)))
                .isLessThan(1);
        assertThat(huginTop(other).distanceTo(new FieldPlan.Point(436_408.4, 6_477_539.1)))
                .isLessThan(1);
    }
}
