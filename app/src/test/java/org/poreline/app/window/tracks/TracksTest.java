package org.poreline.app.window.tracks;

import java.util.List;
import javafx.geometry.Point2D;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Track;
import org.poreline.app.tracks.Column;
import org.poreline.app.tracks.ShownTrace;
import org.poreline.app.window.WindowTest;
import org.poreline.well.Interval;

/** A window test that finds places on the tracks as a user does: by track, value and depth. */
public abstract class TracksTest extends WindowTest {
    TrackCanvas canvas() {
        return (TrackCanvas) shown("#tracks");
    }

    /** What the tracks show, once they have caught up. */
    FrameGeometry picture() {
        settle();
        TrackCanvas canvas = canvas();
        waitUntil(
                "the tracks are painted",
                () -> canvas.isIdle() && canvas.picture().isPresent());
        return onFx(canvas::picture).orElseThrow();
    }

    @Override
    protected void catchUp() {
        settle();
        waitUntil(
                "the tracks are painted",
                () -> lookup("#tracks").<TrackCanvas>queryAll().stream().allMatch(TrackCanvas::isIdle));
    }

    protected Interval depthsInView() {
        return picture().view().depths();
    }

    protected List<String> trackTitles() {
        return picture().sheet().columns().stream()
                .map(column -> column.track().title())
                .toList();
    }

    protected double narrowestTrack() {
        return picture().sheet().columns().stream()
                .filter(column -> column.is(Track.Kind.CURVES))
                .mapToDouble(Column::width)
                .min()
                .orElseThrow();
    }

    Column column(String title) {
        return picture().sheet().columns().get(trackTitles().indexOf(title));
    }

    /** The point on the screen at a share of the way across a track, and a measured depth. */
    protected Point2D point(String track, double share, double depth) {
        Column column = column(track);
        return onScreen(column.left() + share * column.width(), picture().view().yOfMeasured(depth));
    }

    /** The point where a curve or line of a track would be if it had that value. */
    protected Point2D point(String track, String curve, double value, double depth) {
        ShownTrace shown = column(track).traces().stream()
                .filter(trace -> trace.trace().curve().equals(CurveRef.parse(curve)))
                .findFirst()
                .orElseThrow();
        return point(track, shown.trace().scale().fraction(value), depth);
    }

    protected Point2D header(String track, double share) {
        Column column = column(track);
        return onScreen(column.left() + share * column.width(), 9);
    }

    Point2D onScreen(double x, double y) {
        TrackCanvas canvas = canvas();
        double shift = picture().shift();
        return onFx(() -> canvas.localToScreen(x - shift, y));
    }
}
