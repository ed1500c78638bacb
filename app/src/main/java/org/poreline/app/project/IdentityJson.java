package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.poreline.app.json.JsonFields;
import org.poreline.well.Datum;
import org.poreline.well.Identity;

/** A well's identity and datum as JSON, the same in projects and in exports. */
final class IdentityJson {
    private IdentityJson() {}

    /** Adds the fields "identity" and "datum". The name and the header's items are not among them. */
    static void write(Identity identity, Datum datum, ObjectNode node) {
        node.putObject("identity")
                .put("uwi", identity.uwi())
                .put("field", identity.field())
                .put("company", identity.company())
                .put("location", identity.location());
        ObjectNode heights = node.putObject("datum").put("reference", datum.reference());
        if (datum.hasElevation()) {
            heights.put("elevation", datum.elevation());
        }
        if (datum.hasGround()) {
            heights.put("ground", datum.ground());
        }
    }

    static Identity identity(JsonNode node, String name, List<Identity.Item> header) {
        JsonFields fields = new JsonFields(node, "well's identity", "uwi", "field", "company", "location");
        return new Identity(
                name,
                fields.text("uwi", ""),
                fields.text("field", ""),
                fields.text("company", ""),
                fields.text("location", ""),
                header);
    }

    static Datum datum(JsonNode node) {
        JsonFields fields = new JsonFields(node, "datum", "reference", "elevation", "ground");
        return new Datum(
                fields.text("reference", ""),
                fields.number("elevation", Double.NaN),
                fields.number("ground", Double.NaN));
    }

    static void write(List<Identity.Item> header, ArrayNode list) {
        header.forEach(item -> list.addObject()
                .put("name", item.name())
                .put("unit", item.unit())
                .put("value", item.value())
                .put("description", item.description()));
    }

    static Identity.Item item(JsonNode node) {
        JsonFields fields = new JsonFields(node, "header item", "name", "unit", "value", "description");
        return new Identity.Item(
                fields.text("name"), fields.text("unit"), fields.text("value"), fields.text("description"));
    }
}
