package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.poreline.app.json.JsonFields;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthScale;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.Intervals;
import org.poreline.well.Labels;
import org.poreline.well.Points;
import org.poreline.well.Series;
import org.poreline.well.Survey;

/** A well's curves, survey, points and intervals as JSON. Any kind of points or intervals is stored in the same way. */
final class DataJson {
    private DataJson() {}

    static void write(List<Curve> curves, ArrayNode list, Function<Series, String> store) {
        curves.forEach(curve -> list.addObject()
                .put("name", curve.name())
                .put("unit", curve.unit())
                .put("description", curve.description())
                .put("values", store.apply(curve.values())));
    }

    static CoreTable core(JsonNode node, Function<String, double[]> load) {
        JsonFields fields = new JsonFields(node, "core table", "name", "columns");
        return new CoreTable(fields.text("name"), fields.list("columns", column -> curve(column, load)));
    }

    static Curve curve(JsonNode node, Function<String, double[]> load) {
        return lazyCurve(node, name -> {
            double[] values = load.apply(name);
            return () -> values;
        });
    }

    static Curve lazyCurve(JsonNode node, Function<String, Supplier<double[]>> later) {
        JsonFields fields = new JsonFields(node, "curve", "name", "unit", "description", "values");
        Supplier<double[]> values = later.apply(fields.text("values"));
        return Curve.lazy(
                fields.text("name"), fields.text("unit"), fields.text("description"), () -> Series.wrap(values.get()));
    }

    static void write(Survey survey, ObjectNode node) {
        survey.unit().ifPresent(unit -> node.put("unit", unit.symbol()));
        if (survey.isFromTops()) {
            node.put("fromTops", true);
        }
        ArrayNode stations = node.put("hasAzimuth", survey.hasAzimuth()).putArray("stations");
        survey.stations()
                .forEach(one -> stations.addObject()
                        .put("md", one.depth())
                        .put("inclination", one.inclination())
                        .put("azimuth", one.azimuth())
                        .put("tvd", one.tvd())
                        .put("north", one.north())
                        .put("east", one.east()));
    }

    static Survey survey(JsonNode node) {
        JsonFields fields = new JsonFields(node, "survey", "unit", "hasAzimuth", "fromTops", "stations");
        Survey survey = Survey.of(
                fields.list("stations", DataJson::station),
                fields.has("unit") ? Optional.of(DepthUnit.of(fields.text("unit"))) : Optional.empty(),
                fields.flag("hasAzimuth"));
        return fields.has("fromTops") && fields.flag("fromTops") ? survey.asFromTops() : survey;
    }

    private static Survey.Station station(JsonNode node) {
        JsonFields fields = new JsonFields(node, "station", "md", "inclination", "azimuth", "tvd", "north", "east");
        return new Survey.Station(
                fields.number("md"),
                fields.number("inclination"),
                fields.number("azimuth"),
                fields.number("tvd"),
                fields.number("north"),
                fields.number("east"));
    }

    static void write(Points table, ObjectNode node, Function<Series, String> store) {
        node.put("kind", table.kind()).put("name", table.name()).put("scale", JsonFields.word(table.scale()));
        write(table.columns(), node.putArray("columns"), store);
        write(table.labels(), node.putArray("labels"));
    }

    static Points points(JsonNode node, Function<String, double[]> load) {
        JsonFields fields = new JsonFields(node, "table of points", "kind", "name", "scale", "columns", "labels");
        return new Points(
                fields.text("kind"),
                fields.text("name"),
                fields.choice("scale", DepthScale.MD),
                fields.list("columns", column -> curve(column, load)),
                fields.list("labels", DataJson::labels));
    }

    static void write(Intervals table, ObjectNode node, Function<Series, String> store) {
        ArrayNode spans =
                node.put("kind", table.kind()).put("name", table.name()).putArray("spans");
        table.spans().forEach(span -> spans.addObject().put("top", span.top()).put("base", span.base()));
        write(table.columns(), node.putArray("columns"), store);
        write(table.labels(), node.putArray("labels"));
    }

    static Intervals intervals(JsonNode node, Function<String, double[]> load) {
        JsonFields fields = new JsonFields(node, "table of intervals", "kind", "name", "spans", "columns", "labels");
        return new Intervals(
                fields.text("kind"),
                fields.text("name"),
                fields.list("spans", DataJson::span),
                fields.list("columns", column -> curve(column, load)),
                fields.list("labels", DataJson::labels));
    }

    private static Interval span(JsonNode node) {
        JsonFields fields = new JsonFields(node, "span", "top", "base");
        return new Interval(fields.number("top"), fields.number("base"));
    }

    private static void write(List<Labels> columns, ArrayNode list) {
        for (Labels column : columns) {
            ArrayNode values = list.addObject().put("name", column.name()).putArray("values");
            column.values().forEach(values::add);
        }
    }

    private static Labels labels(JsonNode node) {
        JsonFields fields = new JsonFields(node, "column of text", "name", "values");
        return new Labels(fields.text("name"), fields.list("values", JsonNode::asText));
    }
}
