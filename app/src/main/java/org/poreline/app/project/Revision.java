package org.poreline.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;

/** What a project's file held at one moment, by which a later save can tell that someone else has saved since. */
public record Revision(String content) {
    /** Of a file that is not there. */
    public static final Revision NONE = new Revision("");

    /** Quick, since it reads only the checksums in the archive's directory. */
    public static Revision of(Path file) {
        if (!Files.isRegularFile(file)) {
            return NONE;
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new Revision(zip.stream()
                    .map(entry -> Long.toHexString(entry.getCrc()))
                    .collect(Collectors.joining(" ", "entries ", "")));
        } catch (IOException | IllegalArgumentException notAnArchive) {
            return new Revision(
                    file.toFile().length() + " bytes at " + file.toFile().lastModified());
        }
    }

    /** Whether the file now holds something else, which a save would destroy. */
    public boolean isOutdatedIn(Path file) {
        Revision now = of(file);
        return !now.equals(this) && !now.equals(NONE);
    }
}
