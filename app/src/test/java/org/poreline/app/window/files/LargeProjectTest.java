package org.poreline.app.window.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.WindowTest;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.Well;

class LargeProjectTest extends WindowTest {
    private static final int SAMPLES = 150_000;

    // Random values do not compress, so two such wells make a project that is read well by well.
    private static ProjectWell noise(int seed) {
        return ProjectWell.of(Well.of(
                "Noise " + seed,
                DepthAxis.of(
                        DepthUnit.METRE,
                        IntStream.range(0, SAMPLES).mapToDouble(i -> i * 0.01).toArray()),
                List.of(Curve.of("X", "", new Random(seed).doubles(SAMPLES).toArray()))));
    }

    @Test
    void aDamagedWellCostsOnlyItselfAndTheUnseenWellIsSavedWhole() throws IOException {
        Path file = scratch.resolve("large.poreline");
        ProjectWell small = ProjectWell.of(
                Well.of("Small", DepthAxis.of(DepthUnit.METRE, 1000, 1001), List.of(Curve.of("GR", "API", 10, 20))));
        ProjectFile.write(
                Project.of(small)
                        .withWellAdded(small.withWell(small.well().withName("Broken")))
                        .withWellAdded(noise(1))
                        .withWellAdded(noise(2)),
                file);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.write(zip.getPath("values/3.f64"), new byte[Double.BYTES]);
        }
        interact(() -> window.open(List.of(file)));
        click("Remove from the project");
        settle();
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitUntil("the project is saved", () -> !stage.getTitle().startsWith("*"));
        List<ProjectWell> saved = ProjectFile.read(file).wells();
        assertThat(saved).extracting(well -> well.well().name()).containsExactly("Small", "Noise 1", "Noise 2");
        assertThat(Arrays.equals(
                        saved.get(2).well().curves().get(0).values().toArray(),
                        noise(2).well().curves().get(0).values().toArray()))
                .isTrue();
        assertThat(refusals).isEmpty();
    }
}
