package org.poreline.logs.internal;

import java.util.EnumMap;
import java.util.Map;
import org.poreline.logs.internal.Numbers.Form;

/** How many cells of each form a column has, and the first of each. */
final class Tally {
    private final String column;
    private final Map<Form, Seen> byForm = new EnumMap<>(Form.class);

    /** The cells of one form. */
    static final class Seen {
        final String first;
        final int line;
        long count;

        private Seen(String first, int line) {
            this.first = first;
            this.line = line;
        }
    }

    private static final Seen NONE = new Seen("", 0);

    Tally(String column) {
        this.column = column;
    }

    void add(Form form, String cell, int line) {
        Seen seen = byForm.get(form);
        if (seen == null) {
            seen = new Seen(cell, line);
            byForm.put(form, seen);
        }
        seen.count++;
    }

    String column() {
        return column;
    }

    Seen of(Form form) {
        return byForm.getOrDefault(form, NONE);
    }

    boolean has(Form form) {
        return byForm.containsKey(form);
    }

    long numbers() {
        return byForm.entrySet().stream()
                .filter(entry -> entry.getKey().isNumber())
                .mapToLong(entry -> entry.getValue().count)
                .sum();
    }
}
