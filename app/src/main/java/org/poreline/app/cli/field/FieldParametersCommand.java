package org.poreline.app.cli.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.poreline.app.cli.Findings;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.Project;
import org.poreline.app.tables.field.FieldSettingTables;
import org.poreline.field.internal.FieldParameters;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists and sets the field-wide parameters of a project. */
@Command(
        description = "List or set the parameters that hold in all wells of a project, by the name of the zone.",
        sortOptions = false)
public final class FieldParametersCommand extends ProjectEditCommand {
    @Option(
            names = "--params",
            paramLabel = "FILE",
            description = "Take them from a parameter file, such as a key well's.")
    private @Nullable Path params;

    @Option(
            names = "--set",
            paramLabel = "[ZONE:]KEY=VALUE",
            description = "A parameter of all zones or of one; a blank value removes it. Repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--reset",
            paramLabel = "[ZONE:]KEY",
            description = "Remove each well's override of this parameter; repeatable.")
    private List<String> resets = new ArrayList<>();

    @Override
    String description() {
        return "Set field-wide parameters from the command line";
    }

    @Override
    Project edit(Project project, Findings findings) throws IOException {
        Project all = params == null
                ? project
                : project.withFieldParametersOf(ParameterFile.read(params).interpretation());
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            all = all.withFieldParameter(entry(all, setting.getKey(), setting.getValue()));
        }
        for (String place : resets) {
            FieldParameters.Entry wanted = entry(all, place, "");
            all = all.withoutOverrides(all.field()
                    .get(wanted.zone(), wanted.key())
                    .orElseThrow(() -> new InvalidInputException(place + " is not set for the whole field.")));
        }
        findings.table("parameters", FieldSettingTables.parameters(all))
                .notes(List.of(all.field().entries().isEmpty() ? "The project has no field-wide parameter." : ""));
        return all;
    }

    private static FieldParameters.Entry entry(Project project, String place, String value) {
        int colon = place.lastIndexOf(':');
        String name = place.substring(0, Math.max(0, colon)).strip();
        return FieldParameters.entry(
                name.isEmpty() || project.field().zones().containsKey(name) ? name : zone(project, name),
                place.substring(colon + 1).strip(),
                value);
    }
}
