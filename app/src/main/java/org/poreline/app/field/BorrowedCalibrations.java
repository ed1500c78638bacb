package org.poreline.app.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.method.Result;
import org.poreline.well.InvalidInputException;

/**
 * Keeps borrowed calibrations in step with the wells that lent them. A new pick changes a calibration, and so does a new m,
 * which changes the Rw that the pick gives.
 */
public final class BorrowedCalibrations {
    private BorrowedCalibrations() {}

    /** The wells from which other wells of the project have borrowed. */
    public static List<ProjectWell> lenders(Project project) {
        Set<String> names = project.wells().stream()
                .flatMap(well -> BorrowedCalibration.lenderOf(well.interpretation()).stream()
                        .filter(name -> !name.equals(well.well().name())))
                .collect(Collectors.toSet());
        return project.wells().stream()
                .filter(well -> names.contains(well.well().name()))
                .toList();
    }

    /** What these wells lend now, where that is not what their borrowers hold. This runs the engine. */
    public static List<BorrowedCalibration> changed(
            Project project, List<ProjectWell> lenders, Function<ProjectWell, Result> results) {
        List<BorrowedCalibration> changed = new ArrayList<>();
        for (ProjectWell lender : lenders) {
            try {
                BorrowedCalibration loan = BorrowedCalibration.of(results.apply(lender));
                if (!renewed(project, List.of(loan)).equals(project)) {
                    changed.add(loan);
                }
            } catch (InvalidInputException nothingToLend) {
                // Its pick is gone, so the borrowers keep the last calibration that it had.
            }
        }
        return changed;
    }

    /** With each of these in the wells that had borrowed an earlier one from the same well. */
    public static Project renewed(Project project, List<BorrowedCalibration> loans) {
        Project all = project;
        for (BorrowedCalibration loan : loans) {
            all = all.withInterpretations(
                    any -> true,
                    own -> BorrowedCalibration.lenderOf(own).equals(Optional.of(loan.lender()))
                            ? loan.lendTo(own, BorrowedCalibration.hasWater(own))
                            : own);
        }
        return all;
    }

    /** A sentence that says whose calibration has changed. */
    public static String describe(List<BorrowedCalibration> changed) {
        return "The calibration of "
                + changed.stream().map(BorrowedCalibration::lender).collect(Collectors.joining(" and "))
                + " has changed since other wells borrowed it.";
    }
}
