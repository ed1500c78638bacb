package org.poreline.app.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poreline.app.importing.FileKind;
import org.poreline.logs.LogFileException;
import org.poreline.logs.ReadOptions;
import org.poreline.well.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that settle what a file leaves ambiguous. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ReadingOptions {
    private static final Set<String> NOT_TABLES = Set.of("las", "dlis", "lis", "lti", "tif", "json", "poreline");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text encoding, such as windows-1251.")
    private @Nullable Charset encoding;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark, where it is ambiguous.")
    private ReadOptions.DecimalMark decimalMark = ReadOptions.DecimalMark.DETECT;

    @Option(
            names = "--column",
            paramLabel = "[FILE:]COLUMN=NAME",
            description = "Names a table's column, given by its number or heading, as in 3=MD[ft]; repeatable.")
    private Map<String, String> columns = new LinkedHashMap<>();

    /** For files whose columns are not named. */
    ReadOptions options() {
        return ReadOptions.DEFAULT.withEncoding(encoding).withDecimalMark(decimalMark);
    }

    /** For a command's only file. */
    ReadOptions options(Path file) {
        return options(file, List.of(file));
    }

    /** @param inputs every file that the command reads; a column needs its file's name if several are tables */
    ReadOptions options(Path file, List<Path> inputs) {
        List<Path> tables = inputs.stream()
                .filter(input -> !NOT_TABLES.contains(FileKind.extension(input)))
                .distinct()
                .toList();
        Map<String, String> names = new HashMap<>();
        columns.forEach((key, name) -> {
            Optional<Path> named = tables.stream()
                    .filter(table -> prefix(key, table).isPresent())
                    .findFirst();
            if (named.isEmpty() && tables.size() != 1) {
                throw new ParameterException(
                        spec.commandLine(),
                        tables.isEmpty()
                                ? "--column names the columns of a text table or a workbook, and none is read here."
                                : "Several tables are read, so say whose column it is, as in --column "
                                        + tables.get(tables.size() - 1).getFileName() + ":" + key + "=" + name + ".");
            }
            if (named.orElse(tables.get(0)).equals(file)) {
                names.put(key.substring(prefix(key, file).orElse("").length()), name);
            }
        });
        return options().withColumnNames(names);
    }

    private static Optional<String> prefix(String key, Path table) {
        return Stream.of(table + ":", table.getFileName() + ":")
                .filter(key::startsWith)
                .findFirst();
    }

    /** A sentence on the option that would end this refusal; blank if none would. */
    static String hint(Throwable refusal) {
        if (refusal instanceof InvalidInputException input && input.kind() == InvalidInputException.Kind.WELL) {
            return " If one of them is this well, name it with --well.";
        }
        boolean needsNames = refusal instanceof InvalidInputException input
                ? input.kind() == InvalidInputException.Kind.COLUMNS
                : refusal instanceof LogFileException file && file.remedy() == LogFileException.Remedy.COLUMN_NAMES;
        return needsNames ? " You can name columns with --column, and see them with inspect --preview." : "";
    }
}
