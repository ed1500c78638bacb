package org.poreline.interpretation;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The parameters that a user has set, by key. A value is a number, a choice, or {@code curve:MNEMONIC}. */
public record Settings(Map<String, String> values) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    public Settings with(String key, String value) {
        return with(new Settings(Map.of(key, value)));
    }

    /** These, overridden by the others. */
    public Settings with(Settings others) {
        Map<String, String> all = new TreeMap<>(values);
        all.putAll(others.values);
        return new Settings(all);
    }

    public Settings without(String key) {
        Map<String, String> rest = new TreeMap<>(values);
        rest.remove(key);
        return new Settings(rest);
    }
}
