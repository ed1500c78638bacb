package org.poreline.app.window.files;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.poreline.app.AppHome;
import org.poreline.app.project.Change;
import org.poreline.app.project.EarlierProject;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectFile;
import org.poreline.app.project.Revision;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.controls.Dialogs.Choice;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.state.RecentFiles;
import org.poreline.app.window.state.Workbench;

/** Knows which file the open work belongs to and whether it is saved, and sees that unsaved work is never lost. */
public final class Saving {
    static final ExtensionFilter PROJECTS = new ExtensionFilter("Poreline project", "*.poreline");
    private static final Duration AUTOSAVE_DELAY = Duration.seconds(2);

    private final Workbench workbench;
    private final Stage stage;
    private final Jobs jobs;
    private final RecentFiles recent = RecentFiles.ofWellsAndProjects();
    private final Autosave autosave;
    private final PauseTransition autosaveTimer = new PauseTransition(AUTOSAVE_DELAY);
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Poreline");
    private Optional<Path> file = Optional.empty();
    private Revision revision = Revision.NONE;
    private Project saved = Project.EMPTY;
    private Project autosaved = Project.EMPTY;

    public Saving(Workbench workbench, Stage stage) {
        this.workbench = workbench;
        this.stage = stage;
        jobs = new Jobs(workbench, stage);
        autosave = new Autosave(AppHome.folder(), reason -> Platform.runLater(() -> workbench.refuse(reason)));
        autosaveTimer.setOnFinished(event -> autosave());
        workbench.sessionProperty().addListener((property, old, session) -> changed());
        stage.addEventHandler(WindowEvent.WINDOW_CLOSE_REQUEST, event -> {
            event.consume();
            quit();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            autosaveTimer.stop();
            autosave();
            autosave.close();
        });
    }

    /** The window's title: the well, the project's file, and a star for unsaved work. */
    public ReadOnlyStringProperty titleProperty() {
        return title.getReadOnlyProperty();
    }

    // Logs that were only opened are still in their files, so there is nothing to lose yet.
    boolean isModified() {
        Project project = workbench.project();
        return !project.equals(saved)
                && (file.isPresent()
                        || project.history().stream().anyMatch(change -> change.kind() != Change.Kind.OPEN));
    }

    private void changed() {
        title.set((isModified() ? "* " : "")
                + workbench.well().map(well -> well.well().name() + " - ").orElse("")
                + file.map(path -> path.getFileName() + " - ").orElse("") + "Poreline");
        autosaveTimer.play();
    }

    private void autosave() {
        if (!isModified()) {
            autosave.clear();
            autosaved = Project.EMPTY;
        } else if (!workbench.project().equals(autosaved)) {
            autosaved = workbench.project();
            autosave.keep(autosaved, file.map(path -> new Autosave.Origin(path, revision)));
        }
    }

    /** Replaces all that is open. Ask {@link #afterAsking} first. */
    void load(Project project, Optional<Path> from) {
        file = from;
        revision = from.map(Revision::of).orElse(Revision.NONE);
        saved = project;
        from.ifPresent(recent::add);
        workbench.load(project);
    }

    public void save() {
        save(() -> {});
    }

    private void save(Runnable then) {
        file.ifPresentOrElse(path -> write(path, then), () -> saveAs(then));
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    private void saveAs(Runnable then) {
        String name = file.map(path -> String.valueOf(path.getFileName()))
                .orElse(workbench.well().map(well -> well.well().name()).orElse("project") + ".poreline");
        FileDialogs.get().save(stage, "Save project", name, PROJECTS).ifPresent(path -> write(path, then));
    }

    private void write(Path path, Runnable then) {
        boolean isOwn = file.filter(own -> own.toAbsolutePath()
                        .normalize()
                        .equals(path.toAbsolutePath().normalize()))
                .isPresent();
        if (!isOwn || !revision.isOutdatedIn(path)) {
            write(path, false, then);
            return;
        }
        Dialogs.choose(
                stage,
                "The project has changed",
                path.getFileName()
                        + " has been saved by another window or a script since you opened or saved it. If you replace it, their version is kept as a copy beside it.",
                new Choice("Cancel", () -> {}),
                new Choice("Save as…", () -> saveAs(then)),
                new Choice("Replace", () -> write(path, true, then)));
    }

    private void write(Path path, boolean keepsEarlier, Runnable then) {
        record Written(Revision revision, Optional<Path> earlier) {}
        Project project = workbench.project();
        jobs.run(
                "Saving " + path.getFileName(),
                options -> {
                    Optional<Path> earlier = keepsEarlier ? Optional.of(EarlierProject.keep(path)) : Optional.empty();
                    ProjectFile.write(project, path);
                    recent.add(path);
                    return new Written(Revision.of(path), earlier);
                },
                written -> {
                    file = Optional.of(path);
                    revision = written.revision();
                    saved = project;
                    changed();
                    workbench.inform("Saved " + path
                            + written.earlier()
                                    .map(copy -> ". The other version is kept as " + copy.getFileName() + ".")
                                    .orElse(""));
                    then.run();
                },
                reason -> workbench.refuse(reason + " Your work is still open; try Save as."));
    }

    /** Does something that drops the open work, once that is saved or the user has given it up. */
    void afterAsking(Runnable action) {
        if (!isModified()) {
            action.run();
            return;
        }
        Dialogs.choose(
                stage,
                "Unsaved work",
                "Save the changes to "
                        + file.map(path -> String.valueOf(path.getFileName())).orElse("this project") + "?",
                new Choice("Cancel", () -> {}),
                new Choice("Save", () -> save(action)),
                new Choice("Discard", action));
    }

    public void closeProject() {
        afterAsking(() -> load(Project.EMPTY, Optional.empty()));
    }

    public void quit() {
        afterAsking(() -> {
            saved = workbench.project();
            stage.hide();
        });
    }

    /** Offers back the work that a crash left behind, and then goes on. */
    public void offerRecovery(Runnable then) {
        offer(autosave.abandoned(), then);
    }

    private void offer(List<Path> copies, Runnable then) {
        if (copies.isEmpty()) {
            then.run();
            return;
        }
        Path copy = copies.get(0);
        Runnable next = () -> offer(copies.subList(1, copies.size()), then);
        Choice discard = new Choice("Discard", () -> {
            autosave.discard(copy);
            next.run();
        });
        jobs.run(
                "Reading unsaved work",
                options -> ProjectFile.read(copy),
                project -> Dialogs.choose(
                        stage,
                        "Recover unsaved work",
                        "Poreline was closed with unsaved work on " + describe(project, copy) + ".",
                        new Choice("Not now", next),
                        new Choice("Recover", () -> {
                            Optional<Autosave.Origin> origin = Autosave.originOf(copy);
                            load(project, origin.map(Autosave.Origin::file));
                            revision = origin.map(Autosave.Origin::revision).orElse(Revision.NONE);
                            saved = Project.EMPTY;
                            autosaved = project;
                            autosave.adopt(project, origin, copy);
                            then.run();
                        }),
                        discard),
                reason -> Dialogs.choose(
                        stage,
                        "Recover unsaved work",
                        "Unsaved work in " + copy.getParent() + " cannot be read. " + reason,
                        new Choice("Not now", next),
                        discard));
    }

    private static String describe(Project project, Path copy) {
        return project.wells().stream().map(well -> well.well().name()).collect(Collectors.joining(", "))
                + ", last changed "
                + DateTimeFormatter.ofPattern("d MMM yyyy 'at' HH:mm", Locale.ENGLISH)
                        .withZone(ZoneId.systemDefault())
                        .format(Instant.ofEpochMilli(copy.toFile().lastModified()));
    }
}
