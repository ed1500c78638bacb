package org.poreline.minerals.internal;

/** The pieces that evidence is built from. NaN passes through, except where a fallback is named. */
final class FuzzyLogic {
    private FuzzyLogic() {}

    static double limit(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }

    /** 0 up to one value and 1 beyond another, in either order, and linear between. */
    static double ramp(double value, double atZero, double atOne) {
        return limit((value - atZero) / (atOne - atZero), 0, 1);
    }

    static double or(double value, double ifAbsent) {
        return Double.isNaN(value) ? ifAbsent : value;
    }
}
