package org.poreline.conditioning.internal;

import java.util.BitSet;
import java.util.function.Supplier;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;

/** Makes the curve of a shift, a filter or a formula. */
final class Recipes {
    private static final double LONGEST_WINDOW_METRES = 50;

    private Recipes() {}

    static Operand make(DerivedCurve recipe, Operands operands) {
        if (recipe.operation() == DerivedCurve.Operation.FORMULA) {
            return Formula.evaluate(operands, recipe.name(), recipe.source(), recipe.unit());
        }
        Operand source;
        try {
            source = operands.get(CurveName.parse(recipe.source()));
        } catch (InvalidInputException problem) {
            throw refusal("The recipe for " + recipe.name(), problem);
        }
        return recipe.operation() == DerivedCurve.Operation.SHIFT
                ? shifted(recipe, source, operands.depth())
                : filtered(recipe, source, operands.depth());
    }

    /** A clause as a sentence. The refusal of another recipe, which this one reads, is a sentence already. */
    static InvalidInputException refusal(String subject, InvalidInputException problem) {
        return problem.kind() == InvalidInputException.Kind.OTHER
                ? new InvalidInputException(subject + " is refused: " + problem.getMessage() + ".")
                : problem;
    }

    private static Operand shifted(DerivedCurve recipe, Operand source, DepthAxis depth) {
        double down = recipe.amount();
        String amount = Statistics.text(down, 6);
        if (!(Math.abs(down) < depth.base() - depth.top())) {
            throw new InvalidInputException(
                    "A shift of " + amount + " moves " + source.curve().name() + " out of the well.");
        }
        return like(
                source,
                recipe.name(),
                "shifted down by " + amount + " " + depth.unit().symbol(),
                () -> Filters.moved(depth, source.curve().values(), at -> at - down),
                Filters.moved(depth, source.estimated(), at -> at - down));
    }

    private static Operand filtered(DerivedCurve recipe, Operand source, DepthAxis depth) {
        double metres = recipe.amount();
        String amount = Statistics.text(metres, 6);
        if (!(metres > 0 && metres <= LONGEST_WINDOW_METRES)) {
            throw new InvalidInputException(
                    "The window for " + recipe.name() + " must be above 0 and at most 50 m, not " + amount + ".");
        }
        Series values = source.curve().values();
        boolean isDespike = recipe.operation() == DerivedCurve.Operation.DESPIKE;
        return like(
                source,
                recipe.name(),
                (isDespike ? "despiked over " : "smoothed over ") + amount + " m",
                () -> isDespike ? Filters.despike(depth, values, metres) : Filters.smooth(depth, values, metres),
                Filters.widened(depth, source.estimated(), metres));
    }

    // The source's description is kept, since it may say that the curve is predicted and not measured.
    static Operand like(Operand source, String name, String done, Supplier<Series> values, BitSet estimated) {
        Curve curve = source.curve();
        String origin = curve.description().isBlank() ? "" : " (" + curve.description() + ")";
        return new Operand(
                Curve.lazy(name, curve.unit(), curve.name() + " " + done + origin, values), source.unit(), estimated);
    }
}
