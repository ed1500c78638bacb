package org.poreline.minerals.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The rocks that the logs can name. */
public enum RockType {
    UNDETERMINED(0),
    SANDSTONE(1),
    SHALE(2),
    LIMESTONE(3),
    DOLOMITE(4),
    ANHYDRITE(5),
    SALT(6),
    COAL(7);

    private static final RockType[] BY_CODE = values();

    private final int code;

    RockType(int code) {
        this.code = code;
    }

    /** Its value in the curve LITH. */
    public int code() {
        return code;
    }

    public static RockType of(int code) {
        return BY_CODE[code];
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its label with a capital. */
    public String title() {
        return name().charAt(0) + label().substring(1);
    }

    /** Every rock that has a name. */
    public static List<RockType> named() {
        return List.of(BY_CODE).subList(1, BY_CODE.length);
    }

    static Optional<RockType> withLabel(String label) {
        return named().stream()
                .filter(rock -> rock.label().equalsIgnoreCase(label))
                .findFirst();
    }

    public boolean isCarbonate() {
        return this == LIMESTONE || this == DOLOMITE;
    }

    /** Salt and coal are light, and yet have no pores that could be produced. */
    public boolean hasNoPores() {
        return this == SALT || this == COAL;
    }

    /** Whether the sand-shale equations fit the rock, or are all that there is to go on. */
    public boolean isClastic() {
        return this == SANDSTONE || this == SHALE || this == UNDETERMINED;
    }
}
