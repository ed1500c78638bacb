package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.poreline.app.json.JsonFields;
import org.poreline.logs.Finding;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;

/** A source file's record as JSON. */
final class SourceJson {
    private SourceJson() {}

    static void write(SourceFile source, ObjectNode node) {
        node.put("name", source.name()).put("format", source.format()).put("sha256", source.checksum());
        write(source.recipe(), node);
        ArrayNode header = node.putArray("header");
        for (HeaderSection section : source.header()) {
            ArrayNode items = header.addObject().put("title", section.title()).putArray("items");
            section.items()
                    .forEach(item -> items.addObject()
                            .put("name", item.name())
                            .put("unit", item.unit())
                            .put("value", item.value())
                            .put("description", item.description()));
        }
        ArrayNode findings = node.put("other", source.other()).putArray("findings");
        source.findings()
                .forEach(finding -> findings.addObject()
                        .put("severity", JsonFields.word(finding.severity()))
                        .put("line", finding.line())
                        .put("message", finding.message()));
    }

    static SourceFile read(JsonNode node) {
        JsonFields fields = new JsonFields(
                node, "source", "name", "format", "sha256", "header", "other", "findings", "role", "recipe");
        return new SourceFile(
                fields.text("name"),
                fields.text("format"),
                fields.text("sha256"),
                fields.list("header", SourceJson::section),
                fields.text("other"),
                fields.list("findings", SourceJson::finding),
                recipe(fields));
    }

    private static HeaderSection section(JsonNode node) {
        JsonFields fields = new JsonFields(node, "header section", "title", "items");
        return new HeaderSection(fields.text("title"), fields.list("items", SourceJson::item));
    }

    private static HeaderItem item(JsonNode node) {
        JsonFields fields = new JsonFields(node, "header item", "name", "unit", "value", "description");
        return new HeaderItem(
                fields.text("name"), fields.text("unit"), fields.text("value"), fields.text("description"));
    }

    private static Finding finding(JsonNode node) {
        JsonFields fields = new JsonFields(node, "finding", "severity", "line", "message");
        return new Finding(
                fields.choice("severity", Finding.Severity.WARNING),
                (int) fields.number("line"),
                fields.text("message"));
    }

    /** As an export records it: which file, and how it was read. */
    static void writeBrief(SourceFile source, ObjectNode node) {
        write(source.recipe(), node.put("name", source.name()).put("sha256", source.checksum()));
    }

    static SourceFile readBrief(JsonNode node) {
        JsonFields fields = new JsonFields(node, "input", "name", "sha256", "role", "recipe");
        return new SourceFile(
                fields.text("name"), "", fields.text("sha256", ""), List.of(), "", List.of(), recipe(fields));
    }

    private static void write(Recipe recipe, ObjectNode node) {
        ObjectNode choices = node.put("role", JsonFields.word(recipe.role())).putObject("recipe");
        recipe.choices().forEach((choice, value) -> choices.put(JsonFields.word(choice), value));
    }

    private static Recipe recipe(JsonFields source) {
        Recipe recipe = Recipe.of(source.choice("role", Recipe.Role.UNKNOWN));
        if (source.has("recipe")) {
            JsonFields choices = source.object(
                    "recipe",
                    "recipe",
                    Stream.of(Recipe.Choice.values()).map(JsonFields::word).toArray(String[]::new));
            for (Recipe.Choice choice : Recipe.Choice.values()) {
                recipe = recipe.with(choice, choices.text(JsonFields.word(choice), ""));
            }
        }
        return recipe;
    }
}
