package org.poreline.app.window.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectArchive;
import org.poreline.app.project.ProjectArchive.DamagedWell;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.window.state.Background;
import org.poreline.app.window.state.Workbench;

/** Opens a project. Of a large one the first well is shown at once, and the others are read behind it. */
final class ProjectOpening {
    // A smaller project is read whole in less time than the window takes to draw a well.
    private static final long SMALL_BYTES = 2 << 20;
    private static final Duration AFTER_FIRST_WELL = Duration.seconds(1);

    private final Jobs jobs;
    private final Workbench workbench;
    private final Saving saving;

    ProjectOpening(Jobs jobs, Saving saving) {
        this.jobs = jobs;
        this.saving = saving;
        workbench = jobs.workbench();
    }

    void open(Path path, Runnable next) {
        // Read first, so that a damaged file leaves the open work alone; and again if that work was just saved over it.
        long stamp = path.toFile().lastModified();
        boolean isWhole = saving.isModified() || path.toFile().length() < SMALL_BYTES;
        jobs.run(
                "Opening " + path.getFileName(),
                options -> isWhole ? ProjectFile.readWhole(path) : withFirstWell(ProjectArchive.open(path)),
                archive -> saving.afterAsking(() -> {
                    if (path.toFile().lastModified() != stamp) {
                        open(path, next);
                    } else {
                        saving.load(archive.project(), Optional.of(path));
                        workbench.whenIdle(() -> readRestSoon(archive));
                        workbench.whenIdle(next);
                    }
                }));
    }

    private static ProjectArchive withFirstWell(ProjectArchive archive) {
        archive.project().wells().stream()
                .limit(1)
                .forEach(first -> first.well().mapping());
        return archive;
    }

    private void readRestSoon(ProjectArchive archive) {
        PauseTransition pause = new PauseTransition(AFTER_FIRST_WELL);
        pause.setOnFinished(event -> new Background().replace(archive::readRest, this::report, workbench::refuse));
        pause.play();
    }

    private void report(List<DamagedWell> damaged) {
        Predicate<ProjectWell> isDamaged =
                open -> damaged.stream().anyMatch(one -> one.well().equals(open.well()));
        List<String> names = workbench.project().wells().stream()
                .filter(isDamaged)
                .map(open -> open.well().name())
                .toList();
        if (!names.isEmpty()) {
            workbench.offer(
                    "The logs of " + String.join(", ", names)
                            + " cannot be read, and the project cannot be saved with them. "
                            + damaged.get(0).reason(),
                    "Remove from the project",
                    () -> workbench.editProject("Remove the damaged wells", project -> {
                        Project rest = project;
                        for (int index = project.wells().size() - 1; index >= 0; index--) {
                            rest = isDamaged.test(project.wells().get(index)) ? rest.withoutWell(index) : rest;
                        }
                        return rest;
                    }));
        }
    }
}
