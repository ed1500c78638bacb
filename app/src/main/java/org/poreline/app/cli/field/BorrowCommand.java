package org.poreline.app.cli.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.cli.Findings;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.field.FieldSettingTables;
import org.poreline.engine.Engine;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lends one well's water calibration to other wells of a project. */
@Command(
        description = "Give the wells that have no water leg the calibration of a well that has one.",
        sortOptions = false)
public final class BorrowCommand extends ProjectEditCommand {
    @Option(
            names = "--from",
            paramLabel = "WELL",
            description = "The well with the water pick. Without it, the calibrations are only listed.")
    private @Nullable String lender;

    @Option(
            names = "--well",
            paramLabel = "NAME",
            description = "A well that borrows; repeatable (default: each that has no calibration).")
    private List<String> wells = new ArrayList<>();

    @Option(names = "--without-rw", description = "Borrow the calibration of the sonic logs, but not Rw.")
    private boolean isWithoutWater;

    @Option(names = "--remove", description = "Take the borrowed calibration away again.")
    private boolean isRemoving;

    @Override
    String description() {
        return isRemoving
                ? "Remove borrowed calibrations from the command line"
                : "Borrow the calibration of " + lender + " from the command line";
    }

    @Override
    Project edit(Project project, Findings findings) {
        if (isRemoving && lender != null) {
            throw wrongUsage("Give --from or --remove, not both.");
        }
        Project all = project;
        if (isRemoving) {
            IntPredicate isChosen = wells(project, wells, any -> true);
            all = project.withInterpretations(
                    index -> isChosen.test(index)
                            && BorrowedCalibration.lenderOf(
                                            project.wells().get(index).interpretation())
                                    .isPresent(),
                    BorrowedCalibration::returnedBy);
        } else if (lender != null) {
            int from = well(project, lender);
            ProjectWell well = project.wells().get(from);
            BorrowedCalibration loan = BorrowedCalibration.of(Engine.interpret(well.well(), well.interpretation()));
            IntPredicate isChosen = wells(
                    project,
                    wells,
                    index -> BorrowedCalibration.isNeededBy(
                            project.wells().get(index).interpretation()));
            if (isChosen.test(from)) {
                throw new InvalidInputException(loan.lender() + " cannot borrow from itself.");
            }
            all = project.withInterpretations(isChosen, own -> loan.lendTo(own, !isWithoutWater));
            findings.notes(List.of(
                    IntStream.range(0, project.wells().size()).noneMatch(isChosen)
                            ? "Each well has a calibration already. To replace one, name it with --well."
                            : "The calibration is that of the water pick " + loan.pick() + " "
                                    + well.depthUnit().symbol() + " in " + loan.lender() + ". "
                                    + BorrowedCalibration.DOUBT));
        }
        findings.table("wells", FieldSettingTables.calibrations(all));
        return all;
    }
}
