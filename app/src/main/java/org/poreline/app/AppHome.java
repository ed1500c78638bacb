package org.poreline.app;

import java.nio.file.Path;

/** Where the application keeps a user's preferences, templates, autosaves and log. */
public final class AppHome {
    private AppHome() {}

    /** The folder, which may not exist yet: the property poreline.home, else $PORELINE_HOME, else ~/.poreline. */
    public static Path folder() {
        String chosen = System.getProperty("poreline.home", System.getenv("PORELINE_HOME"));
        return chosen == null || chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), ".poreline")
                : Path.of(chosen);
    }
}
