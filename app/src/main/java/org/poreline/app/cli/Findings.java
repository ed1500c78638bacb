package org.poreline.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.json.Json;
import org.poreline.app.tables.Tables;
import org.poreline.logs.Table;

/** What a command found: tables under their JSON keys, and sentences on how to read them. */
public final class Findings {
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    public Findings table(String key, Table table) {
        tables.put(key, table);
        return this;
    }

    public Findings notes(List<String> sentences) {
        sentences.stream().filter(sentence -> !sentence.isBlank()).forEach(notes::add);
        return this;
    }

    String text() {
        String gap = System.lineSeparator().repeat(2);
        return Stream.concat(
                        tables.values().stream()
                                .filter(table -> table.rowCount() > 0)
                                .map(Tables::text),
                        notes.stream())
                .collect(Collectors.joining(gap));
    }

    String json() {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        tables.forEach((key, table) -> root.set(key, Tables.json(table)));
        ArrayNode sentences = root.putArray("notes");
        notes.forEach(sentences::add);
        return Json.text(root);
    }
}
