package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.poreline.app.json.Json;
import org.poreline.logs.AtomicFiles;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/** The self-contained .poreline file: a ZIP archive of one JSON document and the curves that it names. */
public final class ProjectFile {
    static final String DOCUMENT = "project.json";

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
        return readWhole(file).project();
    }

    /** As {@link #read}. */
    public static ProjectArchive readWhole(Path file) {
        ProjectArchive archive = ProjectArchive.open(file);
        List<ProjectArchive.DamagedWell> damaged = archive.readRest();
        if (!damaged.isEmpty()) {
            throw new InvalidInputException(damaged.get(0).reason());
        }
        return archive;
    }
}
