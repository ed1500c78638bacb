package org.poreline.app.layout;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.poreline.well.InvalidInputException;

/** A named colour, which follows the theme, or {@code #rrggbb}. */
public record Colour(String text) {
    public static final List<String> NAMES =
            List.of("ink", "water", "oil", "gas", "sand", "shale", "orange", "purple", "brown", "teal", "fluid");

    private static final Pattern HEX = Pattern.compile("#[0-9a-f]{6}");

    /** For a fill: at each depth, the colour of the fluid call. */
    public static final Colour FLUID = new Colour("fluid");

    public Colour {
        text = text.toLowerCase(Locale.ROOT);
        if (!NAMES.contains(text) && !HEX.matcher(text).matches()) {
            throw new InvalidInputException(
                    "\"" + text + "\" is not a colour. Use #rrggbb or one of " + String.join(", ", NAMES) + ".");
        }
    }
}
