package org.poreline.app.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.app.export.Folders;
import org.poreline.app.importing.FileKind;
import org.poreline.app.importing.Grouping;
import org.poreline.app.importing.Logs;
import org.poreline.app.project.ProjectWell;
import org.poreline.logs.LogFiles;
import org.poreline.logs.ReadOptions;
import org.poreline.well.InvalidInputException;

/**
 * One well of a batch, before it is read.
 *
 * @param label what the messages call it: its file, or its name where it has several files
 * @param stem the start of the name of its output
 * @param otherName a second name under which the tops and picks may list it
 */
record BatchWell(String label, String stem, String otherName, Reader reader) {
    private static final Set<String> LOG_EXTENSIONS =
            Set.of("las", "dlis", "lis", "lti", "json", "csv", "tsv", "xlsx", "xls");

    /** Empty if none of the well's logs can be read. Each file that fails is told with its name and the cause. */
    interface Reader {
        Optional<ProjectWell> read(BiConsumer<String, String> failed) throws IOException;
    }

    /** One for each log in the folder itself. */
    static List<BatchWell> ofFiles(Path folder, List<Path> apart, ReadOptions reading, Consumer<String> progress)
            throws IOException {
        List<Path> logs = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.sorted().toList()) {
                if (Files.isRegularFile(file) && !Folders.replaces(file, apart)) {
                    files.add(file);
                }
            }
        }
        // To tell a survey from a log, each file must be read.
        List<FileKind> kinds = files.parallelStream().map(FileKind::of).toList();
        for (int k = 0; k < files.size(); k++) {
            Path file = files.get(k);
            if (kinds.get(k) == FileKind.LOG && LOG_EXTENSIONS.contains(FileKind.extension(file))) {
                logs.add(file);
            } else {
                progress.accept("Passed over " + file.getFileName() + ", which " + whyPassedOver(kinds.get(k)));
            }
        }
        if (logs.isEmpty()) {
            throw new InvalidInputException(
                    folder
                            + " holds no LAS, DLIS, LIS, JSON, CSV, TSV or Excel log. To look in the folders within it, add --group.");
        }
        Map<String, Long> sharing = logs.stream()
                .collect(Collectors.groupingBy(file -> stem(file).toLowerCase(Locale.ROOT), Collectors.counting()));
        return logs.stream()
                .map(file -> {
                    String name = String.valueOf(file.getFileName());
                    boolean isUnique = sharing.getOrDefault(stem(file).toLowerCase(Locale.ROOT), 1L) == 1;
                    return new BatchWell(
                            name,
                            isUnique ? stem(file) : name,
                            stem(file),
                            failed -> Optional.of(Logs.toWell(file, LogFiles.read(file, reading), List.of())
                                    .withRecipe(recipe -> recipe.with(reading))));
                })
                .toList();
    }

    private static String whyPassedOver(FileKind kind) {
        return switch (kind) {
            case SURVEY -> "is not a log but a survey, so its well is interpreted without it. Add --group to use it.";
            case TOPS, CORE, PRESSURES ->
                "is not a log but a table of " + kind.name().toLowerCase(Locale.ROOT) + ". Add --group to use it.";
            case LOG -> "does not have the extension of a log. If it is one, add --group to use it.";
            default -> "is not a log.";
        };
    }

    /** One for each well of the grouping. */
    static List<BatchWell> of(Grouping grouping) {
        Set<String> stems = new HashSet<>();
        List<BatchWell> wells = new ArrayList<>();
        for (String name : grouping.wells()) {
            String plain = name.replaceAll("[^\\p{L}\\p{N}-]+", "_").replaceAll("^[_-]+|_$", "");
            String stem = plain.isEmpty() ? "well" : plain;
            for (int number = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); number++) {
                stem = plain + "~" + number;
            }
            wells.add(new BatchWell(
                    name,
                    stem,
                    stem(grouping.of(name).get(0).file()),
                    failed -> grouping.open(name, (file, cause) -> failed.accept(grouping.name(file), cause))));
        }
        return wells;
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
