package org.poreline.conditioning.internal;

import org.poreline.method.Parameter;

/** The parameters that say where the hole is bad. */
public final class HoleParameters {
    public static final Parameter BIT = Parameter.number("bit.size", "Bit size", "in", 2, 40)
            .withHelp("Unless you set it, it comes from the bit-size log or from the header. Without a bit size,"
                    + " the caliper flags no bad hole.");
    public static final Parameter WASHOUT = Parameter.number("badhole.washout", "Washout limit", "in", 0, 40)
            .withDefault(2)
            .withHelp("The hole is bad where the caliper exceeds the bit size by more than this.");
    public static final Parameter CORRECTION = Parameter.number(
                    "badhole.drho", "Density correction limit", "g/cm3", 0, 2)
            .withDefault(0.15)
            .withHelp("The hole is bad where the density correction, of either sign, exceeds this. A negative"
                    + " correction is accepted in barite mud.");

    private HoleParameters() {}
}
