package org.poreline.app.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.Failures;
import org.poreline.app.export.ExportOptions;
import org.poreline.app.export.Folders;
import org.poreline.app.export.LogExport;
import org.poreline.app.importing.CurveNames;
import org.poreline.app.importing.FileKind;
import org.poreline.app.importing.Logs;
import org.poreline.app.project.ProjectWell;
import org.poreline.app.tables.pay.ZoneSummaries;
import org.poreline.engine.Engine;
import org.poreline.logs.Column;
import org.poreline.logs.Finding;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.logs.WellNames;
import org.poreline.method.Note;
import org.poreline.method.Result;
import org.poreline.pay.ZoneSummary;
import org.poreline.well.InvalidInputException;

/** Interprets each log in a folder. Of a finished well only its summary rows are kept, so memory stays flat. */
public record Batch(FieldSettings settings, ReadOptions reading, Path out, Format format) {
    public static final String SUMMARY = "field-summary.csv";
    public static final String FAILURES = "failures.csv";
    public static final String WARNINGS = "warnings.csv";

    private static final Set<String> LOG_EXTENSIONS =
            Set.of("las", "dlis", "lis", "lti", "json", "csv", "tsv", "xlsx", "xls");

    /** The format of each well's logs. */
    public enum Format {
        LAS,
        CSV,
        XLSX
    }

    /** How many wells were interpreted, and a sentence for each file that was not. */
    public record Tally(int done, List<String> failures) {}

    private record Outcome(String file, List<ZoneSummary> zones, List<String> warnings, List<String> failure) {}

    /** The tables are the batch's own parameter, tops and picks files, which may lie among the logs. */
    public Tally run(Path folder, List<Path> tables, int threads, Consumer<String> progress) throws IOException {
        List<Path> files = logsIn(folder, tables, progress);
        Map<String, Long> sharing = files.stream()
                .collect(Collectors.groupingBy(file -> stem(file).toLowerCase(Locale.ROOT), Collectors.counting()));
        Folders.create(out);
        AtomicInteger finished = new AtomicInteger();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<Outcome>> running = new ArrayList<>();
            for (Path file : files) {
                boolean isUnique = sharing.getOrDefault(stem(file).toLowerCase(Locale.ROOT), 1L) == 1;
                String name = (isUnique ? stem(file) : String.valueOf(file.getFileName())) + "-interpreted."
                        + format.name().toLowerCase(Locale.ROOT);
                running.add(CompletableFuture.supplyAsync(
                        () -> {
                            Outcome outcome = attempt(file, out.resolve(name));
                            progress.accept("[" + finished.incrementAndGet() + "/" + files.size() + "] " + outcome.file
                                    + (outcome.failure.isEmpty() ? "" : " failed"));
                            return outcome;
                        },
                        pool));
            }
            return finish(
                    keptApart(running.stream().map(CompletableFuture::join).toList(), progress));
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Path> logsIn(Path folder, List<Path> tables, Consumer<String> progress) throws IOException {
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
        List<Path> logs = new ArrayList<>();
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.sorted().toList()) {
                if (Files.isRegularFile(file) && !Folders.replaces(file, tables)) {
                    if (LOG_EXTENSIONS.contains(FileKind.extension(file)) && FileKind.of(file) == FileKind.LOG) {
                        logs.add(file);
                    } else {
                        progress.accept("Passed over " + file.getFileName() + ", which is not a log.");
                    }
                }
            }
        }
        if (logs.isEmpty()) {
            throw new InvalidInputException(folder + " holds no LAS, DLIS, LIS, JSON, CSV, TSV or Excel log.");
        }
        return logs;
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    private Outcome attempt(Path path, Path target) {
        String name = String.valueOf(path.getFileName());
        try {
            return interpret(path, target);
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            String cause = Failures.sentence(failure);
            String stale = Files.exists(target) ? " " + target.getFileName() + " is from an earlier run." : "";
            return new Outcome(
                    name, List.of(), List.of(), List.of((cause.startsWith(name) ? "" : name + ": ") + cause + stale));
        }
    }

    private Outcome interpret(Path path, Path target) throws IOException {
        List<String> warnings = new ArrayList<>();
        LogFile file = LogFiles.read(path, reading);
        ProjectWell well = settings.applyTo(
                Logs.toWell(path, file, List.of()).withRecipe(recipe -> recipe.with(reading)),
                stem(path),
                warnings::add);
        well = CurveNames.applyTo(well);
        Result result = Engine.interpret(well.well(), well.interpretation());
        well.sources()
                .forEach(source -> source.findings().stream()
                        .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                        .forEach(finding -> warnings.add(source.describe(finding))));
        result.notes().stream()
                .filter(note -> note.kind() == Note.Kind.WARNING)
                .forEach(note -> warnings.add(note.text()));
        LogExport.write(result, well.sources(), ExportOptions.computedOf(result), target);
        return new Outcome(String.valueOf(path.getFileName()), ZoneSummary.all(result), warnings, List.of());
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
                            outcome.zones.stream()
                                    .map(zone -> zone.withWell(name))
                                    .toList(),
                            Stream.concat(outcome.warnings.stream(), Stream.of(sentence))
                                    .toList(),
                            outcome.failure);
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
        writeList(outcomes, "Warning", Outcome::warnings, WARNINGS);
        List<String> failures = writeList(outcomes, "Cause", Outcome::failure, FAILURES);
        return new Tally(outcomes.size() - failures.size(), failures);
    }

    private List<String> writeList(
            List<Outcome> outcomes, String heading, Function<Outcome, List<String>> lines, String fileName)
            throws IOException {
        List<String> files = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            for (String line : lines.apply(outcome)) {
                files.add(outcome.file);
                texts.add(line);
            }
        }
        Table table = new Table(
                heading, List.of(Column.ofText("File", "", "", files), Column.ofText(heading, "", "", texts)));
        LogFiles.writeTables(List.of(table), "", out.resolve(fileName));
        return texts;
    }
}
