package org.poreline.app.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poreline.app.Jvm;
import org.poreline.engine.Engine;
import org.poreline.engine.internal.RecoveredInterpretation;
import org.poreline.interpretation.Interpretation;
import org.poreline.synthetic.SyntheticWell;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

class ProjectFileTest {
    // Saved by the first release of each format, and never regenerated.
    private static final Path PROJECT_1 = Path.of("src/test/resources/project-version-1.poreline");
    private static final Path PARAMETERS_1 = Path.of("src/test/resources/parameters-version-1.json");

    @TempDir
    Path folder;

    /** Saves projects of different lengths over one file, the given number of times. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) {
            List<Project> projects = List.of(project(3000), project(5000));
            try {
                for (int save = 0; save < Integer.parseInt(arguments[1]); save++) {
                    ProjectFile.write(projects.get(save % 2), Path.of(arguments[0]));
                    System.out.println("saved");
                }
            } catch (IOException failure) {
                System.out.println(failure.getMessage());
            }
        }
    }

    private static Project project(int samples) {
        return Project.of(ProjectWell.of(SyntheticWell.ofLength(samples, 1)));
    }

    private static String contents(Project project) {
        return ProjectJson.write(project, values -> Arrays.toString(values.toArray()))
                .toString();
    }

    @Test
    void versionOneOpensWholeAndSurvivesASave() throws IOException {
        Project project = ProjectFile.read(PROJECT_1);
        ProjectWell well = project.wells().get(0);
        assertIsTheSavedInterpretation(well.interpretation());
        assertThat(well.well().cores().get(0).porosity().orElseThrow().values().at(0))
                .isEqualTo(0.24);
        assertThat(well.sources()).extracting(SourceFile::name).containsExactly("well.las", "core.csv");
        assertThat(well.layout().name()).isEqualToIgnoringCase("quick look");
        assertThat(project.history()).hasSize(1);
        assertThat(Engine.interpret(well.well(), well.interpretation()).curve("KF"))
                .isPresent();
        ProjectFile.write(project, folder.resolve("again.poreline"));
        assertThat(contents(ProjectFile.read(folder.resolve("again.poreline")))).isEqualTo(contents(project));
    }

    @Test
    void versionOneOfTheParameterFileOpensWhole() throws IOException {
        assertIsTheSavedInterpretation(ParameterFile.read(PARAMETERS_1).interpretation());
    }

    private static void assertIsTheSavedInterpretation(Interpretation all) {
        assertThat(all.picks()).containsExactly(new Interval(2626, 2640));
        assertThat(all.settings().values()).containsEntry("m", "1.9").containsEntry("sw.model", "simandoux");
        assertThat(all.zone("Oil").orElseThrow().overrides().get("n")).contains("2.3");
        assertThat(all.curves().mapping()).containsEntry(Family.GAMMA_RAY, "GRS");
        assertThat(all.curves().units()).containsEntry("RT", "ohmm");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 1|\"version\": 3|newer Poreline",
                "\"wells\"|\"notes\": 1, \"wells\"|unknown field \"notes\""
            })
    void whatThisVersionDoesNotKnowIsRefusedAndNotDropped(String old, String changed, String cause) throws IOException {
        Path copy = Files.copy(PROJECT_1, folder.resolve("copy.poreline"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Path document = zip.getPath("project.json");
            Files.writeString(document, Files.readString(document).replaceFirst(old, changed));
        }
        assertThatThrownBy(() -> ProjectFile.read(copy)).hasMessageContaining(cause);
    }

    @Test
    void aSettingThatThisVersionDoesNotKnowCostsThatSettingAlone() throws IOException {
        Path copy = Files.copy(PROJECT_1, folder.resolve("copy.poreline"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Path document = zip.getPath("project.json");
            Files.writeString(document, Files.readString(document).replace("sw.model", "sw.future"));
        }
        ProjectWell well = ProjectFile.read(copy).wells().get(0);
        RecoveredInterpretation salvage = RecoveredInterpretation.of(well.well(), well.interpretation());
        assertThat(salvage.losses()).singleElement().asString().contains("no parameter", "sw.future = simandoux");
        assertThat(salvage.kept()).isEqualTo(well.interpretation().with(Optional.empty(), "sw.future", ""));
    }

    @Test
    void aDamagedFileIsRefusedOrReadsTheSameButNeverDifferently() throws IOException {
        byte[] whole = Files.readAllBytes(PROJECT_1);
        String expected = contents(ProjectFile.read(PROJECT_1));
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] damaged = Arrays.copyOf(whole, trial % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(contents(ProjectFile.read(Files.write(folder.resolve("d.poreline"), damaged))))
                        .isEqualTo(expected);
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageStartingWith("d.poreline: ");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void aProcessKilledAtAnyPointOfASaveLeavesAWholeProject() throws IOException, InterruptedException {
        Path file = folder.resolve("work.poreline");
        for (int millis = 0; millis < 60; millis += 3) {
            Process saver = Jvm.command(Saver.class.getName(), file.toString(), "100000")
                    .start();
            try {
                assertThat(saver.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("saved");
                Thread.sleep(millis);
            } finally {
                saver.destroyForcibly().waitFor();
            }
            assertThat(ProjectFile.read(file).wells().get(0).well().depth().size())
                    .isIn(3000, 5000);
        }
        ProjectFile.write(project(100), file);
        assertThat(folder.toFile().list()).as("after the next save").containsExactly("work.poreline");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSaveThatRunsOutOfRoomSaysSoAndLeavesTheOldFile() throws IOException, InterruptedException {
        Path file = Files.copy(PROJECT_1, folder.resolve("work.poreline"));
        ProcessBuilder builder = Jvm.command(Saver.class.getName(), file.toString(), "1");
        builder.command().addAll(0, List.of("sh", "-c", "ulimit -f 40; exec \"$@\"", "sh"));
        Process saver = builder.start();
        assertThat(saver.inputReader(StandardCharsets.UTF_8).readLine()).contains("could not be written");
        saver.waitFor();
        assertThat(file).hasSameBinaryContentAs(PROJECT_1);
        assertThat(folder.toFile().list()).containsExactly("work.poreline");
    }
}
