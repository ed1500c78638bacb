package org.poreline.app.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.poreline.well.InvalidInputException;

/** JSON to and from text, and the format name and version that every stored format starts with. */
public final class Json {
    // People edit these files, so comments and trailing commas pass; a repeated key is ambiguous and does not.
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Indented, with the same line ends on every system. */
    public static String text(JsonNode node) {
        DefaultIndenter indent = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try {
            return MAPPER.writer(new DefaultPrettyPrinter(separators)
                            .withObjectIndenter(indent)
                            .withArrayIndenter(indent))
                    .writeValueAsString(node);
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /**
     * Parses UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
     *
     * @throws InvalidInputException with the line and the cause
     */
    public static JsonNode parse(byte[] bytes) {
        try {
            return MAPPER.readTree(bytes);
        } catch (JsonProcessingException malformed) {
            JsonLocation place = malformed.getLocation();
            String cause = String.valueOf(malformed.getOriginalMessage())
                    .replaceFirst("(?s)(: |\\n| \\(for | \\(start ).*", "");
            throw new InvalidInputException(
                    "It is not valid JSON" + (place == null ? "" : " at line " + place.getLineNr()) + ": " + cause
                            + (cause.contains("UTF-8") ? ". Save it as UTF-8." : "."));
        } catch (IOException undecodable) {
            throw new InvalidInputException("It is not valid JSON: it is not UTF-8 text.");
        }
    }

    /** Refuses another format, or a version above the newest that this build reads. The kind is its name for people. */
    public static void checkVersion(JsonNode node, String format, int newest, String kind) {
        if (!node.path("format").asText().equals(format) || node.path("version").intValue() < 1) {
            throw new InvalidInputException("This is not a Poreline " + kind + ".");
        }
        if (node.path("version").intValue() > newest) {
            throw new InvalidInputException("This " + kind + " is of version " + node.path("version")
                    + ", from a newer Poreline; this one reads up to version " + newest
                    + ". Update Poreline to open it.");
        }
    }
}
