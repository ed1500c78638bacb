package org.poreline.fluidcall;

import java.util.Locale;

/** A fluid call. In the order of the values of the FLUID curve. */
public enum Fluid {
    UNDETERMINED,
    WATER,
    OIL,
    GAS;

    /** The call that a value of FLUID stands for; undetermined where it is absent. */
    public static Fluid of(double code) {
        return code == 1 ? WATER : code == 2 ? OIL : code == 3 ? GAS : UNDETERMINED;
    }

    /** Its value on the FLUID curve. */
    @SuppressWarnings("EnumOrdinal")
    int code() {
        return ordinal();
    }

    public boolean isHydrocarbon() {
        return this == OIL || this == GAS;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
