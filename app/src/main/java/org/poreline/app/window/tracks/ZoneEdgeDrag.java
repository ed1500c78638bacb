package org.poreline.app.window.tracks;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import org.poreline.app.window.state.Workbench;
import org.poreline.field.internal.TopEdits;
import org.poreline.interpretation.Zone;
import org.poreline.well.Statistics;

/** Moves a zone's top or base. A neighbour that shares it follows, and it stops short of any other boundary. */
final class ZoneEdgeDrag extends EditDrag {
    private final Zone zone;
    private final boolean isTop;
    private final TrackPoint start;
    private double depth = Double.NaN;

    private ZoneEdgeDrag(Workbench workbench, TrackPoint spot, Zone zone, boolean isTop) {
        super(workbench);
        this.zone = zone;
        this.isTop = isTop;
        start = spot;
    }

    static Optional<ZoneEdgeDrag> at(Workbench workbench, TrackPoint spot) {
        record Edge(Zone zone, boolean isTop, double distance) {}
        return spot.interpretation().zones().stream()
                .flatMap(zone -> Stream.of(
                        new Edge(zone, true, spot.distanceTo(zone.interval().top())),
                        new Edge(zone, false, spot.distanceTo(zone.interval().base()))))
                .filter(edge -> edge.distance <= TrackPoint.REACH)
                .min(Comparator.comparingDouble(Edge::distance).thenComparing(edge -> !edge.isTop))
                .map(edge -> new ZoneEdgeDrag(workbench, spot, edge.zone, edge.isTop));
    }

    Zone zone() {
        return zone;
    }

    @Override
    public Cursor cursor() {
        return Cursor.V_RESIZE;
    }

    @Override
    public String hint() {
        return Double.isNaN(depth)
                ? "Drag the " + name() + ", or double-click to type it"
                : "The " + name() + " at " + Statistics.text(depth, 7) + " MD";
    }

    private String name() {
        return (isTop ? "top of " : "base of ") + zone.name();
    }

    @Override
    public void move(TrackPoint to) {
        double moved = TopEdits.within(start.interpretation(), start.axis(), zone, isTop, to.depth());
        depth = moved;
        workbench.preview(all -> TopEdits.move(all, zone, isTop, moved));
    }

    @Override
    String description() {
        return "Move " + name() + " to " + Statistics.text(depth, 7);
    }

    @Override
    public boolean scrolls() {
        return true;
    }
}
