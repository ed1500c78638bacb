package org.poreline.datasets.internal;

import org.poreline.well.Interval;
import org.poreline.well.InvalidInputException;
import org.poreline.well.Statistics;

/** A remark on an interval of measured depth, or at one depth if the top is the base. */
public record Comment(double top, double base, String text) {
    public Comment {
        text = text.strip();
        if (text.isEmpty()) {
            throw new InvalidInputException("A comment needs some text.");
        }
        if (!(top <= base)) {
            throw new InvalidInputException("A comment's top must not be deeper than its base.");
        }
    }

    public boolean isAtOneDepth() {
        return top == base;
    }

    /** Its depth or depths, with no unit. */
    public String depths() {
        return isAtOneDepth() ? Statistics.text(top, 7) : new Interval(top, base).toString();
    }
}
