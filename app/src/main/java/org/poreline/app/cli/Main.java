package org.poreline.app.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.poreline.app.window.Desktop;

/** The entry point. It does not extend Application, which would keep it from starting on the class path. */
public final class Main {
    // Held so that its level is not collected. PDFBox reports on fonts and damage through it, in its own words.
    private static final Logger PDF_LOG = Logger.getLogger("org.apache");

    private Main() {}

    public static void main(String[] arguments) {
        // Decimal points and English words, whatever the machine's language.
        Locale.setDefault(Locale.ROOT);
        // Java2D only draws into images and files; its own toolkit would need a display and fight JavaFX's.
        System.setProperty("java.awt.headless", "true");
        PDF_LOG.setLevel(Level.OFF);
        PrintWriter out = writer(FileDescriptor.out);
        PrintWriter err = writer(FileDescriptor.err);
        // Reading the commands' annotations takes a noticeable moment, which the window need not wait for.
        int status = Stream.of(arguments).allMatch(Main::isFileToOpen)
                ? openWindow(Stream.of(arguments).map(Path::of).toList(), err)
                : Commands.run(out, err, arguments);
        // A PrintWriter keeps its failures to itself until it is asked.
        if (out.checkError()) {
            err.println(
                    "The output could not be written. The disk may be full, or the program that read it has ended.");
            status = Math.max(status, 1);
        }
        err.flush();
        System.exit(status);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)), true);
    }

    private static boolean isFileToOpen(String argument) {
        try {
            // A bare word may be a command, whatever folder has that name.
            return !argument.matches("-.*|[\\w-]*") && Files.exists(Path.of(argument));
        } catch (InvalidPathException notAName) {
            return false;
        }
    }

    static int openWindow(List<Path> files, PrintWriter err) {
        Optional<String> failure = Desktop.launch(files);
        failure.ifPresent(cause -> err.println("No window can open: " + cause + "."));
        return failure.isPresent() ? 1 : 0;
    }
}
