package org.poreline.app.layout;

import java.util.Locale;
import org.poreline.well.Family;
import org.poreline.well.InvalidInputException;

/** Names something to draw without holding it, so that a layout fits any well. As text: {@code computed:KF}. */
public record CurveRef(Kind kind, String name) {
    /** What the name means. */
    public enum Kind {
        /** The key of a family: whichever log serves as it, in the family's unit. */
        FAMILY,
        /** The mnemonic of a computed curve. */
        COMPUTED,
        /** The name of an imported or derived curve, in its own unit. */
        INPUT,
        /** The key of a numeric parameter, drawn as a line that can be dragged. */
        PARAMETER,
        /** A core measurement, drawn as points. */
        CORE,
        /** The name of an array log, drawn as an image. */
        ARRAY
    }

    public CurveRef {
        if (name.isBlank()) {
            throw new InvalidInputException("A curve on a track needs a name.");
        }
        if (kind == Kind.FAMILY) {
            name = Family.of(name).key();
        }
    }

    public static CurveRef family(Family family) {
        return new CurveRef(Kind.FAMILY, family.key());
    }

    public static CurveRef computed(String mnemonic) {
        return new CurveRef(Kind.COMPUTED, mnemonic);
    }

    public static CurveRef input(String curveName) {
        return new CurveRef(Kind.INPUT, curveName);
    }

    public static CurveRef array(String arrayName) {
        return new CurveRef(Kind.ARRAY, arrayName);
    }

    /** The reverse of {@link #toString()}. */
    public static CurveRef parse(String text) {
        for (Kind kind : Kind.values()) {
            if (text.startsWith(prefix(kind))) {
                return new CurveRef(kind, text.substring(prefix(kind).length()));
            }
        }
        throw new InvalidInputException(
                "\"" + text
                        + "\" does not name a curve. It must start with family:, computed:, input:, array:, parameter: or core:.");
    }

    private static String prefix(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT) + ":";
    }

    @Override
    public String toString() {
        return prefix(kind) + name;
    }
}
