package org.poreline.app.project;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.poreline.app.layout.PanelSetup;

/** Wells, the history of changes to them, and their correlation panel. Immutable; projects share their curves. */
public record Project(List<ProjectWell> wells, List<Change> history, PanelSetup panel, ReportSettings reports) {
    public static final Project EMPTY = new Project(List.of(), List.of(), PanelSetup.DEFAULTS, ReportSettings.NONE);

    public Project {
        wells = List.copyOf(wells);
        history = List.copyOf(history);
    }

    public static Project of(ProjectWell well) {
        return EMPTY.withWellAdded(well);
    }

    public Project withWell(int index, ProjectWell well) {
        List<ProjectWell> all = new ArrayList<>(wells);
        all.set(index, well);
        return new Project(all, history, panel, reports);
    }

    public Project withWellAdded(ProjectWell well) {
        List<ProjectWell> all = new ArrayList<>(wells);
        all.add(well);
        return new Project(all, history, panel, reports);
    }

    public Project withoutWell(int index) {
        List<ProjectWell> all = new ArrayList<>(wells);
        all.remove(index);
        return new Project(all, history, panel.withoutProjectWell(index), reports);
    }

    public Project withPanel(PanelSetup newPanel) {
        return new Project(wells, history, newPanel, reports);
    }

    public Project withReports(ReportSettings settings) {
        return new Project(wells, history, panel, settings);
    }

    /** Notes in the history, at the present time, what was done to a well. */
    public Project withChange(String wellName, String description, Change.Kind kind) {
        List<Change> all = new ArrayList<>(history);
        all.add(new Change(Instant.now().truncatedTo(ChronoUnit.SECONDS), wellName, description, kind));
        return new Project(wells, all, panel, reports);
    }
}
