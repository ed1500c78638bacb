package org.poreline.conditioning.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.poreline.well.Interval;

/** Makes a log absent over an interval. */
public record Blank(Interval interval) implements CurveEdit {
    private static final String EXAMPLE = "blank 3200:3210";

    static Blank read(List<String> words) {
        EditRecipe.expect(words.size() == 1, EXAMPLE);
        return new Blank(EditRecipe.interval(words.get(0), EXAMPLE));
    }

    @Override
    public String text() {
        return "blank " + EditRecipe.text(interval);
    }

    @Override
    public String applyTo(LogDraft draft) {
        for (int i : draft.samples(interval)) {
            draft.values[i] = Double.NaN;
            draft.estimated.clear(i);
        }
        draft.mark(EditedCurve.Kind.BLANK, interval.top(), interval.base(), "blanked");
        return "blanked over " + draft.words(interval);
    }

    @Override
    public Blank withDepths(DoubleUnaryOperator convert) {
        return new Blank(EditRecipe.converted(interval, convert));
    }
}
