package org.poreline.app.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.poreline.well.InvalidInputException;

/** Checks on where output goes. */
public final class Folders {
    private Folders() {}

    /** Makes the folder if it is not there. */
    public static void create(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException failure) {
            throw new InvalidInputException("The folder " + folder + " could not be made: "
                    + (Files.exists(folder) ? "a file has that name." : "its parent is missing or read-only."));
        }
    }

    /** Whether writing the output would replace one of the inputs, under any spelling or link. */
    public static boolean replaces(Path output, Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                return true;
            }
        }
        return false;
    }
}
