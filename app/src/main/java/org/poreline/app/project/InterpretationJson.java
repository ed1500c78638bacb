package org.poreline.app.project;

import static org.poreline.app.json.JsonFields.word;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.poreline.app.json.Json;
import org.poreline.app.json.JsonFields;
import org.poreline.field.internal.FieldParameters;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.well.DepthUnit;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** An interpretation as JSON, the same in parameter files, projects and exports. */
final class InterpretationJson {
    private InterpretationJson() {}

    static ObjectNode write(Interpretation interpretation) {
        ObjectNode root = Json.object();
        write(interpretation.settings(), root.putObject("parameters"));
        ArrayNode picks = root.putArray("water");
        interpretation.picks().forEach(pick -> write(pick, picks.addObject()));
        ArrayNode zones = root.putArray("zones");
        for (Zone zone : interpretation.zones()) {
            ObjectNode node = write(zone.interval(), zones.addObject().put("name", zone.name()));
            if (!zone.overrides().values().isEmpty()) {
                write(zone.overrides(), node.putObject("parameters"));
            }
        }
        if (!interpretation.curves().equals(CurveSetup.AS_IMPORTED)) {
            write(interpretation.curves(), root.putObject("curves"));
        }
        return root;
    }

    /** A blank zone stands for all zones. */
    static void write(FieldParameters field, ArrayNode zones) {
        field.zones()
                .forEach((name, settings) ->
                        write(settings, zones.addObject().put("zone", name).putObject("parameters")));
    }

    static FieldParameters field(List<JsonNode> zones) {
        Map<String, Settings> all = new TreeMap<>();
        for (JsonNode zone : zones) {
            JsonFields fields = new JsonFields(zone, "zone of the field", "zone", "parameters");
            all.put(fields.text("zone"), settings(fields));
        }
        return new FieldParameters(all);
    }

    private static ObjectNode write(Interval interval, ObjectNode node) {
        return node.put("top", interval.top()).put("base", interval.base());
    }

    private static void write(Settings settings, ObjectNode node) {
        settings.values().forEach((key, value) -> {
            if (value.matches("-?\\d{1,12}(\\.\\d+)?")
                    && Statistics.text(Double.parseDouble(value), 17).equals(value)) {
                node.put(key, new BigDecimal(value));
            } else {
                node.put(key, value);
            }
        });
    }

    private static void write(CurveSetup setup, ObjectNode node) {
        setup.depthUnit().ifPresent(unit -> node.put("depthUnit", unit.symbol()));
        ObjectNode units = node.putObject("units");
        setup.units().forEach(units::put);
        ArrayNode derived = node.putArray("derived");
        setup.derived()
                .forEach(curve -> derived.addObject()
                        .put("name", curve.name())
                        .put("operation", word(curve.operation()))
                        .put("source", curve.source())
                        .put("amount", curve.amount())
                        .put("unit", curve.unit()));
        ObjectNode mapping = node.putObject("mapping");
        setup.mapping().forEach((family, curve) -> mapping.put(family.key(), curve));
    }

    static Interpretation read(JsonNode node) {
        JsonFields fields = new JsonFields(node, "set of parameters", "parameters", "water", "zones", "curves");
        return new Interpretation(
                settings(fields),
                fields.list("zones", InterpretationJson::zone),
                fields.list("water", pick -> interval(new JsonFields(pick, "water pick", "top", "base"))),
                fields.has("curves") ? curves(node.path("curves")) : CurveSetup.AS_IMPORTED);
    }

    static Settings settings(JsonFields fields) {
        return new Settings(fields.map("parameters", InterpretationJson::value));
    }

    private static String value(String key, JsonNode value) {
        if (!value.isNumber() && !value.isTextual()) {
            throw new InvalidInputException("The value of " + key + " must be a number or text.");
        }
        return value.isNumber() ? Statistics.text(value.doubleValue(), 17) : value.textValue();
    }

    private static Zone zone(JsonNode node) {
        JsonFields fields = new JsonFields(node, "zone", "name", "top", "base", "parameters");
        return new Zone(fields.text("name"), interval(fields), settings(fields));
    }

    private static Interval interval(JsonFields fields) {
        return new Interval(fields.number("top"), fields.number("base"));
    }

    private static CurveSetup curves(JsonNode node) {
        JsonFields fields = new JsonFields(node, "curve setup", "depthUnit", "units", "derived", "mapping");
        Map<Family, String> mapping = new TreeMap<>();
        fields.map("mapping", InterpretationJson::value).forEach((key, curve) -> mapping.put(Family.of(key), curve));
        return new CurveSetup(
                fields.has("depthUnit") ? Optional.of(DepthUnit.of(fields.text("depthUnit"))) : Optional.empty(),
                fields.map("units", InterpretationJson::value),
                fields.list("derived", InterpretationJson::derived),
                mapping);
    }

    private static DerivedCurve derived(JsonNode node) {
        JsonFields fields = new JsonFields(node, "derived curve", "name", "operation", "source", "amount", "unit");
        return new DerivedCurve(
                fields.text("name"),
                fields.choice("operation", DerivedCurve.Operation.FORMULA),
                fields.text("source"),
                fields.number("amount", 0),
                fields.text("unit", ""));
    }
}
