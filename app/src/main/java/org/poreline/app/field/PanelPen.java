package org.poreline.app.field;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.poreline.app.layout.Colour;
import org.poreline.app.tracks.Fonts;
import org.poreline.app.tracks.Palette;
import org.poreline.app.tracks.Pen;

/** What the parts of a correlation panel that lie outside the tracks are drawn with. */
record PanelPen(Graphics2D g, Pen pen, Palette palette) {

    static final Font SMALL = Fonts.of(Font.PLAIN, 9.5);
    static final Font STRONG = Fonts.of(Font.BOLD, 10);
    static final double LINE = 11.5;

    private static final BasicStroke SOLID = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    private static final BasicStroke CONTACT =
            new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {9, 4}, 0);
    // None of them is the blue, green or red of a fluid.
    private static final List<Colour> ZONE_COLOURS = List.of(
            new Colour("purple"),
            new Colour("orange"),
            new Colour("teal"),
            new Colour("sand"),
            new Colour("#d4599b"),
            new Colour("shale"),
            new Colour("brown"));

    Color zoneColour(int order) {
        return palette.tint(palette.colour(ZONE_COLOURS.get(order % ZONE_COLOURS.size())), 0.3);
    }

    Color contactColour(boolean isFreeWater) {
        return isFreeWater ? palette.water() : palette.gas();
    }

    Color grey(double strength) {
        return palette.tint(palette.ink(), strength);
    }

    void fill(Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    void box(double x, double y, double width, double height, Color colour) {
        fill(new Rectangle2D.Double(x, y, width, height), colour);
    }

    void line(double x0, double y0, double x1, double y1, Color colour) {
        stroke(new Line2D.Double(x0, y0, x1, y1), colour, SOLID);
    }

    void contact(double x0, double y0, double x1, double y1, boolean isFreeWater) {
        stroke(new Line2D.Double(x0, y0, x1, y1), contactColour(isFreeWater), CONTACT);
    }

    private void stroke(Line2D line, Color colour, BasicStroke stroke) {
        Object before = g.getRenderingHint(RenderingHints.KEY_ANTIALIASING);
        if (Math.abs(line.getY1() - line.getY2()) > 0.01) {
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        }
        g.setColor(colour);
        g.setStroke(stroke);
        g.draw(line);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, before);
    }

    void clipped(double x, double y, double width, double height, Runnable painting) {
        Shape before = g.getClip();
        g.clip(new Rectangle2D.Double(x, y, width, height));
        painting.run();
        g.setClip(before);
    }

    /** The text broken at spaces into lines that fit, the last of which is cut short if there are too many. */
    static List<String> wrapped(String text, Font font, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && (lines.size() >= mostLines || Pen.width(lines.get(last) + " " + word, font) <= room)) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines.stream().map(line -> Pen.fitted(line, font, room)).toList();
    }

    /** Lines of text centred on a point. */
    void centred(List<String> lines, Font font, Color colour, double x, double y) {
        for (int k = 0; k < lines.size(); k++) {
            pen.text(lines.get(k), font, colour, x, y + LINE * (k - (lines.size() - 1) / 2.0), 0.5);
        }
    }
}
