package org.poreline.logs.internal.dlis;

import java.util.List;
import java.util.Optional;
import org.poreline.logs.internal.ArrayColumns.Place;
import org.poreline.logs.internal.Decimals;
import org.poreline.logs.internal.Numbers;

/** The places of an array channel's elements: those that are listed, and then a constant spacing (RP66 V1, 5.3.1). */
record Axis(DlisObject.Attribute coordinates, DlisObject.Attribute spacing) {
    private static final int DIGITS = 12;

    /** Empty for a channel with no axis, or with several. */
    static Optional<Axis> of(DlisObject channel, LogicalFile file) {
        List<Name> names = channel.attribute("AXIS").names();
        return names.size() == 1 && channel.attribute("DIMENSION").values().size() == 1
                ? file.find("AXIS", names.get(0))
                        .map(axis -> new Axis(axis.attribute("COORDINATES"), axis.attribute("SPACING")))
                : Optional.empty();
    }

    /** The place of an element, counted from 0; empty where the file does not give it. */
    Optional<Place> place(int element) {
        List<String> listed = coordinates.values();
        String unit = coordinates.units().isEmpty() ? spacing.units() : coordinates.units();
        if (element < listed.size()) {
            return Optional.of(new Place(Numbers.parse(listed.get(element)), unit));
        }
        if (listed.isEmpty()
                || spacing.values().isEmpty()
                || !(spacing.units().isEmpty() || spacing.units().equals(unit))) {
            return Optional.empty();
        }
        double value = Numbers.parse(listed.get(listed.size() - 1))
                + (element - listed.size() + 1) * Numbers.parse(spacing.values().get(0));
        return Double.isFinite(value) ? Optional.of(new Place(Decimals.round(value, DIGITS), unit)) : Optional.empty();
    }
}
