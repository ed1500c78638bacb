package org.poreline.conditioning.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Unit;

/** Takes a log from another run on one side of a depth, as far as that run goes. The sample at that depth belongs to the lower run. */
public record Splice(String run, boolean isBelow, double depth) implements CurveEdit {
    private static final String EXAMPLE = "splice RHOB_2 below 3100";

    // Two runs of one log do not differ by this factor in their medians. A porosity and a density do.
    private static final double UNLIKE = 5;

    static Splice read(List<String> words) {
        EditRecipe.expect(words.size() == 3 && words.get(1).matches("(?i)above|below"), EXAMPLE);
        return new Splice(
                words.get(0), words.get(1).equalsIgnoreCase("below"), EditRecipe.number(words.get(2), EXAMPLE));
    }

    private String side() {
        return isBelow ? "below" : "above";
    }

    @Override
    public String text() {
        return "splice " + EditRecipe.word(run) + " " + side() + " " + EditRecipe.text(depth);
    }

    @Override
    public String applyTo(LogDraft draft) {
        draft.checkInWell(depth);
        Operand other = draft.log(run);
        String name = other.curve().name();
        Series values = inUnitOf(draft, other);
        int joint = draft.depth.from(depth);
        int lost = 0;
        int from = Math.max(isBelow ? joint : 0, values.firstPresent());
        int to = Math.min(isBelow ? values.size() : joint, values.lastPresent() + 1);
        if (from >= to) {
            throw new InvalidInputException(name + " has no values " + side() + " " + draft.words(depth));
        }
        for (int i = from; i < to; i++) {
            lost += Double.isNaN(values.at(i)) && !Double.isNaN(draft.values[i]) ? 1 : 0;
            draft.values[i] = values.at(i);
            draft.estimated.set(i, other.estimated().get(i));
        }
        if (lost > 0) {
            draft.warn(
                    around(draft),
                    "the splice leaves " + lost + " samples absent, since " + name + " has no value there");
        }
        draft.mark(EditedCurve.Kind.SPLICE, depth, depth, name + " " + side());
        return "spliced with " + name + " " + side() + " " + draft.words(depth) + ", so that run is used from "
                + Statistics.text(draft.depth.at(from), 7) + " to " + draft.words(draft.depth.at(to - 1));
    }

    private Interval around(LogDraft draft) {
        double reach = 1 / draft.depth.unit().metres();
        return new Interval(depth - reach, depth + reach);
    }

    // Where the unit of one run was inferred, another run under the same label is taken to be in that unit too.
    private Series inUnitOf(LogDraft draft, Operand other) {
        Optional<Unit> wanted = Unit.parse(draft.source.unit());
        Optional<Unit> given = Unit.parse(other.unit());
        double ratio = Math.abs(Statistics.typical(other.curve().values(), 50)
                / Statistics.typical(draft.source.curve().values(), 50));
        if ((wanted.isEmpty() || given.isEmpty())
                && !draft.source.isLogarithmic()
                && (ratio > UNLIKE || ratio < 1 / UNLIKE)) {
            throw new InvalidInputException("the values of " + other.curve().name() + " are unlike those of "
                    + draft.source.curve().name()
                    + ", and their units do not say why. Correct the units, or choose another run");
        }
        if (other.curve().unit().equalsIgnoreCase(draft.source.curve().unit())) {
            return other.curve().values();
        }
        if (wanted.isEmpty() || given.isEmpty()) {
            draft.warn(around(draft), other.curve() + " is taken to be in the unit of " + draft.source.curve());
            return other.curve().values();
        }
        if (!given.get().convertsTo(wanted.get())) {
            throw new InvalidInputException(other.curve() + " cannot be spliced to " + draft.source.curve()
                    + ", since they measure different things");
        }
        return given.get().convert(other.curve().values(), wanted.get());
    }

    @Override
    public Splice withDepths(DoubleUnaryOperator convert) {
        return new Splice(run, isBelow, convert.applyAsDouble(depth));
    }

    @Override
    public Splice withCurves(UnaryOperator<String> rename) {
        return new Splice(rename.apply(run), isBelow, depth);
    }
}
