package org.poreline.interpretation;

import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** A named interval. It inherits the well's parameters, except those that it overrides. */
public record Zone(String name, Interval interval, Settings overrides) {
    public Zone {
        name = name.strip();
        if (name.isEmpty()) {
            throw new InvalidInputException("A zone needs a name.");
        }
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
