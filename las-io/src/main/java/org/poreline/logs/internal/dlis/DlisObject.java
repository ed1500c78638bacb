package org.poreline.logs.internal.dlis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.poreline.logs.internal.Refusal;

/**
 * A channel, frame, origin or the like.
 *
 * @param defaults the attributes of its set's template, which count where it has none of its own
 */
record DlisObject(String type, Name name, Map<String, Attribute> own, Map<String, Attribute> defaults) {
    // The top three bits of a component say what it is, and the rest which of its parts follow.
    private static final int ABSENT_ATTRIBUTE = 0;
    private static final int INVARIANT_ATTRIBUTE = 2;
    private static final int OBJECT = 3;
    private static final int FIRST_SET_ROLE = 5;
    private static final int HAS_LABEL = 0x10;
    private static final int HAS_COUNT = 0x08;
    private static final int HAS_SET_NAME = 0x08;
    private static final int HAS_CODE = 0x04;
    private static final int HAS_UNITS = 0x02;
    private static final int HAS_VALUE = 0x01;

    private static final Attribute BLANK = new Attribute("", 1, Code.IDENT.number(), "", List.of(), List.of());

    /** An attribute with its values as text, and as names too if they refer to objects. */
    record Attribute(String label, int count, int code, String units, List<String> values, List<Name> names) {}

    /** Reads the set in an explicit record, if it has one of these types. Objects before any damage are delivered. */
    static void readSet(ByteBuffer in, Set<String> types, Consumer<DlisObject> objects) {
        int descriptor = in.get() & 0xFF;
        if (descriptor >> 5 < FIRST_SET_ROLE) {
            throw new Refusal("It does not start with a set.");
        }
        String type = Code.IDENT.text(in);
        if (!types.contains(type)) {
            return;
        }
        if ((descriptor & HAS_SET_NAME) != 0) {
            Code.IDENT.text(in);
        }
        List<Attribute> template = new ArrayList<>();
        Map<String, Attribute> defaults = new HashMap<>();
        while (in.hasRemaining() && nextRole(in) != OBJECT) {
            boolean isInvariant = nextRole(in) == INVARIANT_ATTRIBUTE;
            Attribute attribute = readAttribute(in, BLANK);
            defaults.put(attribute.label, attribute);
            if (!isInvariant) {
                template.add(attribute);
            }
        }
        while (in.hasRemaining()) {
            if ((in.get() & 0xFF) >> 5 != OBJECT) {
                throw new Refusal("An object has more attributes than its template.");
            }
            Name name = Name.read(in);
            Map<String, Attribute> own = new HashMap<>();
            for (int i = 0; i < template.size() && in.hasRemaining() && nextRole(in) != OBJECT; i++) {
                own.put(template.get(i).label, readAttribute(in, template.get(i)));
            }
            objects.accept(new DlisObject(type, name, own, defaults));
        }
    }

    private static int nextRole(ByteBuffer in) {
        return (in.get(in.position()) & 0xFF) >> 5;
    }

    private static Attribute readAttribute(ByteBuffer in, Attribute inherited) {
        int descriptor = in.get() & 0xFF;
        if (descriptor >> 5 == ABSENT_ATTRIBUTE) {
            return BLANK;
        }
        if (descriptor >> 5 > INVARIANT_ATTRIBUTE) {
            throw new Refusal("An attribute was expected.");
        }
        String label = (descriptor & HAS_LABEL) != 0 ? Code.IDENT.text(in) : inherited.label;
        int count = (descriptor & HAS_COUNT) != 0 ? Code.variable(in) : inherited.count;
        // Templates may give an invalid code, which matters only if a value uses it.
        int number = (descriptor & HAS_CODE) != 0 ? in.get() & 0xFF : inherited.code;
        String units = (descriptor & HAS_UNITS) != 0 ? Code.UNITS.text(in) : inherited.units;
        if ((descriptor & HAS_VALUE) == 0) {
            Attribute source = count == 0 ? BLANK : inherited;
            return new Attribute(label, count, number, units, source.values, source.names);
        }
        if (count > in.remaining()) {
            throw new BufferUnderflowException();
        }
        List<String> values = new ArrayList<>();
        List<Name> names = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Code code = Code.of(number);
            if (code == Code.OBNAME) {
                names.add(Name.read(in));
            }
            values.add(code == Code.OBNAME ? names.get(i).identifier() : code.text(in));
        }
        return new Attribute(label, count, number, units, values, names);
    }

    Attribute attribute(String label) {
        return own.getOrDefault(label, defaults.getOrDefault(label, BLANK));
    }

    /** The attribute's first value; empty if it has none. */
    String text(String label) {
        return attribute(label).values.isEmpty() ? "" : attribute(label).values.get(0);
    }
}
