package org.poreline.conditioning.internal;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;

/**
 * Moves a log so that each tie point comes to its right depth. Between two of them the log is stretched evenly, and beyond
 * the outer ones it is shifted whole, so one tie point alone is a block shift.
 */
public record DepthMatch(List<Tie> ties) implements CurveEdit {
    private static final String EXAMPLE = "stretch 3000=3000.6 3050=3049.8";

    /** A feature's depth on the log, and the depth that it should have. */
    public record Tie(double from, double to) {}

    public DepthMatch {
        ties = ties.stream().sorted(Comparator.comparingDouble(Tie::from)).toList();
    }

    static DepthMatch read(List<String> words) {
        EditRecipe.expect(!words.isEmpty(), EXAMPLE);
        return new DepthMatch(words.stream()
                .map(word -> {
                    String[] ends = word.split("=", -1);
                    EditRecipe.expect(ends.length == 2, EXAMPLE);
                    return new Tie(EditRecipe.number(ends[0], EXAMPLE), EditRecipe.number(ends[1], EXAMPLE));
                })
                .toList());
    }

    private static String text(Tie tie) {
        return EditRecipe.text(tie.from) + "=" + EditRecipe.text(tie.to);
    }

    @Override
    public String text() {
        return ties.stream().map(DepthMatch::text).collect(Collectors.joining(" ", "stretch ", ""));
    }

    /** The depth that a sample at this depth came from. */
    public double originOf(double depth) {
        return across(depth, Tie::to, Tie::from);
    }

    /**
     * The recipe with what is now at one depth moved to another. The tie point joins the last step if that is a stretch.
     * Otherwise it starts a new one, in which the earlier tie points hold their depths.
     */
    public static EditRecipe tied(EditRecipe recipe, double now, double wanted) {
        List<CurveEdit> steps = recipe.steps();
        int last = steps.size() - 1;
        while (last >= 0 && !(steps.get(last) instanceof DepthMatch)) {
            last--;
        }
        if (last < 0) {
            return recipe.with(new DepthMatch(List.of(new Tie(now, wanted))));
        }
        DepthMatch earlier = (DepthMatch) steps.get(last);
        boolean isLast = last == steps.size() - 1;
        DepthMatch open = isLast
                ? earlier
                : new DepthMatch(earlier.ties.stream()
                        .map(tie -> new Tie(tie.to, tie.to))
                        .toList());
        Tie added = new Tie(Math.rint(open.originOf(now) * 1e4) / 1e4, wanted);
        DepthMatch joined = new DepthMatch(
                Stream.concat(open.without(now).ties.stream(), Stream.of(added)).toList());
        return isLast ? recipe.with(last, joined) : recipe.with(joined);
    }

    /** Without the tie point that comes to a depth. */
    public DepthMatch without(double depth) {
        return new DepthMatch(
                ties.stream().filter(tie -> Math.abs(tie.to - depth) > 1e-6).toList());
    }

    private double across(double depth, ToDoubleFunction<Tie> here, ToDoubleFunction<Tie> there) {
        int next = 0;
        while (next < ties.size() && here.applyAsDouble(ties.get(next)) <= depth) {
            next++;
        }
        Tie above = ties.get(Math.max(0, next - 1));
        Tie below = ties.get(Math.min(ties.size() - 1, next));
        double slope = above.equals(below)
                ? 1
                : (there.applyAsDouble(below) - there.applyAsDouble(above))
                        / (here.applyAsDouble(below) - here.applyAsDouble(above));
        return there.applyAsDouble(above) + slope * (depth - here.applyAsDouble(above));
    }

    @Override
    public String applyTo(LogDraft draft) {
        for (int t = 0; t < ties.size(); t++) {
            Tie tie = ties.get(t);
            draft.checkInWell(tie.from);
            draft.checkInWell(tie.to);
            if (t > 0 && !(tie.from > ties.get(t - 1).from && tie.to > ties.get(t - 1).to)) {
                throw new InvalidInputException("the tie points " + text(ties.get(t - 1)) + " and " + text(tie)
                        + " cross, which would fold the log over");
            }
        }
        draft.values = Filters.moved(draft.depth, Series.wrap(draft.values), this::originOf)
                .toArray();
        draft.estimated = Filters.moved(draft.depth, draft.estimated, this::originOf);
        draft.moveMarks(depth -> across(depth, Tie::from, Tie::to));
        ties.forEach(tie -> draft.mark(EditedCurve.Kind.TIE, tie.to, tie.to, shift(draft, tie.to - tie.from)));
        DoubleSummaryStatistics shifts =
                ties.stream().mapToDouble(tie -> tie.to - tie.from).summaryStatistics();
        return ties.size() == 1
                ? "shifted by " + shift(draft, shifts.getMin()) + " at one tie point"
                : "stretched between " + ties.size() + " tie points, with shifts of " + shift(draft, shifts.getMin())
                        + " to " + shift(draft, shifts.getMax());
    }

    private static String shift(LogDraft draft, double down) {
        return String.format(Locale.ROOT, "%+.2f %s", down, draft.depth.unit().symbol());
    }

    @Override
    public DepthMatch withDepths(DoubleUnaryOperator convert) {
        return new DepthMatch(ties.stream()
                .map(tie -> new Tie(convert.applyAsDouble(tie.from), convert.applyAsDouble(tie.to)))
                .toList());
    }
}
