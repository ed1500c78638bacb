package org.poreline.app.tracks;

import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import org.poreline.app.layout.CurveRef;
import org.poreline.app.layout.Scale;
import org.poreline.app.layout.Track;
import org.poreline.well.DepthScale;
import org.poreline.well.Statistics;

/** Track headers: a title, then one row for each curve in its colour and dash, with its limits and unit. */
public final class Header {
    static final double TITLE = 22;
    private static final double CURVE_ROW = 24;
    private static final double LINE_ROW = 12;

    // Three rows, so that the tracks do not jump when the first pick adds curves to them.
    private static final double LEAST_HEIGHT = TITLE + 3 * CURVE_ROW + 4;

    private static final double INSET = 3;

    private Header() {}

    static double height(Sheet sheet) {
        double tallest = LEAST_HEIGHT;
        for (Column column : sheet.columns()) {
            if (column.is(Track.Kind.CURVES)) {
                double rows = column.drawn().stream()
                        .mapToDouble(shown -> rowHeight(column, shown))
                        .sum();
                tallest = Math.max(tallest, TITLE + rows + 4);
            }
        }
        return tallest;
    }

    /** The trace whose row lies at a height below the top of the header. */
    public static Optional<ShownTrace> traceAt(Column column, double y) {
        double top = TITLE;
        for (ShownTrace shown : column.drawn()) {
            double base = top + rowHeight(column, shown);
            if (column.is(Track.Kind.CURVES) && y >= top && y < base) {
                return Optional.of(shown);
            }
            top = base;
        }
        return Optional.empty();
    }

    private static double rowHeight(Column column, ShownTrace shown) {
        return isBrief(column, shown) ? LINE_ROW * Math.max(1, shown.points().size()) : CURVE_ROW;
    }

    // A line or a set of points needs no limits of its own where it shares those of a curve.
    private static boolean isBrief(Column column, ShownTrace shown) {
        return !isCurve(shown)
                && column.drawn().stream()
                        .anyMatch(other -> isCurve(other)
                                && other.trace().scale().equals(shown.trace().scale()));
    }

    private static boolean isCurve(ShownTrace shown) {
        return !shown.is(CurveRef.Kind.PARAMETER) && !shown.is(CurveRef.Kind.CORE);
    }

    static void paint(Pen pen, Sheet sheet, Column column, double top, double height) {
        double middle = column.left() + column.width() / 2;
        if (column.is(Track.Kind.DATA)) {
            DataStrip.of(sheet.result().well(), column).forEach(strip -> strip.paintHeader(pen, top, height));
            return;
        }
        if (column.is(Track.Kind.FLAGS)) {
            List<ShownTrace> flags = column.drawn();
            for (int f = 0; f < flags.size(); f++) {
                double x = column.left() + (f + 0.5) * column.width() / flags.size();
                String name = Pen.fitted(flags.get(f).name(), Pen.TEXT, height - 8);
                pen.textUpward(name, Pen.TEXT, pen.palette.ink(), x, top + height - 5, 0);
            }
            return;
        }
        pen.box(column.left(), top, column.width(), TITLE, pen.grey(0.07));
        paintTitle(pen, column.track().title(), middle, top + TITLE / 2, column.width() - 3);
        if (column.is(Track.Kind.DEPTH)) {
            paintDepth(pen, sheet, column, top + TITLE + 11);
        }
        double y = top + TITLE;
        for (ShownTrace shown : column.drawn()) {
            if (isBrief(column, shown)) {
                paintBrief(pen, column, shown, y + 1 + LINE_ROW / 2);
            } else {
                paintRow(pen, column, shown, y);
            }
            y += rowHeight(column, shown);
        }
    }

    // In a narrow track, smaller; and if that is not enough, broken at its first hyphen or space.
    static void paintTitle(Pen pen, String title, double x, double y, double room) {
        Font font = Pen.width(title, Pen.STRONG) <= room ? Pen.STRONG : Pen.STRONG.deriveFont(9f);
        String[] lines = title.split("(?<=-)| ", Pen.width(title, font) <= room ? 1 : 2);
        for (int k = 0; k < lines.length; k++) {
            double offset = 10 * (k - (lines.length - 1) / 2.0);
            pen.text(Pen.fitted(lines[k], font, room), font, pen.palette.ink(), x, y + offset, 0.5);
        }
    }

    private static void paintDepth(Pen pen, Sheet sheet, Column column, double y) {
        DepthFrame frame = sheet.frame();
        String unit = "(" + frame.unit().symbol() + ")";
        pen.text(frame.reference(), Pen.STRONG, pen.palette.ink(), DepthTrack.middle(sheet, column, 0), y, 0.5);
        pen.text(unit, Pen.SMALL, pen.palette.ink(), DepthTrack.middle(sheet, column, 0), y + 12, 0.5);
        List<DepthScale> others = frame.others();
        for (int k = 0; k < others.size(); k++) {
            pen.text(
                    others.get(k).name(),
                    Pen.SMALL,
                    pen.palette.quiet(),
                    DepthTrack.middle(sheet, column, k + 1),
                    y,
                    0.5);
            pen.text(unit, Pen.SMALL, pen.palette.quiet(), DepthTrack.middle(sheet, column, k + 1), y + 12, 0.5);
        }
        List<String> caution = frame.climbs()
                ? List.of("Climbing hole", "is drawn flat")
                : frame.isVertical() && frame.isTakenAsVertical()
                        ? List.of("No survey, so", "taken as vertical")
                        : List.of();
        for (int k = 0; k < caution.size(); k++) {
            pen.text(
                    caution.get(k),
                    Pen.SMALL,
                    pen.palette.gas(),
                    column.left() + column.width() / 2,
                    y + 26 + 11 * k,
                    0.5);
        }
    }

    private static void paintRow(Pen pen, Column column, ShownTrace shown, double top) {
        Color colour = pen.readable(pen.palette.colour(shown.trace().colour()));
        Scale scale = shown.trace().scale();
        double left = column.left() + INSET;
        double room = column.width() - 2 * INSET;
        String low = Statistics.text(scale.left(), 4);
        String high = Statistics.text(scale.right(), 4);
        String unit = shown.curve().unit();
        double lowWidth = Pen.width(low, Pen.SMALL);
        double between = room - lowWidth - Pen.width(high, Pen.SMALL);
        String name = shown.name();
        if (Pen.width(unit, Pen.SMALL) + 6 <= between) {
            pen.text(unit, Pen.SMALL, pen.palette.quiet(), left + lowWidth + between / 2, top + 19.5, 0.5);
        } else if (Pen.width(name + " " + unit, Pen.SMALL) <= room) {
            name += " " + unit;
        }
        Font font = Pen.width(name, Pen.TEXT) <= room ? Pen.TEXT : Pen.SMALL;
        pen.text(Pen.fitted(name, font, room), font, colour, left + room / 2, top + 7.5, 0.5);
        if (shown.points().isEmpty()) {
            pen.sample(left, top + 13.5, room, shown.trace());
        } else {
            pen.marker(left + room / 2, top + 14, 0, colour);
        }
        pen.text(low, Pen.SMALL, colour, left, top + 19.5, 0);
        pen.text(high, Pen.SMALL, colour, left + room, top + 19.5, 1);
    }

    private static void paintBrief(Pen pen, Column column, ShownTrace shown, double y) {
        Color colour = pen.readable(pen.palette.colour(shown.trace().colour()));
        double left = column.left() + INSET;
        double room = column.width() - 2 * INSET - 12;
        for (int set = 0; set < shown.points().size(); set++) {
            String name = shown.points().size() == 1
                    ? shown.name()
                    : shown.points().get(set).label();
            pen.marker(left + 4, y + set * LINE_ROW, set, colour);
            pen.text(Pen.fitted(name, Pen.SMALL, room), Pen.SMALL, colour, left + 12, y + set * LINE_ROW, 0);
        }
        if (shown.points().isEmpty()) {
            String valued = shown.name() + " " + Statistics.text(shown.values().at(0), 3);
            boolean hasValue = shown.values().isConstant() && Pen.width(valued, Pen.SMALL) <= room;
            pen.sample(left, y, 10, shown.trace());
            pen.text(hasValue ? valued : Pen.fitted(shown.name(), Pen.SMALL, room), Pen.SMALL, colour, left + 12, y, 0);
        }
    }
}
