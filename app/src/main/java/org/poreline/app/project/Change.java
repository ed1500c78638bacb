package org.poreline.app.project;

import java.time.Instant;

/** One entry in a project's history. */
public record Change(Instant time, String well, String description, Kind kind) {
    /** What sort of change it was. */
    public enum Kind {
        /** A well was added from its file. */
        OPEN,
        /** A further file was added to a well. */
        IMPORT,
        /** The user changed something in the window. */
        EDIT,
        /** The command line saved the project. */
        SCRIPT
    }
}
