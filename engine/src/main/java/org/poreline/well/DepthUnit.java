package org.poreline.well;

/** The units in which a well's depths are held. */
public enum DepthUnit {
    METRE("m", 1),
    FOOT("ft", 0.3048);

    private final String symbol;
    private final double metres;

    DepthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    /** The unit with that spelling, such as m, ft or feet. */
    public static DepthUnit of(String text) {
        String symbol = Unit.parse(text).map(Unit::symbol).orElse("");
        for (DepthUnit unit : values()) {
            if (unit.symbol.equals(symbol)) {
                return unit;
            }
        }
        throw new InvalidInputException("The depth unit must be m or ft, not \"" + text + "\".");
    }

    public String symbol() {
        return symbol;
    }

    /** The length of one unit in metres. */
    public double metres() {
        return metres;
    }

    public double convert(double length, DepthUnit to) {
        return this == to ? length : length * metres / to.metres;
    }
}
