package org.poreline.app.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poreline.app.Cli;
import org.poreline.app.project.ParameterFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;

class BatchTest {
    @TempDir
    Path folder;

    private final List<String> said = new CopyOnWriteArrayList<>();

    private Path log(String file, String well) throws IOException {
        Path path = Cli.demoLas(Files.createDirectories(folder.resolve("logs")).resolve(file));
        return Files.writeString(path, Files.readString(path).replace("SYNTHETIC DEMO 1", well));
    }

    private Batch.Tally run(Optional<Path> parameters) throws IOException {
        FieldSettings settings =
                FieldSettings.read(parameters, Optional.empty(), Optional.empty(), file -> ReadOptions.DEFAULT);
        return new Batch(settings, ReadOptions.DEFAULT, folder.resolve("out"), Batch.Format.LAS)
                .run(folder.resolve("logs"), List.of(), 2, said::add);
    }

    private List<String> column(String file, String name) throws IOException {
        return LogFiles.readTables(folder.resolve("out").resolve(file), ReadOptions.DEFAULT)
                .tables()
                .get(0)
                .column(name)
                .orElseThrow()
                .texts();
    }

    @Test
    void twoFilesOfOneWellNameStayApartAndABadFileCostsOnlyItself() throws IOException {
        log("a.las", "TWIN 1");
        log("b.las", "TWIN 1");
        log("c.las", "OTHER 2");
        Files.writeString(folder.resolve("logs/d.las"), "nothing");
        Batch.Tally tally = run(Optional.empty());
        assertThat(tally.done()).isEqualTo(3);
        assertThat(tally.failures()).singleElement().asString().startsWith("d.las");
        assertThat(column(Batch.SUMMARY, "well")).containsExactly("TWIN 1 (a.las)", "TWIN 1 (b.las)", "OTHER 2");
        assertThat(said).anyMatch(line -> line.startsWith("Warning: a.las") && line.contains("also in b.las"));
        assertThat(column(Batch.WARNINGS, "Warning")).anyMatch(line -> line.contains("also in a.las"));
    }

    @Test
    void theKeyWellsDatumStaysWithTheKeyWell() throws IOException {
        Path parameters = folder.resolve("key.json");
        Cli.run(
                "interpret",
                log("key.las", "KEY 1"),
                "--set",
                "datum.elevation=31",
                "--set",
                "m=1.9",
                "--save-params",
                parameters);
        log("other.las", "OTHER 2");
        run(Optional.of(parameters));
        assertThat(LogFiles.read(folder.resolve("out/key-interpreted.las"))
                        .mainLog()
                        .column("TVDSS"))
                .isPresent();
        Path other = folder.resolve("out/other-interpreted.las");
        assertThat(ParameterFile.read(other).interpretation().settings().values())
                .containsExactly(Map.entry("m", "1.9"));
    }
}
