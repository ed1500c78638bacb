package org.poreline.app.window.state;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.AppHome;
import org.poreline.logs.AtomicFiles;

/** The files of one kind that were last used, newest first, one path a line. The list is a convenience and may be lost. */
public record RecentFiles(Path file) {
    private static final int KEPT = 10;

    public static RecentFiles ofWellsAndProjects() {
        return new RecentFiles(AppHome.folder().resolve("recent.txt"));
    }

    public static RecentFiles ofTemplates() {
        return new RecentFiles(AppHome.folder().resolve("templates.txt"));
    }

    public List<Path> list() {
        try {
            return Files.readAllLines(file()).stream()
                    .filter(line -> !line.isBlank())
                    .map(Path::of)
                    .toList();
        } catch (IOException | InvalidPathException none) {
            return List.of();
        }
    }

    /** Returns whether the list could be stored. */
    public boolean add(Path opened) {
        String text = Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), list().stream())
                .distinct()
                .limit(KEPT)
                .map(path -> path + "\n")
                .collect(Collectors.joining());
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }
}
