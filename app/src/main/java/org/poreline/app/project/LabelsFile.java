package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poreline.app.importing.Logs;
import org.poreline.app.json.Json;
import org.poreline.fluidfit.internal.LabelledWell;
import org.poreline.fluidfit.internal.LabelledWell.Content;
import org.poreline.fluidfit.internal.LabelledWell.Label;
import org.poreline.fluidfit.internal.Validation;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;

/**
 * Wells with known fluids, for fitting the fluid call: a JSON list with each well's file, field, water pick and labelled
 * intervals. Other keys, such as the evidence for a label, are the user's own notes and are passed over.
 */
public final class LabelsFile {
    private LabelsFile() {}

    /**
     * Reads the labels and the wells that they name.
     *
     * @param neighbours sets of fields that share their rock, and so count as one
     */
    public static List<LabelledWell> read(Path file, List<List<String>> neighbours) throws IOException {
        try {
            JsonNode root = Json.parse(Files.readAllBytes(file));
            if (!root.isArray() || root.isEmpty()) {
                throw new InvalidInputException(
                        "It must be a list of wells, each with \"file\", \"field\", \"pick\" and \"intervals\".");
            }
            List<LabelledWell> wells = new ArrayList<>();
            Set<String> unseen = new LinkedHashSet<>(
                    neighbours.stream().flatMap(List::stream).toList());
            for (JsonNode entry : root) {
                String where = "Well " + (wells.size() + 1);
                String own = text(entry, "field", where);
                unseen.remove(own);
                String field = neighbours.stream()
                        .filter(group -> group.contains(own))
                        .findFirst()
                        .map(group -> group.get(0))
                        .orElse(own);
                wells.add(new LabelledWell(
                        well(file.resolveSibling(text(entry, "file", where))),
                        field,
                        interval(entry.path("pick"), where + "'s pick"),
                        labels(entry.path("intervals"), where)));
            }
            if (!unseen.isEmpty()) {
                throw new InvalidInputException("It has no field named " + String.join(" or ", unseen) + ".");
            }
            return wells;
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(file.getFileName() + ": " + refusal.getMessage());
        }
    }

    /** The names in a list that is separated by commas. */
    public static List<String> fields(String list) {
        return Stream.of(list.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static Well well(Path path) throws IOException {
        LogFile file = LogFiles.read(path);
        return Logs.toWell(path, file, file.mainLog()).well();
    }

    private static List<Label> labels(JsonNode intervals, String where) {
        if (!intervals.isArray()) {
            throw new InvalidInputException(where + " needs a list of \"intervals\".");
        }
        List<Label> labels = new ArrayList<>();
        for (JsonNode interval : intervals) {
            String what = where + ", interval " + (labels.size() + 1);
            String fluid = text(interval, "fluid", what);
            Content content = Stream.of(Content.values())
                    .filter(known -> known.name().equalsIgnoreCase(fluid))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(what + " has the fluid \"" + fluid
                            + "\". It must be water, oil, gas, hydrocarbon or barren."));
            labels.add(new Label(interval(interval, what), content));
        }
        return labels;
    }

    private static Interval interval(JsonNode node, String what) {
        if (!node.path("top").isNumber()
                || !node.path("base").isNumber()
                || node.path("top").asDouble() >= node.path("base").asDouble()) {
            throw new InvalidInputException(
                    what + " needs the numbers \"top\" and \"base\", with the top above the base.");
        }
        return new Interval(node.path("top").asDouble(), node.path("base").asDouble());
    }

    private static String text(JsonNode node, String key, String what) {
        if (!node.path(key).isTextual() || node.path(key).asText().isBlank()) {
            throw new InvalidInputException(what + " needs the text \"" + key + "\".");
        }
        return node.path(key).asText().strip();
    }

    /** Saves a fit as a parameter file that holds nothing else. */
    public static void writeFit(Validation validation, Path file) throws IOException {
        Interpretation only = Interpretation.DEFAULTS.withSettings(validation.coefficients());
        ParameterFile.write(ParameterFile.text(only, "", Optional.empty()), file);
    }
}
