package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A file's place in a {@link Grouping}. A file that lists several wells has one place for each.
 *
 * @param kind what it holds; empty if that is not known
 * @param listedAs the name under which the file has the well; blank if it names none
 * @param well the well that it goes to; blank if it is left out
 * @param reason why, in a sentence
 */
public record GroupedFile(
        Path file, Optional<TableKind> kind, String listedAs, String well, Status status, String reason) {
    /** How far the place can be trusted. */
    public enum Status {
        /** It surely belongs to its well, or is of no use. */
        SETTLED,
        /** It was placed on weak evidence, or has data that found no well. */
        DOUBTFUL,
        /** It could not be read. */
        DAMAGED
    }

    public boolean isPlaced() {
        return !well.isEmpty();
    }

    public boolean is(TableKind wanted) {
        return kind.filter(wanted::equals).isPresent();
    }

    /** What it holds, for people. */
    public String holds() {
        return kind.map(TableKind::label).orElse("");
    }

    GroupedFile in(String newWell, Status newStatus, String newReason) {
        return new GroupedFile(file, kind, listedAs, newWell, newStatus, newReason);
    }
}
