package org.poreline.app.window.field;

import java.util.List;
import org.poreline.app.field.BorrowedCalibrations;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;

/** Offers to borrow again when a well that has lent its calibration is changed. */
public final class BorrowedCalibrationWatch {
    private final Workbench workbench;
    private final Background background = new Background();
    private List<ProjectWell> checked = List.of();

    private BorrowedCalibrationWatch(Workbench workbench) {
        this.workbench = workbench;
    }

    public static void start(Workbench workbench) {
        BorrowedCalibrationWatch watch = new BorrowedCalibrationWatch(workbench);
        workbench.sessionProperty().addListener((property, old, session) -> watch.check());
    }

    private void check() {
        Project project = workbench.project();
        List<ProjectWell> lenders = BorrowedCalibrations.lenders(project);
        if (lenders.equals(checked)) {
            return;
        }
        checked = lenders;
        background.replace(
                () -> BorrowedCalibrations.changed(project, lenders, workbench.results()::of),
                changed -> {
                    if (!changed.isEmpty()) {
                        workbench.offer(BorrowedCalibrations.describe(changed), "Borrow again", this::renew);
                    }
                },
                workbench::refuse);
    }

    // The offer may have stood through further edits, so the calibrations are read afresh.
    private void renew() {
        Project project = workbench.project();
        background.replace(
                () -> BorrowedCalibrations.changed(
                        project, BorrowedCalibrations.lenders(project), workbench.results()::of),
                changed -> workbench.editProject(
                        "Borrow the calibration again", now -> BorrowedCalibrations.renewed(now, changed)),
                workbench::refuse);
    }
}
