package org.poreline.method;

/** Something that the user should know about a result, as whole sentences. The subject is a method's title, or "Curves". */
public record Note(Kind kind, String subject, String text) {
    /** How much it matters, most first. */
    public enum Kind {
        WARNING,
        ASSUMED,
        SKIPPED
    }
}
