package org.poreline.app.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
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
import java.nio.charset.StandardCharsets;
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
            throw new InvalidInputException("It is not valid JSON"
                    + (place == null ? "" : " at line " + place.getLineNr()) + ": " + cause(bytes, malformed));
        } catch (IOException undecodable) {
            throw new InvalidInputException("It is not valid JSON: it is not UTF-8 text.");
        }
    }

    private static String cause(byte[] bytes, JsonProcessingException malformed) {
        try {
            MAPPER.rebuild()
                    .disable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build()
                    .readTree(bytes);
            return "a key is given twice"
                    + (malformed.getProcessor() instanceof JsonParser parser
                            ? ", \"" + parser.getParsingContext().getCurrentName() + "\"."
                            : ".");
        } catch (JsonEOFException cutShort) {
            return "it ends too early. A closing bracket or quote is missing.";
        } catch (IOException other) {
            boolean isUtf8 = new String(bytes, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0;
            return isUtf8 ? "check the quotes, commas and brackets there." : "it is not UTF-8 text. Save it as UTF-8.";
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
