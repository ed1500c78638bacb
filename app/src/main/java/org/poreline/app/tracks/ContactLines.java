package org.poreline.app.tracks;

import java.awt.Color;
import java.util.Locale;
import org.poreline.pressure.internal.Contacts;
import org.poreline.pressure.internal.Contacts.Crossing;

/** Draws the fluid contacts across the tracks, dashed and named. */
final class ContactLines {
    private static final double DASH = 9;
    private static final double GAP = 4;
    private static final double WEIGHT = 2;
    private static final double LABEL_HEIGHT = 13;

    private ContactLines() {}

    static void paint(Pen pen, Sheet sheet, Viewport view, Column depth) {
        for (Crossing crossing : Contacts.of(sheet.result()).crossings()) {
            double y = view.yOfMeasured(crossing.measured());
            if (y < view.top() || y > view.bottom()) {
                continue;
            }
            Color colour = crossing.isFreeWater() ? pen.palette.water() : pen.palette.gas();
            for (double x = 0; x < sheet.width(); x += DASH + GAP) {
                if (x + DASH <= depth.left() || x >= depth.right()) {
                    pen.box(x, pen.snapped(y - WEIGHT / 2), Math.min(DASH, sheet.width() - x), WEIGHT, colour);
                }
            }
            String name = String.format(
                    Locale.ROOT, "%s %.1f m TVDSS", crossing.isFreeWater() ? "FWL" : "GOC", crossing.level());
            // The free-water level is named below its line and the gas-oil contact above, so that a thin oil rim keeps
            // both.
            boolean isBelow = crossing.isFreeWater()
                    ? y + WEIGHT + LABEL_HEIGHT <= view.bottom()
                    : y - WEIGHT - LABEL_HEIGHT < view.top();
            double top = isBelow ? y + WEIGHT : y - WEIGHT - LABEL_HEIGHT;
            double width = Pen.width(name, Pen.SMALL) + 6;
            double left = Math.min(depth.right() + 2, sheet.width() - width);
            pen.box(left, top, width, LABEL_HEIGHT, pen.palette.paper());
            pen.text(name, Pen.SMALL, colour, left + 3, top + LABEL_HEIGHT / 2, 0);
        }
    }
}
