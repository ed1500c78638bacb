package org.poreline.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.importing.CurveNames;
import org.poreline.app.importing.FileKind;
import org.poreline.app.importing.Logs;
import org.poreline.app.importing.Surveys;
import org.poreline.app.importing.TableKind;
import org.poreline.app.importing.TopsPath;
import org.poreline.app.project.Origin;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.app.project.SourceFile;
import org.poreline.datasets.internal.DataKind;
import org.poreline.engine.Engine;
import org.poreline.engine.internal.RecoveredInterpretation;
import org.poreline.interpretation.Interpretation;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.WellNames;
import org.poreline.merging.Merge;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.well.DepthUnit;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The files and options that say which well to interpret, and how. A command takes it as a picocli mixin. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class WellOptions {
    /**
     * The well asked for, in its project.
     *
     * @param firstRun the well of the first file alone, before other runs were merged into it
     */
    record Loaded(Project project, int index, ProjectWell firstRun) {
        ProjectWell well() {
            return project.wells().get(index);
        }
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "A log or a project, then any other runs of that well, which are merged on depth, or its survey.")
    private List<Path> files;

    @Option(
            names = {"--log", "--frames"},
            paramLabel = "N",
            split = ",",
            description = "Which logs of the first file, from 1. Unless given, those indexed by depth are merged.")
    private List<Integer> logs = new ArrayList<>();

    @Option(
            names = "--well",
            paramLabel = "NAME",
            description = "Which well of a project, or of a table that lists several.")
    private @Nullable String wellName;

    @Option(
            names = "--overlap",
            paramLabel = "first|second|both",
            description = "Whether the earlier run (default) or the later run is used where runs overlap."
                    + " With both, the later run's curves are also kept, as GR:2, for a splice.")
    private Merge.@Nullable Winner winner;

    @Option(names = "--survey", paramLabel = "FILE", description = "A deviation survey, with angles or positions.")
    private @Nullable Path survey;

    @Option(names = "--tops", paramLabel = "FILE", description = "Zones from a tops file.")
    private @Nullable Path tops;

    @Option(names = "--core", paramLabel = "FILE", description = "A core or laboratory table; repeatable.")
    private List<Path> cores = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "KIND=FILE",
            description = "Points or intervals to keep and draw, such as perforations=FILE; repeatable.")
    private List<String> data = new ArrayList<>();

    @Option(names = "--pressures", paramLabel = "FILE", description = "Formation-tester points; repeatable.")
    private List<Path> pressures = new ArrayList<>();

    @Option(names = "--params", paramLabel = "FILE", description = "A parameter file, or any export of Poreline's.")
    private @Nullable Path params;

    @Mixin
    private InterpretationOptions changes = new InterpretationOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    private Origin origin = Origin.NONE;
    private Interpretation stored = Interpretation.DEFAULTS;
    private List<SourceFile> sources = List.of();

    /** The files of the well that was read, which its exports record. */
    public List<SourceFile> sources() {
        return sources;
    }

    /** Reads and interprets the well, printing warnings on standard error. */
    public Result result() throws IOException {
        return interpret(load().well());
    }

    Result interpret(ProjectWell well) {
        Result result = interpret(well.well(), well.interpretation());
        result.notes().stream().filter(note -> note.kind() == Note.Kind.WARNING).forEach(note -> warn(note.text()));
        return result;
    }

    // A project's setting that is no longer valid is set aside. One that was given on this command line is refused.
    private Result interpret(Well well, Interpretation interpretation) {
        try {
            return Engine.interpret(well, interpretation);
        } catch (InvalidInputException refusal) {
            Interpretation rest = RecoveredInterpretation.withoutSetting(interpretation, refusal)
                    .filter(less -> RecoveredInterpretation.valueOf(stored, refusal)
                            .equals(RecoveredInterpretation.valueOf(interpretation, refusal)))
                    .orElseThrow(() -> refusal);
            warn(refusal.getMessage() + " The project's setting of " + refusal.subject() + " was set aside.");
            return interpret(well, rest);
        }
    }

    /** Every file that is read. */
    public List<Path> inputs() {
        return Stream.of(
                        files.stream(),
                        cores.stream(),
                        datasets().stream().map(Map.Entry::getValue),
                        Stream.of(survey, tops, params).filter(Objects::nonNull))
                .flatMap(paths -> paths)
                .toList();
    }

    Loaded load() throws IOException {
        Optional<ParameterFile> parameters =
                params == null ? Optional.empty() : Optional.of(ParameterFile.read(params));
        origin = parameters.map(ParameterFile::origin).orElse(Origin.NONE);
        List<Path> surveys = new ArrayList<>(files.stream()
                .filter(file -> (files.size() > 1)
                        && !FileKind.extension(file).equals("poreline")
                        && Surveys.isSurvey(file, options(file, Recipe.Role.SURVEY)))
                .toList());
        List<Path> runs = files.stream().filter(file -> !surveys.contains(file)).toList();
        Optional.ofNullable(survey).ifPresent(surveys::add);
        if (runs.isEmpty() || surveys.size() > 1) {
            throw new InvalidInputException("A well takes one survey beside its logs, but these are all surveys: "
                    + surveys.stream()
                            .map(file -> String.valueOf(file.getFileName()))
                            .collect(Collectors.joining(", ")) + ".");
        }
        Path first = runs.get(0);
        boolean isProject = FileKind.extension(first).equals("poreline");
        Project project = isProject
                ? ProjectFile.read(first)
                : Project.of(readLog(first, Optional.empty(), recorded(first, Recipe.Role.LOG, 0)));
        int index = isProject ? chosenWell(project, first) : 0;
        ProjectWell firstRun = project.wells().get(index);
        int known = isProject ? firstRun.sources().size() : 0;
        stored = firstRun.interpretation();
        // A corrected depth unit must hold before anything is matched to these depths.
        ProjectWell well = firstRun.withInterpretation(changes.withDepthUnit(
                firstRun.interpretation(),
                parameters.flatMap(file -> file.interpretation().curves().depthUnit())));
        for (int k = 1; k < runs.size(); k++) {
            Recipe recipe =
                    recorded(runs.get(k), Recipe.Role.LOG, Collections.frequency(runs.subList(0, k), runs.get(k)));
            well = Logs.merge(
                    well,
                    readLog(runs.get(k), Optional.of(well.depthUnit()), recipe),
                    winner != null
                            ? winner
                            : recipe.parsed(
                                            Recipe.Choice.OVERLAP,
                                            word -> Merge.Winner.valueOf(word.toUpperCase(Locale.ROOT)))
                                    .orElse(Merge.Winner.FIRST));
        }
        // Depths below sea level are placed by the datum, which may be set on this command line.
        well = well.withInterpretation(changes.withDatum(well.interpretation()));
        for (Path path : surveys) {
            ReadOptions options = options(path, Recipe.Role.SURVEY);
            well = Surveys.add(origin.restore(well), path, LogFiles.readSurvey(path, options))
                    .withRecipe(recipe -> recipe.with(options));
        }
        for (Map.Entry<DataKind, Path> table : datasets()) {
            well = add(
                    well,
                    TableKind.of(table.getKey()),
                    table.getValue(),
                    table.getKey() == DataKind.CORE ? Recipe.Role.CORE : Recipe.Role.DATA);
        }
        for (Path core : cores) {
            well = add(well, TableKind.CORE, core, Recipe.Role.CORE);
        }
        if (parameters.isPresent()) {
            well = apply(parameters.get(), well);
            well = well.withInterpretation(changes.withDatum(well.interpretation()));
        }
        if (tops != null) {
            well = add(well, TableKind.TOPS, tops, Recipe.Role.TOPS);
        }
        if (origin.hasPathFromTops()
                && origin.isOf(well)
                && well.well().survey().isEmpty()) {
            well = withPathFromTops(well);
        }
        // A project and an export record their own choice of curves, which this machine's names must not change.
        if (!origin.isOf(well) && (!isProject || runs.size() > 1)) {
            well = CurveNames.applyTo(well);
        }
        well = well.withInterpretation(changes.applyTo(well.interpretation(), spec.commandLine()));
        for (SourceFile source : well.sources().subList(known, well.sources().size())) {
            for (Finding finding : source.findings()) {
                spec.commandLine()
                        .getErr()
                        .println((finding.severity() == Finding.Severity.WARNING ? "Warning: " : "Note: ")
                                + source.describe(finding));
            }
        }
        sources = well.sources();
        return new Loaded(project.withWell(index, well), index, firstRun);
    }

    private ProjectWell add(ProjectWell well, TableKind kind, Path path, Recipe.Role role) throws IOException {
        ReadOptions options = options(path, role);
        LogFile file = kind.read(path, options, well.well());
        String own = recorded(path, role, 0)
                .get(Recipe.Choice.WELL)
                .orElse(well.well().name());
        // One table may list the well under the name that was given, and another under its own.
        boolean isAsked = wellName != null
                && (role == Recipe.Role.TOPS
                        || WellNames.match(wellName, TableKind.wells(file)).isPresent());
        return kind.adder()
                .add(well, path, file, wellName != null && isAsked ? wellName : own)
                .withRecipe(recipe -> recipe.with(options));
    }

    private ProjectWell withPathFromTops(ProjectWell well) {
        ProjectWell placed = well;
        if (tops != null) {
            String listedAs = well.sources()
                    .get(well.sources().size() - 1)
                    .recipe()
                    .get(Recipe.Choice.WELL)
                    .orElse(well.well().name());
            placed = TopsPath.addTo(well, tops, listedAs, options(tops, Recipe.Role.TOPS));
        }
        if (placed.well().survey().isEmpty()) {
            warn("The parameters were made with vertical depths from a table of tops. Give that table with --tops, or"
                    + " the vertical depths and thicknesses will differ.");
        }
        return placed;
    }

    private ProjectWell apply(ParameterFile parameters, ProjectWell well) {
        // Those that this command line replaces do no harm.
        List<String> foreign = new ArrayList<>();
        if (!parameters.interpretation().zones().isEmpty() && tops == null) {
            foreign.add("zones");
        }
        if (!parameters.interpretation().picks().isEmpty() && !changes.hasPicks()) {
            foreign.add("water picks");
        }
        if (!foreign.isEmpty() && parameters.isOfAnother(well.well().name()) && !origin.isOf(well)) {
            warn("The " + String.join(" and ", foreign) + " in " + params + " were chosen in " + parameters.well()
                    + ", not in " + well.well().name() + ".");
        }
        if (parameters.hasEditsOfAnother(well)) {
            warn("The log edits in " + params + " were made in " + parameters.well() + ", so they are not applied to "
                    + well.well().name() + ".");
        }
        origin.differences(well).forEach(this::warn);
        return parameters.applyTo(well);
    }

    private List<Map.Entry<DataKind, Path>> datasets() {
        return Stream.concat(data.stream(), pressures.stream().map(file -> DataKind.PRESSURES.key() + "=" + file))
                .map(text -> text.split("=", 2))
                .map(parts -> {
                    if (parts.length < 2) {
                        throw new ParameterException(
                                spec.commandLine(), "--data needs KIND=FILE, such as perforations=perfs.csv.");
                    }
                    return Map.entry(DataKind.of(parts[0]), Path.of(parts[1]));
                })
                .toList();
    }

    private Recipe recorded(Path file, Recipe.Role role, int earlierUses) {
        return origin.recipeOf(file, role, earlierUses).orElse(Recipe.UNKNOWN);
    }

    private ReadOptions options(Path file, Recipe.Role role) {
        return recorded(file, role, 0).fill(given(file));
    }

    private ReadOptions given(Path file) {
        return reading.options(
                file, inputs().stream().filter(input -> !input.equals(params)).toList());
    }

    /** @param wells the depth unit of the well that this is a further run of */
    private ProjectWell readLog(Path path, Optional<DepthUnit> wells, Recipe recorded) throws IOException {
        if (FileKind.extension(path).equals("poreline")) {
            throw new InvalidInputException(path.getFileName() + ": A project must be the first file.");
        }
        ReadOptions options = recorded.fill(given(path));
        LogFile file = LogFiles.read(path, options);
        Function<String, List<Integer>> numbers =
                list -> Stream.of(list.split(",", -1)).map(Integer::valueOf).toList();
        List<Integer> chosen = wells.isEmpty() && !logs.isEmpty()
                ? logs
                : recorded.parsed(Recipe.Choice.LOG, numbers)
                        .or(() -> recorded.parsed(Recipe.Choice.FRAMES, numbers))
                        .orElse(List.of());
        return wells.map(unit -> Logs.toRun(path, file, chosen, unit))
                .orElseGet(() -> Logs.toWell(path, file, chosen))
                .withRecipe(recipe -> recipe.with(options));
    }

    private int chosenWell(Project project, Path file) {
        List<String> names =
                project.wells().stream().map(well -> well.well().name()).toList();
        if (names.isEmpty()) {
            throw new InvalidInputException(file.getFileName() + " holds no well.");
        }
        if (wellName == null
                || (names.size() == 1
                        && (tops != null || !cores.isEmpty() || !datasets().isEmpty()))) {
            if (names.size() > 1) {
                warn("The project holds " + String.join(", ", names) + ". This is the first; choose with --well.");
            }
            return 0;
        }
        return WellNames.match(wellName, names)
                .map(names::indexOf)
                .orElseThrow(() -> new InvalidInputException(
                        file.getFileName() + " has no well " + wellName + ", only " + String.join(", ", names) + "."));
    }

    private void warn(String sentence) {
        spec.commandLine().getErr().println("Warning: " + sentence);
    }
}
