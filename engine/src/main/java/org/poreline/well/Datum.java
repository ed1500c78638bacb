package org.poreline.well;

/**
 * Where a well's depths are measured from. Heights are in metres above sea level, and NaN where they are not known.
 *
 * @param reference what the depth reference is, such as KB or DF; blank if it is not known
 * @param elevation the height of the depth reference
 * @param ground the height of the ground; negative for a seabed
 */
public record Datum(String reference, double elevation, double ground) {
    public static final Datum UNKNOWN = new Datum("", Double.NaN, Double.NaN);

    public boolean hasElevation() {
        return !Double.isNaN(elevation);
    }

    public boolean hasGround() {
        return !Double.isNaN(ground);
    }

    /** This, with what it lacks taken from another. */
    public Datum or(Datum other) {
        return new Datum(
                reference.isEmpty() ? other.reference : reference,
                hasElevation() ? elevation : other.elevation,
                hasGround() ? ground : other.ground);
    }
}
