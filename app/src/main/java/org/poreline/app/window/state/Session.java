package org.poreline.app.window.state;

import java.util.Optional;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.method.Result;

/** A project, which of its wells is shown, and that well's result. The three always belong together. */
public record Session(Project project, int active, Optional<Result> result) {
    public Optional<ProjectWell> well() {
        return active < project.wells().size() ? Optional.of(project.wells().get(active)) : Optional.empty();
    }
}
