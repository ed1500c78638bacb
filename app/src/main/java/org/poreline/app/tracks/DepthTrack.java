package org.poreline.app.tracks;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import org.poreline.app.layout.Colour;
import org.poreline.interpretation.Zone;
import org.poreline.well.DepthScale;
import org.poreline.well.Interval;
import org.poreline.well.Statistics;

/** The depth track: labels in the middle, zones in a band on the left and water picks in one on the right. */
public final class DepthTrack {
    /** The width of each band. */
    public static final double BAND = 14;

    private static final double LABEL_PITCH = 44;
    private static final double OTHER_SHARE = 0.58;
    private static final List<String> ZONE_COLOURS = List.of("purple", "orange", "teal", "brown");

    private DepthTrack() {}

    /** The depth between labels, and between heavy grid lines. */
    public static double labelStep(Viewport view) {
        return view.roundStep(LABEL_PITCH);
    }

    static void paint(Pen pen, Sheet sheet, Column column, Viewport view) {
        List<Zone> zones = sheet.result().interpretation().zones();
        for (int z = 0; z < zones.size(); z++) {
            Color colour = pen.palette.tint(zoneColour(pen.palette, z), 0.32);
            Zone zone = zones.get(z);
            band(pen, view, column.left(), zone.interval(), colour, zone.name(), pen.palette.ink());
        }
        for (Interval pick : sheet.result().interpretation().picks()) {
            double height = view.yOfMeasured(pick.base()) - view.yOfMeasured(pick.top());
            String name = height > 56 ? "Water pick" : height > 24 ? "Pick" : "";
            band(pen, view, column.right() - BAND, pick, pen.palette.water(), name, pen.palette.paper());
        }
        double step = labelStep(view);
        double middle = middle(sheet, column, 0);
        List<DepthScale> others = sheet.frame().others();
        for (int k = 0; k < others.size(); k++) {
            pen.upright(
                    middle(sheet, column, k + 1) - OTHER_SHARE / 2 * column.width() / widening(sheet.frame()),
                    view.top(),
                    view.height(),
                    pen.grey(0.11));
        }
        for (long n = (long) Math.ceil(view.depths().top() / step);
                n * step <= view.depths().base();
                n++) {
            double y = view.y(n * step);
            if (y > view.top() + 5 && y < view.bottom() - 5) {
                pen.text(Statistics.text(n * step, 9), Pen.STRONG, pen.palette.ink(), middle, y, 0.5);
                for (int k = 0; k < others.size(); k++) {
                    double other = sheet.frame().on(others.get(k), n * step);
                    if (!Double.isNaN(other)) {
                        pen.text(
                                String.format(Locale.ROOT, "%.1f", other),
                                Pen.SMALL,
                                pen.palette.quiet(),
                                middle(sheet, column, k + 1),
                                y,
                                0.5);
                    }
                }
            }
        }
    }

    /** How many times its own width the track takes, with the other depths beside the shown one. */
    static double widening(DepthFrame frame) {
        return 1 + OTHER_SHARE * frame.others().size();
    }

    /** The middle of the labels of the shown depth, which is 0, or of one of the others, from 1. */
    static double middle(Sheet sheet, Column column, int place) {
        double own = column.width() / widening(sheet.frame());
        return column.left() + (place == 0 ? own / 2 : own - BAND + (place - 0.5) * OTHER_SHARE * own);
    }

    static Color zoneColour(Palette palette, int index) {
        return palette.colour(new Colour(ZONE_COLOURS.get(index % ZONE_COLOURS.size())));
    }

    private static void band(
            Pen pen, Viewport view, double left, Interval interval, Color colour, String name, Color ink) {
        double top = Math.max(view.top(), view.yOfMeasured(interval.top()));
        double base = Math.min(view.bottom(), view.yOfMeasured(interval.base()));
        if (base > top) {
            pen.box(left, top, BAND, base - top, colour);
            pen.textUpward(
                    Pen.fitted(name, Pen.TEXT, base - top - 4), Pen.TEXT, ink, left + BAND / 2, (top + base) / 2, 0.5);
        }
    }
}
