package org.poreline.app.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.poreline.well.InvalidInputException;

/**
 * One column of a log plot.
 *
 * @param width in pixels on the screen, before the tracks are stretched or squeezed to fill the window
 */
public record Track(String title, Kind kind, double width, List<Trace> traces, List<Fill> fills) {
    public static final double MIN_WIDTH = 10;
    public static final double MAX_WIDTH = 2000;

    /** What it holds. */
    public enum Kind {
        CURVES,
        /** Depth labels, zones and water picks. */
        DEPTH,
        /** A narrow column for each curve, coloured where the curve is not zero. Its width is that of one column. */
        FLAGS,
        /** A column for each kind of points or intervals that the well has. Its width is that of one column. */
        DATA;

        public boolean holdsCurves() {
            return this == CURVES || this == FLAGS;
        }
    }

    public Track {
        traces = List.copyOf(traces);
        fills = List.copyOf(fills);
        if (!(width >= MIN_WIDTH && width <= MAX_WIDTH)) {
            throw new InvalidInputException("A track's width must be from 10 to 2000.");
        }
        if (!kind.holdsCurves() && !traces.isEmpty()) {
            throw new InvalidInputException((kind == Kind.DEPTH ? "The depth track" : "A track of points and intervals")
                    + " cannot hold curves.");
        }
        Set<String> edges = new HashSet<>(List.of(Fill.LEFT, Fill.RIGHT));
        for (Trace trace : traces) {
            if (!edges.add(trace.curve().toString())) {
                throw new InvalidInputException(trace.curve().name() + " is already on the track " + title + ".");
            }
        }
        for (Fill fill : fills) {
            if (!edges.contains(fill.from()) || !edges.contains(fill.to())) {
                throw new InvalidInputException("A fill from " + fill.from() + " to " + fill.to()
                        + " needs both of its curves on the track " + title + ".");
            }
        }
    }

    public static Track of(String title, List<Trace> traces) {
        return new Track(title, Kind.CURVES, 100, traces, List.of());
    }

    public Track withWidth(double newWidth) {
        return new Track(title, kind, newWidth, traces, fills);
    }

    public Track withTrace(Trace added) {
        List<Trace> all = new ArrayList<>(traces);
        all.add(added);
        return new Track(title, kind, width, all, fills);
    }
}
