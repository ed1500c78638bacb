package org.poreline.conditioning;

import java.util.List;
import org.poreline.conditioning.internal.LoggingHeader;
import org.poreline.core.internal.CoreMatch;
import org.poreline.interpretation.CurveSetup;
import org.poreline.interpretation.DerivedCurve;
import org.poreline.method.Method;
import org.poreline.path.internal.TemperatureAndPressure;
import org.poreline.path.internal.Trajectory;
import org.poreline.pressure.internal.ContactLevels;
import org.poreline.pressure.internal.FormationPressures;
import org.poreline.well.Curve;
import org.poreline.well.DepthAxis;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Series;
import org.poreline.well.Statistics;
import org.poreline.well.Well;

/** Prepares a well for the methods. */
public final class Conditioning {
    private static final double LONGEST_WINDOW_METRES = 50;

    private Conditioning() {}

    public static List<Method> methods() {
        return List.of(
                new LoggingHeader(),
                new Trajectory(),
                new FormationPressures(),
                new ContactLevels(),
                new TemperatureAndPressure(),
                new BadHole(),
                new CoreMatch());
    }

    /** The well with units corrected, derived curves added and families mapped as the user asked. */
    public static Well apply(Well imported, CurveSetup setup) {
        Well well =
                setup.depthUnit().map(imported::withDepthUnit).orElse(imported).withUnits(setup.units());
        for (DerivedCurve recipe : setup.derived()) {
            try {
                well = withDerived(well, recipe);
            } catch (InvalidInputException refusal) {
                throw new InvalidInputException(
                        InvalidInputException.Kind.DERIVED_CURVE, recipe.name(), String.valueOf(refusal.getMessage()));
            }
        }
        return well.withMapping(setup.mapping());
    }

    private static Well withDerived(Well well, DerivedCurve recipe) {
        if (!recipe.name().matches("[^\\s.:]+")) {
            throw new InvalidInputException(
                    "\"" + recipe.name() + "\" cannot name a curve: use one word with no dot or colon.");
        }
        if (well.curve(recipe.name()).isPresent()) {
            throw new InvalidInputException("The well already has a curve named " + recipe.name()
                    + ". Imported curves are never altered, so give the new one another name.");
        }
        return well.withCurve(derive(well, recipe));
    }

    private static Curve derive(Well well, DerivedCurve recipe) {
        if (recipe.operation() == DerivedCurve.Operation.FORMULA) {
            return Formula.evaluate(well, recipe.name(), recipe.source(), recipe.unit());
        }
        Curve source = well.curve(recipe.source())
                .orElseThrow(() -> new InvalidInputException(
                        recipe.name() + " is made from " + recipe.source() + ", but the well has no such curve."));
        DepthAxis depth = well.depth();
        String amount = Statistics.text(recipe.amount(), 6);
        if (recipe.operation() == DerivedCurve.Operation.SHIFT) {
            if (!(Math.abs(recipe.amount()) < depth.base() - depth.top())) {
                throw new InvalidInputException(
                        "A shift of " + amount + " moves " + source.name() + " out of the well.");
            }
            return like(
                    source,
                    recipe,
                    "shifted down by " + amount + " " + depth.unit().symbol(),
                    Filters.shift(depth, source.values(), recipe.amount()));
        }
        if (!(recipe.amount() > 0 && recipe.amount() <= LONGEST_WINDOW_METRES)) {
            throw new InvalidInputException(
                    "The window for " + recipe.name() + " must be above 0 and at most 50 m, not " + amount + ".");
        }
        return recipe.operation() == DerivedCurve.Operation.DESPIKE
                ? like(
                        source,
                        recipe,
                        "despiked over " + amount + " m",
                        Filters.despike(depth, source.values(), recipe.amount()))
                : like(
                        source,
                        recipe,
                        "smoothed over " + amount + " m",
                        Filters.smooth(depth, source.values(), recipe.amount()));
    }

    // The source's description is kept, since it may say that the curve is predicted and not measured.
    private static Curve like(Curve source, DerivedCurve recipe, String done, Series values) {
        String origin = source.description().isBlank() ? "" : " (" + source.description() + ")";
        return Curve.of(recipe.name(), source.unit(), source.name() + " " + done + origin, values);
    }
}
