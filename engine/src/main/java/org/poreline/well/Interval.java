package org.poreline.well;

/** A stretch of measured depth in the well's depth unit, both ends included. */
public record Interval(double top, double base) {
    public Interval {
        if (!Double.isFinite(top) || !Double.isFinite(base) || top >= base) {
            throw new InvalidInputException("The top (" + Statistics.text(top, 8)
                    + ") must be shallower than the base (" + Statistics.text(base, 8) + ").");
        }
    }

    public double thickness() {
        return base - top;
    }

    public double middle() {
        return (top + base) / 2;
    }

    public boolean contains(double depth) {
        return depth >= top && depth <= base;
    }

    /** Whether the two share more than an edge. */
    public boolean overlaps(Interval other) {
        return top < other.base && other.top < base;
    }

    @Override
    public String toString() {
        return Statistics.text(top, 7) + "-" + Statistics.text(base, 7);
    }
}
