package org.poreline.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.poreline.logs.AtomicFiles;
import org.poreline.well.InvalidInputException;

/** Keeps a project that a save is about to replace. */
public final class EarlierProject {
    private EarlierProject() {}

    /** What the file holds that the new project does not, as a clause; empty if nothing would be lost. */
    public static Optional<String> lossIn(Path file, Project next) {
        if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
            return Optional.empty();
        }
        Project earlier;
        try {
            earlier = ProjectFile.read(file);
        } catch (InvalidInputException unreadable) {
            return Optional.of("held something that this version cannot read");
        }
        List<String> others = earlier.wells().stream()
                .filter(well -> next.wells().stream().noneMatch(kept -> isSame(well, kept)))
                .map(well -> well.well().name())
                .toList();
        if (!others.isEmpty()) {
            return Optional.of("held other logs, of " + String.join(", ", others));
        }
        boolean hasOwnWork = earlier.history().stream()
                .anyMatch(change ->
                        change.kind() != Change.Kind.SCRIPT && !next.history().contains(change));
        return hasOwnWork ? Optional.of("held work that was done in the window") : Optional.empty();
    }

    private static boolean isSame(ProjectWell one, ProjectWell other) {
        return one.well().name().equals(other.well().name())
                && firstChecksum(one).equals(firstChecksum(other));
    }

    private static Optional<String> firstChecksum(ProjectWell well) {
        return well.sources().stream().findFirst().map(SourceFile::checksum);
    }

    /** Copies the file beside itself, under a name that is free, and returns the copy. */
    public static Path keep(Path file) throws IOException {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.poreline$", "");
        Path copy = file.resolveSibling(stem + "-earlier.poreline");
        for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
            copy = file.resolveSibling(stem + "-earlier-" + number + ".poreline");
        }
        AtomicFiles.write(copy, out -> Files.copy(file, out));
        return copy;
    }
}
