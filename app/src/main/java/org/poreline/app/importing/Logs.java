package org.poreline.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.poreline.app.json.JsonFields;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.app.project.SourceFile;
import org.poreline.logs.Column;
import org.poreline.logs.Finding;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.WellNames;
import org.poreline.merging.Merge;
import org.poreline.path.internal.Headers;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Well;

/** Makes wells of logs. */
public final class Logs {
    private Logs() {}

    /** One of a file's logs by its number from 1, as people count them; the main log for 0. */
    public static Log choose(Path path, LogFile file, int number) {
        if (number < 0 || number > file.logs().size()) {
            throw new InvalidInputException(path.getFileName() + " has "
                    + (file.logs().size() == 1
                            ? "one log"
                            : "logs 1 to " + file.logs().size()) + ", and no log "
                    + number + ".");
        }
        return number == 0 ? file.mainLog() : file.logs().get(number - 1);
    }

    /** The well of one of a file's logs, with any tops and core that the file holds as well. */
    public static ProjectWell toWell(Path path, LogFile file, Log log) {
        Remarks remarks = new Remarks(path, file);
        ProjectWell well = read(file, log, remarks);
        int number = file.logs().indexOf(log) + 1;
        return well.withSource(remarks.source("", log.header())
                .withRecipe(Recipe.of(Recipe.Role.LOG)
                        .with(Recipe.Choice.LOG, file.logs().size() > 1 ? String.valueOf(number) : "")));
    }

    /** The well alone, for a look at its curves; what importing would add to the file's findings goes to the consumer. */
    public static Well preview(Path path, LogFile file, Log log, Consumer<Finding> added) {
        Remarks remarks = new Remarks(path, file);
        Well well = well(file, log, remarks);
        remarks.added().forEach(added);
        return well;
    }

    private static ProjectWell read(LogFile file, Log log, Remarks remarks) {
        ProjectWell well = Tops.addEmbedded(ProjectWell.of(well(file, log, remarks)), file.tops(), remarks);
        return Cores.add(well, file.tables(), remarks);
    }

    private static Well well(LogFile file, Log log, Remarks remarks) {
        if (file.logs().size() > 1) {
            remarks.note("The file holds " + file.logs().size() + " logs. This is number "
                    + (file.logs().indexOf(log) + 1) + ", " + log.name() + ".");
        }
        DepthColumn depth = new DepthColumn(log, remarks);
        List<Curve> curves = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (Column column : log.columns()) {
            if (column.isText()) {
                texts.add(column.name());
            } else if (!column.name().equals(depth.column.name())) {
                curves.add(Curve.of(
                        column.name(),
                        column.unit(),
                        column.description(),
                        Series.wrap(depth.arrange(column.numbers()))));
            }
        }
        if (!texts.isEmpty()) {
            remarks.warn("Columns of text are not curves and were left out: " + String.join(", ", texts) + ".");
        }
        if (curves.isEmpty()) {
            throw remarks.refusal("The log has depths but no curve of numbers.");
        }
        if (log.well().isBlank()) {
            remarks.note("The file names no well, so the well is named after the file.");
        }
        return Headers.describe(
                Well.of(log.well().isBlank() ? remarks.stem() : log.well(), depth.axis, curves),
                SourceFile.items(log.header()),
                remarks::note,
                remarks::warn);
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
