package org.poreline.field.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;

/** Matches the zones of different wells by name, and puts them in one order. */
public final class ZoneOrder {

    private ZoneOrder() {}

    /** Files of tops differ in their use of capitals, so case does not count. */
    public static boolean same(String one, String other) {
        return one.equalsIgnoreCase(other);
    }

    /** A well's zone of that name. */
    public static Optional<Zone> find(Interpretation well, String name) {
        return well.zone(name)
                .or(() -> well.zones().stream()
                        .filter(zone -> same(zone.name(), name))
                        .findFirst());
    }

    /** The names of the zones of all these wells, from the top down. */
    public static List<String> ofWells(List<Interpretation> wells) {
        return of(wells.stream()
                .map(well -> well.zones().stream().map(Zone::name).toList())
                .toList());
    }

    /** Joins lists that each run from the top down. Where wells disagree about the order, the earlier well decides. */
    public static List<String> of(List<List<String>> wells) {
        List<String> all = new ArrayList<>();
        for (List<String> names : wells) {
            // From the base up: a new name goes just above the next deeper one of its own well.
            int below = all.size();
            for (int k = names.size() - 1; k >= 0; k--) {
                String name = names.get(k);
                int known = IntStream.range(0, all.size())
                        .filter(place -> same(all.get(place), name))
                        .findFirst()
                        .orElse(-1);
                if (known < 0) {
                    all.add(below, name);
                } else {
                    below = Math.min(below, known);
                }
            }
        }
        return List.copyOf(all);
    }
}
