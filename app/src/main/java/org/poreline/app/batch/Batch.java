package org.poreline.app.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.Failures;
import org.poreline.app.export.ExportOptions;
import org.poreline.app.export.Folders;
import org.poreline.app.export.LogExport;
import org.poreline.app.importing.CurveNames;
import org.poreline.app.importing.FolderListing;
import org.poreline.app.importing.GroupedFile;
import org.poreline.app.importing.Grouping;
import org.poreline.app.importing.GroupingFile;
import org.poreline.app.project.Change;
import org.poreline.app.project.Project;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.engine.Engine;
import org.poreline.field.internal.BorrowedCalibration;
import org.poreline.logs.Column;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.logs.WellNames;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.InvalidInputException;

/**
 * Interprets the wells of a folder. Of a finished well only its summary rows are kept, so memory stays flat.
 *
 * @param keepsWells whether to keep each well too, for a project or a report
 * @param lender the well whose calibration is given to those that have no water pick
 */
public record Batch(
        FieldSettings settings,
        ReadOptions reading,
        Path out,
        Format format,
        boolean keepsWells,
        Optional<String> lender) {
    public static final String SUMMARY = "field-summary.csv";
    public static final String FAILURES = "failures.csv";
    public static final String WARNINGS = "warnings.csv";
    public static final String GROUPING = "grouping.csv";

    /** The format of each well's logs. */
    public enum Format {
        LAS,
        CSV,
        XLSX
    }

    /**
     * How many wells were interpreted, and a sentence for each file or well that failed.
     *
     * @param project the wells that were interpreted, if the batch keeps them
     */
    public record Tally(int done, List<String> failures, Project project) {}

    private record Line(String file, String text) {
        static Line failure(String file, String cause) {
            return new Line(file, (cause.startsWith(file) ? "" : file + ": ") + cause);
        }
    }

    private record Outcome(
            String file,
            boolean isDone,
            List<ZoneSummary> zones,
            List<String> warnings,
            List<Line> failures,
            Optional<ProjectWell> well) {
        static Outcome undone(String file, List<String> warnings, List<Line> failures) {
            return new Outcome(file, false, List.of(), warnings, failures, Optional.empty());
        }
    }

    public Batch(FieldSettings settings, ReadOptions reading, Path out, Format format) {
        this(settings, reading, out, format, false);
    }

    public Batch(FieldSettings settings, ReadOptions reading, Path out, Format format, boolean keepsWells) {
        this(settings, reading, out, format, keepsWells, Optional.empty());
    }

    /** Each log is a well. The tables are the batch's own parameter, tops and picks files, which may lie among the logs. */
    public Tally run(Path folder, List<Path> tables, int threads, Consumer<String> progress) throws IOException {
        check(folder, tables);
        return finish(interpret(BatchWell.ofFiles(folder, tables, reading, progress), threads, progress));
    }

    /**
     * As {@link #run}, but the files are first grouped into wells.
     *
     * @param corrections an edited copy of the grouping that an earlier run wrote
     */
    public Tally runGrouped(
            Path folder, List<Path> tables, Optional<Path> corrections, int threads, Consumer<String> progress)
            throws IOException {
        check(folder, tables);
        List<Path> apart = Stream.of(tables.stream(), corrections.stream(), Stream.of(out))
                .flatMap(paths -> paths)
                .toList();
        Grouping grouping = Grouping.of(folder, FolderListing.of(List.of(folder), apart), reading);
        grouping = corrections.isPresent() ? GroupingFile.correct(grouping, corrections.get()) : grouping;
        List<Outcome> outcomes = new ArrayList<>(describe(grouping, progress));
        grouping.check();
        Folders.create(out);
        if (!Folders.replaces(out.resolve(GROUPING), apart)) {
            GroupingFile.write(grouping, out.resolve(GROUPING));
        }
        outcomes.addAll(interpret(BatchWell.of(grouping), threads, progress));
        return finish(outcomes);
    }

    /** Says what goes where, and returns what is to be listed of the files that are left out. */
    private static List<Outcome> describe(Grouping grouping, Consumer<String> progress) {
        for (String well : grouping.wells()) {
            progress.accept(well);
            grouping.of(well)
                    .forEach(member -> progress.accept("  " + member.holds() + ": " + grouping.name(member.file())
                            + (member.status() == GroupedFile.Status.SETTLED
                                    ? ""
                                    : ". Check this. " + member.reason())));
        }
        List<Outcome> leftOut = new ArrayList<>();
        for (GroupedFile member : grouping.leftOut()) {
            String name = grouping.name(member.file());
            progress.accept("Left out: " + name + ". " + member.reason());
            leftOut.add(Outcome.undone(
                    name,
                    member.status() == GroupedFile.Status.DOUBTFUL
                            ? List.of(name + " was left out. " + member.reason())
                            : List.of(),
                    member.status() == GroupedFile.Status.DAMAGED
                            ? List.of(Line.failure(name, member.reason()))
                            : List.of()));
        }
        return leftOut;
    }

    private void check(Path folder, List<Path> tables) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException(folder + " is not a folder.");
        }
        if (Folders.replaces(out, List.of(folder))) {
            throw new InvalidInputException("The results need a folder of their own, not that of the logs.");
        }
        for (String name : List.of(SUMMARY, FAILURES, WARNINGS)) {
            if (Folders.replaces(out.resolve(name), tables)) {
                throw new InvalidInputException(out.resolve(name) + " is an input, and would be replaced.");
            }
        }
    }

    private BorrowedCalibration calibrationOf(String name, List<BatchWell> wells) throws IOException {
        BatchWell source = wells.stream()
                .filter(well -> WellNames.same(name, well.label()) || WellNames.same(name, well.otherName()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("There is no well " + name + " to borrow from, only "
                        + wells.stream().map(BatchWell::label).collect(Collectors.joining(", ")) + "."));
        // Its files are read again in their turn, and any failure is listed then.
        ProjectWell read = source.reader()
                .read((file, cause) -> {})
                .orElseThrow(() -> new InvalidInputException(
                        "No log of " + name + " could be read, so there is nothing to borrow."));
        ProjectWell well = CurveNames.applyTo(settings.applyTo(read, source.otherName(), warning -> {}));
        return BorrowedCalibration.of(Engine.interpret(well.well(), well.interpretation()));
    }

    private List<Outcome> interpret(List<BatchWell> wells, int threads, Consumer<String> progress) throws IOException {
        if (lender.isPresent()) {
            return new Batch(settings.lending(calibrationOf(lender.get(), wells)), reading, out, format, keepsWells)
                    .interpret(wells, threads, progress);
        }
        Folders.create(out);
        AtomicInteger finished = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<Outcome>> running = new ArrayList<>();
            for (BatchWell well : wells) {
                running.add(CompletableFuture.supplyAsync(
                        () -> {
                            Outcome outcome = attempt(well);
                            progress.accept("[" + finished.incrementAndGet() + "/" + wells.size() + "] " + outcome.file
                                    + (outcome.isDone ? "" : " failed"));
                            return outcome;
                        },
                        pool));
            }
            return keptApart(running.stream().map(CompletableFuture::join).toList(), progress);
        } finally {
            pool.shutdownNow();
        }
    }

    private Outcome attempt(BatchWell source, Path target, List<Line> failures) throws IOException {
        Optional<ProjectWell> read = source.reader().read((file, cause) -> failures.add(Line.failure(file, cause)));
        if (read.isEmpty()) {
            return Outcome.undone(source.label(), List.of(), failures);
        }
        List<String> warnings = new ArrayList<>();
        ProjectWell well = CurveNames.applyTo(settings.applyTo(read.get(), source.otherName(), warnings::add));
        Result result = Engine.interpret(well.well(), well.interpretation());
        well.sources()
                .forEach(file -> file.findings().stream()
                        .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                        .forEach(finding -> warnings.add(file.describe(finding))));
        result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.WARNING)
                .forEach(note -> warnings.add(note.text()));
        LogExport.write(result, well.sources(), ExportOptions.computedOf(result), target);
        return new Outcome(
                source.label(),
                true,
                ZoneSummary.all(result),
                warnings,
                failures,
                Optional.of(well).filter(any -> keepsWells));
    }

    private Outcome attempt(BatchWell source) {
        Path target =
                out.resolve(source.stem() + "-interpreted." + format.name().toLowerCase(Locale.ROOT));
        List<Line> failures = new ArrayList<>();
        try {
            return attempt(source, target, failures);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            String stale = Files.exists(target) ? " " + target.getFileName() + " is from an earlier run." : "";
            failures.add(Line.failure(source.label(), Failures.sentence(failure) + stale));
            return Outcome.undone(source.label(), List.of(), failures);
        }
    }

    // Rows of two files under one well name would be read, or added up, as one well.
    private static List<Outcome> keptApart(List<Outcome> outcomes, Consumer<String> progress) {
        return outcomes.stream()
                .map(outcome -> {
                    List<String> twins = outcomes.stream()
                            .filter(other -> !other.file.equals(outcome.file) && isSameWell(outcome, other))
                            .map(Outcome::file)
                            .toList();
                    if (twins.isEmpty()) {
                        return outcome;
                    }
                    String well = outcome.zones.get(0).well();
                    String name = well + " (" + outcome.file + ")";
                    String sentence = "The well " + well + " is also in " + String.join(", ", twins)
                            + ". In the field summary, this file's rows are named " + name + ".";
                    progress.accept("Warning: " + outcome.file + ": " + sentence);
                    return new Outcome(
                            outcome.file,
                            outcome.isDone,
                            outcome.zones.stream()
                                    .map(zone -> zone.withWell(name))
                                    .toList(),
                            Stream.concat(outcome.warnings.stream(), Stream.of(sentence))
                                    .toList(),
                            outcome.failures,
                            outcome.well.map(kept -> kept.withWell(kept.well().withName(name))));
                })
                .toList();
    }

    private static boolean isSameWell(Outcome one, Outcome other) {
        if (one.zones.isEmpty() || other.zones.isEmpty()) {
            return false;
        }
        String well = one.zones.get(0).well();
        return well.equals(other.zones.get(0).well())
                || WellNames.same(well, other.zones.get(0).well());
    }

    private Tally finish(List<Outcome> outcomes) throws IOException {
        ZoneSummaries.write(
                outcomes.stream().flatMap(outcome -> outcome.zones.stream()).toList(),
                settings.record(),
                out.resolve(SUMMARY));
        writeList(
                outcomes.stream()
                        .flatMap(outcome -> outcome.warnings.stream().map(text -> new Line(outcome.file, text)))
                        .toList(),
                "Warning",
                WARNINGS);
        List<Line> failures =
                outcomes.stream().flatMap(outcome -> outcome.failures.stream()).toList();
        writeList(failures, "Cause", FAILURES);
        Project project = settings.emptyProject();
        for (Outcome outcome : outcomes) {
            if (outcome.well.isPresent()) {
                project = project.withWellAdded(outcome.well.get())
                        .withChange(outcome.well.get().well().name(), "Interpret in a batch", Change.Kind.SCRIPT);
            }
        }
        return new Tally(
                (int) outcomes.stream().filter(Outcome::isDone).count(),
                failures.stream().map(Line::text).toList(),
                project);
    }

    private void writeList(List<Line> lines, String heading, String fileName) throws IOException {
        Table table = new Table(
                heading,
                List.of(
                        Column.ofText(
                                "File", "", "", lines.stream().map(Line::file).toList()),
                        Column.ofText(
                                heading, "", "", lines.stream().map(Line::text).toList())));
        LogFiles.writeTables(List.of(table), "", out.resolve(fileName));
    }
}
