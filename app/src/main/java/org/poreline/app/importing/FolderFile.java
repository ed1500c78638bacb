package org.poreline.app.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poreline.app.Failures;
import org.poreline.app.project.ParameterFile;
import org.poreline.datasets.internal.DataKind;
import org.poreline.logs.Column;
import org.poreline.logs.HeaderItem;
import org.poreline.logs.HeaderSection;
import org.poreline.logs.Log;
import org.poreline.logs.LogFile;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.logs.Table;
import org.poreline.logs.WellNames;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Well;
import org.poreline.wellio.internal.Frames;

/**
 * What one file of a folder holds, and what it says of its wells. Its values are not kept.
 *
 * @param kind empty if it holds nothing that can be used
 * @param parts one for each well that it lists, or one with no name
 * @param labels its sheets' names and each column of text, in case they are wells under an unknown heading
 * @param title the text above its table
 * @param problem why it cannot be used; blank if it can
 * @param isDamaged whether it should have been readable, as against being a picture or a letter
 */
record FolderFile(
        Path path,
        Optional<TableKind> kind,
        List<Part> parts,
        List<List<String>> labels,
        String title,
        String problem,
        boolean isDamaged) {

    /**
     * One well's share of a file.
     *
     * @param listedAs the name or number under which the file has it
     * @param logs the numbers of its logs, from 1
     * @param worth which of several logs or surveys to prefer: metres of basic logs, or the number of stations
     * @param field as the header of a log states it
     */
    record Part(String listedAs, WellKey well, List<Integer> logs, double worth, String field) {
        Part(String listedAs, WellKey well, List<Integer> logs, double worth) {
            this(listedAs, well, logs, worth, "");
        }

        static Part named(String name) {
            return new Part(name, WellKey.of(name, name), List.of(), 0);
        }
    }

    private static final String LOGS = "las|dlis|lis|lti";
    private static final String TABLES = "csv|tsv|xlsx|xls";
    private static final String OTHERS =
            "pdf|docx?|pptx?|png|jpe?g|gif|bmp|svg|md|html?|xml|zip|gz|7z|exe|se?gy|cgm|pds";
    private static final Pattern WELL_LINE =
            Pattern.compile("(?im)^[#\\s]*WELL(?:BORE)?(?: NAME)?\\s*[:=] *([^\\s,;]+(?: [^\\s,;]+)*)");
    private static final int MOST_LABELS = 2000;

    /** Never throws for what is in the file. */
    static FolderFile read(Path path, ReadOptions options) {
        String extension = FileKind.extension(path);
        if (extension.matches(OTHERS)) {
            return unusable(path, "It is not a log or a table.", false);
        }
        try {
            return switch (FileKind.of(path, options)) {
                case PROJECT -> unusable(path, "It is a project. Open it by itself.", false);
                case PARAMETERS -> unusable(path, "It is not a log or a table.", false);
                case SURVEY -> read(path, TableKind.SURVEY, options);
                case PRESSURES -> read(path, TableKind.of(DataKind.PRESSURES), options);
                case CORE -> read(path, TableKind.CORE, options);
                case TOPS ->
                    read(path, isOfPerforations(path) ? TableKind.of(DataKind.PERFORATIONS) : TableKind.TOPS, options);
                case LOG -> readOther(path, options);
            };
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | OutOfMemoryError failure) {
            return unusable(path, cause(path, failure), true);
        }
    }

    // Their columns are those of tops, so only the file's name tells them apart.
    private static boolean isOfPerforations(Path path) {
        return NameHints.words(stem(path)).stream().anyMatch(word -> word.matches("PERF(ORATION)?S?"));
    }

    private static FolderFile readOther(Path path, ReadOptions options) {
        String extension = FileKind.extension(path);
        if (isOfPerforations(path) && !extension.matches(LOGS)) {
            return read(path, TableKind.of(DataKind.PERFORATIONS), options);
        }
        FolderFile log = read(path, TableKind.LOG, options);
        if (log.problem.isEmpty() || extension.matches(LOGS + "|json")) {
            return log;
        }
        return extension.matches(TABLES) && mayHoldNumbers(path, options)
                ? unusable(path, log.problem, true)
                : unusable(
                        path, "It holds no logs, survey, tops, core or pressures that Poreline can recognise.", false);
    }

    private static boolean mayHoldNumbers(Path path, ReadOptions options) {
        try {
            return LogFiles.readTables(path, options).tables().stream()
                    .flatMap(table -> table.columns().stream())
                    .anyMatch(column -> !column.isText() && column.count() > 0);
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** As the kind that it was found or said to be. */
    static FolderFile read(Path path, TableKind kind, ReadOptions options) {
        try {
            LogFile file = kind.reader().read(path, options);
            return kind.equals(TableKind.LOG) ? ofLogs(path, file) : ofTable(path, kind, file, options);
        } catch (IOException | InvalidInputException failure) {
            return unusable(path, cause(path, failure), true);
        }
    }

    private static FolderFile unusable(Path path, String problem, boolean isDamaged) {
        return new FolderFile(path, Optional.empty(), List.of(Part.named("")), List.of(), "", problem, isDamaged);
    }

    /** The failure's sentence, without the file's name before it. */
    static String cause(Path path, Throwable failure) {
        return Failures.sentence(failure)
                .replaceFirst("^" + Pattern.quote(String.valueOf(path.getFileName())) + ": ", "")
                .replaceFirst("^" + Pattern.quote(String.valueOf(path.getFileName())) + ", line", "Line");
    }

    private static FolderFile ofLogs(Path path, LogFile file) {
        List<Integer> usual = Frames.usual(file);
        List<Part> parts = new ArrayList<>(List.of(part(path, file, usual)));
        Map<WellKey, List<Integer>> others = new LinkedHashMap<>();
        for (int number = 1; number <= file.logs().size(); number++) {
            Log log = file.logs().get(number - 1);
            WellKey key = WellKey.of(
                    log.well(),
                    log.item(HeaderSection.WELL, "UWI").map(HeaderItem::value).orElse(""));
            WellKey main = parts.get(0).well;
            if (!usual.contains(number) && !key.name().isEmpty() && (!key.sharesName(main) || key.contradicts(main))) {
                others.computeIfAbsent(key, any -> new ArrayList<>()).add(number);
            }
        }
        others.values().forEach(numbers -> parts.add(part(path, file, numbers)));
        List<Part> distinct = parts.stream()
                .map(part -> parts.stream()
                                        .filter(other -> other.listedAs.equals(part.listedAs))
                                        .count()
                                > 1
                        ? new Part(part.well.id(), part.well, part.logs, part.worth, part.field)
                        : part)
                .toList();
        return new FolderFile(
                path,
                Optional.of(TableKind.LOG),
                distinct,
                List.of(),
                file.other().contains(ParameterFile.FORMAT) ? ParameterFile.FORMAT : "",
                "",
                false);
    }

    private static Part part(Path path, LogFile file, List<Integer> numbers) {
        Well well = Logs.toWell(path, file, numbers).well();
        boolean isNamed = numbers.stream()
                .anyMatch(number -> !file.logs().get(number - 1).well().isBlank());
        WellKey key = WellKey.of(
                isNamed ? well.name() : "",
                WellRows.identifiers(well).stream()
                        .filter(id -> !WellKey.of("", id).isBlank())
                        .findFirst()
                        .orElse(""));
        return new Part(
                key.label(),
                key,
                numbers,
                Frames.basicMetres(well),
                well.identity().field());
    }

    private static FolderFile ofTable(Path path, TableKind kind, LogFile file, ReadOptions options) {
        List<Part> parts = new ArrayList<>();
        double rows = file.tables().stream().mapToInt(Table::rowCount).sum();
        Stream<WellRows> tables = kind.equals(TableKind.TOPS)
                ? Stream.of(WellRows.ofTops(file.tops()))
                : file.tables().stream().map(WellRows::of);
        tables.forEach(table -> table.listed().forEach((label, key) -> {
            if (parts.stream().noneMatch(part -> WellNames.same(part.listedAs, label))) {
                parts.add(new Part(label, WellKey.of(key.name(), key.id()), List.of(), rows));
            }
        }));
        if (parts.isEmpty()) {
            String name = Stream.concat(
                            file.logs().stream().map(Log::well),
                            WELL_LINE.matcher(file.other()).results().map(found -> found.group(1)))
                    .filter(text -> !WellKey.of(text, "").isBlank())
                    .findFirst()
                    .orElse("");
            parts.add(new Part(name, WellKey.of(name, ""), List.of(), rows));
        }
        return new FolderFile(
                path,
                Optional.of(kind),
                parts,
                labels(path, kind, file, options),
                title(path, file, options),
                "",
                false);
    }

    private static List<List<String>> labels(Path path, TableKind kind, LogFile file, ReadOptions options) {
        List<Table> tables = file.tables();
        if (kind.equals(TableKind.TOPS)) {
            try {
                tables = LogFiles.readTables(path, options).tables();
            } catch (IOException onlyTops) {
                return List.of();
            }
        }
        Stream<List<String>> sheets =
                tables.size() > 1 ? Stream.of(tables.stream().map(Table::name).toList()) : Stream.empty();
        return Stream.concat(
                        sheets,
                        tables.stream()
                                .flatMap(table -> table.columns().stream())
                                .filter(Column::isText)
                                .map(column -> column.texts().stream()
                                        .map(text -> Objects.toString(text, ""))
                                        .filter(text -> !text.isBlank())
                                        .distinct()
                                        .limit(MOST_LABELS)
                                        .toList()))
                .toList();
    }

    private static String title(Path path, LogFile file, ReadOptions options) {
        try {
            return file.other() + "\n" + LogFiles.title(path, options);
        } catch (IOException notATextTable) {
            return file.other();
        }
    }

    boolean is(TableKind wanted) {
        return kind.filter(wanted::equals).isPresent();
    }

    /** Whether Poreline wrote it, so that its curves are results and not measurements. */
    boolean isExport() {
        return title.contains(ParameterFile.FORMAT);
    }

    Part part(String listedAs) {
        return parts.stream()
                .filter(part -> part.listedAs.equals(listedAs))
                .findFirst()
                .orElse(parts.size() == 1 && is(TableKind.LOG) ? parts.get(0) : Part.named(listedAs));
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
