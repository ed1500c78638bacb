package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.poreline.app.Version;
import org.poreline.app.json.Json;
import org.poreline.app.json.JsonFields;
import org.poreline.app.layout.LayoutJson;
import org.poreline.app.layout.PanelSetup;
import org.poreline.field.internal.FieldParameters;
import org.poreline.well.DepthAxis;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** A project as JSON, in which each curve's values are the name of an entry beside it in the archive. */
final class ProjectJson {
    private static final String FORMAT = "poreline-project";
    private static final int VERSION = 2;
    private static final String FIELD_PARAMETERS = "fieldParameters";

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
            IdentityJson.write(well.identity(), well.datum(), node);
            IdentityJson.write(well.identity().header(), node.putArray("header"));
            well.survey().ifPresent(survey -> DataJson.write(survey, node.putObject("survey")));
            DataJson.write(well.curves(), node.putArray("curves"), store);
            ArrayNode points = node.putArray("points");
            well.points().forEach(table -> DataJson.write(table, points.addObject(), store));
            ArrayNode intervals = node.putArray("intervals");
            well.intervals().forEach(table -> DataJson.write(table, intervals.addObject(), store));
            node.set("interpretation", InterpretationJson.write(entry.interpretation()));
            node.set("layout", LayoutJson.toJson(entry.layout()));
            ArrayNode sources = node.putArray("sources");
            entry.sources().forEach(source -> SourceJson.write(source, sources.addObject()));
            ReportJson.write(entry.report(), node);
        }
        ReportJson.write(project.reports(), root);
        ArrayNode history = root.putArray("history");
        project.history()
                .forEach(change -> history.addObject()
                        .put("time", change.time().toString())
                        .put("well", change.well())
                        .put("change", change.description())
                        .put("kind", JsonFields.word(change.kind())));
        if (!project.panel().equals(PanelSetup.DEFAULTS)) {
            PanelJson.write(project.panel(), root.putObject("panel"));
        }
        if (!project.field().equals(FieldParameters.NONE)) {
            InterpretationJson.write(project.field(), root.putArray(FIELD_PARAMETERS));
        }
        return root;
    }

    /** The first function reads an entry of the archive now, and the second when it is needed, which is how logs are read. */
    static Project read(JsonNode node, Function<String, double[]> load, Function<String, Supplier<double[]>> later) {
        Json.checkVersion(node, FORMAT, VERSION, "project");
        JsonFields fields = new JsonFields(
                node,
                "project",
                "format",
                "version",
                "madeBy",
                "wells",
                "history",
                "panel",
                FIELD_PARAMETERS,
                ReportJson.FIELD);
        boolean isVersion1 = node.path("version").intValue() == 1;
        return new Project(
                fields.list(
                        "wells",
                        well -> isVersion1
                                ? Migrations.fromVersion1(wellOfVersion1(well, load))
                                : well(well, load, later)),
                fields.list("history", ProjectJson::change),
                PanelJson.read(node.path("panel")),
                ReportJson.settings(node),
                InterpretationJson.field(fields.list(FIELD_PARAMETERS, zone -> zone)));
    }

    private static ProjectWell well(
            JsonNode node, Function<String, double[]> load, Function<String, Supplier<double[]>> later) {
        JsonFields fields = new JsonFields(
                node,
                "well",
                "name",
                "depthUnit",
                "depths",
                "identity",
                "datum",
                "header",
                "survey",
                "curves",
                "points",
                "intervals",
                "interpretation",
                "layout",
                "sources",
                ReportJson.FIELD);
        DepthUnit unit = DepthUnit.of(fields.text("depthUnit"));
        Supplier<double[]> depths = later.apply(fields.text("depths"));
        Well well = Well.lazy(
                        IdentityJson.identity(
                                node.path("identity"), fields.text("name"), fields.list("header", IdentityJson::item)),
                        () -> DepthAxis.of(unit, depths.get()),
                        fields.list("curves", curve -> DataJson.lazyCurve(curve, later)))
                .withDatum(IdentityJson.datum(node.path("datum")))
                .withSurvey(fields.has("survey") ? Optional.of(DataJson.survey(node.path("survey"))) : Optional.empty())
                .withPoints(fields.list("points", table -> DataJson.points(table, load)))
                .withIntervals(fields.list("intervals", table -> DataJson.intervals(table, load)));
        return withWork(well, node, fields);
    }

    private static ProjectWell wellOfVersion1(JsonNode node, Function<String, double[]> load) {
        JsonFields fields = new JsonFields(
                node, "well", "name", "depthUnit", "depths", "curves", "cores", "interpretation", "layout", "sources");
        return withWork(
                logs(fields, load).withCores(fields.list("cores", core -> DataJson.core(core, load))), node, fields);
    }

    private static Well logs(JsonFields fields, Function<String, double[]> load) {
        DepthAxis depth = DepthAxis.of(DepthUnit.of(fields.text("depthUnit")), load.apply(fields.text("depths")));
        return Well.of(fields.text("name"), depth, fields.list("curves", curve -> DataJson.curve(curve, load)));
    }

    private static ProjectWell withWork(Well well, JsonNode node, JsonFields fields) {
        return new ProjectWell(
                well,
                InterpretationJson.read(node.path("interpretation")),
                LayoutJson.fromJson(node.path("layout")),
                fields.list("sources", SourceJson::read),
                ReportJson.choices(node));
    }

    private static Change change(JsonNode node) {
        JsonFields fields = new JsonFields(node, "change", "time", "well", "change", "kind");
        try {
            return new Change(
                    Instant.parse(fields.text("time")),
                    fields.text("well"),
                    fields.text("change"),
                    fields.choice("kind", Change.Kind.EDIT));
        } catch (DateTimeParseException notATime) {
            throw new InvalidInputException("\"" + fields.text("time") + "\" in the history is not a time.");
        }
    }
}
