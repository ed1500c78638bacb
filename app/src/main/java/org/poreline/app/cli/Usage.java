package org.poreline.app.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Says what is wrong with an option's value in the user's terms, where the parser would name Java's types. */
final class Usage {
    private Usage() {}

    static String sentence(ParameterException wrong) {
        ArgSpec argument = wrong.getArgSpec();
        if (argument == null || wrong.getValue() == null) {
            return String.valueOf(wrong.getMessage());
        }
        Class<?> type = argument.auxiliaryTypes()[0];
        if (type.equals(Interval.class) || type.equals(DepthUnit.class)) {
            // Poreline's own converters have said why.
            return String.valueOf(wrong.getMessage());
        }
        String name = argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
        return name + " needs " + (argument.typeInfo().isMap() ? argument.paramLabel() : expected(type)) + ", not \""
                + wrong.getValue() + "\".";
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return "one of "
                    + Stream.of(type.getEnumConstants())
                            .map(value -> value.toString().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", "));
        }
        if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            return "a whole number";
        }
        if (type.equals(double.class) || type.equals(Double.class)) {
            return "a number, with a decimal point";
        }
        return type.equals(Charset.class)
                ? "the name of an encoding, such as utf-8 or windows-1251"
                : type.equals(Path.class) ? "the name of a file" : "another value";
    }
}
