package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.poreline.app.export.Folders;
import org.poreline.well.InvalidInputException;

/** The files of a folder and of the folders within it. */
public final class FolderListing {
    // A delivery has a folder for each well and one for each kind of data. More than this is someone's whole disk.
    private static final int DEEPEST = 5;
    private static final int MOST_FILES = 20_000;

    private FolderListing() {}

    /**
     * In order of name. Hidden files, and the lock files of spreadsheets, are not listed. A folder that cannot be read is
     * listed itself, so that its reader says why.
     *
     * @param chosen folders, and any single files beside them
     * @param apart files and folders to leave out
     */
    public static List<Path> of(List<Path> chosen, List<Path> apart) throws IOException {
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : chosen) {
            add(path, apart, 0, files);
        }
        return List.copyOf(files);
    }

    private static void add(Path path, List<Path> apart, int depth, Set<Path> files) throws IOException {
        if (Folders.replaces(path, apart)) {
            return;
        }
        if (!Files.isDirectory(path)
                || !Files.isReadable(path)
                || depth > DEEPEST
                || (depth > 0 && Files.isSymbolicLink(path))) {
            files.add(path);
            if (files.size() > MOST_FILES) {
                throw new InvalidInputException(
                        "The folder holds more than " + MOST_FILES + " files. Choose the folder of one field.");
            }
            return;
        }
        try (Stream<Path> listed = Files.list(path)) {
            for (Path inner : listed.sorted().toList()) {
                if (!String.valueOf(inner.getFileName()).matches("(\\.|~\\$|__MACOSX).*|Thumbs\\.db|desktop\\.ini")) {
                    add(inner, apart, depth + 1, files);
                }
            }
        }
    }
}
