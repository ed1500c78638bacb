package org.poreline.app.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.record.PictureRecord;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.well.Family;

/** A synthetic folder of two wells goes through the commands that make and change a field's project. */
class FieldCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aFolderBecomesAProjectWhoseWellsShareParametersAScaleAndACalibration() throws IOException {
        Path logs = Files.createDirectories(folder.resolve("logs"));
        String demo = Files.readString(Cli.demoLas(folder.resolve("demo.las")));
        Files.writeString(logs.resolve("one.las"), demo.replace("SYNTHETIC DEMO 1", "K-1"));
        Files.writeString(logs.resolve("two.las"), demo.replace("SYNTHETIC DEMO 1", "K-2"));
        Files.writeString(logs.resolve("K2_survey.csv"), "MD (m),Inc (deg),Azim (deg)\n0,60,90\n3000,60,90\n");
        Files.writeString(logs.resolve("tops.csv"), "WELL,NAME,TOP,BASE\nK-1,Sand,2562,2596\nK-2,Sand,2562,2580\n");
        Files.writeString(logs.resolve("broken.las"), "nothing");
        Path water = Files.writeString(folder.resolve("water.csv"), "WELL,TOP,BASE\nK-1,2626,2652\n");
        Path params = Files.writeString(folder.resolve("key.json"), "{\"parameters\": {\"n\": 2.1}}");
        Path project = folder.resolve("field.poreline");
        Path out = logs.resolve("results");

        assertThat(Cli.attempt("batch", logs, "--out", out).err())
                .contains(
                        "K2_survey.csv, which is not a log but a survey, so its well is interpreted without it. Add --group");
        Cli batch = Cli.attempt(
                "batch",
                logs,
                "--group",
                "--params",
                params,
                "--water",
                water,
                "--borrow",
                "K-1",
                "--out",
                out,
                "--save",
                project,
                "--report",
                folder.resolve("field.pdf"),
                "--report-sections",
                "none");
        assertThat(batch.status()).isEqualTo(1);
        assertThat(batch.out()).contains("Interpreted 2 wells");
        assertThat(batch.err()).contains("  Survey: K2_survey.csv").containsPattern("failures.csv:\\s+broken.las");
        assertThat(out.resolve("K-2-interpreted.las")).exists();
        assertThat(PictureRecord.read(folder.resolve("field.pdf"))).contains("K-1", "K-2");
        assertThat(out.resolve(Batch.GROUPING)).content().contains("K2_survey.csv,Survey,,K-2");
        assertThat(Cli.run("borrow", project).out()).containsPattern("K-2 +Borrowed from K-1, with Rw");
        assertThat(Cli.run("borrow", project, "--remove", "--save", project).out())
                .containsPattern("K-2 +No water pick");
        assertThat(Cli.attempt("borrow", project, "--from", "K-2").err()).contains("K-2 has no calibration to lend");
        assertThat(Cli.run("borrow", project, "--from", "K-1", "--without-rw").out())
                .doesNotContain("with Rw");
        Cli.run("borrow", project, "--from", "K-1", "--save", project);
        assertThat(Cli.run("field-parameters", project, "--set", "m=1.7").out()).contains("They borrow it again.");

        Cli.run("field-parameters", project, "--set", "sand:m=1.8", "--save", project);
        Cli.run("interpret", project, "--well", "K-2", "--set", "Sand:m=2.2", "--save", project);
        assertThat(Cli.run("field-parameters", project).out())
                .containsPattern("All zones .*\\(n\\) +2.1 +2 of 2 wells")
                .containsPattern("Sand .*\\(m\\) +1.8 +1 of 2 wells +K-2 \\(2.2\\)");
        assertThat(Cli.run("field-parameters", project, "--reset", "Sand:m").out())
                .doesNotContain("2.2")
                .contains("Nothing was saved");

        Cli.run(
                "normalise",
                project,
                "--key",
                "K-1",
                "--zone",
                "Sand",
                "--chart",
                folder.resolve("histograms.png"),
                "--save",
                project);
        assertThat(folder.resolve("histograms.png")).isNotEmptyFile();
        ProjectWell second = ProjectFile.read(project).wells().get(1);
        assertThat(second.interpretation().curves().mapping()).containsEntry(Family.GAMMA_RAY, "GR_NORM");
        assertThat(BorrowedCalibration.lenderOf(second.interpretation())).contains("K-1");
        assertThat(second.well().survey()).isPresent();
        assertThat(Cli.run("normalise", project, "--remove").out()).contains("The normalisation was removed.");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).noneMatch(file -> file.toString().contains("earlier"));
        }
    }
}
