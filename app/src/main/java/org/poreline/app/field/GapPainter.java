package org.poreline.app.field;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.poreline.app.field.WellGap.Band;
import org.poreline.app.field.WellGap.ContactLine;
import org.poreline.app.field.WellGap.Edge;
import org.poreline.app.tracks.Pen;

/** Paints the zones and contacts in the gap between two wells. */
record GapPainter(PanelPen pen, PanelView view, double left, double width) {

    // How far across the gap a zone or a contact is drawn if the other well has nothing to join it to.
    private static final double PART_WAY = 0.45;
    // Keeps far-off corners within what a rasteriser handles exactly.
    private static final double REACH = 1e5;
    private static final int MOST_LINES = 3;

    /** A band on the screen, by its sides. */
    private record Shape(double left, double right, Edge atLeft, Edge atRight) {
        double top(double share) {
            return atLeft.top() + share * (atRight.top() - atLeft.top());
        }

        double base(double share) {
            return atLeft.base() + share * (atRight.base() - atLeft.base());
        }
    }

    /** With no well to the right, what the left one has is drawn all the way. */
    void paint(WellGap gap, boolean hasBothWells) {
        double reach = hasBothWells ? PART_WAY * width : width;
        // A zone that only one well has lies under those that are joined.
        paintBands(gap, band -> !band.isJoined(), reach).forEach(this::name);
        Map<Band, Shape> joined = paintBands(gap, Band::isJoined, reach);
        for (ContactLine line : gap.contacts()) {
            boolean hasLeft = !Double.isNaN(line.left());
            boolean hasRight = !Double.isNaN(line.right());
            pen.contact(
                    hasLeft ? left : left + width - reach,
                    y(hasLeft ? line.left() : line.right()),
                    hasRight ? left + width : left + reach,
                    y(hasRight ? line.right() : line.left()),
                    line.isFreeWater());
        }
        joined.forEach(this::name);
    }

    private Map<Band, Shape> paintBands(WellGap gap, Predicate<Band> isWanted, double reach) {
        Map<Band, Shape> shapes = new LinkedHashMap<>();
        gap.bands().stream().filter(isWanted).forEach(band -> shapes.put(band, shape(gap, band, reach)));
        shapes.values().removeIf(shape -> !isInView(shape));
        shapes.forEach((band, shape) -> fill(shape, band.order()));
        shapes.forEach((band, shape) -> {
            pen.line(shape.left, shape.top(0), shape.right, shape.top(1), pen.grey(0.7));
            if (band.hasBase()) {
                pen.line(shape.left, shape.base(0), shape.right, shape.base(1), pen.grey(0.7));
            }
        });
        return shapes;
    }

    private double y(double depth) {
        return Math.max(-REACH, Math.min(REACH, view.y(depth)));
    }

    private Shape shape(WellGap gap, Band band, double reach) {
        Edge one = band.left().or(band::right).orElseThrow();
        double drop = band.isJoined() ? 0 : gap.dipBeside(band) * reach / width;
        Edge atLeft = band.left().orElse(new Edge(one.top() - drop, one.base() - drop));
        Edge atRight = band.right().orElse(new Edge(one.top() + drop, one.base() + drop));
        return new Shape(
                band.left().isPresent() ? left : left + width - reach,
                band.right().isPresent() ? left + width : left + reach,
                new Edge(y(atLeft.top()), y(atLeft.base())),
                new Edge(y(atRight.top()), y(atRight.base())));
    }

    private boolean isInView(Shape shape) {
        return Math.max(shape.base(0), shape.base(1)) >= view.bodyTop()
                && Math.min(shape.top(0), shape.top(1)) <= view.bottom();
    }

    private void fill(Shape shape, int order) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(shape.left, shape.top(0));
        outline.lineTo(shape.right, shape.top(1));
        outline.lineTo(shape.right, shape.base(1));
        outline.lineTo(shape.left, shape.base(0));
        outline.closePath();
        pen.fill(outline, pen.zoneColour(order));
    }

    // A name is written only where it lies within its own band, so it is never read as a neighbour's.
    private void name(Band band, Shape shape) {
        String name = band.name();
        double top = Math.max(view.bodyTop(), Math.max(shape.top(0.05), shape.top(0.95)));
        double base = Math.min(view.bottom(), Math.min(shape.base(0.05), shape.base(0.95)));
        int lines = (int) Math.min(MOST_LINES, (base - top) / PanelPen.LINE);
        double room = shape.right - shape.left - 4;
        double middle = (shape.left + shape.right) / 2;
        if (lines > 0 && room > width / 2) {
            List<String> text = PanelPen.wrapped(name, PanelPen.SMALL, room, lines);
            // Cleared first, since a contact may run through it.
            double wide = text.stream()
                    .mapToDouble(line -> Pen.width(line, PanelPen.SMALL))
                    .max()
                    .orElse(0);
            double high = text.size() * PanelPen.LINE - 2;
            pen.box(middle - wide / 2, (top + base - high) / 2, wide, high, pen.zoneColour(band.order()));
            pen.centred(text, PanelPen.SMALL, pen.palette().ink(), middle, (top + base) / 2);
        } else {
            nameAlong(shape, name, middle);
        }
    }

    // In a steep or a narrow band, the name runs along it.
    private void nameAlong(Shape shape, String name, double middle) {
        double rise = (shape.top(1) + shape.base(1) - shape.top(0) - shape.base(0)) / 2;
        double run = shape.right - shape.left;
        double top = Math.max(view.bodyTop(), shape.top(0.5));
        double base = Math.min(view.bottom(), shape.base(0.5));
        boolean isUpright = rise == 0;
        double across = isUpright ? run : (base - top) * run / Math.hypot(run, rise);
        double toEdge = Math.min((top + base) / 2 - view.bodyTop(), view.bottom() - (top + base) / 2);
        double along = isUpright ? base - top : Math.hypot(run, rise) * Math.min(1, 2 * toEdge / Math.abs(rise));
        String text = Pen.fitted(name, PanelPen.SMALL, along - 12);
        if (across >= PanelPen.LINE && text.length() > Math.min(4, name.length() - 1)) {
            AffineTransform before = pen.g().getTransform();
            pen.g().translate(middle, (top + base) / 2);
            pen.g().rotate(isUpright ? -Math.PI / 2 : Math.atan2(rise, run));
            pen.pen().text(text, PanelPen.SMALL, pen.palette().ink(), 0, 0, 0.5);
            pen.g().setTransform(before);
        }
    }
}
