package org.poreline.app.tracks;

import java.awt.Color;
import java.util.List;
import org.poreline.app.layout.Colour;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Fill.Pattern;
import org.poreline.app.layout.RockStyle;
import org.poreline.app.layout.Trace;
import org.poreline.method.Output;
import org.poreline.minerals.internal.Lithology;
import org.poreline.minerals.internal.RockType;

/**
 * How an area is shaded, and what that means.
 *
 * @param word what is written on a flag where there is room
 */
record Shade(String label, String word, Color colour, Pattern pattern, Color marks) {
    private static final String DISAGREEMENT = "DISAGREE";
    private static final double ROCK_STRENGTH = 0.6;

    private static Shade of(
            String label, String word, Color colour, double strength, Pattern pattern, Palette palette) {
        Color marks = palette.tint(palette.ink(), strength > 0.6 ? 0.85 : 0.5);
        return new Shade(label, word, palette.tint(colour, strength), pattern, marks);
    }

    /** One shade; or for a fill by fluid, one for each value of the call. */
    static List<Shade> of(Column column, Fill fill, boolean hasCall, Palette palette) {
        double strength = column.band(fill).isPresent() ? ROCK_STRENGTH : 0.42;
        return fill.colour().equals(Colour.FLUID) && hasCall
                ? fluids(palette)
                : List.of(of(fill.label(), "", palette.colour(fill.colour()), strength, fill.pattern(), palette));
    }

    /** The shades of a flag, in the order of {@link #indexOf}. */
    static List<Shade> of(ShownTrace flag, Palette palette) {
        Color colour = palette.colour(flag.trace().colour());
        if (is(flag.trace(), Output.FLUID.mnemonic())) {
            return fluids(palette);
        }
        if (isRock(flag.trace())) {
            return RockType.named().stream().map(rock -> of(rock, palette)).toList();
        }
        if (is(flag.trace(), DISAGREEMENT)) {
            return List.of(
                    of("Hydrocarbon by sonic only", "S", colour, 0.75, Pattern.PLAIN, palette),
                    of("Hydrocarbon by resistivity only", "R", colour, 0.25, Pattern.LINES, palette));
        }
        return List.of(of(flag.name(), "", colour, 0.85, Pattern.PLAIN, palette));
    }

    /** Which of a flag's shades a row with these extremes takes, or -1. The greatest wins, so that none is thinned away. */
    static int indexOf(Trace flag, float least, float greatest) {
        if (least > greatest) {
            return -1;
        }
        if (is(flag, Output.FLUID.mnemonic())) {
            return greatest >= 1 && greatest <= 3 ? (int) greatest : -1;
        }
        if (isRock(flag)) {
            return greatest >= 1 && greatest <= RockType.named().size() ? (int) greatest - 1 : -1;
        }
        return greatest > 0 ? 0 : least >= 0 ? -1 : is(flag, DISAGREEMENT) ? 1 : 0;
    }

    /** Whether the flag names rocks, of which none outranks another. */
    static boolean isRock(Trace flag) {
        return is(flag, Lithology.LITH.mnemonic());
    }

    private static Shade of(RockType rock, Palette palette) {
        RockStyle style = RockStyle.of(rock);
        return of(style.label(), "", palette.colour(style.colour()), ROCK_STRENGTH, style.pattern(), palette);
    }

    private static boolean is(Trace trace, String mnemonic) {
        return trace.curve().name().equals(mnemonic);
    }

    // In the order of the call's values.
    static List<Shade> fluids(Palette palette) {
        return List.of(
                of("Fluid undetermined", "", palette.shale(), 0.22, Pattern.PLAIN, palette),
                of("Water", "Water", palette.water(), 0.5, Pattern.DASHES, palette),
                of("Oil", "Oil", palette.oil(), 0.72, Pattern.PLAIN, palette),
                of("Gas", "Gas", palette.gas(), 0.75, Pattern.DOTS, palette));
    }

    static Shade pick(Palette palette) {
        return of("Water pick", "", palette.water(), 0.14, Pattern.PLAIN, palette);
    }
}
