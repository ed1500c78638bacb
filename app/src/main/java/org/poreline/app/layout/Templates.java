package org.poreline.app.layout;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.poreline.app.Failures;
import org.poreline.app.json.Json;
import org.poreline.logs.AtomicFiles;
import org.poreline.well.InvalidInputException;

/** Layouts as files: those that come with Poreline, and the user's. */
public final class Templates {
    /** The keys of the shipped templates, the default first. */
    private static final List<String> KEYS = List.of("acoustic", "quick-look", "full", "minerals", "flow");

    private static final long MAX_BYTES = 4 << 20;
    private static final Map<String, Layout> SHIPPED = new ConcurrentHashMap<>();

    private Templates() {}

    /** The layout that a well opens in. */
    public static Layout standard() {
        return named(KEYS.get(0));
    }

    public static List<Layout> shipped() {
        return KEYS.stream().map(Templates::named).toList();
    }

    /** A shipped template by its key, or else the template in the file of that name. */
    public static Layout named(String keyOrFile) {
        if (KEYS.contains(keyOrFile)) {
            return SHIPPED.computeIfAbsent(keyOrFile, Templates::load);
        }
        try {
            return read(Path.of(keyOrFile));
        } catch (InvalidPathException notAName) {
            throw missing(keyOrFile);
        }
    }

    private static Layout load(String key) {
        try (InputStream in = Templates.class.getResourceAsStream("/org/poreline/assets/templates/" + key + ".json")) {
            return LayoutJson.fromJson(
                    Json.parse(Objects.requireNonNull(in, key).readAllBytes()));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /**
     * Reads a template.
     *
     * @throws InvalidInputException naming the file and the cause
     */
    public static Layout read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw missing(file.toString());
        }
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InvalidInputException("It is too large to be a track template.");
            }
            return LayoutJson.fromJson(Json.parse(Files.readAllBytes(file)));
        } catch (IOException unreadable) {
            throw new InvalidInputException(Failures.sentence(unreadable));
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(file + ": " + refusal.getMessage());
        }
    }

    private static InvalidInputException missing(String name) {
        return new InvalidInputException(
                "There is no template file " + name + ". The shipped templates are " + String.join(", ", KEYS) + ".");
    }

    public static void write(Layout layout, Path file) throws IOException {
        byte[] bytes = Json.text(LayoutJson.toJson(layout)).getBytes(StandardCharsets.UTF_8);
        AtomicFiles.write(file, out -> out.write(bytes));
    }
}
