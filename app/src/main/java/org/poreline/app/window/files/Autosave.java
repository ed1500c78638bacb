package org.poreline.app.window.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.Failures;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.Revision;
import org.poreline.logs.AtomicFiles;
import org.poreline.well.InvalidInputException;

/**
 * Keeps a copy of one window's unsaved work. The window holds a lock beside its copy, which the system frees when the
 * process dies, so a copy whose lock is free was left by a crash.
 */
final class Autosave {
    /** The project file that the work came from, as it was when last opened or saved. */
    record Origin(Path file, Revision revision) {}

    private interface Step {
        void run() throws IOException;
    }

    private final Path folder;
    private final Path copy;
    private final Consumer<String> failed;
    private final AtomicLong newest = new AtomicLong();
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "poreline-autosave");
        thread.setDaemon(true);
        return thread;
    });
    // Used on the writer's thread only.
    private @Nullable FileChannel lock;

    /** Failures are reported on another thread. */
    Autosave(Path home, Consumer<String> failed) {
        this.failed = failed;
        folder = home.resolve("autosave");
        copy = folder.resolve(UUID.randomUUID() + ".poreline");
    }

    private static Path lockOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + ".lock");
    }

    /** Writes the copy soon, unless a newer project has come by then. */
    void keep(Project project, Optional<Origin> origin) {
        long turn = newest.incrementAndGet();
        queue(() -> {
            if (turn == newest.get()) {
                write(project, origin);
            }
        });
    }

    /** Takes over recovered work. The old copy goes only once the new one is safe. */
    void adopt(Project project, Optional<Origin> origin, Path abandoned) {
        queue(() -> {
            write(project, origin);
            delete(abandoned);
        });
    }

    private void write(Project project, Optional<Origin> origin) throws IOException {
        if (lock == null) {
            Files.createDirectories(folder);
            lock = FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
        // In this order, a crash between the steps cannot pair the work with another project's file.
        Files.deleteIfExists(originFileOf(copy));
        ProjectFile.write(project, copy);
        if (origin.isPresent()) {
            String text = origin.get().revision().content() + "\n"
                    + origin.get().file().toAbsolutePath();
            AtomicFiles.write(originFileOf(copy), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    private static Path originFileOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + ".origin");
    }

    /** Empty if the work was never saved as a project. */
    static Optional<Origin> originOf(Path copy) {
        try {
            String[] lines = Files.readString(originFileOf(copy)).split("\n", 2);
            return lines.length < 2
                    ? Optional.empty()
                    : Optional.of(new Origin(Path.of(lines[1]), new Revision(lines[0])));
        } catch (IOException | InvalidPathException none) {
            return Optional.empty();
        }
    }

    /** Removes the copy, since the work is saved or given up. */
    void clear() {
        newest.incrementAndGet();
        queue(() -> {
            Files.deleteIfExists(copy);
            Files.deleteIfExists(originFileOf(copy));
        });
    }

    void discard(Path abandoned) {
        queue(() -> delete(abandoned));
    }

    private static void delete(Path copy) throws IOException {
        Files.deleteIfExists(copy);
        Files.deleteIfExists(originFileOf(copy));
        Files.deleteIfExists(lockOf(copy));
    }

    /** Finishes what is queued and frees the lock. A copy that was not cleared will be offered at the next start. */
    void close() {
        queue(() -> {
            if (lock != null) {
                lock.close();
                lock = null;
                Files.deleteIfExists(lockOf(copy));
            }
        });
        CompletableFuture.runAsync(() -> {}, writer).join();
    }

    /** The copies that no running window owns, newest first. */
    List<Path> abandoned() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".poreline") && !file.equals(copy) && isFree(file))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private static boolean isFree(Path copy) {
        if (!Files.exists(lockOf(copy))) {
            return true;
        }
        try (FileChannel channel = FileChannel.open(lockOf(copy), StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException held) {
            return false;
        }
    }

    private void queue(Step step) {
        writer.execute(() -> {
            try {
                step.run();
            } catch (IOException | InvalidInputException failure) {
                failed.accept("Autosave failed, so save your work yourself. " + Failures.sentence(failure));
            }
        });
    }
}
