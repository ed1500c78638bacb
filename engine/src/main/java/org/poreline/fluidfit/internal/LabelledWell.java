package org.poreline.fluidfit.internal;

import java.util.List;
import org.poreline.well.Interval;
import org.poreline.well.Well;

/**
 * A well whose fluids are known in some intervals.
 *
 * @param field wells of one field are left out of a fit together
 * @param pick the water interval to calibrate on
 */
public record LabelledWell(Well well, String field, Interval pick, List<Label> labels) {
    /** What an interval is known to hold. */
    public enum Content {
        WATER,
        OIL,
        GAS,
        /** Oil or gas, and it is not known which. */
        HYDROCARBON,
        /** Any rock, reservoir or not, that holds no hydrocarbon. */
        BARREN;

        public boolean isHydrocarbon() {
            return this != WATER && this != BARREN;
        }
    }

    /** An interval and its content. */
    public record Label(Interval interval, Content content) {}
}
