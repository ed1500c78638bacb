package org.poreline.pressure.internal;

import java.util.stream.Stream;
import org.poreline.fluidcall.Fluid;

/**
 * What lies between two neighbouring fluid columns.
 *
 * @param depth of a contact, m; NaN for the other kinds
 * @param error half the width of its 95% range, m
 * @param step the lower column's pressure less the upper one's, midway between their points, bar
 */
public record ColumnBoundary(Kind kind, FluidColumn above, FluidColumn below, double depth, double error, double step) {
    /** The first two are contacts. */
    public enum Kind {
        FWL,
        GOC,
        /** The two are not in pressure communication. */
        SEAL,
        /** The points show neither a contact nor a seal. */
        OPEN
    }

    private static final double DEVIATIONS = 2;

    static ColumnBoundary between(FluidColumn above, FluidColumn below) {
        double midway = (above.base() + below.top()) / 2;
        double step = below.at(midway) - above.at(midway);
        double contrast = below.gradient() - above.gradient();
        double crossing = midway - step / contrast;
        double error = DEVIATIONS * deviation(above, below, crossing) / contrast;
        boolean isLighterAbove = above.fluid() == Fluid.GAS
                ? below.fluid() == Fluid.OIL || below.fluid() == Fluid.WATER
                : above.fluid() == Fluid.OIL && below.fluid() == Fluid.WATER;
        // Lines that cross outside the gap between their points show a seal: the points there would lie on the other
        // line.
        double slack = Math.min(error, DEVIATIONS * deviation(above, below, midway) / contrast);
        if (isLighterAbove && contrast > 0 && crossing >= above.base() - slack && crossing <= below.top() + slack) {
            return new ColumnBoundary(
                    below.fluid() == Fluid.WATER ? Kind.FWL : Kind.GOC, above, below, crossing, error, step);
        }
        boolean isApart = Stream.of(above.base(), below.top())
                .allMatch(depth -> (below.at(depth) - above.at(depth)) * Math.signum(step)
                        > DEVIATIONS * deviation(above, below, depth));
        return new ColumnBoundary(isApart ? Kind.SEAL : Kind.OPEN, above, below, Double.NaN, Double.NaN, step);
    }

    // The standard deviation of the difference between the two lines at a depth, bar.
    private static double deviation(FluidColumn above, FluidColumn below, double depth) {
        return Math.sqrt(above.noise() * above.noise() * above.leverage().applyAsDouble(depth)
                + below.noise() * below.noise() * below.leverage().applyAsDouble(depth));
    }

    public boolean isContact() {
        return kind == Kind.FWL || kind == Kind.GOC;
    }

    /** Where the upper column gives way to the lower: at the contact, or else midway between their points. */
    double boundary() {
        return isContact() ? depth : (above.base() + below.top()) / 2;
    }
}
