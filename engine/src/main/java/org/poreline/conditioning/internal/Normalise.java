package org.poreline.conditioning.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poreline.well.Family;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/**
 * Moves a log onto the scale of a key well: a shift if one value is tied to the key well's, and a straight line if two are.
 * Resistivity is moved as its logarithm.
 *
 * @param from the log's own values, in the family's unit
 * @param to what each becomes
 * @param keyWell with the zone, only a record of where the values were read
 * @param within the only depths to change; empty for the whole log
 */
public record Normalise(
        Family family, List<Double> from, List<Double> to, String keyWell, String zone, Optional<Interval> within)
        implements CurveEdit {
    private static final String EXAMPLE = "normalise gamma-ray 18=22.5 110=121 KEY-WELL ZONE";
    private static final int DIGITS = 4;

    public Normalise {
        from = List.copyOf(from);
        to = List.copyOf(to);
    }

    static Normalise read(List<String> words) {
        List<String> ties = words.stream()
                .skip(1)
                .limit(2)
                .takeWhile(word -> word.matches("[-+.\\d]+=.*"))
                .toList();
        int names = 1 + ties.size();
        EditRecipe.expect(!ties.isEmpty() && (words.size() == names + 2 || words.size() == names + 3), EXAMPLE);
        IntFunction<List<Double>> side = k -> ties.stream()
                .map(tie -> EditRecipe.number(tie.split("=", 2)[k], EXAMPLE))
                .toList();
        return new Normalise(
                Family.of(words.get(0)),
                side.apply(0),
                side.apply(1),
                words.get(names),
                words.get(names + 1),
                words.stream().skip(names + 2L).findFirst().map(word -> EditRecipe.interval(word, EXAMPLE)));
    }

    @Override
    public String text() {
        return "normalise " + family.key()
                + IntStream.range(0, from.size())
                        .mapToObj(k -> " " + EditRecipe.text(from.get(k)) + "=" + EditRecipe.text(to.get(k)))
                        .collect(Collectors.joining())
                + " " + EditRecipe.word(keyWell.replace('"', '\'')) + " " + EditRecipe.word(zone.replace('"', '\''))
                + within.map(interval -> " " + EditRecipe.text(interval)).orElse("");
    }

    public boolean isLogarithmic() {
        return family.unit().equals("ohm.m");
    }

    private double scaled(double value) {
        return isLogarithmic() ? Math.log(value) : value;
    }

    /** By how much the spread of the log is stretched. */
    public double gain() {
        return from.size() < 2
                ? 1
                : (scaled(to.get(1)) - scaled(to.get(0))) / (scaled(from.get(1)) - scaled(from.get(0)));
    }

    /** What a value in the family's unit becomes. */
    public double apply(double value) {
        double moved = scaled(to.get(0)) + gain() * (scaled(value) - scaled(from.get(0)));
        return isLogarithmic() ? Math.exp(moved) : moved;
    }

    /** Such as "18 becomes 22.5 and 110 becomes 121 API". */
    public String change() {
        return IntStream.range(0, from.size())
                        .mapToObj(k ->
                                Statistics.text(from.get(k), DIGITS) + " becomes " + Statistics.text(to.get(k), DIGITS))
                        .collect(Collectors.joining(" and "))
                + (" " + family.unit()).stripTrailing();
    }

    @Override
    public String applyTo(LogDraft draft) {
        if (!(gain() > 0 && Double.isFinite(gain() + apply(from.get(0))))) {
            throw new InvalidInputException("a normalisation must keep the values of the log in their order");
        }
        Optional<Unit> wanted = Unit.parse(family.unit());
        Optional<Unit> own = Unit.parse(draft.source.unit()).filter(any -> wanted.isPresent());
        if (own.isPresent() && !own.get().convertsTo(wanted.orElseThrow())) {
            throw new InvalidInputException(
                    "a log in " + draft.source.unit() + " cannot be normalised as " + family.key());
        }
        for (int i : within.map(draft::samples)
                .orElseGet(() -> IntStream.range(0, draft.values.length).toArray())) {
            draft.values[i] = own.isEmpty()
                    ? apply(draft.values[i])
                    : wanted.orElseThrow()
                            .convert(apply(own.get().convert(draft.values[i], wanted.orElseThrow())), own.get());
        }
        return "normalised to " + keyWell + " in " + zone + ", so that " + change()
                + within.map(interval -> " over " + draft.words(interval)).orElse("");
    }

    @Override
    public Normalise withDepths(DoubleUnaryOperator convert) {
        return new Normalise(
                family, from, to, keyWell, zone, within.map(interval -> EditRecipe.converted(interval, convert)));
    }
}
