package org.poreline.well;

/**
 * The hole between two stations by minimum curvature: a circular arc, tangent to the directions measured at both.
 *
 * <p>At a length s along it the hole has turned by θ = s β / L, where β is the whole turn and L the whole length. It is
 * then R sin θ along the first direction and R (1 − cos θ) towards the centre, with R = L / β.
 */
final class Arc {
    private static final double STRAIGHT_RADIANS = 1e-9;

    private final Vector tangent;
    private final Vector inward;
    private final double length;
    private final double turn;

    Arc(Vector first, Vector last, double length) {
        tangent = first;
        inward = last.plus(first, -first.dot(last)).unit();
        turn = first.angleTo(last);
        this.length = length;
    }

    /** In radians for each unit of length. */
    double curvature() {
        return turn / length;
    }

    /** From the start of the arc to the point at that length along it. */
    Vector offset(double along) {
        if (turn < STRAIGHT_RADIANS) {
            return tangent.times(along);
        }
        double angle = along * curvature();
        double half = Math.sin(angle / 2);
        return tangent.times(Math.sin(angle) / curvature()).plus(inward, 2 * half * half / curvature());
    }

    Vector direction(double along) {
        double angle = along * curvature();
        return tangent.times(Math.cos(angle)).plus(inward, Math.sin(angle));
    }
}
