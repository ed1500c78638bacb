package org.poreline.elastic;

import java.util.BitSet;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;

/** Finds where a gap in the shear log was filled with a straight line or a constant, so that it has no detail at all. */
final class InterpolatedShear {
    // A sonic array averages over about a metre, so no measured log is straight for this long.
    private static final double SHORTEST_METRES = 2.5;
    private static final double REACH_METRES = 0.3;
    // What rounding to two decimals leaves of a straight line's second difference, us/ft.
    private static final double STRAIGHT = 0.025;
    private static final double MOSTLY = 0.6;

    private InterpolatedShear() {}

    static BitSet find(DepthAxis depth, Series pSlowness, Series sSlowness) {
        BitSet straight = straight(depth, sSlowness);
        // A well modelled as uniform beds is straight in every log, and its shear does hold the fluid.
        boolean isBlockModel =
                !straight.isEmpty() && straight(depth, pSlowness).cardinality() > MOSTLY * pSlowness.count();
        return isBlockModel ? new BitSet() : straight;
    }

    private static BitSet straight(DepthAxis depth, Series log) {
        BitSet straight = new BitSet();
        double step = depth.step() * depth.unit().metres();
        int reach = step > 0 ? (int) Math.max(1, Math.round(REACH_METRES / step)) : 1;
        double tolerance = STRAIGHT * (hasOneDecimal(log) ? 10 : 1);
        for (int top = reach, base; top + reach < log.size(); top = base + 1) {
            base = top;
            while (base + reach < log.size()
                    && Math.abs(log.at(base - reach) - 2 * log.at(base) + log.at(base + reach)) <= tolerance) {
                base++;
            }
            // Four rows more than the reach, so that a coarse log is not straight by chance.
            if (base - top > 4
                    && depth.metresAt(base - 1 + reach) - depth.metresAt(top - reach) >= SHORTEST_METRES
                    && isNearItsChord(log, top - reach, base - 1 + reach, tolerance)) {
                straight.set(top - reach, base + reach);
            }
        }
        return straight;
    }

    // A line drawn in velocity bends a little in slowness, but a filtered log that turns round is no line.
    private static boolean isNearItsChord(Series log, int first, int last, double tolerance) {
        double rise = log.at(last) - log.at(first);
        for (int i = first; i <= last; i++) {
            double chord = log.at(first) + rise * (i - first) / (last - first);
            if (Math.abs(log.at(i) - chord) > 2 * tolerance + Math.abs(rise) / 4) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasOneDecimal(Series log) {
        for (int i = 0; i < log.size(); i++) {
            if (Math.abs(10 * log.at(i) - Math.rint(10 * log.at(i))) > 1e-3) {
                return false;
            }
        }
        return true;
    }
}
