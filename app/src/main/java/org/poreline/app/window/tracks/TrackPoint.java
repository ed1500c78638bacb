package org.poreline.app.window.tracks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Track;
import org.poreline.app.tracks.Column;
import org.poreline.app.tracks.CommentStrip;
import org.poreline.app.tracks.EditMarks;
import org.poreline.app.tracks.ShownTrace;
import org.poreline.app.tracks.Viewport;
import org.poreline.app.window.conditioning.EditableLog;
import org.poreline.datasets.internal.Comment;
import org.poreline.interpretation.Interpretation;
import org.poreline.interpretation.Zone;
import org.poreline.method.Result;
import org.poreline.well.DepthAxis;
import org.poreline.well.Interval;

/** A point on the canvas, and what lies there in a picture. */
record TrackPoint(FrameGeometry picture, double canvasX, double y) {
    /** How near the pointer must be to a line, in pixels, to take hold of it. */
    static final double REACH = 4;

    /** Across the sheet. */
    double x() {
        return canvasX + picture.shift();
    }

    Result result() {
        return picture.sheet().result();
    }

    Interpretation interpretation() {
        return result().interpretation();
    }

    DepthAxis axis() {
        return result().well().depth();
    }

    boolean isInOverview() {
        return canvasX > picture.width();
    }

    boolean isInHeader() {
        return y < picture.view().top() && !isInOverview();
    }

    boolean isInBody() {
        return y >= picture.view().top() && !isInOverview();
    }

    Optional<Column> column() {
        return isInOverview() ? Optional.empty() : picture.sheet().columnAt(x());
    }

    boolean isOn(Track.Kind kind) {
        return column().filter(column -> column.is(kind)).isPresent();
    }

    /** The share of the view's height that lies above. */
    double share() {
        return (y - picture.view().top()) / picture.view().height();
    }

    /** The measured depth, kept within the view and the well, and as round as a pixel allows. */
    double depth() {
        Viewport view = picture.view();
        double depth = rounded(
                view.measuredAt(Math.max(view.top(), Math.min(view.bottom(), y))),
                view.frame().unit().convert(1 / view.zoom(), axis().unit()));
        return Math.max(axis().top(), Math.min(axis().base(), depth));
    }

    /** From another depth to this one, unless they are the same. */
    Optional<Interval> spanFrom(double anchor) {
        double depth = depth();
        return depth == anchor
                ? Optional.empty()
                : Optional.of(new Interval(Math.min(anchor, depth), Math.max(anchor, depth)));
    }

    /** Measured depths in words, with their unit. */
    String describe(Interval span) {
        return span + " " + axis().unit().symbol() + " MD";
    }

    /** A value with no digits finer than the precision. */
    static double rounded(double value, double precision) {
        return BigDecimal.valueOf(value)
                .setScale((int) -Math.floor(Math.log10(precision)), RoundingMode.HALF_UP)
                .doubleValue();
    }

    int index() {
        return axis().nearest(picture.view().measuredAt(y));
    }

    /** Whether a sample is drawn here, as opposed to a gap between runs. */
    boolean hasSample() {
        int index = index();
        int above = axis().at(index) <= picture.view().measuredAt(y) ? index : index - 1;
        return distanceTo(axis().at(index)) <= REACH || (above >= 0 && !axis().isGapAfter(above));
    }

    /** Pixels up or down to a measured depth. */
    double distanceTo(double depth) {
        return Math.abs(picture.view().yOfMeasured(depth) - y);
    }

    Optional<Zone> zone() {
        return interpretation().zoneAt(picture.view().measuredAt(y));
    }

    Optional<Comment> comment() {
        return isInBody() ? CommentStrip.at(picture.sheet(), picture.view(), x(), y) : Optional.empty();
    }

    /** The edits that are marked at this depth of this track, each with the log that it belongs to. The latest is first. */
    List<MarkedEdit> edits() {
        List<MarkedEdit> found = new ArrayList<>();
        for (ShownTrace shown :
                column().filter(column -> isInBody()).map(Column::drawn).orElse(List.of())) {
            CurveRef log = shown.trace().curve();
            EditMarks.of(result(), log)
                    .ifPresent(edited -> edited.marks().stream()
                            .filter(mark -> (depth() >= mark.top() && depth() <= mark.base())
                                    || distanceTo(mark.top()) <= REACH
                                    || distanceTo(mark.base()) <= REACH)
                            .forEach(mark -> found.add(0, new MarkedEdit(new EditableLog(log), edited, mark))));
        }
        return found;
    }

    Optional<Interval> pick() {
        return interpretation().picks().stream()
                .filter(pick ->
                        pick.contains(depth()) || distanceTo(pick.top()) <= REACH || distanceTo(pick.base()) <= REACH)
                .findFirst();
    }

    /** The nearest curve of a kind on this track, if one passes within so many pixels. */
    Optional<ShownTrace> nearest(CurveRef.Kind kind, double reach) {
        return column().filter(column -> isInBody() && column.is(Track.Kind.CURVES))
                .flatMap(column -> column.drawn().stream()
                        .filter(shown -> shown.is(kind) && distanceTo(column, shown) <= reach)
                        .min(Comparator.comparingDouble(shown -> distanceTo(column, shown))));
    }

    // A curve that is off scale is as far as the edge that it left by; one that is absent here is beyond all others.
    double distanceTo(Column column, ShownTrace shown) {
        double place = column.x(shown, shown.values().at(index()));
        return Double.isNaN(place)
                ? column.width()
                : Math.abs(Math.max(column.left(), Math.min(column.right(), place)) - x());
    }
}
