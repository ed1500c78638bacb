package org.poreline.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;

/** What a command says when it takes up the record of earlier work. The logs are synthetic. */
class RecordedWorkTest {
    @TempDir
    Path folder;

    private Path log(String file, String well, int firstGammaRay) throws IOException {
        return Files.writeString(
                folder.resolve(file),
                "Well: " + well + "\nDEPTH [m],GR [API]\n1000," + firstGammaRay + "\n1050,60\n1100,90\n");
    }

    @Test
    void aPathFromTopsIsNotCalledASurveyAndIsMadeAgain() throws IOException {
        Path logs = Files.createDirectories(folder.resolve("logs"));
        Path log = log("logs/a.csv", "A-1", 30);
        Path tops = Files.writeString(
                logs.resolve("tops.csv"), "WELL,PICKS,DEPTH,TVD\nA-1,Chalk,600,590\nA-1,Sand,1001,900\n");
        Path project = folder.resolve("field.poreline");
        Cli.run("batch", logs, "--group", "--out", folder.resolve("out"), "--save", project);

        Path made = folder.resolve("made.las");
        Cli reopened = Cli.run("interpret", project, "--out", made);
        assertThat(reopened.err())
                .contains("The path made from the tops ends at 1001 m")
                .doesNotContain("The survey");
        assertThat(reopened.out()).contains("interpolated between those of its tops");

        Path again = folder.resolve("again.las");
        Cli.run("interpret", log, "--tops", tops, "--params", made, "--out", again);
        assertThat(again).hasSameTextualContentAs(made);
        assertThat(Cli.run("interpret", log, "--params", made).err()).contains("Give that table with --tops");

        Path survey = Files.writeString(folder.resolve("survey.csv"), "MD,INC,AZI\n0,0,0\n1000,40,10\n");
        assertThat(Cli.run("interpret", project, survey).err())
                .contains("replaces the path that was made from the tops", "The survey ends");
    }

    @Test
    void aFirstInputThatHasChangedIsReported() throws IOException {
        Path made = folder.resolve("made.las");
        Cli.run("interpret", log("a.csv", "A-1", 30), "--out", made);
        assertThat(Cli.run("interpret", log("a.csv", "A-1", 31), "--params", made)
                        .err())
                .contains("made with a.csv, which has changed");
        assertThat(Cli.run("interpret", log("b.csv", "B-1", 31), "--params", made)
                        .err())
                .doesNotContain("may differ");
    }

    @Test
    void theZonesOfAnotherWellAreReportedEvenWithANewWaterPick() throws IOException {
        Path params = Files.writeString(folder.resolve("key.json"), """
                {"well": "A-1", "water": [{"top": 2626, "base": 2652}], "zones": [{"name": "Oil", "top": 2562, "base": 2596}]}""");
        Path log = Cli.demoLas(folder.resolve("demo.las"));
        assertThat(Cli.run("interpret", log, "--params", params, "--water", "2630:2650")
                        .err())
                .contains("The zones in " + params + " were chosen in A-1");
        assertThat(Cli.run("interpret", log, "--params", params).err()).contains("The zones and water picks in");
    }

    @Test
    void aBatchSaysHowToUseALogWithAnotherExtension() throws IOException {
        Path logs = Files.createDirectories(folder.resolve("logs"));
        log("logs/a.csv", "A-1", 30);
        log("logs/b.txt", "B-1", 30);
        assertThat(Cli.run("batch", logs, "--out", folder.resolve("out")).err())
                .contains("b.txt, which does not have the extension of a log. If it is one, add --group");
        assertThat(Cli.run("batch", logs, "--group", "--out", folder.resolve("out"))
                        .out())
                .contains("Interpreted 2 wells");
    }
}
