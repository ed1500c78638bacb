package org.poreline.app.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.interpretation.Zoning;

/** Joins two sets of zones. Where zones overlap, the one that starts deeper takes the depths that they share. */
final class ZoneMerge {
    private static final Comparator<Zone> INNERMOST_FIRST = Comparator.<Zone>comparingDouble(
                    zone -> -zone.interval().top())
            .thenComparingDouble(zone -> zone.interval().base());

    private ZoneMerge() {}

    /** An imported zone moves the existing one of its name. A zone that is cut in two keeps its overrides in both parts. */
    static List<Zone> of(List<Zone> existing, List<Zone> imported) {
        Interpretation named = Interpretation.DEFAULTS.withZones(imported);
        List<Zone> all = Stream.concat(
                        imported.stream(),
                        existing.stream().filter(zone -> named.zone(zone.name()).isEmpty()))
                .sorted(INNERMOST_FIRST)
                .toList();
        return withOwnNames(
                Overlaps.resolve(
                                all,
                                zone -> zone.interval().top(),
                                zone -> zone.interval().base(),
                                (inner, outer) -> inner)
                        .stream()
                        .map(part -> part.unit().withInterval(part.interval()))
                        .toList());
    }

    // The first parts are named before the rest, so that a second part cannot take another zone's name.
    private static List<Zone> withOwnNames(List<Zone> parts) {
        Interpretation merged = Interpretation.DEFAULTS;
        List<Zone> rest = new ArrayList<>();
        for (Zone part : parts) {
            if (merged.zone(part.name()).isEmpty()) {
                merged = merged.withZone(part);
            } else {
                rest.add(part);
            }
        }
        for (Zone part : rest) {
            merged = merged.withZone(part.withName(Zoning.freeName(merged, part.name())));
        }
        return merged.zones();
    }
}
