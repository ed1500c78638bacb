package org.poreline.app.tracks;

import java.awt.Color;
import java.util.List;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Track;
import org.poreline.interpretation.Zone;
import org.poreline.method.Output;
import org.poreline.well.Interval;

/** A strip of the whole well: its first curve, fluid call, zones and picks. */
public final class Overview {
    private static final double BAND = 5;

    private Overview() {}

    public static void paint(Pen pen, Sheet sheet, Viewport whole, double width) {
        Rows rows = new Rows(whole, pen.resolution);
        pen.box(0, 0, width, whole.bottom(), pen.palette.paper());
        pen.textUpward("Whole well", Pen.TEXT, pen.palette.quiet(), width / 2, whole.top() - 5, 0);
        List<Zone> zones = sheet.result().interpretation().zones();
        for (int z = 0; z < zones.size(); z++) {
            band(
                    pen,
                    whole,
                    zones.get(z).interval(),
                    BAND,
                    pen.palette.tint(DepthTrack.zoneColour(pen.palette, z), 0.5));
        }
        for (Interval pick : sheet.result().interpretation().picks()) {
            band(pen, whole, pick, width, pen.palette.tint(pen.palette.water(), 0.4));
        }
        sheet.columns().stream()
                .filter(column ->
                        column.is(Track.Kind.CURVES) && !column.drawn().isEmpty())
                .findFirst()
                .map(first -> new Column(0, first.track(), first.drawn(), BAND, width - 2 * BAND - 3))
                .ifPresent(strip -> pen.clipped(
                        strip.left(),
                        whole.top(),
                        strip.width(),
                        whole.height(),
                        () -> CurveLine.paint(pen, strip, strip.traces().get(0), whole, rows)));
        CurveRef call = CurveRef.computed(Output.FLUID.mnemonic());
        sheet.columns().stream()
                .flatMap(column -> column.edge(call.toString()).stream())
                .findFirst()
                .ifPresent(shown -> FlagStrip.paint(pen, shown, width - BAND - 3, BAND, whole, rows));
        pen.rule(0, whole.top(), width, pen.grey(0.55));
    }

    private static void band(Pen pen, Viewport view, Interval interval, double width, Color colour) {
        double top = Math.max(view.top(), view.yOfMeasured(interval.top()));
        double base = Math.min(view.bottom(), view.yOfMeasured(interval.base()));
        if (base > top) {
            pen.box(0, top, width, base - top, colour);
        }
    }
}
