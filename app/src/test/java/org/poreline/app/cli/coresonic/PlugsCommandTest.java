package org.poreline.app.cli.coresonic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.app.Cli;
import org.poreline.app.LaboratoryTables;
import org.poreline.app.json.Json;
import org.poreline.app.json.JsonFields;
import org.poreline.coresonic.internal.PartialSaturation;

class PlugsCommandTest {
    @TempDir
    static Path folder;

    private static Path las;

    @BeforeAll
    static void writeWell() {
        las = Cli.demoLas(folder.resolve("well.las"));
    }

    private static String data(String text) throws IOException {
        return "plug-saturations=" + Files.writeString(folder.resolve("plugs.csv"), text);
    }

    private static JsonNode json(Cli done) {
        return Json.parse(done.out().getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void indicesAndModelsMatchTheForwardModelAndSurviveAProject() throws IOException {
        Path project = folder.resolve("plugs.poreline");
        Cli.run("interpret", las, "--data", data(LaboratoryTables.plugs()), "--save", project);
        JsonNode found = json(Cli.run("plugs", project, "--json"));

        JsonNode half = found.at("/measurements/2");
        double wet = LaboratoryTables.gassmann(0.1, 2.25);
        double mixed = LaboratoryTables.gassmann(0.1, 1 / (0.5 / 2.25 + 0.5 / 0.9));
        double dry = LaboratoryTables.dry(0.1);
        assertThat(half.path("plug").asText()).isEqualTo("A10");
        assertThat(half.path("I_K").asDouble()).isCloseTo(mixed / wet, within(1e-4));
        assertThat(half.path("I_DK").asDouble()).isCloseTo((mixed - dry) / (wet - dry), within(1e-4));
        assertThat(found.at("/ranking/0/index").asText()).isEqualTo("ΔK");
        assertThat(found.at("/ranking/0/porosityDependence").asDouble())
                .isLessThan(found.at("/ranking/1/porosityDependence").asDouble());

        assertThat(found.at("/models/0/gassmann").asDouble()).isLessThan(0.001);
        assertThat(found.at("/models/1/plug").asText()).isEqualTo("G12");
        assertThat(found.at("/models/1/" + JsonFields.word(PartialSaturation.Model.LOCAL_FLOW))
                        .asDouble())
                .isLessThan(0.001);
        assertThat(found.at("/models/1/gassmann").asDouble()).isGreaterThan(0.1);
    }

    @Test
    void aSheetAsALaboratoryWritesItIsUnderstoodAndItsGuessesAreSaid() throws IOException {
        Cli done = Cli.run("plugs", las, "--json", "--data", data("""
                Plug No,Depth,Phi,Sg,Vp,Vs,Process
                2212,2540.5,14,100,3900,2600,
                ,,,50,3950,2560,drying
                ,,,50,3860,2560,imbibition
                ,,,0,4250,2520,
                """));
        JsonNode rows = json(done).path("measurements");
        assertThat(rows).hasSize(4);
        assertThat(rows.at("/0/plug").asText()).isEqualTo("2212");
        assertThat(rows.at("/0/I_DK").asDouble()).isZero();
        assertThat(rows.at("/0/I_IP").asDouble()).isCloseTo(3.9 * 2.279 / (4.25 * 2.419), within(1e-6));
        assertThat(done.err())
                .contains("SG states no unit, so it is taken to be in %", "grains of 2.65", "in the row above");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,0.1,1.4,gas,4.1,2.5|Row 3 of the data cannot be used: SW is 1.4 v/v, but must be from 0 to 1",
                "A,0.1,0.5,gas,,2.5|Row 3 of the data cannot be used: it has no Vp",
                "A,0.1,,gas,4.1,2.5|Row 3 of the data cannot be used: it has no saturation",
                "A,0.1,0.5,gas,2.5,4.1|Row 3 of the data cannot be used: its Vs is too high",
                "A,0.1,0.5,gas,4100,2.5|Row 3 of the data cannot be used: VP is 4100 km/s",
                "A,0.1,0.5,mercury,4.1,2.5|is not known. Write gas, oil, dry or water",
                "B,0.1,0.5,gas,4.1,2.5|Row 3 of the data cannot be used: B is measured at only one saturation",
                "B,,0.5,gas,4.1,2.5|no row of B has a porosity"
            })
    void aRowThatCannotBeUsedIsNamedAndNothingIsWritten(String row, String refusal) throws IOException {
        Path project = folder.resolve("refused.poreline");
        Cli done = Cli.attempt(
                "interpret",
                las,
                "--save",
                project,
                "--data",
                data("Sample,Porosity,Sw,Fluid,Vp,Vs\nA,0.1,0,dry,4,2.6\nA,0.1,1,water,4.3,2.5\n" + row + "\n"));
        assertThat(done.status()).isEqualTo(1);
        assertThat(done.err()).contains("plugs.csv", refusal);
        assertThat(project).doesNotExist();
    }

    @Test
    void everyChartOfPlugsIsWritten() throws IOException {
        StringBuilder core = new StringBuilder("phi,clay,pressure,Vp_dry,Vs_dry,Vp_sat,Vs_sat\n");
        Random random = new Random(3);
        for (int row = 0; row < 24; row++) {
            double porosity = 0.08 + 0.015 * (row % 12);
            double clay = Math.max(0, row % 3 * 0.15);
            double vs = 3.4 - 5 * porosity - 1.5 * clay + 0.2 * (row < 12 ? 0 : 1) + 0.03 * random.nextGaussian();
            core.append(String.format(
                    Locale.ROOT,
                    "%.3f,%.2f,%d,%.3f,%.3f,%.3f,%.3f%n",
                    porosity,
                    clay,
                    row < 12 ? 10 : 40,
                    vs * (1.5 + 0.02 * random.nextGaussian()),
                    vs,
                    vs * 1.65,
                    vs * 0.97));
        }
        Path charts = folder.resolve("charts");
        Cli.run(
                "interpret",
                las,
                "--data",
                data(LaboratoryTables.plugs()),
                "--core",
                Files.writeString(folder.resolve("core.csv"), core),
                "--set",
                "lab.plug=G12",
                "--depth",
                "2520:2560",
                "--charts",
                charts,
                "--chart-format",
                "svg");
        assertThat(charts.resolve("plug-velocity.svg")).content().contains("G12", "Gassmann", "Local flow");
        assertThat(charts.resolve("plug-elastic.svg")).content().contains("Gas saturation", "Bulk modulus");
        assertThat(charts.resolve("plug-index-delta-k.svg")).content().contains("A10", "A15", "A20");
        assertThat(charts.resolve("core-vs.svg")).content().contains("40 MPa", "Clay from 0.25");
        assertThat(charts.resolve("core-log-ip.svg")).content().contains("Brine core", "Dry core");
        assertThat(charts.resolve("core-clay.svg")).content().contains("12 plugs");
        assertThat(charts.resolve("rank-pressure-clean.svg")).content().contains("4 plugs");
        assertThat(charts.resolve("rank-pressure-shaly.svg")).content().contains("8 plugs");
        assertThat(charts.resolve("rank-c.svg")).content().contains("10 MPa", "40 MPa");
        assertThat(charts.resolve("rho-f-rho-s.svg")).exists();
    }
}
