package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.OptionalDouble;
import org.poreline.app.json.JsonFields;
import org.poreline.app.layout.LayoutJson;
import org.poreline.app.layout.PanelSetup;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** The choices of the correlation panel as JSON. */
final class PanelJson {

    private PanelJson() {}

    static void write(PanelSetup panel, ObjectNode node) {
        panel.wells().ifPresent(places -> {
            ArrayNode wells = node.putArray("wells");
            places.forEach(wells::add);
        });
        panel.flattenOn().ifPresent(zone -> node.put("flattenOn", zone));
        panel.layout().ifPresent(layout -> node.set("layout", LayoutJson.toJson(layout)));
        panel.depths().ifPresent(depths -> node.put("top", depths.top()).put("base", depths.base()));
        panel.scale().ifPresent(scale -> node.put("scale", scale));
    }

    static PanelSetup read(JsonNode node) {
        if (node.isMissingNode()) {
            return PanelSetup.DEFAULTS;
        }
        JsonFields fields =
                new JsonFields(node, "correlation panel", "wells", "flattenOn", "layout", "top", "base", "scale");
        return new PanelSetup(
                fields.has("wells") ? Optional.of(fields.list("wells", PanelJson::place)) : Optional.empty(),
                fields.has("flattenOn") ? Optional.of(fields.text("flattenOn")) : Optional.empty(),
                fields.has("layout") ? Optional.of(LayoutJson.fromJson(node.path("layout"))) : Optional.empty(),
                fields.has("top") || fields.has("base")
                        ? Optional.of(new Interval(fields.number("top"), fields.number("base")))
                        : Optional.empty(),
                fields.has("scale") ? OptionalDouble.of(fields.number("scale")) : OptionalDouble.empty());
    }

    private static int place(JsonNode node) {
        if (!node.isInt()) {
            throw new InvalidInputException("The \"wells\" of a correlation panel must be whole numbers.");
        }
        return node.intValue();
    }
}
