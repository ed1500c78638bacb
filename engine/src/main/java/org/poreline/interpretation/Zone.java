package org.poreline.interpretation;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** A named interval. It inherits the well's parameters, except those that it overrides. */
public record Zone(String name, Interval interval, Settings overrides) {
    private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    public Zone {
        name = tidy(name);
        if (name.isEmpty()) {
            throw new InvalidInputException("A zone needs a name.");
        }
    }

    // Names are typed to choose a zone, so what looks the same must be the same.
    static String tidy(String name) {
        return BLANKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    public static Zone of(String name, double top, double base) {
        return new Zone(name, new Interval(top, base), Settings.NONE);
    }

    public Zone withName(String newName) {
        return new Zone(newName, interval, overrides);
    }

    public Zone withInterval(Interval newInterval) {
        return new Zone(name, newInterval, overrides);
    }

    public Zone withOverrides(Settings newOverrides) {
        return new Zone(name, interval, newOverrides);
    }
}
