package org.poreline.app.window.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.poreline.app.importing.FileKind;
import org.poreline.app.importing.Logs;
import org.poreline.app.project.ProjectWell;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;

/** Reads the one small log that Poreline is started on while the window is still being built. */
public final class ReadAhead {
    // A larger file is read in the usual way, which shows its progress and can be cancelled.
    private static final long LARGEST_BYTES = 8 << 20;

    private final List<Path> files;
    private final CompletableFuture<Optional<ProjectWell>> well;

    public ReadAhead(List<Path> files) {
        this.files = List.copyOf(files);
        well = CompletableFuture.supplyAsync(this::read);
    }

    public List<Path> files() {
        return files;
    }

    /** Waits for the well. It is empty for anything else than one log that needs no question. */
    public Optional<ProjectWell> well() {
        return well.join();
    }

    private Optional<ProjectWell> read() {
        try {
            if (files.size() != 1) {
                return Optional.empty();
            }
            Path path = files.get(0);
            if (!Files.isRegularFile(path) || Files.size(path) > LARGEST_BYTES || FileKind.of(path) != FileKind.LOG) {
                return Optional.empty();
            }
            LogFile file = LogFiles.read(path);
            return file.logs().size() == 1 ? Optional.of(Logs.toWell(path, file, List.of(1))) : Optional.empty();
        } catch (IOException | RuntimeException refused) {
            // The window then opens the file itself, and says what is wrong with it.
            return Optional.empty();
        }
    }
}
