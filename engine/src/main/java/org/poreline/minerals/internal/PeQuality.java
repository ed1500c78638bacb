package org.poreline.minerals.internal;

/**
 * Where the photoelectric factor can be believed. Barite in the mud raises it, so it is dropped wherever more than a
 * little of the rock nearby reads higher than such rock can.
 */
final class PeQuality {
    // Calcite, at 5.08, has the highest Pe of the common minerals.
    private static final double MOST_IN_ROCK = 5.8;
    private static final double MOST_IN_SHALE = 4.3;
    private static final double MOST_IN_SAND = 3.2;
    private static final double REACH_METRES = 30;
    private static final double TOLERATED_SHARE = 0.05;

    private PeQuality() {}

    static boolean[] of(LithologyLogs logs, Shales shales, DepthSmoothing neighbours) {
        boolean[] trusted = new boolean[logs.pe().size()];
        if (!logs.pe().hasData()) {
            return trusted;
        }
        double[] spoiled = neighbours.mean(
                REACH_METRES, i -> !isReadable(logs, i) ? Double.NaN : isTooHigh(logs, shales, i) ? 1 : 0);
        for (int i = 0; i < trusted.length; i++) {
            trusted[i] = isReadable(logs, i) && logs.pe().at(i) < MOST_IN_ROCK && spoiled[i] < TOLERATED_SHARE;
        }
        return trusted;
    }

    static boolean isReadable(LithologyLogs logs, int i) {
        return logs.pe().at(i) > 0 && !logs.isBadHole(i);
    }

    private static boolean isTooHigh(LithologyLogs logs, Shales shales, int i) {
        double pe = logs.pe().at(i);
        double neutron = logs.neutron().at(i);
        // Gas limestone crosses over too, but has less hydrogen than porous sand, and is faster.
        boolean isPorousSand = logs.separation(i) < -0.04
                && neutron > 0.18
                && !(logs.slowness().at(i) < 80);
        boolean isClayShale =
                shales.isShale(i) && !(neutron < 0.25) && logs.gamma().at(i) > 60;
        return pe > (isPorousSand ? MOST_IN_SAND : isClayShale ? MOST_IN_SHALE : MOST_IN_ROCK);
    }
}
