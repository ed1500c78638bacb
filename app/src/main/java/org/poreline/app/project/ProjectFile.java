package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.poreline.app.json.Json;
import org.poreline.logs.AtomicFiles;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/** The self-contained .poreline file: a ZIP archive of one JSON document and the curves that it names. */
public final class ProjectFile {
    private static final String DOCUMENT = "project.json";

    private ProjectFile() {}

    /** Saves atomically: whatever happens meanwhile, the file is the old project or the new one. */
    public static void write(Project project, Path file) throws IOException {
        AtomicFiles.write(file, out -> write(project, out));
    }

    private static void write(Project project, OutputStream out) throws IOException {
        List<Series> arrays = new ArrayList<>();
        JsonNode document = ProjectJson.write(project, values -> {
            arrays.add(values);
            return entryName(arrays.size() - 1);
        });
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(DOCUMENT));
            zip.write(Json.text(document).getBytes(StandardCharsets.UTF_8));
            for (int k = 0; k < arrays.size(); k++) {
                ArrayStore.write(zip, entryName(k), arrays.get(k));
            }
        }
    }

    private static String entryName(int number) {
        return "values/" + number + ".f64";
    }

    /**
     * Reads a whole project, or nothing. Its settings are not checked here, so that one bad value cannot lock up the rest.
     *
     * @throws InvalidInputException if it is damaged, is from a newer version or holds anything unknown, which a later
     *     save would drop
     */
    public static Project read(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new InvalidInputException("There is no such file.");
            }
            return readArchive(file);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(file.getFileName() + ": " + refusal.getMessage());
        } catch (UncheckedIOException failure) {
            throw unreadable(file, failure.getCause() == null ? failure : failure.getCause());
        } catch (IOException | IllegalArgumentException failure) {
            throw unreadable(file, failure);
        }
    }

    private static InvalidInputException unreadable(Path file, Exception failure) {
        boolean isDamage = failure instanceof ZipException
                || failure instanceof EOFException
                || failure instanceof IllegalArgumentException;
        return new InvalidInputException(file.getFileName()
                + (isDamage
                        ? ": It is damaged, or is not a Poreline project"
                        : ": It could not be read; check that you may read it")
                + (failure instanceof ArrayStore.Damage damage ? " (" + damage.getMessage() + ")" : "")
                + ". The file was left as it is.");
    }

    private static Project readArchive(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Set<String> unread = new TreeSet<>();
            zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> unread.add(entry.getName()));
            unread.remove(DOCUMENT);
            Project project = ProjectJson.read(Json.parse(ArrayStore.readBytes(zip, DOCUMENT)), name -> {
                try {
                    unread.remove(name);
                    return ArrayStore.readValues(zip, name);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
            if (!unread.isEmpty()) {
                throw new InvalidInputException("It holds " + String.join(", ", unread)
                        + ", which this version does not know and would lose on saving.");
            }
            return project;
        }
    }
}
