package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Function;
import org.poreline.app.Version;
import org.poreline.app.json.Json;
import org.poreline.app.json.JsonFields;
import org.poreline.app.layout.LayoutJson;
import org.poreline.well.CoreTable;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** A project as JSON, in which each curve's values are the name of an entry beside it in the archive. */
final class ProjectJson {
    private static final String FORMAT = "poreline-project";
    private static final int VERSION = 1;

    private ProjectJson() {}

    /** The store keeps some values and gives the name of their entry. */
    static ObjectNode write(Project project, Function<Series, String> store) {
        ObjectNode root =
                Json.object().put("format", FORMAT).put("version", VERSION).put("madeBy", Version.NAME);
        ArrayNode wells = root.putArray("wells");
        for (ProjectWell entry : project.wells()) {
            Well well = entry.well();
            ObjectNode node = wells.addObject()
                    .put("name", well.name())
                    .put("depthUnit", well.depth().unit().symbol())
                    .put("depths", store.apply(well.depth().values()));
            write(well.curves(), node.putArray("curves"), store);
            ArrayNode cores = node.putArray("cores");
            well.cores()
                    .forEach(core -> write(
                            core.columns(),
                            cores.addObject().put("name", core.name()).putArray("columns"),
                            store));
            node.set("interpretation", InterpretationJson.write(entry.interpretation()));
            node.set("layout", LayoutJson.toJson(entry.layout()));
            ArrayNode sources = node.putArray("sources");
            entry.sources().forEach(source -> SourceJson.write(source, sources.addObject()));
        }
        ArrayNode history = root.putArray("history");
        project.history()
                .forEach(change -> history.addObject()
                        .put("time", change.time().toString())
                        .put("well", change.well())
                        .put("change", change.description()));
        return root;
    }

    private static void write(List<Curve> curves, ArrayNode list, Function<Series, String> store) {
        curves.forEach(curve -> list.addObject()
                .put("name", curve.name())
                .put("unit", curve.unit())
                .put("description", curve.description())
                .put("values", store.apply(curve.values())));
    }

    static Project read(JsonNode node, Function<String, double[]> load) {
        Json.checkVersion(node, FORMAT, VERSION, "project");
        JsonFields fields = new JsonFields(node, "project", "format", "version", "madeBy", "wells", "history");
        return new Project(fields.list("wells", well -> well(well, load)), fields.list("history", ProjectJson::change));
    }

    private static ProjectWell well(JsonNode node, Function<String, double[]> load) {
        JsonFields fields = new JsonFields(
                node, "well", "name", "depthUnit", "depths", "curves", "cores", "interpretation", "layout", "sources");
        DepthAxis depth = DepthAxis.of(DepthUnit.of(fields.text("depthUnit")), load.apply(fields.text("depths")));
        Well well = Well.of(fields.text("name"), depth, fields.list("curves", curve -> curve(curve, load)))
                .withCores(fields.list("cores", core -> core(core, load)));
        return new ProjectWell(
                well,
                InterpretationJson.read(node.path("interpretation")),
                LayoutJson.fromJson(node.path("layout")),
                fields.list("sources", SourceJson::read));
    }

    private static CoreTable core(JsonNode node, Function<String, double[]> load) {
        JsonFields fields = new JsonFields(node, "core table", "name", "columns");
        return new CoreTable(fields.text("name"), fields.list("columns", column -> curve(column, load)));
    }

    private static Curve curve(JsonNode node, Function<String, double[]> load) {
        JsonFields fields = new JsonFields(node, "curve", "name", "unit", "description", "values");
        return Curve.of(
                fields.text("name"),
                fields.text("unit"),
                fields.text("description"),
                Series.wrap(load.apply(fields.text("values"))));
    }

    private static Change change(JsonNode node) {
        JsonFields fields = new JsonFields(node, "change", "time", "well", "change");
        try {
            return new Change(Instant.parse(fields.text("time")), fields.text("well"), fields.text("change"));
        } catch (DateTimeParseException notATime) {
            throw new InvalidInputException("\"" + fields.text("time") + "\" in the history is not a time.");
        }
    }
}
