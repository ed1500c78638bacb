package org.poreline.synthetic;

import org.poreline.well.Series;

/** What went into the synthetic well, for tests in other packages. */
public final class Truth {
    private Truth() {}

    public static Series demoSaturation() {
        return SyntheticWell.demoSaturation();
    }
}
