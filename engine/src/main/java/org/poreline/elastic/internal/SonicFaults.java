package org.poreline.elastic.internal;

import java.util.BitSet;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;

/** The samples at which the sonic logs cannot be true. A detail of every result that has shear. */
public final class SonicFaults {
    // The array smears a real bed's edge over 0.6 m or more, and a real bed moves both slownesses the same way.
    private static final double JUMP = 1.15;
    private static final double JUMP_METRES = 0.35;
    private static final double LONGEST_SKIP_METRES = 3;
    // A density step, g/cm3, that shows a real bed.
    private static final double BED_DENSITY = 0.08;
    // Below this Poisson's ratio is negative.
    private static final double LEAST_VPVS = Math.sqrt(2);
    // Firm rock that is this slow in shear was picked on the Stoneley or mud arrival. The mudrock line gives 2.1 here.
    private static final double MOST_VPVS = 3;
    private static final double FIRM_SLOWNESS = 100;

    private final BitSet cycleSkips = new BitSet();
    private final BitSet impossible = new BitSet();

    /** Slownesses are in us/ft. */
    public SonicFaults(DepthAxis depth, Series p, Series s, Series density) {
        int lastJump = -1;
        boolean wasUp = false;
        for (int i = 0; i < depth.size(); i++) {
            double ratio = s.at(i) / p.at(i);
            if (ratio < LEAST_VPVS || (ratio > MOST_VPVS && p.at(i) < FIRM_SLOWNESS)) {
                impossible.set(i);
            }
            double change = i == 0 ? 1 : ratio * p.at(i - 1) / s.at(i - 1);
            if ((change > JUMP || change < 1 / JUMP)
                    && depth.metresAt(i) - depth.metresAt(i - 1) <= JUMP_METRES
                    && !(Math.abs(density.at(i) - density.at(i - 1)) > BED_DENSITY)) {
                boolean isBack = lastJump >= 0
                        && wasUp != (change > 1)
                        && depth.metresAt(i) - depth.metresAt(lastJump) <= LONGEST_SKIP_METRES;
                if (isBack) {
                    cycleSkips.set(lastJump, i);
                }
                lastJump = isBack ? -1 : i;
                wasUp = change > 1;
            }
        }
    }

    /** Where Vp/Vs jumps and jumps back, with no bed in the density log to explain it. */
    public boolean isCycleSkip(int index) {
        return cycleSkips.get(index);
    }

    /** A copy. */
    public BitSet cycleSkips() {
        return (BitSet) cycleSkips.clone();
    }

    /** A copy. */
    public BitSet impossible() {
        return (BitSet) impossible.clone();
    }

    public boolean isImpossible(int index) {
        return impossible.get(index);
    }
}
