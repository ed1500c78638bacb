package org.poreline.method;

/**
 * The value that a parameter had in one part of the well, and where it came from.
 *
 * @param value a number, a choice, {@code curve:MNEMONIC}, "varies" for an assumed value that changes with depth, or
 *     blank for none
 * @param reason how an assumed value was found, such as "from the water pick"; otherwise blank
 */
public record Setting(String value, Origin origin, String reason) {
    /** The value of an assumed parameter that changes with depth. */
    public static final String VARIES = "varies";

    /** In order of precedence. */
    public enum Origin {
        ZONE,
        WELL,
        ASSUMED,
        DEFAULT,
        NONE
    }

    public boolean varies() {
        return value.equals(VARIES);
    }

    public boolean isUsers() {
        return origin == Origin.ZONE || origin == Origin.WELL;
    }
}
