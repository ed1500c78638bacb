package org.poreline.field.internal;

import java.util.Optional;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.interpretation.Zoning;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** Edits of a well's zones as a geologist makes them: by their tops. Depths are measured, in the well's unit. */
public final class TopEdits {

    private static final double THINNEST = 0.01;

    private TopEdits() {}

    /**
     * Puts a top at a depth. A new zone runs down to the next top or base, or else to the end of the logs. If it is cut
     * from another zone it takes that zone's parameters, so that no curve changes, unless the field has parameters
     * for a zone of its name.
     *
     * @throws InvalidInputException if a top that the well has would pass another, or the depth is outside the logs
     */
    public static Interpretation set(
            Interpretation all, DepthAxis logs, String name, double depth, FieldParameters field) {
        Optional<Zone> existing = ZoneOrder.find(all, name);
        if (existing.isPresent()) {
            Zone zone = existing.get();
            if (within(all, logs, zone, true, depth) != depth) {
                throw new InvalidInputException("The top of " + zone.name() + " cannot be moved to "
                        + Statistics.text(depth, 7) + ", because it would pass another top or its own base.");
            }
            return move(all, zone, true, depth);
        }
        if (!(depth >= logs.top() && depth < logs.base())) {
            throw new InvalidInputException("A new top must lie within the logs, which run from "
                    + Statistics.text(logs.top(), 7) + " to " + Statistics.text(logs.base(), 7) + " MD.");
        }
        Optional<Zone> host =
                all.zoneAt(depth).filter(zone -> depth < zone.interval().base());
        if (host.isPresent() && host.get().interval().top() == depth) {
            throw new InvalidInputException("The top of " + host.get().name() + " is already at that depth.");
        }
        double base = host.map(zone -> zone.interval().base())
                .orElseGet(() -> all.zones().stream()
                        .mapToDouble(zone -> zone.interval().top())
                        .filter(top -> top > depth)
                        .min()
                        .orElse(logs.base()));
        return Zoning.insert(
                all,
                new Zone(
                        name,
                        new Interval(depth, base),
                        host.map(Zone::overrides)
                                .filter(any -> !field.zones().containsKey(name))
                                .orElse(Settings.NONE)));
    }

    /** The nearest depth to the wanted one that a zone's top or base can be moved to. A neighbour that shares it follows. */
    public static double within(Interpretation all, DepthAxis logs, Zone zone, boolean isTop, double wanted) {
        double start = isTop ? zone.interval().top() : zone.interval().base();
        double shallowest = Double.NEGATIVE_INFINITY;
        double deepest = Double.POSITIVE_INFINITY;
        for (Zone other : all.zones()) {
            Interval span = other.interval();
            double least = Math.min(span.thickness(), Math.max(logs.step(), THINNEST));
            if (span.base() <= start) {
                shallowest = Math.max(shallowest, span.base() == start ? span.top() + least : span.base());
            } else {
                deepest = Math.min(deepest, span.top() == start ? span.base() - least : span.top());
            }
        }
        return Math.max(shallowest, Math.min(deepest, wanted));
    }

    /** Moves a zone's top or base to a depth that {@link #within} gave. */
    public static Interpretation move(Interpretation all, Zone zone, boolean isTop, double depth) {
        Interval old = zone.interval();
        return Zoning.reshape(
                all,
                zone.name(),
                zone.name(),
                isTop ? new Interval(depth, old.base()) : new Interval(old.top(), depth));
    }

    /** Takes a top away. A zone that ended there runs on to the base of the one that is gone. */
    public static Interpretation remove(Interpretation all, Zone zone) {
        return all.zones().stream()
                .filter(above -> above.interval().base() == zone.interval().top())
                .findFirst()
                .map(above -> Zoning.mergeWithBelow(all, above.name()))
                .orElseGet(() -> Zoning.remove(all, zone.name()));
    }
}
