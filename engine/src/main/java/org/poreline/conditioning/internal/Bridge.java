package org.poreline.conditioning.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** Replaces a log over an interval with a straight line between its nearest values above and below. */
public record Bridge(Interval interval) implements CurveEdit {
    private static final String EXAMPLE = "bridge 3300:3301.5";

    static Bridge read(List<String> words) {
        EditRecipe.expect(words.size() == 1, EXAMPLE);
        return new Bridge(EditRecipe.interval(words.get(0), EXAMPLE));
    }

    @Override
    public String text() {
        return "bridge " + EditRecipe.text(interval);
    }

    @Override
    public String applyTo(LogDraft draft) {
        int[] samples = draft.samples(interval);
        int above = end(draft, samples[0], -1);
        int below = end(draft, samples[samples.length - 1], 1);
        double first = draft.values[above];
        double last = draft.values[below];
        boolean isLogarithmic = draft.source.isLogarithmic() && first > 0 && last > 0;
        DepthAxis depth = draft.depth;
        for (int i : samples) {
            double share = (depth.at(i) - depth.at(above)) / (depth.at(below) - depth.at(above));
            draft.values[i] = isLogarithmic ? first * Math.pow(last / first, share) : first + share * (last - first);
            draft.estimated.set(i);
        }
        draft.mark(EditedCurve.Kind.BRIDGE, interval.top(), interval.base(), "bridged");
        return "bridged over " + draft.words(interval);
    }

    private int end(LogDraft draft, int edge, int direction) {
        for (int i = edge + direction; i >= 0 && i < draft.values.length; i += direction) {
            if (!Double.isNaN(draft.values[i])) {
                return i;
            }
        }
        throw new InvalidInputException("the log has no value " + (direction < 0 ? "above " : "below ")
                + draft.words(interval) + " for a bridge to rest on");
    }

    @Override
    public Bridge withDepths(DoubleUnaryOperator convert) {
        return new Bridge(EditRecipe.converted(interval, convert));
    }
}
