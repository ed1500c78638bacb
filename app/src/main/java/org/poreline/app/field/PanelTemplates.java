package org.poreline.app.field;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.poreline.app.json.Json;
import org.poreline.app.layout.Layout;
import org.poreline.app.layout.LayoutJson;
import org.poreline.app.layout.PanelSetup;
import org.poreline.app.layout.Templates;

/** The tracks that a correlation panel can show: two narrow templates of its own, or any template of a single well. */
public final class PanelTemplates {

    private static final List<String> KEYS = List.of("correlation", "gamma-ray");
    private static final List<Layout> OWN =
            KEYS.stream().map(PanelTemplates::load).toList();

    private PanelTemplates() {}

    /** The standard one first. */
    public static List<Layout> all() {
        return Stream.concat(OWN.stream(), Templates.shipped().stream()).toList();
    }

    public static Layout of(PanelSetup setup) {
        return setup.layout().orElse(OWN.get(0));
    }

    /** A template by its key, or else the one in the file of that name. */
    public static Layout named(String keyOrFile) {
        return KEYS.contains(keyOrFile) ? OWN.get(KEYS.indexOf(keyOrFile)) : Templates.named(keyOrFile);
    }

    private static Layout load(String key) {
        try (InputStream in = PanelTemplates.class.getResourceAsStream(key + ".json")) {
            return LayoutJson.fromJson(
                    Json.parse(Objects.requireNonNull(in, key).readAllBytes()));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
