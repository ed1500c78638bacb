package org.poreline.app.charts.field;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.poreline.app.charts.ChartKit;
import org.poreline.app.tracks.Fonts;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;
import org.poreline.field.internal.FieldPlan.Point;

/** Draws the wells of a plan, with their names placed so that they do not overprint. */
@SuppressWarnings("serial") // Charts are never serialised.
final class PlanMarks extends AbstractXYAnnotation {

    /**
     * One well.
     *
     * @param amount what its bubble stands for; zero for no bubble
     */
    record Mark(String name, String value, List<Point> path, Point at, double amount, Color colour, boolean isChosen) {}

    private static final Font NAME = Fonts.of(Font.BOLD, 11);
    private static final Font VALUE = Fonts.of(Font.PLAIN, 11);
    private static final double LINE = 13;
    private static final double DOT = 3.5;
    private static final double LARGEST_BUBBLE = 26;
    private static final double MARGIN = 0.16;
    private static final double LEAST_MARGIN = 100;
    private static final Color SECTION = ChartKit.series(1);
    private static final BasicStroke THIN = new BasicStroke(1.1f);
    private static final BasicStroke DASHED =
            new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {7, 4}, 0);
    // Where a name may stand, as directions from its mark, the best first.
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private final List<Mark> marks;
    private final List<Point> section;
    private final double greatest;

    PlanMarks(List<Mark> marks, List<Point> section) {
        this.marks = marks;
        this.section = section;
        greatest = marks.stream().mapToDouble(Mark::amount).max().orElse(0);
    }

    /** All paths, with room around them for the names. */
    Rectangle2D bounds() {
        Rectangle2D all =
                new Rectangle2D.Double(marks.get(0).at.east(), marks.get(0).at.north(), 0, 0);
        marks.stream()
                .flatMap(mark -> Stream.concat(mark.path.stream(), Stream.of(mark.at)))
                .forEach(point -> all.add(point.east(), point.north()));
        double margin = Math.max(LEAST_MARGIN, MARGIN * Math.max(all.getWidth(), all.getHeight()));
        return new Rectangle2D.Double(
                all.getX() - margin, all.getY() - margin, all.getWidth() + 2 * margin, all.getHeight() + 2 * margin);
    }

    LegendItemCollection legend(boolean hasZone) {
        LegendItemCollection legend = new LegendItemCollection();
        Shape line = new Line2D.Double(-9, 0, 9, 0);
        legend.add(new LegendItem("Wellhead", "", "", "", square(new Point2D.Double()), ChartKit.INK));
        legend.add(new LegendItem("Path", "", "", "", line, THIN, ChartKit.SHALE));
        legend.add(new LegendItem(
                hasZone ? "Top of the zone" : "End of the hole",
                "",
                "",
                "",
                circle(new Point2D.Double(), DOT),
                ChartKit.INK));
        if (!section.isEmpty()) {
            legend.add(new LegendItem("Correlation panel", "", "", "", line, DASHED, SECTION));
        }
        addBubble(legend, "Oil pay", ChartKit.OIL);
        addBubble(legend, "Gas pay", ChartKit.GAS);
        addBubble(legend, "Oil or gas pay", ChartKit.SAND);
        addBubble(legend, "No pay known", ChartKit.SHALE);
        return legend;
    }

    private void addBubble(LegendItemCollection legend, String name, Color colour) {
        if (marks.stream().anyMatch(mark -> mark.amount > 0 && mark.colour.equals(colour))) {
            legend.add(new LegendItem(
                    name, "", "", "", circle(new Point2D.Double(), 6), ChartKit.translucent(colour, 0.4)));
        }
    }

    @Override
    public void draw(
            Graphics2D g,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis east,
            ValueAxis north,
            int rendererIndex,
            @Nullable PlotRenderingInfo info) {
        Palette palette = Palette.of(Palette.DARK.paper().equals(plot.getBackgroundPaint()));
        Function<Point, Point2D> toPixels = point -> new Point2D.Double(
                east.valueToJava2D(point.east(), area, RectangleEdge.BOTTOM),
                north.valueToJava2D(point.north(), area, RectangleEdge.LEFT));
        g.setStroke(THIN);
        marks.stream()
                .filter(mark -> mark.amount > 0)
                .sorted(Comparator.comparingDouble(mark -> -mark.amount))
                .forEach(mark -> {
                    Shape bubble = circle(toPixels.apply(mark.at), radius(mark));
                    g.setColor(ChartKit.translucent(mark.colour, 0.4));
                    g.fill(bubble);
                    g.setColor(mark.colour);
                    g.draw(bubble);
                });
        g.setColor(palette.shale());
        marks.forEach(mark -> g.draw(line(mark.path, toPixels)));
        g.setColor(SECTION);
        g.setStroke(DASHED);
        g.draw(line(section, toPixels));
        g.setStroke(new BasicStroke(2));
        List<Rectangle2D> taken = new ArrayList<>();
        for (Mark mark : marks) {
            Point2D at = toPixels.apply(mark.at);
            Shape wellhead = square(toPixels.apply(mark.path.get(0)));
            g.setColor(palette.ink());
            g.fill(wellhead);
            g.fill(circle(at, DOT));
            if (mark.isChosen) {
                g.setColor(SECTION);
                g.draw(circle(at, DOT + 2));
            }
            taken.add(wellhead.getBounds2D());
            taken.add(circle(at, DOT + 2).getBounds2D());
        }
        // The panel's wells are named first, since a name that finds no room is left out until the plan is zoomed.
        marks.stream()
                .sorted(Comparator.comparing(mark -> !mark.isChosen))
                .forEach(mark -> label(g, palette, mark, toPixels.apply(mark.at), area, taken));
    }

    private double radius(Mark mark) {
        double largest = LARGEST_BUBBLE * Math.min(1, Math.sqrt(20.0 / marks.size()));
        return mark.amount > 0 ? largest * Math.sqrt(mark.amount / greatest) : 0;
    }

    private void label(
            Graphics2D g, Palette palette, Mark mark, Point2D at, Rectangle2D area, List<Rectangle2D> taken) {
        double width = Math.max(Pen.width(mark.name, NAME), Pen.width(mark.value, VALUE)) + 4;
        double height = LINE * (mark.value.isEmpty() ? 1 : 2);
        double reach = Math.max(DOT + 2, radius(mark)) + 2;
        Stream.of(SIDES)
                .map(side -> new Rectangle2D.Double(
                        at.getX() + side[0] * (reach + width / 2) - width / 2,
                        at.getY() + side[1] * (reach + height / 2) - height / 2,
                        width,
                        height))
                .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                .findFirst()
                .ifPresent(box -> {
                    taken.add(box);
                    g.setColor(ChartKit.translucent(palette.paper(), 0.75));
                    g.fill(box);
                    g.setColor(palette.ink());
                    g.setFont(Fonts.forText(NAME, mark.name));
                    g.drawString(mark.name, (float) box.x + 2, (float) (box.y + LINE - 3));
                    if (!mark.value.isEmpty()) {
                        g.setFont(VALUE);
                        g.drawString(mark.value, (float) box.x + 2, (float) (box.y + 2 * LINE - 3));
                    }
                });
    }

    private static Shape line(List<Point> points, Function<Point, Point2D> toPixels) {
        Path2D path = new Path2D.Double();
        for (int k = 0; k < points.size(); k++) {
            Point2D pixel = toPixels.apply(points.get(k));
            if (k == 0) {
                path.moveTo(pixel.getX(), pixel.getY());
            } else {
                path.lineTo(pixel.getX(), pixel.getY());
            }
        }
        return path;
    }

    private static Shape circle(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    private static Shape square(Point2D centre) {
        return new Rectangle2D.Double(centre.getX() - DOT, centre.getY() - DOT, 2 * DOT, 2 * DOT);
    }
}
