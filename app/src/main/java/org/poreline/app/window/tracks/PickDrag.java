package org.poreline.app.window.tracks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import org.poreline.app.window.state.Workbench;
import org.poreline.interpretation.Interpretation;
import org.poreline.well.Interval;

/** Draws a water pick, or moves one edge of one. */
final class PickDrag extends EditDrag {
    private final Optional<Interval> replaced;
    private final double anchor;
    private final TrackPoint start;
    private Optional<Interval> pick = Optional.empty();

    private PickDrag(Workbench workbench, TrackPoint spot, Optional<Interval> replaced, double anchor) {
        super(workbench);
        this.replaced = replaced;
        this.anchor = anchor;
        this.start = spot;
    }

    static Drag draw(Workbench workbench, TrackPoint spot) {
        return new PickDrag(workbench, spot, Optional.empty(), spot.depth());
    }

    static Optional<Drag> edgeAt(Workbench workbench, TrackPoint spot) {
        record Edge(Interval pick, double held, double other) {}
        return spot.interpretation().picks().stream()
                .flatMap(pick ->
                        Stream.of(new Edge(pick, pick.top(), pick.base()), new Edge(pick, pick.base(), pick.top())))
                .filter(edge -> spot.distanceTo(edge.held) <= TrackPoint.REACH)
                .min(Comparator.comparingDouble(edge -> spot.distanceTo(edge.held)))
                .map(edge -> new PickDrag(workbench, spot, Optional.of(edge.pick), edge.other));
    }

    /** With a pick added, perhaps in place of another. Picks that it overlaps join it. */
    static Interpretation place(Interpretation all, Optional<Interval> replaced, Interval added) {
        List<Interval> picks = new ArrayList<>();
        Interval joined = added;
        for (Interval other : all.picks()) {
            if (replaced.equals(Optional.of(other))) {
                continue;
            }
            if (other.overlaps(added)) {
                joined = new Interval(Math.min(joined.top(), other.top()), Math.max(joined.base(), other.base()));
            } else {
                picks.add(other);
            }
        }
        picks.add(joined);
        return all.withPicks(picks);
    }

    @Override
    public Cursor cursor() {
        return replaced.isPresent() ? Cursor.V_RESIZE : Cursor.CROSSHAIR;
    }

    @Override
    public String hint() {
        return pick.map(now -> "Water pick " + start.describe(now))
                .orElse(replaced.isPresent() ? "Drag the pick's edge, or double-click to type it" : "");
    }

    @Override
    public void move(TrackPoint to) {
        to.spanFrom(anchor).filter(span -> !pick.equals(Optional.of(span))).ifPresent(span -> {
            pick = Optional.of(span);
            workbench.preview(all -> place(all, replaced, span));
        });
    }

    @Override
    String description() {
        return (replaced.isPresent() ? "Move water pick to " : "Add water pick ")
                + pick.map(Interval::toString).orElse("");
    }

    @Override
    public boolean scrolls() {
        return true;
    }
}
