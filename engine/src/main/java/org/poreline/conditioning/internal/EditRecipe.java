package org.poreline.conditioning.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Mapped;
import org.poreline.well.Statistics;

/**
 * A log and the steps that edit it, in order. As text: {@code RHOB; stretch 3000=3000.6; blank 3200:3210}. That text is
 * the source of a derived curve whose operation is EDIT, in projects and on the command line alike.
 */
public record EditRecipe(String source, List<CurveEdit> steps) {
    static final String FAMILY = "family:";
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|;|[^\\s;]+");
    private static final Map<String, Function<List<String>, CurveEdit>> READERS = new TreeMap<>(Map.of(
            "stretch",
            DepthMatch::read,
            "splice",
            Splice::read,
            "blank",
            Blank::read,
            "bridge",
            Bridge::read,
            "patch",
            Patch::read,
            "normalise",
            Normalise::read));

    public EditRecipe {
        steps = List.copyOf(steps);
    }

    /** The reverse of {@link #toString()}. A refusal is a clause that names the step at fault. */
    public static EditRecipe parse(String text) {
        List<List<String>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        TOKEN.matcher(text).results().forEach(token -> {
            if (token.group().equals(";")) {
                parts.add(new ArrayList<>());
            } else {
                parts.get(parts.size() - 1).add(Objects.requireNonNullElse(token.group(1), token.group()));
            }
        });
        if (parts.get(0).size() != 1) {
            throw new InvalidInputException(
                    "it must start with one curve and a semicolon, as in RHOB; blank 3200:3210");
        }
        return new EditRecipe(
                parts.get(0).get(0),
                parts.stream()
                        .skip(1)
                        .filter(words -> !words.isEmpty())
                        .map(EditRecipe::step)
                        .toList());
    }

    private static CurveEdit step(List<String> words) {
        Function<List<String>, CurveEdit> reader = READERS.get(words.get(0).toLowerCase(Locale.ROOT));
        if (reader == null) {
            throw new InvalidInputException(
                    "\"" + words.get(0) + "\" is not a step. The steps are " + String.join(", ", READERS.keySet()));
        }
        return reader.apply(words.subList(1, words.size()));
    }

    /**
     * How a recipe names the log that serves as a family. That is the curve's own name, unless the log was joined from
     * several curves or its unit was corrected: {@code family:KEY} then gives it as the methods read it.
     */
    public static String nameOf(Mapped mapped, CurveSetup setup) {
        String curve = mapped.source().name();
        boolean isDerived =
                setup.derived().stream().anyMatch(recipe -> recipe.name().equals(curve));
        String choice = setup.mapping().getOrDefault(mapped.family(), isDerived ? curve : "");
        return mapped.remark().isEmpty() && !setup.units().containsKey(curve)
                ? curve
                : FAMILY + mapped.family().key() + (choice.isEmpty() ? "" : "=" + choice);
    }

    public EditRecipe withSteps(List<CurveEdit> newSteps) {
        return new EditRecipe(source, newSteps);
    }

    public EditRecipe with(CurveEdit added) {
        return withSteps(Stream.concat(steps.stream(), Stream.of(added)).toList());
    }

    public EditRecipe with(int index, CurveEdit replacement) {
        List<CurveEdit> all = new ArrayList<>(steps);
        all.set(index, replacement);
        return withSteps(all);
    }

    public EditRecipe without(int index) {
        List<CurveEdit> rest = new ArrayList<>(steps);
        rest.remove(index);
        return withSteps(rest);
    }

    public EditRecipe withDepths(DoubleUnaryOperator convert) {
        return withSteps(steps.stream().map(step -> step.withDepths(convert)).toList());
    }

    public EditRecipe withCurves(UnaryOperator<String> rename) {
        return new EditRecipe(
                rename.apply(source),
                steps.stream().map(step -> step.withCurves(rename)).toList());
    }

    public DerivedCurve named(String name) {
        return new DerivedCurve(name, DerivedCurve.Operation.EDIT, toString(), 0, "");
    }

    @Override
    public String toString() {
        return Stream.concat(Stream.of(word(source)), steps.stream().map(CurveEdit::text))
                .collect(Collectors.joining("; "));
    }

    static String word(String name) {
        return name.matches("[^\\s;]+") ? name : "\"" + name + "\"";
    }

    static String text(double depth) {
        return Statistics.text(depth, 12);
    }

    static String text(Interval interval) {
        return text(interval.top()) + ":" + text(interval.base());
    }

    static Interval converted(Interval interval, DoubleUnaryOperator convert) {
        return new Interval(convert.applyAsDouble(interval.top()), convert.applyAsDouble(interval.base()));
    }

    /** @param example how the step is written, for the refusal */
    static void expect(boolean isWellFormed, String example) {
        if (!isWellFormed) {
            throw new InvalidInputException("a step cannot be read. Write it as in \"" + example + "\"");
        }
    }

    static double number(String word, String example) {
        expect(word.matches("[-+]?(\\d{1,15}\\.?\\d*|\\.\\d+)"), example);
        return Double.parseDouble(word);
    }

    static Interval interval(String word, String example) {
        String[] ends = word.split(":", -1);
        expect(ends.length == 2, example);
        double top = number(ends[0], example);
        double base = number(ends[1], example);
        if (top >= base) {
            throw new InvalidInputException("in " + word + ", the top must be shallower than the base");
        }
        return new Interval(top, base);
    }
}
