package org.poreline.app.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.poreline.well.InvalidInputException;

/** Strict reading of one JSON object: a field that is unknown or of the wrong type is refused. */
public final class JsonFields {
    private final JsonNode node;
    private final String what;

    public JsonFields(JsonNode node, String what, String... known) {
        this.node = node;
        this.what = what;
        if (!node.isObject()) {
            throw new InvalidInputException("A " + what + " must be a JSON object.");
        }
        node.fieldNames().forEachRemaining(field -> {
            if (!List.of(known).contains(field)) {
                throw new InvalidInputException("A " + what + " has the unknown field \"" + field
                        + "\". Its fields are " + String.join(", ", known) + ".");
            }
        });
    }

    public static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    public boolean has(String field) {
        return node.has(field);
    }

    public String text(String field) {
        return typed(field, JsonNode::isTextual, "text").textValue();
    }

    public String text(String field, String otherwise) {
        return has(field) ? text(field) : otherwise;
    }

    public double number(String field) {
        return typed(field, JsonNode::isNumber, "a number").doubleValue();
    }

    public double number(String field, double otherwise) {
        return has(field) ? number(field) : otherwise;
    }

    public boolean flag(String field) {
        return has(field) && typed(field, JsonNode::isBoolean, "true or false").booleanValue();
    }

    public <E extends Enum<E>> E choice(String field, E otherwise) {
        String text = text(field, word(otherwise));
        E[] all = otherwise.getDeclaringClass().getEnumConstants();
        return Arrays.stream(all)
                .filter(value -> word(value).equals(text))
                .findFirst()
                .orElseThrow(() -> refusal(
                        field,
                        "one of " + Arrays.stream(all).map(JsonFields::word).toList()));
    }

    /** A field that is itself an object, with the fields that it may have. */
    public JsonFields object(String field, String kind, String... known) {
        return new JsonFields(typed(field, JsonNode::isObject, "an object"), kind, known);
    }

    public <T> List<T> list(String field, Function<JsonNode, T> reader) {
        List<T> items = new ArrayList<>();
        if (has(field)) {
            typed(field, JsonNode::isArray, "a list").forEach(item -> items.add(reader.apply(item)));
        }
        return items;
    }

    /** An object whose field names are the user's, in the file's order. */
    public <T> Map<String, T> map(String field, BiFunction<String, JsonNode, T> reader) {
        Map<String, T> entries = new LinkedHashMap<>();
        if (has(field)) {
            typed(field, JsonNode::isObject, "an object")
                    .properties()
                    .forEach(entry -> entries.put(entry.getKey(), reader.apply(entry.getKey(), entry.getValue())));
        }
        return entries;
    }

    private JsonNode typed(String field, Predicate<JsonNode> isRight, String type) {
        if (!has(field)) {
            throw new InvalidInputException("A " + what + " has no \"" + field + "\".");
        }
        if (!isRight.test(node.path(field))) {
            throw refusal(field, type);
        }
        return node.path(field);
    }

    private InvalidInputException refusal(String field, String type) {
        return new InvalidInputException("The \"" + field + "\" of a " + what + " must be " + type + ".");
    }
}
