package org.poreline.app.window.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.stage.FileChooser.ExtensionFilter;
import javafx.stage.Window;
import org.poreline.app.importing.CurveNames;
import org.poreline.app.importing.FileKind;
import org.poreline.app.importing.Logs;
import org.poreline.app.importing.TableKind;
import org.poreline.app.project.ParameterFile;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.project.Recipe;
import org.poreline.app.project.SourceFile;
import org.poreline.app.tracks.DefaultTraceStyle;
import org.poreline.app.window.controls.FileDialogs;
import org.poreline.app.window.state.RecentFiles;
import org.poreline.app.window.state.Workbench;
import org.poreline.datasets.internal.DataKind;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFile;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.WellNames;
import org.poreline.merging.Merge;
import org.poreline.well.DepthUnit;

/** Opens whatever the user chooses or drops: logs, runs, surveys, tops, core, parameters and projects. */
public final class Opening {
    private static final ExtensionFilter ANY = new ExtensionFilter("All files", "*.*", "*");
    private static final ExtensionFilter KNOWN = filter(
            "Logs, surveys, tops, core and projects",
            "las",
            "dev",
            "dlis",
            "lis",
            "lti",
            "tif",
            "json",
            "csv",
            "tsv",
            "txt",
            "xlsx",
            "xls",
            "poreline");
    private static final ExtensionFilter TABLES = filter("Tables", "csv", "tsv", "txt", "xlsx", "xls", "las");
    private static final ExtensionFilter RECORDS =
            filter("Parameter files and exports", "json", "las", "csv", "xlsx", "pdf", "svg", "png");

    private final Workbench workbench;
    private final Window owner;
    private final Saving saving;
    private final Runnable showBasicLogs;
    private final Jobs jobs;
    private final RecentFiles recent = RecentFiles.ofWellsAndProjects();

    public Opening(Workbench workbench, Window owner, Saving saving, Runnable showBasicLogs) {
        this.showBasicLogs = showBasicLogs;
        this.workbench = workbench;
        this.owner = owner;
        this.saving = saving;
        jobs = new Jobs(workbench, owner);
    }

    // Operators' files are often named in capitals, and GTK's filters mind case.
    private static ExtensionFilter filter(String name, String... extensions) {
        return new ExtensionFilter(
                name,
                Stream.of(extensions)
                        .flatMap(end -> Stream.of("*." + end, "*." + end.toUpperCase(Locale.ROOT)))
                        .toList());
    }

    public List<Path> recentFiles() {
        return recent.list();
    }

    public void chooseAndOpen() {
        open(FileDialogs.get().open(owner, "Open", KNOWN, ANY));
    }

    public void chooseFolder() {
        FileDialogs.get().folder(owner, "Open a folder of wells").ifPresent(folder -> open(List.of(folder)));
    }

    public void chooseRun() {
        first("Merge a run", KNOWN)
                .ifPresent(path -> table(path, true, () -> {}).start(TableKind.LOG));
    }

    public void chooseSurvey() {
        FileDialogs.get().open(owner, "Import a survey", ANY, TABLES).stream()
                .findFirst()
                .ifPresent(path -> table(path, false, () -> {}).start(TableKind.SURVEY));
    }

    public void chooseData(DataKind kind) {
        choose(TableKind.of(kind));
    }

    public void chooseTops() {
        choose(TableKind.TOPS);
    }

    public void chooseCore() {
        choose(TableKind.CORE);
    }

    private void choose(TableKind kind) {
        first("Import " + kind.label().toLowerCase(Locale.ROOT), TABLES)
                .ifPresent(path -> table(path, false, () -> {}).start(kind));
    }

    public void chooseAndNameColumns() {
        first("Import a table", TABLES)
                .ifPresent(path -> table(path, false, () -> {})
                        .startByNaming(workbench.well().isPresent() ? TableKind.TOPS : TableKind.LOG));
    }

    public void showBasicLogs() {
        showBasicLogs.run();
    }

    public void chooseParameters() {
        first("Load parameters", RECORDS).ifPresent(path -> openParameters(path, () -> {}));
    }

    private Optional<Path> first(String title, ExtensionFilter kind) {
        return FileDialogs.get().open(owner, title, kind, ANY).stream().findFirst();
    }

    public void openDemo() {
        saving.afterAsking(() -> jobs.run(
                "Making the demo well",
                options -> Project.of(ProjectWell.demo()),
                demo -> saving.load(demo, Optional.empty())));
    }

    /** Opens files one after another, the wells before what belongs to them. With a folder, all are grouped into wells. */
    public void open(List<Path> files) {
        if (files.stream().anyMatch(Files::isDirectory)) {
            new FolderOpening(jobs, saving).open(files);
        } else if (!files.isEmpty()) {
            jobs.run(
                    "Looking at the files",
                    options -> files.stream()
                            .map(path -> Map.entry(path, FileKind.of(path)))
                            .sorted(Map.Entry.comparingByValue(Comparator.naturalOrder()))
                            .toList(),
                    this::openInTurn);
        }
    }

    /** As {@link #open(List)}, for the files that Poreline is started on. */
    public void open(ReadAhead first) {
        jobs.run(
                "Looking at the files",
                options -> first.well().map(well -> readied(first.files().get(0), well, ReadOptions.DEFAULT)),
                read -> read.ifPresentOrElse(well -> place(well, false, () -> {}), () -> open(first.files())));
    }

    private void openInTurn(List<Map.Entry<Path, FileKind>> files) {
        if (files.isEmpty()) {
            return;
        }
        Path path = files.get(0).getKey();
        FileKind kind = files.get(0).getValue();
        Runnable next = () -> openInTurn(files.subList(1, files.size()));
        if (kind != FileKind.PROJECT && kind != FileKind.LOG && workbench.well().isEmpty()) {
            workbench.refuse(path.getFileName() + " holds " + (kind == FileKind.SURVEY ? "a " : "")
                    + kind.name().toLowerCase(Locale.ROOT) + ", not logs. Open the well's log first.");
            return;
        }
        switch (kind) {
            case PROJECT -> new ProjectOpening(jobs, saving).open(path, next);
            case LOG -> table(path, false, next).start(TableKind.LOG);
            case SURVEY -> table(path, false, next).start(TableKind.SURVEY);
            case TOPS -> table(path, false, next).start(TableKind.TOPS);
            case CORE -> table(path, false, next).start(TableKind.CORE);
            case PRESSURES -> table(path, false, next).start(TableKind.of(DataKind.PRESSURES));
            case PARAMETERS -> openParameters(path, next);
        }
    }

    private TableImport table(Path path, boolean isRun, Runnable next) {
        return new TableImport(
                jobs,
                path,
                (kind, file, choices, listedAs) -> {
                    if (kind.equals(TableKind.LOG)) {
                        ImportQuestions.whichLogs(
                                owner, path, file, numbers -> importLog(path, file, numbers, choices, isRun, next));
                    } else {
                        Consumer<TableKind.Adder> add = adder -> change(
                                "Import " + kind.label().toLowerCase(Locale.ROOT) + " from " + path.getFileName(),
                                well -> adder.add(well, path, file, listedAs)
                                        .withRecipe(recipe -> recipe.with(choices)),
                                next);
                        if (kind.equals(TableKind.TOPS)) {
                            ImportQuestions.mergeOrReplaceZones(
                                    owner, workbench.well().orElseThrow(), path, add, next);
                        } else {
                            add.accept(kind.adder());
                        }
                    }
                },
                next);
    }

    private void importLog(
            Path path, LogFile file, List<Integer> numbers, ReadOptions choices, boolean isRun, Runnable next) {
        Optional<DepthUnit> wells = workbench.well().filter(any -> isRun).map(ProjectWell::depthUnit);
        jobs.run(
                "Importing " + path.getFileName(),
                options -> readied(
                        path,
                        wells.map(unit -> Logs.toRun(path, file, numbers, unit))
                                .orElseGet(() -> Logs.toWell(path, file, numbers)),
                        choices),
                well -> place(well, isRun, next),
                reason -> {
                    workbench.refuse(reason);
                    next.run();
                });
    }

    private ProjectWell readied(Path path, ProjectWell read, ReadOptions choices) {
        recent.add(path);
        return read.withRecipe(recipe -> recipe.with(choices))
                .withLayout(DefaultTraceStyle.orFirstCurves(read.layout(), read.well()));
    }

    private void place(ProjectWell opened, boolean isRun, Runnable next) {
        Runnable add = () -> {
            ProjectWell named = CurveNames.applyTo(opened);
            workbench.addWell(named);
            workbench.whenIdle(() -> report(named.sources().get(0), next));
        };
        List<ProjectWell> wells = workbench.project().wells();
        Optional<ProjectWell> target = isRun
                ? workbench.well()
                : wells.stream()
                        .filter(well ->
                                WellNames.same(well.well().name(), opened.well().name()))
                        .findFirst();
        target.ifPresentOrElse(
                well -> ImportQuestions.mergeOrAdd(
                        owner, well, opened, winner -> merge(wells.indexOf(well), well, opened, winner, next), add),
                add);
    }

    private void merge(int index, ProjectWell well, ProjectWell run, Merge.Winner winner, Runnable next) {
        workbench.activate(index);
        jobs.run(
                "Merging the runs",
                options -> CurveNames.applyTo(Logs.merge(well, run, winner)),
                merged -> change("Merge " + run.sources().get(0).name(), old -> merged, next));
    }

    private void change(String description, UnaryOperator<ProjectWell> change, Runnable next) {
        int known = workbench.well().map(well -> well.sources().size()).orElse(0);
        workbench.editWell(description, change);
        workbench.whenIdle(() -> {
            List<SourceFile> sources =
                    workbench.well().map(ProjectWell::sources).orElse(List.of());
            if (sources.size() > known) {
                report(sources.get(sources.size() - 1), next);
            } else {
                next.run();
            }
        });
    }

    private void openParameters(Path path, Runnable next) {
        jobs.run("Reading " + path.getFileName(), options -> ParameterFile.read(path), parameters -> {
            Consumer<ParameterFile> load = chosen -> {
                workbench.editWell("Load parameters from " + path.getFileName(), chosen::applyTo);
                workbench.whenIdle(next);
            };
            ImportQuestions.withDepths(
                    owner, parameters, workbench.well().orElseThrow().well().name(), load);
        });
    }

    private void report(SourceFile source, Runnable next) {
        long warnings = source.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .count();
        if (warnings > 0) {
            workbench.offer(
                    source.name() + " was read with " + warnings
                            + (warnings == 1 ? " repair or assumption." : " repairs or assumptions."),
                    "Import report",
                    () -> SourcesDialog.showFindings(workbench, owner));
        }
        if (source.recipe().role() == Recipe.Role.LOG) {
            showBasicLogs.run();
        }
        workbench.inform("Read " + source.name() + " (" + source.format() + ").");
        next.run();
    }
}
