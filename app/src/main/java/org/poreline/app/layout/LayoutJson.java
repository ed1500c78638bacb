package org.poreline.app.layout;

import static org.poreline.app.json.JsonFields.word;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.json.Json;
import org.poreline.app.json.JsonFields;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;

/** A layout as JSON, in templates and in projects. */
public final class LayoutJson {
    private static final String FORMAT = "poreline-layout";
    private static final int VERSION = 2;

    private LayoutJson() {}

    public static ObjectNode toJson(Layout layout) {
        ObjectNode root = Json.object();
        root.put("format", FORMAT).put("version", VERSION).put("name", layout.name());
        root.put("depth", word(layout.scale()));
        layout.unit().ifPresent(unit -> root.put("unit", word(unit)));
        ArrayNode tracks = root.putArray("tracks");
        layout.tracks().forEach(track -> write(track, tracks.addObject()));
        Stream.of(WorkStep.values())
                .forEach(step -> Optional.ofNullable(layout.steps().get(step))
                        .ifPresent(own -> root.withObjectProperty("steps").set(step.key(), toJson(own))));
        return root;
    }

    private static void write(Track track, ObjectNode node) {
        node.put("title", track.title()).put("kind", word(track.kind())).put("width", track.width());
        ArrayNode curves = node.putArray("curves");
        for (Trace trace : track.traces()) {
            curves.addObject()
                    .put("curve", trace.curve().toString())
                    .put("label", trace.label())
                    .put("left", trace.scale().left())
                    .put("right", trace.scale().right())
                    .put("logarithmic", trace.scale().logarithmic())
                    .put("colour", trace.colour().text())
                    .put("style", word(trace.style()))
                    .put("weight", trace.weight());
        }
        ArrayNode fills = node.putArray("fills");
        for (Fill fill : track.fills()) {
            fills.addObject()
                    .put("label", fill.label())
                    .put("from", fill.from())
                    .put("to", fill.to())
                    .put("where", word(fill.where()))
                    .put("colour", fill.colour().text())
                    .put("pattern", word(fill.pattern()));
        }
    }

    /**
     * Reads a layout.
     *
     * @throws InvalidInputException for a newer version, an unknown field or a wrong value
     */
    public static Layout fromJson(JsonNode node) {
        Json.checkVersion(node, FORMAT, VERSION, "track layout");
        JsonFields fields = new JsonFields(
                node, "layout", "format", "version", "name", "depth", "vertical", "unit", "tracks", "steps");
        return new Layout(
                fields.text("name"),
                fields.list("tracks", LayoutJson::track),

                // Version 1 had only the flag "vertical".
                fields.choice("depth", fields.flag("vertical") ? DepthScale.TVD : DepthScale.MD),
                fields.has("unit") ? Optional.of(fields.choice("unit", DepthUnit.METRE)) : Optional.empty(),
                fields.has("steps") ? steps(node.get("steps")) : Map.of());
    }

    private static Map<WorkStep, Layout> steps(JsonNode node) {
        List<WorkStep> possible =
                Stream.of(WorkStep.values()).filter(WorkStep::hasOwnTracks).toList();
        JsonFields fields = new JsonFields(
                node, "steps", possible.stream().map(WorkStep::key).toArray(String[]::new));
        return possible.stream()
                .filter(step -> fields.has(step.key()))
                .collect(Collectors.toMap(step -> step, step -> fromJson(node.get(step.key()))));
    }

    private static Track track(JsonNode node) {
        JsonFields fields = new JsonFields(node, "track", "title", "kind", "width", "curves", "fills");
        return new Track(
                fields.text("title", ""),
                fields.choice("kind", Track.Kind.CURVES),
                fields.number("width", 100),
                fields.list("curves", LayoutJson::trace),
                fields.list("fills", LayoutJson::fill));
    }

    private static Trace trace(JsonNode node) {
        JsonFields fields = new JsonFields(
                node, "curve", "curve", "label", "left", "right", "logarithmic", "colour", "style", "weight");
        return new Trace(
                CurveRef.parse(fields.text("curve")),
                fields.text("label", ""),
                new Scale(fields.number("left", 0), fields.number("right", 1), fields.flag("logarithmic")),
                new Colour(fields.text("colour", "ink")),
                fields.choice("style", Trace.Style.SOLID),
                fields.number("weight", 1));
    }

    private static Fill fill(JsonNode node) {
        JsonFields fields = new JsonFields(node, "fill", "label", "from", "to", "where", "colour", "pattern");
        return new Fill(
                fields.text("label", ""),
                fields.text("from"),
                fields.text("to"),
                fields.choice("where", Fill.Where.EITHER),
                new Colour(fields.text("colour")),
                fields.choice("pattern", Fill.Pattern.PLAIN));
    }
}
