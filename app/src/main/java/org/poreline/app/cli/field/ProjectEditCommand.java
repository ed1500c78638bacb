package org.poreline.app.cli.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.poreline.app.cli.Findings;
import org.poreline.app.cli.FindingsCommand;
import org.poreline.app.cli.ProjectOutput;
import org.poreline.app.field.BorrowedCalibrations;
import org.poreline.app.field.WellResults;
import org.poreline.app.importing.FileKind;
import org.poreline.app.project.Change;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.engine.Engine;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.field.internal.ZoneOrder;
import org.poreline.logs.WellNames;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that shows a change to the wells of a project, and makes it if it is told where to save. */
abstract class ProjectEditCommand extends FindingsCommand {
    @Parameters(paramLabel = "PROJECT", description = "A .poreline project.")
    private Path file = Path.of("");

    @Option(
            names = "--save",
            paramLabel = "FILE",
            order = 90,
            description = "The changed project; it may be PROJECT itself.")
    private @Nullable Path save;

    @Option(
            names = "--force",
            order = 91,
            description = "Save even over a project that another program has just saved.")
    private boolean force;

    /** The changed project. What is to be printed goes into the findings. */
    abstract Project edit(Project project, Findings findings) throws IOException;

    /** For the project's history. */
    abstract String description();

    @Override
    protected final Findings find() throws IOException {
        if (save != null && !FileKind.extension(save).equals("poreline")) {
            throw wrongUsage("The name after --save must end in .poreline.");
        }
        if (!FileKind.extension(file).equals("poreline")) {
            throw new InvalidInputException(
                    file + " is not a project. Make one of a folder with batch --group --save.");
        }
        Optional<ProjectOutput> output = Optional.ofNullable(save).map(ProjectOutput::of);
        Project before = ProjectFile.read(file);
        Findings findings = new Findings();
        Project after = edit(before, findings);
        List<BorrowedCalibration> changed =
                BorrowedCalibrations.changed(after, BorrowedCalibrations.lenders(after), new WellResults()::of);
        if (!changed.isEmpty()) {
            after = BorrowedCalibrations.renewed(after, changed);
            findings.notes(List.of(BorrowedCalibrations.describe(changed) + " They borrow it again."));
        }
        for (int index = 0; index < after.wells().size(); index++) {
            if (!after.wells().get(index).equals(before.wells().get(index))) {
                check(after.wells().get(index));
            }
        }
        if (output.isEmpty()) {
            return findings.notes(
                    List.of(after.equals(before) ? "" : "Nothing was saved. To keep this change, add --save FILE."));
        }
        output.get().write(after.withChange("", description(), Change.Kind.SCRIPT), force, this::warn);
        return findings.notes(List.of("Wrote " + save));
    }

    private static void check(ProjectWell well) {
        try {
            Engine.interpret(well.well(), well.interpretation());
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(well.well().name() + ": " + refusal.getMessage());
        }
    }

    /** The place of the well of that name. */
    static int well(Project project, String name) {
        List<String> names =
                project.wells().stream().map(well -> well.well().name()).toList();
        return WellNames.match(name, names)
                .map(names::indexOf)
                .orElseThrow(() -> new InvalidInputException(
                        "The project has no well " + name + ", only " + String.join(", ", names) + "."));
    }

    /** The named wells, or the usual ones if none is named. */
    static IntPredicate wells(Project project, List<String> names, IntPredicate usual) {
        List<Integer> named = names.stream().map(name -> well(project, name)).toList();
        return named.isEmpty() ? usual : named::contains;
    }

    /** The project's own spelling of a zone's name. */
    static String zone(Project project, String name) {
        return FieldEdits.zone(
                ZoneOrder.ofWells(project.wells().stream()
                        .map(ProjectWell::interpretation)
                        .toList()),
                name);
    }
}
