package org.poreline.app.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.poreline.app.AppHome;
import org.poreline.app.Failures;
import org.poreline.app.json.Json;
import org.poreline.app.json.JsonFields;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.app.project.SourceFile;
import org.poreline.interpretation.CurveSetup;
import org.poreline.logs.AtomicFiles;
import org.poreline.logs.Finding;
import org.poreline.well.Curve;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;
import org.poreline.well.internal.Recognition;

/**
 * The user's own additions to the dictionary: "always map this name so". They act when a well is imported, as ordinary
 * choices of its curves, so that its project gives the same results on a machine that does not have them.
 *
 * @param families by the curve's name in capitals
 */
public record CurveNames(Map<String, Family> families) {
    private static final String FORMAT = "poreline-curve-names";
    private static final int VERSION = 1;

    public CurveNames {
        families = Collections.unmodifiableMap(new TreeMap<>(families));
    }

    public static Path file() {
        return AppHome.folder().resolve("curve-names.json");
    }

    public static CurveNames read() {
        try {
            if (!Files.exists(file())) {
                return new CurveNames(Map.of());
            }
            JsonNode node = Json.parse(Files.readAllBytes(file()));
            Json.checkVersion(node, FORMAT, VERSION, "list of curve names");
            CurveNames names = new CurveNames(Map.of());
            for (var entry : new JsonFields(node, "list of curve names", "format", "version", "names")
                    .map("names", (name, family) -> Family.of(family.asText()))
                    .entrySet()) {
                names = names.with(entry.getKey(), entry.getValue());
            }
            return names;
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(file() + ": " + refusal.getMessage());
        } catch (IOException failure) {
            throw new InvalidInputException(file() + " could not be read.");
        }
    }

    public void write() {
        ObjectNode root = Json.object().put("format", FORMAT).put("version", VERSION);
        ObjectNode names = root.putObject("names");
        families.forEach((name, family) -> names.put(name, family.key()));
        try {
            Files.createDirectories(AppHome.folder());
            AtomicFiles.write(file(), out -> out.write((Json.text(root) + "\n").getBytes(StandardCharsets.UTF_8)));
        } catch (IOException failure) {
            throw new InvalidInputException(file() + " could not be written, so the name is not remembered.");
        }
    }

    private static String key(String curveName) {
        return curveName.strip().replaceFirst(":\\d+$", "").toUpperCase(Locale.ROOT);
    }

    public CurveNames with(String curveName, Family family) {
        Map<String, Family> all = new TreeMap<>(families);
        all.put(key(curveName), family);
        return new CurveNames(all);
    }

    public CurveNames without(String curveName) {
        Map<String, Family> all = new TreeMap<>(families);
        if (all.remove(key(curveName)) == null) {
            throw new InvalidInputException(curveName + " is not among your curve names.");
        }
        return new CurveNames(all);
    }

    /** Chooses curves by the user's names for the families that have no choice yet, and says so of the last log. */
    public static ProjectWell applyTo(ProjectWell well) {
        List<Finding> said = new ArrayList<>();
        CurveSetup setup = well.interpretation().curves();
        try {
            Map<String, Family> families = read().families;
            for (Curve curve : well.well().curves()) {
                Family family = families.get(key(curve.name()));
                if (family != null
                        && !setup.mapping().containsKey(family)
                        && curve.values().hasData()) {
                    boolean suits = Recognition.canServe(curve, family);
                    setup = suits ? setup.withMapping(family, curve.name()) : setup;
                    said.add(new Finding(
                            suits ? Finding.Severity.NOTE : Finding.Severity.WARNING,
                            0,
                            "Your curve names list " + curve.name() + " under " + family.label()
                                    + (suits
                                            ? ", so it is used as that."
                                            : ", but here it is in " + curve.unit() + ".")));
                }
            }
        } catch (InvalidInputException unreadable) {
            said.add(new Finding(
                    Finding.Severity.WARNING, 0, "Your curve names were not used. " + Failures.sentence(unreadable)));
        }
        List<SourceFile> sources = new ArrayList<>(well.sources());
        IntStream.range(0, sources.size())
                .filter(k -> sources.get(k).recipe().role() == Recipe.Role.LOG)
                .max()
                .ifPresent(k -> sources.set(k, sources.get(k).withFindings(said)));
        return well.withInterpretation(well.interpretation().withCurves(setup)).withSources(sources);
    }
}
