package org.poreline.app.project;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.poreline.app.json.Json;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

/**
 * A project whose logs are each read from its file when they are first needed, so that the first well can be shown before
 * the rest are read. The file stays open until {@link #readRest()} has run, or until all of its logs have been read.
 */
public final class ProjectArchive {
    /** A well whose logs cannot be read, and a sentence that says why. */
    public record DamagedWell(Well well, String reason) {}

    private final Path file;
    private final ZipFile zip;
    private final Set<String> unnamed = new TreeSet<>();
    private final List<StoredLog> logs = new ArrayList<>();
    private final Project project;
    private int unread;

    private ProjectArchive(Path file, ZipFile zip) throws IOException {
        this.file = file;
        this.zip = zip;
        zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> unnamed.add(entry.getName()));
        unnamed.remove(ProjectFile.DOCUMENT);
        project = ProjectJson.read(Json.parse(ArrayStore.readBytes(zip, ProjectFile.DOCUMENT)), this::now, this::later);
        unread += logs.size();
        if (!unnamed.isEmpty()) {
            throw new InvalidInputException("It holds " + String.join(", ", unnamed)
                    + ", which this version does not know and would lose on saving.");
        }
    }

    /**
     * Reads all but the logs.
     *
     * @throws InvalidInputException as {@link ProjectFile#read} does, except for damage within a log
     */
    public static ProjectArchive open(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new InvalidInputException("There is no such file.");
            }
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return new ProjectArchive(file, zip);
            } catch (IOException | RuntimeException failure) {
                zip.close();
                throw failure;
            }
        } catch (IOException | UncheckedIOException | InvalidInputException | IllegalArgumentException failure) {
            throw refusal(file, failure);
        }
    }

    public Project project() {
        return project;
    }

    /** Reads whatever has not been read, and closes the file. Safe on any thread, while the project is in use. */
    public List<DamagedWell> readRest() {
        List<DamagedWell> damaged = new ArrayList<>();
        try {
            for (ProjectWell well : project.wells()) {
                try {
                    well.well().mapping();
                } catch (InvalidInputException failure) {
                    damaged.add(new DamagedWell(
                            well.well(), String.valueOf(refusal(file, failure).getMessage())));
                }
            }
        } finally {
            close();
        }
        return damaged;
    }

    private void close() {
        try {
            zip.close();
        } catch (IOException nothingWasWritten) {
            // The file was only read, so nothing can be lost here.
        }
    }

    private double[] now(String name) {
        unnamed.remove(name);
        try {
            return ArrayStore.readValues(zip, name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Supplier<double[]> later(String name) {
        unnamed.remove(name);
        if (zip.getEntry(name) == null) {
            throw new UncheckedIOException(new ArrayStore.Damage(name + " is missing"));
        }
        StoredLog log = new StoredLog(name);
        logs.add(log);
        return log::values;
    }

    // A save reads every log first. It thus finds the file closed, which Windows needs before it can be replaced.
    private synchronized void countRead() {
        unread--;
        if (unread == 0) {
            close();
        }
    }

    /** Read once, whichever thread asks first. */
    private final class StoredLog {
        private final String name;
        private double @Nullable [] values;

        StoredLog(String name) {
            this.name = name;
        }

        synchronized double[] values() {
            if (values == null) {
                try {
                    values = ArrayStore.readValues(zip, name);
                } catch (IOException failure) {
                    throw refusal(file, failure);
                } catch (IllegalStateException closed) {
                    throw refusal(file, new ArrayStore.Damage(name + " is of a well that could not be read"));
                }
                countRead();
            }
            return values;
        }
    }

    private static InvalidInputException refusal(Path file, Exception thrown) {
        Throwable failure =
                thrown instanceof UncheckedIOException && thrown.getCause() != null ? thrown.getCause() : thrown;
        String prefix = file.getFileName() + ": ";
        if (failure instanceof InvalidInputException refusal) {
            return String.valueOf(refusal.getMessage()).startsWith(prefix)
                    ? refusal
                    : new InvalidInputException(prefix + refusal.getMessage());
        }
        boolean isDamage = failure instanceof ZipException
                || failure instanceof EOFException
                || failure instanceof IllegalArgumentException;
        return new InvalidInputException(prefix
                + (isDamage
                        ? "It is damaged, or is not a Poreline project"
                        : "It could not be read; check that you may read it")
                + (failure instanceof ArrayStore.Damage damage ? " (" + damage.getMessage() + ")" : "")
                + ". The file was left as it is.");
    }
}
