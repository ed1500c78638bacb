package org.poreline.interpretation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.poreline.conditioning.internal.EditRecipe;
import org.poreline.well.DepthUnit;
import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;

/**
 * Everything that a user decided about a well. Zones and picks are kept in depth order, and zones do not overlap.
 *
 * @param settings the well's parameters
 * @param picks the water-bearing intervals to calibrate on
 */
public record Interpretation(Settings settings, List<Zone> zones, List<Interval> picks, CurveSetup curves) {
    /** No pick, no zone, and every parameter at its default. */
    public static final Interpretation DEFAULTS =
            new Interpretation(Settings.NONE, List.of(), List.of(), CurveSetup.AS_IMPORTED);

    public Interpretation {
        zones = zones.stream()
                .sorted(Comparator.comparingDouble(zone -> zone.interval().top()))
                .toList();
        picks = picks.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Interval::top))
                .toList();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < zones.size(); i++) {
            Zone zone = zones.get(i);
            if (!names.add(zone.name())) {
                throw new InvalidInputException("There is already a zone named " + zone.name() + ".");
            }
            if (i > 0 && zones.get(i - 1).interval().overlaps(zone.interval())) {
                Zone above = zones.get(i - 1);
                throw new InvalidInputException("Zones " + above.name() + " (" + above.interval() + ") and "
                        + zone.name() + " (" + zone.interval() + ") overlap. A depth can be in one zone only.");
            }
        }
    }

    public Optional<Zone> zone(String name) {
        String wanted = Zone.tidy(name);
        return zones.stream().filter(zone -> zone.name().equals(wanted)).findFirst();
    }

    /** The zone at a depth. A boundary belongs to the zone below it. */
    public Optional<Zone> zoneAt(double depth) {
        return zones.stream().filter(zone -> zone.interval().contains(depth)).reduce((above, below) -> below);
    }

    /** Sets one of the well's parameters. */
    public Interpretation with(String key, String value) {
        return withSettings(settings.with(key, value));
    }

    /** Sets a parameter for the named zone, or with none for the well. A blank value removes the setting. */
    public Interpretation with(Optional<String> zoneName, String key, String value) {
        UnaryOperator<Settings> change = old -> value.isBlank() ? old.without(key) : old.with(key, value);
        if (zoneName.isEmpty()) {
            return withSettings(change.apply(settings));
        }
        Zone found = zone(zoneName.get())
                .orElseThrow(() -> new InvalidInputException("There is no zone " + zoneName.get() + "."));
        return withZone(found.withOverrides(change.apply(found.overrides())));
    }

    public Interpretation withSettings(Settings newSettings) {
        return new Interpretation(newSettings, zones, picks, curves);
    }

    public Interpretation withZones(List<Zone> newZones) {
        return new Interpretation(settings, newZones, picks, curves);
    }

    /** Adds a zone, or replaces the one of its name. */
    public Interpretation withZone(Zone zone) {
        List<Zone> all = new ArrayList<>(zones);
        all.removeIf(other -> other.name().equals(zone.name()));
        all.add(zone);
        return withZones(all);
    }

    public Interpretation withPicks(List<Interval> newPicks) {
        return new Interpretation(settings, zones, newPicks, curves);
    }

    /** Adds a water pick. */
    public Interpretation withPick(double top, double base) {
        List<Interval> all = new ArrayList<>(picks);
        all.add(new Interval(top, base));
        return withPicks(all);
    }

    /** The same zones, picks and depth shifts for a well whose depths are in another unit. */
    public Interpretation converted(DepthUnit from, DepthUnit to) {
        UnaryOperator<Interval> convert =
                old -> new Interval(from.convert(old.top(), to), from.convert(old.base(), to));
        return new Interpretation(
                settings,
                zones.stream()
                        .map(zone -> zone.withInterval(convert.apply(zone.interval())))
                        .toList(),
                picks.stream().map(convert).toList(),
                curves.withDerived(curves.derived().stream()
                        .map(old -> converted(old, from, to))
                        .toList()));
    }

    private static DerivedCurve converted(DerivedCurve old, DepthUnit from, DepthUnit to) {
        return switch (old.operation()) {
            case SHIFT ->
                new DerivedCurve(old.name(), old.operation(), old.source(), from.convert(old.amount(), to), old.unit());
            case EDIT ->
                from == to
                        ? old
                        : EditRecipe.parse(old.source())
                                .withDepths(depth -> from.convert(depth, to))
                                .named(old.name());
            case DESPIKE, SMOOTH, FORMULA -> old;
        };
    }

    public Interpretation withCurves(CurveSetup newCurves) {
        return new Interpretation(settings, zones, picks, newCurves);
    }
}
