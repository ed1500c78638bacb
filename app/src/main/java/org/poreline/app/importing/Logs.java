package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.poreline.app.json.JsonFields;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.app.project.SourceFile;
import org.poreline.logs.Finding;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.Table;
import org.poreline.logs.WellNames;
import org.poreline.merging.Merge;
import org.poreline.well.DepthUnit;
import org.poreline.well.Well;
import org.poreline.well.internal.BasicLog;
import org.poreline.wellio.internal.Frames;
import org.poreline.wellio.internal.LogWells;

/** Makes wells of logs. */
public final class Logs {
    private Logs() {}

    /** The well of one of a file's logs, with any tops and core that the file holds as well. */
    public static ProjectWell toWell(Path path, LogFile file, Log log) {
        return toWell(path, file, List.of(file.logs().indexOf(log) + 1));
    }

    /** The well of the logs with these numbers, merged on depth; of the {@link Frames#usual} ones for none. */
    public static ProjectWell toWell(Path path, LogFile file, List<Integer> numbers) {
        return read(path, file, numbers, Optional.empty());
    }

    /** As {@link #toWell}, for a further run of a well. Depths that state no unit are in that well's. */
    public static ProjectWell toRun(Path path, LogFile file, List<Integer> numbers, DepthUnit wells) {
        return read(path, file, numbers, Optional.of(wells));
    }

    private static ProjectWell read(Path path, LogFile file, List<Integer> numbers, Optional<DepthUnit> wells) {
        List<Integer> chosen = numbers.isEmpty()
                ? Frames.usual(file)
                : numbers.stream()
                        .map(number -> number == 0 ? file.mainIndex() + 1 : number)
                        .distinct()
                        .toList();
        List<Log> logs = chosen.stream()
                .map(number -> LogWells.choose(path, file, number))
                .toList();
        Remarks remarks = new Remarks(path, file);
        Well logged = LogWells.of(file, chosen, wells, remarks);
        ProjectWell well = Tops.addEmbedded(ProjectWell.of(logged), file.tops(), remarks);
        List<Table> cores = file.tables().stream()
                .filter(table -> WellRows.of(table).of(logged, logged.name()).length > 0)
                .toList();
        if (cores.size() < file.tables().size()) {
            remarks.warn("A core table in it is of another well, and was left out.");
        }
        well = Cores.add(well, cores, logged.name(), remarks);
        String choice = file.logs().size() == 1
                ? ""
                : chosen.stream().map(String::valueOf).collect(Collectors.joining(","));
        Log fullest = Collections.max(
                logs,
                Comparator.comparingInt(log -> LogWells.items(log.header()).size()));
        return well.withSource(remarks.source("", fullest.header())
                .withRecipe(Recipe.of(Recipe.Role.LOG)
                        .with(chosen.size() > 1 ? Recipe.Choice.FRAMES : Recipe.Choice.LOG, choice)));
    }

    /** The well alone, for a look at its curves; what importing would add to the file's findings goes to the consumer. */
    public static Well preview(Path path, LogFile file, Log log, Consumer<Finding> added) {
        Remarks remarks = new Remarks(path, file);
        Well well = LogWells.of(log, Optional.empty(), remarks);
        BasicLog.warnings(well).forEach(remarks::warn);
        remarks.added().forEach(added);
        return well;
    }

    /** Adds a run to a well, which keeps its interpretation. */
    public static ProjectWell merge(ProjectWell well, ProjectWell run, Merge.Winner winner) {
        Well first = well.well()
                .withDepthUnit(well.depthUnit())
                .withUnits(well.interpretation().curves().units());
        Merge merge = Merge.of(first, run.well(), winner);
        List<Finding> remarks = new ArrayList<>();
        if (!WellNames.same(first.name(), run.well().name())) {
            remarks.add(new Finding(
                    Finding.Severity.WARNING,
                    0,
                    "Its well is " + run.well().name() + ", but it was merged into " + first.name() + "."));
        }
        merge.remarks().forEach(remark -> remarks.add(new Finding(Finding.Severity.WARNING, 0, remark)));
        ProjectWell merged = well.withWell(merge.well());
        if (well.interpretation().zones().isEmpty()) {
            merged = merged.withInterpretation(well.interpretation()
                    .withZones(run.interpretation()
                            .converted(run.depthUnit(), well.depthUnit())
                            .zones()));
        }
        for (SourceFile source : run.sources()) {
            merged = merged.withSource(source.withFindings(remarks)
                    .withRecipe(source.recipe().with(Recipe.Choice.OVERLAP, JsonFields.word(winner))));
        }
        return merged;
    }
}
