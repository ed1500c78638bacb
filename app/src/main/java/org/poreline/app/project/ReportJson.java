package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.poreline.app.json.JsonFields;
import org.poreline.well.Interval;

/** The choices for reports, as the optional field "report" of a project and of each of its wells. */
final class ReportJson {
    static final String FIELD = "report";

    private ReportJson() {}

    static void write(ReportSettings settings, ObjectNode project) {
        if (!settings.equals(ReportSettings.NONE)) {
            ObjectNode node = project.putObject(FIELD)
                    .put("client", settings.client())
                    .put("author", settings.author())
                    .put("logo", settings.logo());
            fill(node.putObject("field"), settings.field());
        }
    }

    static void write(ReportChoices choices, ObjectNode well) {
        if (!choices.equals(ReportChoices.USUAL)) {
            fill(well.putObject(FIELD), choices);
        }
    }

    private static void fill(ObjectNode node, ReportChoices choices) {
        choices.leftOut().stream().sorted().map(ReportSection::key).forEach(node.putArray("leftOut")::add);
        choices.zones().forEach(node.putArray("zones")::add);
        choices.plots().ifPresent(plots -> plots.forEach(node.putArray("plots")::add));
        choices.depths().ifPresent(depths -> node.put("top", depths.top()).put("base", depths.base()));
        choices.scale().ifPresent(scale -> node.put("scale", scale));
        node.put("paper", choices.paper()).put("comments", choices.comments());
    }

    static ReportSettings settings(JsonNode project) {
        if (!project.has(FIELD)) {
            return ReportSettings.NONE;
        }
        JsonFields fields = new JsonFields(project.path(FIELD), "report", "client", "author", "logo", "field");
        return new ReportSettings(
                fields.text("client", ""),
                fields.text("author", ""),
                fields.text("logo", ""),
                read(project.path(FIELD).path("field")));
    }

    static ReportChoices choices(JsonNode well) {
        return read(well.path(FIELD));
    }

    private static ReportChoices read(JsonNode node) {
        if (node.isMissingNode()) {
            return ReportChoices.USUAL;
        }
        JsonFields fields = new JsonFields(
                node, "report", "leftOut", "zones", "plots", "top", "base", "scale", "paper", "comments");
        return new ReportChoices(
                Set.copyOf(fields.list("leftOut", key -> ReportSection.of(key.asText()))),
                fields.list("zones", JsonNode::asText),
                fields.has("plots") ? Optional.of(fields.list("plots", JsonNode::asText)) : Optional.empty(),
                fields.has("top")
                        ? Optional.of(new Interval(fields.number("top"), fields.number("base")))
                        : Optional.empty(),
                fields.has("scale") ? OptionalDouble.of(fields.number("scale")) : OptionalDouble.empty(),
                fields.text("paper", ""),
                fields.text("comments", ""));
    }
}
