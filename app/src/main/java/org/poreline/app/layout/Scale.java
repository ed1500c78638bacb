package org.poreline.app.layout;

import org.poreline.well.InvalidInputException;

/** The values at a track's left and right edges. */
public record Scale(double left, double right, boolean logarithmic) {
    public Scale {
        if (!Double.isFinite(right - left) || left == right) {
            throw new InvalidInputException("A scale's left and right limits must be two different numbers.");
        }
        if (logarithmic && Math.min(left, right) <= 0) {
            throw new InvalidInputException("Both limits of a logarithmic scale must be above zero.");
        }
    }

    public static Scale linear(double left, double right) {
        return new Scale(left, right, false);
    }

    /** Where a value lies: 0 at the left edge and 1 at the right. Not finite where it has no place. */
    public double fraction(double value) {
        return logarithmic ? Math.log(value / left) / Math.log(right / left) : (value - left) / (right - left);
    }

    /** The reverse of {@link #fraction}. */
    public double valueAt(double fraction) {
        return logarithmic ? left * Math.pow(right / left, fraction) : left + fraction * (right - left);
    }
}
