package org.poreline.app.project;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.poreline.app.json.JsonFields;
import org.poreline.logs.ReadOptions;
import org.poreline.well.InvalidInputException;

/** What a file was used for, and each choice that was made in reading it: all that is needed to import it again. */
public record Recipe(Role role, Map<Choice, String> choices) {
    /** For a file of a version 1 project, which kept no recipe, and for what came from no file. */
    public static final Recipe UNKNOWN = of(Role.UNKNOWN);

    /** What a file gave to the well. */
    public enum Role {
        UNKNOWN,
        LOG,
        SURVEY,
        TOPS,
        CORE,
        DATA
    }

    /** What can be chosen. Each has the name and the values of its option on the command line. */
    public enum Choice {
        LOG,
        FRAMES,
        OVERLAP,
        ENCODING,
        DECIMAL,
        COLUMN,
        WELL,
        KIND
    }

    public Recipe {
        choices = Collections.unmodifiableMap(new TreeMap<>(choices));
    }

    public static Recipe of(Role role) {
        return new Recipe(role, Map.of());
    }

    public Optional<String> get(Choice choice) {
        return Optional.ofNullable(choices.get(choice));
    }

    /** A blank value is no choice. */
    public Recipe with(Choice choice, String value) {
        Map<Choice, String> all = new TreeMap<>(choices);
        all.compute(choice, (key, old) -> value.isEmpty() ? null : value);
        return new Recipe(role, all);
    }

    /** With the choices that the options hold. */
    public Recipe with(ReadOptions options) {
        return with(
                        Choice.ENCODING,
                        options.encoding() == null ? "" : options.encoding().name())
                .with(
                        Choice.DECIMAL,
                        options.decimalMark() == ReadOptions.DecimalMark.DETECT
                                ? ""
                                : JsonFields.word(options.decimalMark()))
                .with(
                        Choice.COLUMN,
                        new TreeMap<>(options.columnNames())
                                .entrySet().stream()
                                        .map(name -> name.getKey() + "=" + name.getValue())
                                        .collect(Collectors.joining("\n")));
    }

    /** The options, with the recorded choices wherever they leave one open. */
    public ReadOptions fill(ReadOptions options) {
        ReadOptions filled = options;
        if (options.encoding() == null) {
            filled = filled.withEncoding(
                    parsed(Choice.ENCODING, Charset::forName).orElse(null));
        }
        if (options.decimalMark() == ReadOptions.DecimalMark.DETECT) {
            filled = filled.withDecimalMark(
                    parsed(Choice.DECIMAL, word -> ReadOptions.DecimalMark.valueOf(word.toUpperCase(Locale.ROOT)))
                            .orElse(ReadOptions.DecimalMark.DETECT));
        }
        if (options.columnNames().isEmpty()) {
            filled = filled.withColumnNames(get(Choice.COLUMN)
                    .orElse("")
                    .lines()
                    .map(line -> line.split("=", 2))
                    .filter(parts -> parts.length == 2)
                    .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1], (first, second) -> second)));
        }
        return filled;
    }

    /** A choice as a value. The parser throws IllegalArgumentException for what it cannot read. */
    public <T> Optional<T> parsed(Choice choice, Function<String, T> parser) {
        try {
            return get(choice).map(parser);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException("The recorded choice of " + JsonFields.word(choice) + ", \""
                    + choices.get(choice) + "\", cannot be used.");
        }
    }
}
