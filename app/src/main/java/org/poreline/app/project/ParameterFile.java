package org.poreline.app.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.poreline.app.Version;
import org.poreline.app.json.Json;
import org.poreline.app.json.JsonFields;
import org.poreline.app.record.PictureRecord;
import org.poreline.engine.Engine;
import org.poreline.engine.internal.FittedSettings;
import org.poreline.field.internal.NormalisedLogs;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.logs.AtomicFiles;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.WellNames;
import org.poreline.method.Parameter;
import org.poreline.method.Result;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Survey;
import org.poreline.well.Well;

/**
 * An interpretation apart from its well: a parameter file, or the record inside an export.
 *
 * @param well the well that it was made on; blank if it does not say
 * @param origin the files that the well was imported from, and how
 * @param depthUnit the unit of its zones and picks; empty for that of whichever well it is used on
 */
public record ParameterFile(Interpretation interpretation, String well, Optional<DepthUnit> depthUnit, Origin origin) {
    /** Every export holds this word in its record. */
    public static final String FORMAT = "poreline-parameters";

    private static final int VERSION = 2;
    private static final String PATH_FROM_TOPS = "pathFromTops";
    private static final long LARGEST_BYTES = 64 << 20;

    public ParameterFile(Interpretation interpretation, String well, Optional<DepthUnit> depthUnit) {
        this(interpretation, well, depthUnit, Origin.NONE);
    }

    /** The record of what made a result, for a parameter file or to embed in an export. */
    public static String text(Result result, List<SourceFile> sources) {
        return text(result, result.interpretation(), sources);
    }

    /** The same with what was fitted to core, so that a parameter file carries the fits to a well that has none. */
    public static String textWithFits(Result result, List<SourceFile> sources) {
        return text(result, FittedSettings.addedTo(result), sources);
    }

    private static String text(Result result, Interpretation interpretation, List<SourceFile> sources) {
        Well well = result.well();
        ObjectNode root =
                json(interpretation, well.name(), Optional.of(well.depth().unit()));
        ObjectNode origin = root.putObject("origin");
        IdentityJson.write(well.identity(), well.datum(), origin);
        if (well.survey().filter(Survey::isFromTops).isPresent()) {
            origin.put(PATH_FROM_TOPS, true);
        }
        ArrayNode inputs = origin.putArray("inputs");
        sources.forEach(source -> SourceJson.writeBrief(source, inputs.addObject()));
        return Json.text(root);
    }

    public static String text(Interpretation interpretation, String well, Optional<DepthUnit> unit) {
        return Json.text(json(interpretation, well, unit));
    }

    private static ObjectNode json(Interpretation interpretation, String well, Optional<DepthUnit> unit) {
        ObjectNode root = Json.object()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("madeBy", Version.NAME)
                .put("well", well);
        unit.ifPresent(known -> root.put("depthUnit", known.symbol()));
        root.setAll(InterpretationJson.write(interpretation));
        return root;
    }

    public static void write(String text, Path file) throws IOException {
        AtomicFiles.write(file, out -> out.write((text + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Reads a parameter file, or the record in any log, summary, plot or report that Poreline exported.
     *
     * @throws InvalidInputException naming the file and the cause
     */
    public static ParameterFile read(Path file) throws IOException {
        try {
            if (!Files.isRegularFile(file)) {
                throw new InvalidInputException("There is no such file.");
            }
            JsonNode node = Json.parse(bytes(file));
            // A summary in JSON holds its record in a field.
            return parse(node.has("provenance") ? embedded(node.path("provenance")) : node);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(file.getFileName() + ": " + refusal.getMessage());
        }
    }

    private static JsonNode embedded(JsonNode field) {
        return field.isTextual() ? Json.parse(field.textValue().getBytes(StandardCharsets.UTF_8)) : field;
    }

    private static byte[] bytes(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String text;
        if (name.matches(".*\\.(png|svg|pdf|docx)")) {
            text = PictureRecord.read(file);
        } else if (name.matches(".*\\.(las|csv|tsv|xlsx)") || isList(file)) {
            text = LogFiles.readTables(file, ReadOptions.DEFAULT).other();
        } else if (Files.size(file) > LARGEST_BYTES) {
            throw new InvalidInputException("It is too large to be a parameter file.");
        } else {
            return Files.readAllBytes(file);
        }
        if (!text.contains(FORMAT) || text.indexOf('{') < 0) {
            throw new InvalidInputException("It holds no Poreline parameters; only what Poreline exports does.");
        }
        return text.substring(text.indexOf('{')).getBytes(StandardCharsets.UTF_8);
    }

    /** A log in JSON is a list, and a parameter file is an object. */
    private static boolean isList(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1)
                    .matches("(?s)\\s*\\[\\s*\\{\\s*\"header\".*");
        }
    }

    private static ParameterFile parse(JsonNode node) {
        if (!(node instanceof ObjectNode root)) {
            throw new InvalidInputException("It is not a parameter file, which is one JSON object.");
        }
        // A file written by hand may leave these two out.
        root.putIfAbsent("format", root.textNode(FORMAT));
        root.putIfAbsent("version", root.numberNode(VERSION));
        Json.checkVersion(root, FORMAT, VERSION, "parameter file");
        String well = root.path("well").asText();
        Optional<DepthUnit> unit = root.has("depthUnit")
                ? Optional.of(DepthUnit.of(root.path("depthUnit").asText()))
                : Optional.empty();
        boolean isVersion1 = root.path("version").intValue() == 1;
        Origin origin = root.has("origin") ? origin(root.path("origin"), well) : Origin.NONE;
        Interpretation stored = InterpretationJson.read(
                root.remove(List.of("format", "version", "madeBy", "well", "depthUnit", "origin")));
        Interpretation interpretation = isVersion1 ? Migrations.fromVersion1(stored) : stored;
        Engine.check(interpretation);
        return new ParameterFile(interpretation, well, unit, origin);
    }

    private static Origin origin(JsonNode node, String well) {
        JsonFields fields = new JsonFields(node, "origin", "identity", "datum", "inputs", PATH_FROM_TOPS);
        return new Origin(
                IdentityJson.identity(node.path("identity"), well, List.of()),
                IdentityJson.datum(node.path("datum")),
                fields.list("inputs", SourceJson::readBrief),
                fields.has(PATH_FROM_TOPS) && fields.flag(PATH_FROM_TOPS));
    }

    /** The well with these parameters and curve choices. Its zones and picks stay if the file has none. */
    public ProjectWell applyTo(ProjectWell target) {
        DepthUnit wanted = interpretation.curves().depthUnit().orElse(target.depthUnit());
        Interpretation loaded = interpretation.converted(depthUnit.orElse(wanted), wanted);
        Interpretation old = target.interpretation();
        CurveSetup curves = hasEditsOfAnother(target) ? NormalisedLogs.withoutEdits(loaded.curves()) : loaded.curves();
        return origin.restore(target)
                .withInterpretation(new Interpretation(
                        settingsFor(target),
                        loaded.zones().isEmpty() ? old.zones() : loaded.zones(),
                        loaded.picks().isEmpty() ? old.picks() : loaded.picks(),
                        curves.equals(CurveSetup.AS_IMPORTED) ? old.curves() : curves));
    }

    /** Whether it holds edits of another well's logs. They would spoil this well's, so they are not applied. */
    public boolean hasEditsOfAnother(ProjectWell target) {
        return interpretation.curves().derived().stream()
                        .anyMatch(curve -> curve.operation() == DerivedCurve.Operation.EDIT)
                && isOfAnother(target.well().name())
                && !origin.isOf(target);
    }

    /** Its settings as they apply to a well. A well keeps its own datum, unless these were made on it and set one. */
    public Settings settingsFor(ProjectWell target) {
        Settings loaded = isOfAnother(target.well().name()) && !origin.isOf(target)
                ? PathParameters.withoutDatum(interpretation.settings())
                : interpretation.settings();
        Map<String, String> own =
                new HashMap<>(target.interpretation().settings().values());
        own.keySet()
                .retainAll(
                        PathParameters.OF_ONE_WELL.stream().map(Parameter::key).toList());
        return new Settings(own).with(loaded);
    }

    /** The well's parameters alone, for use on another well. */
    public ParameterFile withoutDepths() {
        return new ParameterFile(
                Interpretation.DEFAULTS.withSettings(PathParameters.withoutDatum(interpretation.settings())),
                "",
                depthUnit);
    }

    /** Whether it holds depths that were chosen in another well than the named one. */
    public boolean hasDepthsOfAnother(String wellName) {
        boolean hasDepths =
                !interpretation.picks().isEmpty() || !interpretation.zones().isEmpty();
        return hasDepths && isOfAnother(wellName);
    }

    /** Whether it was made on another well than the named one. */
    public boolean isOfAnother(String wellName) {
        return !well.isBlank() && !well.equals(wellName) && !WellNames.same(well, wellName);
    }
}
