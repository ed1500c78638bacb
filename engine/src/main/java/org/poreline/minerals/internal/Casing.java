package org.poreline.minerals.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.poreline.method.Segment;
import org.poreline.method.internal.SubSegments;
import org.poreline.well.DepthAxis;
import org.poreline.well.Series;

/**
 * Finds where the porosity logs read steel and not rock. A logging run usually ends some way up inside the casing, and
 * a spliced log can keep such an end at any depth.
 */
final class Casing {
    // Anhydrite, at 2.98 g/cm3, is the densest rock that makes thick beds. Siderite and pyrite make thin ones.
    private static final double DENSEST_ROCK = 3.1;
    // Quartz and salt read about -0.04.
    static final double LEAST_NEUTRON = -0.08;
    private static final double LEAST_METRES = 3;
    private static final double WIDEST_BREAK_METRES = 5;
    // A sonic in free pipe reads the steel, at 57 us/ft.
    private static final double STEEL_SLOWNESS = 57;
    private static final double STEEL_TOLERANCE = 2;
    private static final double LEAST_RINGING_METRES = 10;
    private static final double WIDEST_BREAK_IN_RINGING_METRES = 2;
    private static final double END_OF_RUN_METRES = 10;

    private final DepthAxis depth;
    private final LithologyLogs logs;
    private final DepthSmoothing neighbours;
    private final boolean[] cased;

    private Casing(DepthAxis depth, LithologyLogs logs, DepthSmoothing neighbours) {
        this.depth = depth;
        this.logs = logs;
        this.neighbours = neighbours;
        cased = new boolean[depth.size()];
    }

    static boolean[] of(DepthAxis depth, LithologyLogs logs, DepthSmoothing neighbours) {
        Casing casing = new Casing(depth, logs, neighbours);
        casing.findByDensityAndNeutron();
        casing.findBySonic();
        return casing.cased;
    }

    private void findByDensityAndNeutron() {
        IntPredicate isNoRock =
                i -> logs.density().at(i) > DENSEST_ROCK || logs.neutron().at(i) < LEAST_NEUTRON;
        for (Segment span : spans(isNoRock, WIDEST_BREAK_METRES)) {
            if (metres(span, isNoRock) >= LEAST_METRES) {
                int from = Math.min(startOfRun(logs.density(), span), startOfRun(logs.neutron(), span));
                Arrays.fill(cased, from, span.to(), true);
            }
        }
    }

    // Tight carbonate can be as fast as steel, so the other logs must deny it, or be absent at the top of the run.
    private void findBySonic() {
        IntPredicate rings = i -> Math.abs(logs.slowness().at(i) - STEEL_SLOWNESS) < STEEL_TOLERANCE;
        IntPredicate isPorous =
                i -> logs.density().at(i) < 2.3 || logs.neutron().at(i) > 0.3;
        IntPredicate isTight =
                i -> logs.density().at(i) > 2.45 || logs.neutron().at(i) < 0.2;
        for (Segment span : spans(rings, WIDEST_BREAK_IN_RINGING_METRES)) {
            double whole = metres(span, i -> true);
            if (whole < LEAST_RINGING_METRES
                    || metres(span, rings) < 0.8 * whole
                    || metres(span, isTight) > whole / 2) {
                continue;
            }
            int from = startOfRun(logs.slowness(), span);
            if (from < span.from() || isAbsentAbove(logs.slowness(), from) || metres(span, isPorous) > whole / 2) {
                Arrays.fill(cased, from, span.to(), true);
            }
        }
    }

    private List<Segment> spans(IntPredicate test, double widestBreakMetres) {
        boolean[] found = neighbours.bridged(test, i -> true, widestBreakMetres);
        return SubSegments.of(found.length, i -> found[i]);
    }

    /** The log's first sample, if that lies a little above the span, and otherwise the span's own. */
    private int startOfRun(Series log, Segment span) {
        for (int i = span.from(); depth.metresAt(span.from()) - depth.metresAt(i) < END_OF_RUN_METRES; i--) {
            if (isAbsentAbove(log, i)) {
                return i;
            }
        }
        return span.from();
    }

    private static boolean isAbsentAbove(Series log, int index) {
        return index == 0 || Double.isNaN(log.at(index - 1));
    }

    private double metres(Segment span, IntPredicate test) {
        return span.indices().filter(test).count() * depth.step() * depth.unit().metres();
    }
}
