package org.poreline.interpretation;

import java.util.ArrayList;
import java.util.List;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/** Edits of an interpretation's zones that keep them from overlapping. */
public final class Zoning {
    private Zoning() {}

    /** The first of "stem", "stem 2", "stem 3"... that no zone has. */
    public static String freeName(Interpretation all, String stem) {
        String name = stem;
        for (int number = 2; all.zone(name).isPresent(); number++) {
            name = stem + " " + number;
        }
        return name;
    }

    /**
     * Adds a zone, trimming its neighbours to make room. One that lies wholly inside another cuts that one in two.
     *
     * @throws InvalidInputException if it would swallow a zone, whose parameters would be lost
     */
    public static Interpretation insert(Interpretation all, Zone added) {
        Interval room = added.interval();
        List<Zone> zones = new ArrayList<>(List.of(added));
        for (Zone zone : all.zones()) {
            Interval old = zone.interval();
            if (!old.overlaps(room)) {
                zones.add(zone);
                continue;
            }
            boolean keepsTop = old.top() < room.top();
            if (keepsTop) {
                zones.add(zone.withInterval(new Interval(old.top(), room.top())));
            }
            if (old.base() > room.base()) {
                zones.add(zone.withInterval(new Interval(room.base(), old.base()))
                        .withName(keepsTop ? freeName(all, zone.name()) : zone.name()));
            } else if (!keepsTop) {
                throw new InvalidInputException(added.name() + " (" + room + ") would cover all of " + zone.name()
                        + ". Merge or remove that zone first.");
            }
        }
        return all.withZones(zones);
    }

    /** Renames a zone or moves its edges. A neighbour that shared an edge follows it. */
    public static Interpretation reshape(Interpretation all, String name, String newName, Interval interval) {
        Zone old = named(all, name);
        List<Zone> others = new ArrayList<>();
        for (Zone zone : all.zones()) {
            double top = zone.interval().top();
            double base = zone.interval().base();
            if (base == old.interval().top() && top < interval.top()) {
                others.add(zone.withInterval(new Interval(top, interval.top())));
            } else if (top == old.interval().base() && base > interval.base()) {
                others.add(zone.withInterval(new Interval(interval.base(), base)));
            } else if (!zone.equals(old)) {
                others.add(zone);
            }
        }
        return insert(all.withZones(others), new Zone(newName, interval, old.overrides()));
    }

    /** Cuts a zone in two at a depth inside it. Both parts keep its overrides. */
    public static Interpretation split(Interpretation all, String name, double depth) {
        Zone zone = named(all, name);
        Interval whole = zone.interval();
        if (!(depth > whole.top() && depth < whole.base())) {
            throw new InvalidInputException("The split must lie inside " + name + " (" + whole + ").");
        }
        return all.withZone(zone.withInterval(new Interval(whole.top(), depth)))
                .withZone(new Zone(freeName(all, name), new Interval(depth, whole.base()), zone.overrides()));
    }

    /** The next zone down from the named one. */
    public static Zone below(Interpretation all, String name) {
        int next = all.zones().indexOf(named(all, name)) + 1;
        if (next == all.zones().size()) {
            throw new InvalidInputException("There is no zone below " + name + ".");
        }
        return all.zones().get(next);
    }

    /** Extends a zone, with its name and overrides, over the next one down. */
    public static Interpretation mergeWithBelow(Interpretation all, String name) {
        Zone upper = named(all, name);
        Zone lower = below(all, name);
        return remove(all, lower.name())
                .withZone(upper.withInterval(
                        new Interval(upper.interval().top(), lower.interval().base())));
    }

    public static Interpretation remove(Interpretation all, String name) {
        return all.withZones(all.zones().stream()
                .filter(zone -> !zone.name().equals(Zone.tidy(name)))
                .toList());
    }

    /**
     * Gives a well the parameters of a key well: those of the well, and of each zone that has the same name. Its own
     * depths, picks and other settings stay.
     */
    public static Interpretation copyParameters(Interpretation key, Interpretation target) {
        return target.withSettings(target.settings().with(PathParameters.withoutDatum(key.settings())))
                .withZones(target.zones().stream()
                        .map(zone -> key.zone(zone.name())
                                .map(twin -> zone.withOverrides(zone.overrides().with(twin.overrides())))
                                .orElse(zone))
                        .toList());
    }

    private static Zone named(Interpretation all, String name) {
        return all.zone(name).orElseThrow(() -> new InvalidInputException("There is no zone " + name + "."));
    }
}
