package org.poreline.core.internal;

/**
 * One core, between its first and last plug on the driller's depths, with the shift that puts it on log depth.
 *
 * @param shift added to its depths, in the well's depth unit, besides {@code core.shift}
 * @param correlation of its plugs with the porosity log at that shift; NaN if they cannot be compared
 * @param probability that the true shift is within a plug spacing or so of the best match; NaN unless it was matched
 */
public record CoreRun(
        String name,
        double top,
        double base,
        int plugs,
        double shift,
        Origin origin,
        double correlation,
        double probability) {
    /** Where the shift comes from. */
    public enum Origin {
        NONE("not shifted"),
        SET("set by you"),
        SURE("matched, sure"),
        AMBIGUOUS("matched, unsure"),
        NO_MATCH("no match");

        private final String label;

        Origin(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    CoreRun shifted(double newShift, Origin newOrigin, double newCorrelation, double newProbability) {
        return new CoreRun(name, top, base, plugs, newShift, newOrigin, newCorrelation, newProbability);
    }

    double distance(double depth) {
        return Math.max(0, Math.max(top - depth, depth - base));
    }
}
