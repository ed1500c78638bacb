package org.poreline.app.tracks;

import java.util.List;
import java.util.Optional;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Track;

/**
 * A track that has data, in its place across the plot.
 *
 * @param index its place in the layout, which also holds the tracks that are left out
 * @param traces those that have data
 */
public record Column(int index, Track track, List<ShownTrace> traces, double left, double width) {
    public double right() {
        return left + width;
    }

    boolean contains(double x) {
        return x >= left && x < right();
    }

    public boolean is(Track.Kind kind) {
        return track.kind() == kind;
    }

    public List<ShownTrace> drawn() {
        return traces.stream().filter(ShownTrace::isDrawn).toList();
    }

    public double x(ShownTrace shown, double value) {
        return left + width * shown.trace().scale().fraction(value);
    }

    public double valueAt(ShownTrace shown, double x) {
        return shown.trace().scale().valueAt((x - left) / width);
    }

    /** The fills whose edges both have data. */
    List<Fill> fills() {
        return track.fills().stream()
                .filter(fill -> is(Track.Kind.CURVES) && hasEdge(fill.from()) && hasEdge(fill.to()))
                .toList();
    }

    /** The stacked curve whose band a fill shades, if it is such a fill. */
    Optional<ShownTrace> band(Fill fill) {
        return edge(fill.to()).filter(shown -> shown.isStacked() && fill.from().equals(Fill.LEFT));
    }

    Optional<ShownTrace> edge(String name) {
        return traces.stream()
                .filter(shown -> shown.trace().curve().toString().equals(name))
                .findFirst();
    }

    private boolean hasEdge(String name) {
        return name.equals(Fill.LEFT) || name.equals(Fill.RIGHT) || edge(name).isPresent();
    }
}
