package org.poreline.app.cli.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;
import org.poreline.app.field.SyntheticField;
import org.poreline.app.json.Json;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.well.Interval;

class FieldCommandTest {

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void saveTheField() throws IOException {
        project = folder.resolve("field.poreline");
        ProjectFile.write(SyntheticField.project(), project);
    }

    private Object[] field(String options) {
        return ("field|" + project + "|" + options.replace("@", folder + "/")).split("\\|", -1);
    }

    @Test
    void oneRunWritesEverythingAndSavesItsChoices() throws IOException {
        Cli done = Cli.run(
                field(
                        "--json|--zone|oil|--wells|Slant,North|--flatten|Oil|--top|Slant=Oil sand=2572"
                                + "|--location|Lost=501000,6002000|--template|gamma-ray|--depth=-20:60|--scale|500|--panel|@panel.svg"
                                + "|--plan|@plan.svg|--show|gross|--table|@field.csv|--compare|GR|--chart|@gr.svg|--save|@field.poreline"));

        JsonNode json = Json.parse(done.out().getBytes(StandardCharsets.UTF_8));
        assertThat(json.at("/zones/1/gross").doubleValue()).isCloseTo(12, within(1e-6));
        assertThat(json.path("percentiles").findValuesAsText("well")).containsExactly("Slant", "North");
        assertThat(folder.resolve("panel.svg"))
                .content()
                .contains("1:500", "Top at 1266.0 m TVDSS")
                .doesNotContain("Lost");
        assertThat(folder.resolve("plan.svg"))
                .content()
                .contains("12.00 m", "34.00 m")
                .doesNotContain("Not placed");
        assertThat(folder.resolve("gr.svg")).content().contains("Oil sand, all samples");
        assertThat(folder.resolve("field.csv")).content().contains("along hole", "poreline-field");

        Project saved = ProjectFile.read(project);
        PanelSetup panel = saved.panel();
        assertThat(panel.wells()).contains(List.of(1, 0));
        assertThat(panel.flattenOn()).contains("Oil sand");
        assertThat(panel.layout().orElseThrow().name()).isEqualTo("Gamma ray and pay");
        assertThat(panel.depths()).contains(new Interval(-20, 60));
        assertThat(panel.scale()).hasValue(500);
        assertThat(saved.withoutWell(0).panel().wells()).contains(List.of(0));
    }

    @Test
    void whatCannotBeShownIsNamedAndCostsOnlyItself() throws IOException {
        ProjectWell north = SyntheticField.north();
        ProjectFile.write(
                SyntheticField.project()
                        .withWell(
                                0,
                                north.withInterpretation(north.interpretation().with("m", "-3"))),
                project);

        assertThat(Cli.run(field("--panel|@panel.svg|--plan|@plan.svg")).err())
                .contains("North is left out", "Lost: This well cannot be drawn on TVDSS", "Lost is not on the plan");
    }

    @Test
    void aSlipIsRefusedBeforeAnythingIsWritten() {
        assertThat(Cli.attempt(field("--flatten|Hugin")).err()).contains("no zone Hugin", "Oil sand");
        assertThat(Cli.attempt(field("--wells|South")).err()).contains("no well South", "North, Slant, Lost");
        assertThat(Cli.attempt(field("--top|North=Oil sand=2700")).err()).contains("would pass another top");
        assertThat(Cli.attempt(field("--table|@field.csv|--compare|XYZ")).err()).contains("None of these wells has");
        assertThat(folder.resolve("field.csv")).doesNotExist();
    }
}
