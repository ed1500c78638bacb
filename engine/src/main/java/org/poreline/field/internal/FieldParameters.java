package org.poreline.field.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poreline.core.internal.CoreMatch;
import org.poreline.elastic.SavedCalibration;
import org.poreline.engine.Engine;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Settings;
import org.poreline.interpretation.Zone;
import org.poreline.method.Parameter;
import org.poreline.minerals.internal.NamedInterval;
import org.poreline.path.internal.PathParameters;
import org.poreline.well.InvalidInputException;

/**
 * Parameters that hold in every well of a field, by the name of the zone. They are written into each well's own
 * interpretation, so that a well's exports record all that made them. A well follows the field where its value is the
 * field's, and overrides it where its value is another.
 *
 * @param zones under {@link #ALL_ZONES} are those of the whole well
 */
public record FieldParameters(Map<String, Settings> zones) {
    public static final String ALL_ZONES = "";
    public static final FieldParameters NONE = new FieldParameters(Map.of());

    /** One value of the field. */
    public record Entry(String zone, String key, String value) {
        public boolean appliesTo(Interpretation well) {
            return settingsOf(well, zone).isPresent();
        }

        /** The well's own value there; blank if it has none. */
        public String valueIn(Interpretation well) {
            return settingsOf(well, zone).flatMap(settings -> settings.get(key)).orElse("");
        }

        public boolean isOverriddenIn(Interpretation well) {
            return appliesTo(well) && !valueIn(well).equals(value);
        }

        /** The well with this value, in place of any of its own. A blank value removes the setting. */
        public Interpretation setIn(Interpretation well) {
            return appliesTo(well) ? well.with(ZoneOrder.find(well, zone).map(Zone::name), key, value) : well;
        }
    }

    public FieldParameters {
        Map<String, Settings> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        sorted.putAll(zones);
        sorted.values().removeIf(Settings.NONE::equals);
        zones = Collections.unmodifiableMap(sorted);
    }

    /** What a key well or a parameter file sets that can hold for a whole field. */
    public static FieldParameters of(Interpretation key) {
        Map<String, Settings> zones = new HashMap<>(Map.of(ALL_ZONES, key.settings()));
        key.zones().forEach(zone -> zones.put(zone.name(), zone.overrides()));
        FieldParameters all = NONE;
        for (Entry entry : new FieldParameters(zones).entries()) {
            all = whyNot(entry.key, entry.value).isEmpty() ? all.with(entry) : all;
        }
        return all;
    }

    /**
     * An entry from what the user typed. A blank value stands for none.
     *
     * @throws InvalidInputException if the value is not valid, or cannot hold for a whole field
     */
    public static Entry entry(String zone, String key, String value) {
        Parameter parameter = Engine.parameter(key);
        String checked = value.isBlank() ? "" : parameter.check(value);
        whyNot(parameter.key(), checked).ifPresent(why -> {
            throw new InvalidInputException(parameter.label() + " (" + parameter.key()
                    + ") cannot be set for the whole field, because " + why + ".");
        });
        return new Entry(zone.strip(), parameter.key(), checked);
    }

    /** Whether a parameter can be the same in all wells. */
    public static boolean canHold(Parameter parameter) {
        return whyNot(parameter.key(), "").isEmpty();
    }

    private static Optional<String> whyNot(String key, String value) {
        Settings alone = Settings.NONE.with(key, value);
        if (!PathParameters.withoutDatum(alone).equals(alone)
                || Stream.of(NamedInterval.PARAMETER, CoreMatch.SHIFTS)
                        .anyMatch(own -> own.key().equals(key))) {
            return Optional.of("it belongs to one well");
        }
        if (!SavedCalibration.remove(alone).equals(alone)) {
            return Optional.of("it is part of a well's water calibration, which another well can borrow");
        }
        return value.startsWith(Parameter.CURVE_PREFIX)
                ? Optional.of("it names a curve, which not every well has")
                : Optional.empty();
    }

    private static Optional<Settings> settingsOf(Interpretation well, String zone) {
        return zone.equals(ALL_ZONES)
                ? Optional.of(well.settings())
                : ZoneOrder.find(well, zone).map(Zone::overrides);
    }

    public List<Entry> entries() {
        return zones.entrySet().stream()
                .flatMap(zone -> zone.getValue().values().entrySet().stream()
                        .map(value -> new Entry(zone.getKey(), value.getKey(), value.getValue())))
                .toList();
    }

    public Optional<Entry> get(String zone, String key) {
        return zones.getOrDefault(zone, Settings.NONE).get(key).map(value -> new Entry(zone, key, value));
    }

    /** With an entry set, or removed if its value is blank. */
    public FieldParameters with(Entry entry) {
        Map<String, Settings> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(zones);
        Settings old = all.getOrDefault(entry.zone, Settings.NONE);
        all.put(entry.zone, entry.value.isEmpty() ? old.without(entry.key) : old.with(entry.key, entry.value));
        return new FieldParameters(all);
    }

    /** A well once an entry of these has been changed. It takes the new value unless it has one of its own. */
    public Interpretation afterChange(Entry changed, Interpretation well) {
        String old = get(changed.zone, changed.key).map(Entry::value).orElse("");
        return changed.valueIn(well).isEmpty() || changed.valueIn(well).equals(old) ? changed.setIn(well) : well;
    }

    /** A well that joins the field. It takes each value that it does not set itself. */
    public Interpretation joined(Interpretation well) {
        return filled(well, entry -> true);
    }

    /**
     * A well after an edit. A zone that is new to it takes the field's values, and so does a parameter whose override was
     * removed. Where the field's own value was removed, as one that this well cannot use must be, it stays removed.
     */
    public Interpretation edited(Interpretation before, Interpretation after) {
        return filled(
                after,
                entry -> !entry.appliesTo(before)
                        || (entry.isOverriddenIn(before)
                                && !entry.valueIn(before).isEmpty()));
    }

    private Interpretation filled(Interpretation well, Predicate<Entry> isWanted) {
        Interpretation all = well;
        for (Entry entry : entries()) {
            all = entry.valueIn(all).isEmpty() && isWanted.test(entry) ? entry.setIn(all) : all;
        }
        return all;
    }
}
