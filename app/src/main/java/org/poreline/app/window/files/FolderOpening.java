package org.poreline.app.window.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.poreline.app.Failures;
import org.poreline.app.importing.CurveNames;
import org.poreline.app.importing.FolderListing;
import org.poreline.app.importing.Grouping;
import org.poreline.app.project.Change;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tracks.DefaultTraceStyle;
import org.poreline.app.window.controls.Controls;
import org.poreline.app.window.controls.Dialogs;
import org.poreline.app.window.state.Workbench;
import org.poreline.engine.Engine;
import org.poreline.logs.Finding;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.WellNames;

/** Opens a folder: groups its files into wells, lets the user correct that, and adds the wells to the project. */
final class FolderOpening {
    private record Opened(List<ProjectWell> wells, List<List<String>> failures) {}

    private final Jobs jobs;
    private final Workbench workbench;
    private final Saving saving;

    FolderOpening(Jobs jobs, Saving saving) {
        this.jobs = jobs;
        this.saving = saving;
        workbench = jobs.workbench();
    }

    /** At least one of the paths is a folder. The others are files that were dropped with it. */
    void open(List<Path> chosen) {
        Path first = chosen.stream()
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow()
                .toAbsolutePath()
                .normalize();
        Path folder = chosen.size() == 1 ? first : Objects.requireNonNullElse(first.getParent(), first);
        String name = Objects.toString(folder.getFileName(), folder.toString());
        List<Path> paths =
                chosen.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        jobs.run(
                "Looking at the files in " + name,
                options -> Grouping.of(folder, FolderListing.of(paths, List.of()), options),
                grouping -> {
                    if (grouping.files().isEmpty()) {
                        workbench.refuse("The folder " + name + " is empty.");
                    } else {
                        GroupingDialog.ask(jobs, name, withoutOpenWells(grouping), confirmed -> read(name, confirmed));
                    }
                });
    }

    private Grouping withoutOpenWells(Grouping grouping) {
        Grouping rest = grouping;
        for (String well : grouping.wells()) {
            if (workbench.project().wells().stream()
                    .anyMatch(open -> WellNames.same(open.well().name(), well))) {
                rest = rest.without(well, "The well " + well + " is open already.");
            }
        }
        return rest;
    }

    private void read(String folder, Grouping grouping) {
        jobs.run("Reading the wells in " + folder, options -> read(grouping, options), opened -> add(folder, opened));
    }

    private static Opened read(Grouping grouping, ReadOptions options) {
        List<String> names = grouping.wells();
        List<List<String>> failures = new CopyOnWriteArrayList<>();
        AtomicInteger count = new AtomicInteger();
        List<ProjectWell> wells = names.parallelStream()
                .filter(name -> !options.cancelled().getAsBoolean())
                .flatMap(name -> {
                    Optional<ProjectWell> well = grouping.open(
                                    name, (file, cause) -> failures.add(List.of(name, grouping.name(file), cause)))
                            .flatMap(read -> readyToShow(read, cause -> failures.add(List.of(name, "", cause))));
                    options.progress().accept((double) count.incrementAndGet() / names.size());
                    return well.stream();
                })
                .toList();
        return new Opened(wells, failures);
    }

    // A well that the engine refuses would take the others with it, since they are added in one step.
    private static Optional<ProjectWell> readyToShow(ProjectWell read, Consumer<String> failed) {
        try {
            ProjectWell well = CurveNames.applyTo(read);
            Engine.interpret(well.well(), well.interpretation());
            return Optional.of(well.withLayout(DefaultTraceStyle.orFirstCurves(well.layout(), well.well())));
        } catch (RuntimeException failure) {
            failed.accept(Failures.sentence(failure));
            return Optional.empty();
        }
    }

    private void add(String folder, Opened opened) {
        int known = workbench.project().wells().size();
        UnaryOperator<Project> adding = project -> {
            Project all = project;
            for (ProjectWell well : opened.wells) {
                all = all.withWellAdded(well);
            }
            return all;
        };
        String description = "Open the folder " + folder;
        if (workbench.project().equals(Project.EMPTY)) {
            saving.load(adding.apply(Project.EMPTY).withChange("", description, Change.Kind.OPEN), Optional.empty());
        } else {
            workbench.editProject(description, adding);
            workbench.whenIdle(() -> workbench.activate(known));
        }
        workbench.whenIdle(() -> report(folder, opened));
    }

    private void report(String folder, Opened opened) {
        int count = opened.wells.size();
        workbench.inform("Opened " + count + (count == 1 ? " well" : " wells") + " from " + folder + ".");
        List<List<String>> rows = new ArrayList<>();
        opened.failures.forEach(row -> rows.add(List.of(row.get(0), row.get(1), "Not used. " + row.get(2))));
        for (ProjectWell well : opened.wells) {
            well.sources()
                    .forEach(source -> source.findings().stream()
                            .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                            .forEach(finding ->
                                    rows.add(List.of(well.well().name(), source.name(), finding.message()))));
        }
        int failed = opened.failures.size();
        int repairs = rows.size() - failed;
        if (!rows.isEmpty()) {
            workbench.offer(
                    ((failed == 0 ? "" : failed + (failed == 1 ? " file" : " files") + " could not be used. ")
                                    + (repairs == 0
                                            ? ""
                                            : "The wells were read with " + repairs
                                                    + (repairs == 1
                                                            ? " repair or assumption."
                                                            : " repairs or assumptions.")))
                            .strip(),
                    "Import report",
                    () -> show(rows));
        }
    }

    private void show(List<List<String>> rows) {
        VBox list = Controls.column();
        rows.stream()
                .collect(Collectors.groupingBy(row -> row.get(0), LinkedHashMap::new, Collectors.toList()))
                .forEach((well, own) -> {
                    list.getChildren().add(Controls.heading(well));
                    own.forEach(row -> list.getChildren()
                            .add(Controls.paragraph((row.get(1).isEmpty() ? "" : row.get(1) + ": ") + row.get(2))));
                });
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        scroll.setId("folder-report");
        scroll.setPrefSize(760, 420);
        scroll.setMinHeight(420);
        Dialogs.show(jobs.owner(), "Import report of the folder", scroll);
    }
}
