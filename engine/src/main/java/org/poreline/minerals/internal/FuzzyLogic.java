package org.poreline.minerals.internal;

import static org.poreline.well.internal.Values.limit;

/** Turns a log reading into evidence between 0 and 1. An absent reading stays absent. */
final class FuzzyLogic {
    private FuzzyLogic() {}

    /** 0 up to one value and 1 beyond another, in either order, and linear between. */
    static double ramp(double value, double atZero, double atOne) {
        return limit((value - atZero) / (atOne - atZero), 0, 1);
    }
}
