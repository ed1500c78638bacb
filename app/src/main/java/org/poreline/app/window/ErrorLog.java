package org.poreline.app.window;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import org.poreline.app.AppHome;

/** The file that unexpected errors go to. */
final class ErrorLog {
    private static final long LARGEST_BYTES = 2_000_000;

    private ErrorLog() {}

    static String trace(Throwable error) {
        StringWriter text = new StringWriter();
        error.printStackTrace(new PrintWriter(text));
        return text.toString();
    }

    /** The file written to; empty if it could not be, and the error went to standard error. */
    static synchronized Optional<Path> write(Throwable error) {
        Path file = AppHome.folder().resolve("poreline.log");
        String entry = Instant.now() + " " + trace(error) + System.lineSeparator();
        try {
            Files.createDirectories(AppHome.folder());
            if (Files.exists(file) && Files.size(file) > LARGEST_BYTES) {
                Files.move(file, file.resolveSibling("poreline.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(file, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return Optional.of(file);
        } catch (IOException unwritable) {
            System.err.print(entry);
            return Optional.empty();
        }
    }
}
