package org.poreline.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.app.Cli;
import org.poreline.app.Jvm;
import org.poreline.app.project.Change;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;

class NothingLostTest {
    @TempDir
    Path folder;

    private Path log(String well) throws IOException {
        return Files.writeString(folder.resolve(well + ".csv"), "DEPTH [m],GR [API]\n1000,20\n1001,60\n1002,120\n");
    }

    @Test
    void savingOverOtherWorkKeepsItAndSavingOverTheScriptsOwnDoesNot() throws IOException {
        Path project = folder.resolve("work.poreline");
        Cli.run("interpret", log("A-1"), "--save", project);
        assertThat(Cli.run("interpret", log("A-1"), "--set", "m=1.9", "--save", project)
                        .err())
                .doesNotContain("A copy");
        byte[] earlier = Files.readAllBytes(project);
        assertThat(Cli.run("interpret", log("B-2"), "--save", project).err()).contains("A-1", "work-earlier.poreline");
        assertThat(folder.resolve("work-earlier.poreline")).hasBinaryContent(earlier);

        ProjectFile.write(ProjectFile.read(project).withChange("B-2", "Move water pick", Change.Kind.EDIT), project);
        assertThat(Cli.run("interpret", project, "--save", project).err()).doesNotContain("A copy");
        assertThat(Cli.run("interpret", log("B-2"), "--save", project).err())
                .contains("done in the window", "work-earlier-2.poreline");
    }

    @Test
    void aScriptLeavesAProjectThatWasSavedWhileItRan() throws IOException {
        Path project = folder.resolve("work.poreline");
        Cli.run("interpret", log("A-1"), "--save", project);
        Project theirs = ProjectFile.read(project).withChange("A-1", "Move water pick", Change.Kind.EDIT);
        // The overview is printed between the reading and the saving.
        StringWriter savesMeanwhile = new StringWriter() {
            @Override
            public void flush() {
                assertThatCode(() -> ProjectFile.write(theirs, project)).doesNotThrowAnyException();
            }
        };
        StringWriter err = new StringWriter();
        int status = Commands.run(
                new PrintWriter(savesMeanwhile, true),
                new PrintWriter(err),
                "interpret",
                project.toString(),
                "--save",
                project.toString());
        assertThat(status).isEqualTo(1);
        assertThat(err.toString()).contains("while this command ran");
        assertThat(ProjectFile.read(project).history()).isEqualTo(theirs.history());
    }

    @Test
    void aBadSettingIsRefusedWhenTypedAndSetAsideWhenStored() throws IOException {
        Path project = folder.resolve("work.poreline");
        assertThat(Cli.attempt("interpret", log("A-1"), "--set", "mineral.g=curve:NOPE", "--save", project)
                        .status())
                .isEqualTo(1);
        assertThat(project).doesNotExist();
        ProjectWell demo = ProjectWell.demo();
        ProjectFile.write(
                Project.of(demo.withInterpretation(demo.interpretation().with("mineral.g", "curve:NOPE"))), project);
        assertThat(Cli.run("interpret", project, "--save", project).err()).contains("mineral.g was set aside");
        assertThat(ProjectFile.read(project).wells().get(0).interpretation()).isEqualTo(demo.interpretation());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outputThatCannotBeWrittenIsAFailure() throws IOException, InterruptedException {
        Process process = Jvm.command(Main.class.getName(), "--version")
                .redirectErrorStream(false)
                .redirectOutput(new java.io.File("/dev/full"))
                .start();
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p.pdf|%PDF-1.4 nothing|damaged",
                "p.png|nothing|damaged",
                "p.svg|<svg|damaged",
                "p.json|{\"parameters\": {\"m\": 2, \"m\": 3}}|given twice, \"m\"",
                "p.json|{\"parameters\": {|ends too early",
                "p.json|{parameters: 1}|check the quotes"
            })
    void aDamagedFileIsDescribedInPorelinesOwnWords(String name, String content, String cause) throws IOException {
        Cli done = Cli.attempt("interpret", log("A-1"), "--params", Files.writeString(folder.resolve(name), content));
        assertThat(done.status()).isEqualTo(1);
        assertThat(done.err()).startsWith(name + ": ").contains(cause).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--dpi, a number",
        "--encoding, the name of an encoding",
        "--overlap, 'one of first, second'",
        "--set, KEY=VALUE"
    })
    void aWrongValueIsDescribedWithoutJavasTypes(String option, String wanted) throws IOException {
        Cli done = Cli.attempt("interpret", log("A-1"), option, "x");
        assertThat(done.status()).isEqualTo(2);
        assertThat(done.err()).startsWith(option + " needs ").contains(wanted, "not \"x\"");
    }
}
