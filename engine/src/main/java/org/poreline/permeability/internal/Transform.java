package org.poreline.permeability.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.method.Result;
import org.poreline.minerals.internal.RockType;
import org.poreline.well.Curve;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/**
 * log10 k = constant + the sum of coefficient × curve, for one zone, one rock type or all rock.
 * As text: {@code sandstone: -1.2 + 17.3 PHIT - 2.1 VSH}.
 *
 * @param group a zone's name, a lithology, or blank for all other rock
 * @param terms by curve name, in order
 */
public record Transform(String group, double constant, Map<String, Double> terms) {
    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern START = Pattern.compile("\\s*([-+]?" + NUMBER + ")");
    private static final Pattern TERM =
            Pattern.compile("\\s*([-+])\\s*(" + NUMBER + ")\\s*\\*?\\s*([A-Za-z][^\\s+-]*)");
    private static final int DIGITS = 5;

    /** Several, with semicolons between them. */
    public static List<Transform> parse(String text) {
        return Stream.of(text.split(";"))
                .filter(part -> !part.isBlank())
                .map(Transform::parseOne)
                .toList();
    }

    private static Transform parseOne(String text) {
        int colon = text.lastIndexOf(": ");
        String equation = text.substring(colon + 1).strip();
        Matcher start = START.matcher(equation);
        Map<String, Double> terms = new LinkedHashMap<>();
        int at = start.lookingAt() ? start.end() : -1;
        for (Matcher term = TERM.matcher(equation);
                at >= 0 && term.region(at, equation.length()).lookingAt();
                at = term.end()) {
            terms.merge(
                    term.group(3).toUpperCase(Locale.ROOT),
                    Double.parseDouble(term.group(1) + term.group(2)),
                    Double::sum);
        }
        if (at != equation.length()) {
            throw new InvalidInputException(
                    InvalidInputException.Kind.PARAMETER,
                    PermeabilityParameters.FIT.key(),
                    "perm.fit must give log10 k as a constant and multiples of curves, such as -1.2 + 17.3 PHIT - 2.1 VSH, not \""
                            + text.strip() + "\".");
        }
        return new Transform(text.substring(0, Math.max(0, colon)).strip(), Double.parseDouble(start.group(1)), terms);
    }

    public static String text(List<Transform> transforms) {
        return transforms.stream()
                .map(one -> (one.group.isEmpty() ? "" : one.group + ": ") + one.equation())
                .collect(Collectors.joining("; "));
    }

    public String equation() {
        StringBuilder text = new StringBuilder(Statistics.text(constant, DIGITS));
        terms.forEach((curve, factor) -> text.append(factor < 0 ? " - " : " + ")
                .append(Statistics.text(Math.abs(factor), DIGITS))
                .append(' ')
                .append(curve));
        return text.toString();
    }

    /** The transform of a zone if there is one, or else of a rock, or else of all rock. */
    static Optional<Transform> choose(List<Transform> transforms, String zone, RockType rock) {
        return Stream.of(zone, rock.label(), "")
                .filter(group -> !group.isEmpty())
                .flatMap(group -> transforms.stream().filter(one -> one.group.equalsIgnoreCase(group)))
                .findFirst()
                .or(() -> transforms.stream().filter(one -> one.group.isEmpty()).findFirst());
    }

    /** A computed curve comes before the file's of the same name, since another well's file will not have it. */
    static Optional<Series> curve(Result result, String name) {
        return result.curve(name).or(() -> result.well().curve(name)).map(Curve::values);
    }
}
