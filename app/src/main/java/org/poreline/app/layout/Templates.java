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
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.poreline.app.Failures;
import org.poreline.app.json.Json;
import org.poreline.logs.AtomicFiles;
import org.poreline.well.DepthScale;
import org.poreline.well.InvalidInputException;

/** Layouts as files: those that come with Poreline, and the user's. */
public final class Templates {
    /** The keys of the shipped templates, the default first. */
    private static final List<String> KEYS =
            List.of("acoustic", "quick-look", "full", "minerals", "flow", "log-quality");

    private static final long MAX_BYTES = 4 << 20;
    private static final Map<String, Layout> SHIPPED = new ConcurrentHashMap<>();

    private static final Map<WorkStep, Layout> OF_STEPS = new ConcurrentHashMap<>();

    private Templates() {}

    /** The few tracks that a step of the work starts with. They are wide enough to read on a small screen. */
    public static Layout of(WorkStep step) {
        return OF_STEPS.computeIfAbsent(step, wanted -> switch (wanted) {
            case CHECK -> named("log-quality");
            case ROCK ->
                part(
                        "Rock",
                        "Gamma ray",
                        "Depth",
                        "Density-neutron",
                        "Pe",
                        "Lithology",
                        "Volumes",
                        "Porosity",
                        "T2 distribution",
                        "Permeability",
                        "Points and intervals");
            case FLUIDS ->
                part(
                        "Fluids",
                        "Gamma ray",
                        "Depth",
                        "Resistivity",
                        "Density-neutron",
                        "Vp/Vs",
                        "Fluid modulus",
                        "Fluid",
                        "Points and intervals",
                        "Saturation",
                        "Sw models",
                        "Flags");
            case PAY ->
                part(
                        "Pay",
                        "Gamma ray",
                        "Depth",
                        "Volumes",
                        "Porosity",
                        "Saturation",
                        "Permeability",
                        "Fluid",
                        "Points and intervals",
                        "Flags");
            case DELIVER, FIELD -> standard();
        });
    }

    // Tracks of the larger templates, so that a track looks the same in every step.
    private static Layout part(String name, String... titles) {
        List<Track> all = Stream.of("full", "minerals")
                .flatMap(key -> named(key).tracks().stream())
                .toList();
        return new Layout(
                name,
                Stream.of(titles)
                        .map(title -> all.stream()
                                .filter(track -> track.title().equals(title))
                                .findFirst()
                                .orElseThrow())
                        .toList(),
                DepthScale.MD,
                Optional.empty());
    }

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
