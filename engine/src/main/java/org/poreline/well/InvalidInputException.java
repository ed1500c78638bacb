package org.poreline.well;

import java.util.Optional;

/** Input that cannot be used. The message is a plain sentence for the user; a program should go by the kind. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What is at fault. More kinds may be added. */
    public enum Kind {
        /** Anything that has no kind of its own. The subject is blank. */
        OTHER,
        /** A parameter's key or value. The subject is the key. */
        PARAMETER,
        /** A water pick. The subject is its {@link Interval#toString()}. */
        PICK,
        /** A derived curve's recipe. The subject is the curve's name. */
        DERIVED_CURVE,
        /** A corrected unit. The subject is the curve's name. */
        UNIT,
        /** The curve chosen for a family. The subject is the family's key. */
        MAPPING,
        /** The columns of a table, which cannot be told until they are named. The subject is the file's name. */
        COLUMNS,
        /** A table that lists other wells and not, under its own name, this one. The subject is the file's name. */
        WELL
    }

    private final Kind kind;
    private final String subject;
    private final String zone;

    public InvalidInputException(String message) {
        this(Kind.OTHER, "", message);
    }

    public InvalidInputException(Kind kind, String subject, String message) {
        this(kind, subject, "", message);
    }

    private InvalidInputException(Kind kind, String subject, String zone, String message) {
        super(message);
        this.kind = kind;
        this.subject = subject;
        this.zone = zone;
    }

    public Kind kind() {
        return kind;
    }

    /** Which one of its kind is at fault. */
    public String subject() {
        return subject;
    }

    /** The zone whose own setting is at fault; empty for the well's. */
    public Optional<String> zone() {
        return zone.isEmpty() ? Optional.empty() : Optional.of(zone);
    }

    /** The same refusal, of a setting in that zone. */
    public InvalidInputException inZone(String name) {
        return new InvalidInputException(kind, subject, name, "In zone " + name + ": " + getMessage());
    }
}
