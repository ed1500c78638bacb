package org.poreline.app.cli.fluidcall;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;

public class FitFluidsCommandTest {
    @TempDir
    Path folder;

    /** Labels for the synthetic demo well, as if it stood in each of two fields. */
    public static Path labels(Path folder) throws IOException {
        Cli.demoLas(folder.resolve("demo.las"));
        String well = """
                {"file": "demo.las", "field": "%s", "pick": {"top": 2626, "base": 2652}, "note": "synthetic",
                 "intervals": [{"fluid": "gas", "top": 2523, "base": 2549}, {"fluid": "Oil", "top": 2563, "base": 2595},
                               {"fluid": "water", "top": 2607, "base": 2621}]}""";
        return Files.writeString(
                folder.resolve("labels.json"), "[" + well.formatted("North") + "," + well.formatted("South") + "]");
    }

    @Test
    void theFitIsPrintedAndServesAsAParameterFile() throws IOException {
        Path fit = folder.resolve("fit.json");
        assertThat(Cli.run("fit-fluids", labels(folder), "--out", fit).out())
                .containsPattern("Legs found.* 100")
                .contains("Reliability of PHC");
        Path well = folder.resolve("demo.las");
        String own = Cli.run("fluids", well, "--water", "2626:2652", "--params", fit, "--why", "2585")
                .out();
        assertThat(own).contains("is oil", "Against the water pick", "Measured");
        assertThat(own)
                .isNotEqualTo(Cli.run("fluids", well, "--water", "2626:2652", "--why", "2585")
                        .out());
    }

    @Test
    void faultyLabelsAreRefusedWithThePlace() throws IOException {
        Path labels = labels(folder);
        assertThat(Cli.attempt("fit-fluids", labels, "--together", "North,South")
                        .err())
                .contains("two fields or more");
        assertThat(Cli.attempt("fit-fluids", labels, "--together", "North,East").err())
                .contains("no field named East");
        assertThat(Cli.attempt("fit-fluids", labels, "--out", labels).err()).contains("is the labels file");
        Files.writeString(labels, Files.readString(labels).replace("\"Oil\"", "\"condensate\""));
        Cli refused = Cli.attempt("fit-fluids", labels);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("labels.json: Well 1, interval 2 has the fluid \"condensate\"");
    }

    @Test
    void aZoneIsExplainedAsJsonAndAnUnknownPlaceIsRefused() {
        Path well = Cli.demoLas(folder.resolve("demo.las"));
        assertThat(Cli.run("fluids", well, "--water", "2626:2652", "--zone", "A=2520:2552", "--why", "A", "--json")
                        .out())
                .containsPattern("\"fluid\" ?: \"gas\"")
                .contains("\"evidence\"", "\"kf\"", "\"doubts\"");
        assertThat(Cli.attempt("fluids", well, "--water", "2626:2652", "--why", "B")
                        .err())
                .contains("--why needs a depth");
        assertThat(Cli.attempt("fluids", well, "--water", "2626:2652", "--why", "100")
                        .err())
                .contains("no fluid call at 100 m");
    }
}
