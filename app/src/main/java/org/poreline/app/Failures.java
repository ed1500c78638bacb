package org.poreline.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.poreline.logs.LogFileException;
import org.poreline.well.InvalidInputException;

/** Puts a failure into words for the user. Only Poreline's own messages pass; a library's never does. */
public final class Failures {
    private Failures() {}

    public static String sentence(Throwable failure) {
        if (failure instanceof InvalidInputException || failure instanceof LogFileException) {
            return String.valueOf(failure.getMessage());
        }
        if ((failure instanceof UncheckedIOException || failure instanceof CompletionException)
                && failure.getCause() != null) {
            return sentence(failure.getCause());
        }
        if (failure instanceof FileSystemException system) {
            return Objects.requireNonNullElse(system.getFile(), "A file")
                    + (failure instanceof NoSuchFileException
                            ? ": There is no such file."
                            : failure instanceof AccessDeniedException
                                    ? ": Permission is denied."
                                    : ": It could not be read or written.");
        }
        if (failure instanceof IOException) {
            return "A file could not be read or written. Check that it is not damaged, and that the disk is not full.";
        }
        return failure instanceof OutOfMemoryError
                ? "There is not enough memory for this."
                : "Poreline met an error that it did not expect.";
    }
}
