package org.poreline.app.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

class ProjectArchiveTest {
    @TempDir
    Path folder;

    private Path saved() throws IOException {
        Project project = Project.EMPTY;
        for (int number = 0; number < 3; number++) {
            project = project.withWellAdded(ProjectWell.of(Well.of(
                    "W" + number,
                    DepthAxis.of(DepthUnit.METRE, 1000, 1001),
                    List.of(Curve.of("GR", "API", number, 20)))));
        }
        ProjectFile.write(project, folder.resolve("field.poreline"));
        return folder.resolve("field.poreline");
    }

    private static List<Double> firstValues(Project project) {
        return project.wells().stream()
                .map(well -> well.well()
                        .curve(Family.GAMMA_RAY)
                        .orElseThrow()
                        .values()
                        .at(0))
                .toList();
    }

    @Test
    void wellsThatWereNeverLookedAtSurviveASaveOverTheirOwnFile() throws IOException {
        Path file = saved();
        Project opened = ProjectArchive.open(file).project();
        ProjectFile.write(opened.withoutWell(0), file);
        assertThat(firstValues(ProjectFile.read(file))).containsExactly(1.0, 2.0);
        assertThat(firstValues(opened)).containsExactly(0.0, 1.0, 2.0);
    }

    @Test
    void onceTheRestIsReadTheFileIsNotNeeded() throws IOException {
        Path file = saved();
        ProjectArchive archive = ProjectArchive.open(file);
        assertThat(archive.readRest()).isEmpty();
        Files.writeString(file, "overwritten");
        assertThat(firstValues(archive.project())).containsExactly(0.0, 1.0, 2.0);
    }

    @Test
    void aLogIsNotReadUntilItIsNeededAndADamagedOneCostsOnlyItsWell() throws IOException {
        Path file = saved();
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.write(zip.getPath("values/3.f64"), new byte[Double.BYTES]);
        }
        byte[] before = Files.readAllBytes(file);
        ProjectArchive archive = ProjectArchive.open(file);
        assertThat(archive.project().wells()).hasSize(3);
        assertThat(archive.readRest()).singleElement().satisfies(damaged -> {
            assertThat(damaged.well().name()).isEqualTo("W1");
            assertThat(damaged.reason()).isEqualTo("field.poreline: GR has 1 values for 2 depths.");
        });
        assertThatThrownBy(() -> ProjectFile.read(file)).hasMessageContaining("1 values for 2 depths");
        assertThatThrownBy(() -> ProjectFile.write(archive.project(), file)).isInstanceOf(InvalidInputException.class);
        assertThat(file).hasBinaryContent(before);
        ProjectFile.write(archive.project().withoutWell(1), file);
        assertThat(firstValues(ProjectFile.read(file))).containsExactly(0.0, 2.0);
    }
}
