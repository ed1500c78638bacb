package org.poreline.conditioning.internal;

import java.util.List;
import org.poreline.well.Curve;

/**
 * What the steps of a recipe did to a log.
 *
 * @param original the log before them
 * @param findings a phrase for each step, such as "blanked over 3200-3210 m"
 */
public record EditedCurve(String name, EditRecipe recipe, Curve original, List<String> findings, List<Mark> marks) {
    /** The recipe without a mark's step, or for a tie point without that one point. */
    public EditRecipe without(Mark mark) {
        if (recipe.steps().get(mark.step) instanceof DepthMatch stretch
                && stretch.ties().size() > 1) {
            int place = marks.stream()
                    .filter(other -> other.step == mark.step)
                    .toList()
                    .indexOf(mark);
            return recipe.with(
                    mark.step, stretch.without(stretch.ties().get(place).to()));
        }
        return recipe.without(mark.step);
    }

    /** What was done at some depths. */
    public enum Kind {
        TIE,
        SPLICE,
        BLANK,
        BRIDGE,
        PATCH
    }

    /**
     * Where a step shows on the finished curve. A tie point and a splice have one depth.
     *
     * @param step its place in the recipe
     */
    public record Mark(Kind kind, double top, double base, String label, int step) {}
}
