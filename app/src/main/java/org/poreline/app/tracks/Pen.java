package org.poreline.app.tracks;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.poreline.app.layout.Fill;
import org.poreline.app.layout.Trace;

/** A surface to draw tracks on, in units of screen pixels at 100%. */
public final class Pen {
    /** How much care is taken. */
    public enum Quality {
        /** For a view in motion: hairline curves with no antialiasing. */
        QUICK,
        /** Smooth curves over rules that fall on whole pixels. */
        SCREEN,
        PRINT
    }

    public static final Font TEXT = Fonts.of(Font.PLAIN, 10.5);
    static final Font SMALL = Fonts.of(Font.PLAIN, 9.5);
    static final Font STRONG = Fonts.of(Font.BOLD, 10.5);
    static final double PATTERN_PITCH = 6;

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    final Graphics2D g;
    final Palette palette;
    final double resolution;
    private final Quality quality;

    /** The resolution is the number of device pixels to a unit, down to which curves are drawn in full detail. */
    public Pen(Graphics2D g, Palette palette, double resolution, Quality quality) {
        this.g = g;
        this.palette = palette;
        this.resolution = resolution;
        this.quality = quality;
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        smooth(false);
    }

    private void smooth(boolean isWanted) {
        g.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                isWanted || quality == Quality.PRINT
                        ? RenderingHints.VALUE_ANTIALIAS_ON
                        : RenderingHints.VALUE_ANTIALIAS_OFF);
    }

    void clipped(double x, double y, double width, double height, Runnable painting) {
        Shape before = g.getClip();
        g.clip(new Rectangle2D.Double(x, y, width, height));
        painting.run();
        g.setClip(before);
    }

    void fill(Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    void box(double x, double y, double width, double height, Color colour) {
        fill(new Rectangle2D.Double(x, y, width, Math.max(height, 1 / resolution)), colour);
    }

    /** The thinnest horizontal line that shows well. */
    void rule(double x, double y, double width, Color colour) {
        box(x, snapped(y - hairline() / 2), width, hairline(), colour);
    }

    void upright(double x, double y, double height, Color colour) {
        box(snapped(x - hairline() / 2), y, hairline(), height, colour);
    }

    /** On screen, the nearest edge of a pixel. */
    double snapped(double position) {
        return quality == Quality.PRINT ? position : Math.floor(position * resolution + 0.49) / resolution;
    }

    private double hairline() {
        return quality == Quality.PRINT ? 0.5 : Math.max(1, Math.round(0.6 * resolution)) / resolution;
    }

    /** Strokes a curve, which a quick pass may simplify. */
    void curve(Shape path, Color colour, Trace.Style style, double weight) {
        if (quality == Quality.QUICK) {
            g.setColor(colour);
            g.setStroke(new BasicStroke(0));
            g.draw(path);
        } else {
            stroke(path, colour, style, weight);
        }
    }

    void stroke(Shape path, Color colour, Trace.Style style, double weight) {
        float[] dashes = switch (style) {
            case DASHED -> new float[] {5, 2.5f};
            case DOTTED -> new float[] {1.5f, 2};
            default -> null;
        };
        smooth(true);
        g.setColor(colour);
        g.setStroke(new BasicStroke((float) weight, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
        g.draw(path);
        smooth(false);
    }

    void sample(double x, double y, double width, Trace trace) {
        double row = (Math.floor(y * resolution) + 0.5) / resolution;
        stroke(
                new Line2D.Double(x, row, x + width, row),
                palette.colour(trace.colour()),
                trace.style(),
                trace.weight());
    }

    /** A core point. Each set of points on a track has its own shape. */
    void marker(double x, double y, int set, Color colour) {
        Path2D shape = new Path2D.Float();
        int corners = set % 3 == 0 ? 12 : 5 - set % 3;
        for (int c = 0; c < corners; c++) {
            double radius = corners > 4 ? 2.2 : 3.2;
            double cornerX = x + radius * Math.sin(2 * Math.PI * c / corners);
            double cornerY = y - radius * Math.cos(2 * Math.PI * c / corners);
            if (c == 0) {
                shape.moveTo(cornerX, cornerY);
            } else {
                shape.lineTo(cornerX, cornerY);
            }
        }
        shape.closePath();
        smooth(quality != Quality.QUICK);
        fill(shape, colour);
        smooth(false);
    }

    /** Adds one row of a pattern's marks, between two edges, to a path. Odd and even rows are staggered. */
    static void marks(Path2D path, Fill.Pattern pattern, double left, double right, double y, long row) {
        if (pattern == Fill.Pattern.PLAIN || right - left < 1) {
            return;
        }
        if (pattern == Fill.Pattern.LINES || pattern == Fill.Pattern.BRICKS || pattern == Fill.Pattern.RHOMBS) {
            mark(path, left, y, right - left);
        }
        double pitch =
                pattern == Fill.Pattern.DOTS || pattern == Fill.Pattern.HATCHES ? PATTERN_PITCH : 2 * PATTERN_PITCH;
        double length = switch (pattern) {
            case DASHES -> 5;
            case RHOMBS, HATCHES, CROSSES -> 3;
            default -> 1;
        };
        double shift = (row & 1) * pitch / 2;
        for (double n = Math.ceil((left - shift) / pitch); n * pitch + shift + length <= right; n++) {
            double x = n * pitch + shift;
            switch (pattern) {
                case BRICKS -> stroke(path, x, x, y + 1, PATTERN_PITCH - 1);
                case RHOMBS -> stroke(path, x + 2.5, x - 0.5, y + 1, PATTERN_PITCH - 1);
                case HATCHES -> stroke(path, x - 0.5, x + 2.5, y, PATTERN_PITCH);
                case CROSSES -> {
                    mark(path, x, y + 1, length);
                    stroke(path, x + 1, x + 1, y, length);
                }
                case DOTS, DASHES -> mark(path, x, y, length);
                default -> {}
            }
        }
    }

    // An upright or leaning mark, one unit wide.
    private static void stroke(Path2D path, double xAtTop, double xAtBase, double top, double height) {
        path.moveTo(xAtTop, top);
        path.lineTo(xAtTop + 1, top);
        path.lineTo(xAtBase + 1, top + height);
        path.lineTo(xAtBase, top + height);
        path.closePath();
    }

    private static void mark(Path2D path, double x, double y, double length) {
        path.moveTo(x, y);
        path.lineTo(x + length, y);
        path.lineTo(x + length, y + 1);
        path.lineTo(x, y + 1);
        path.closePath();
    }

    /** A rectangle in a shade, with its pattern. */
    void patch(double x, double y, double width, double height, Shade shade) {
        box(x, y, width, height, shade.colour());
        if (shade.pattern() != Fill.Pattern.PLAIN) {
            Path2D marks = new Path2D.Float();
            for (long row = 0; row * PATTERN_PITCH + 4 < height; row++) {
                marks(marks, shade.pattern(), x + 1, x + width - 1, y + 2 + row * PATTERN_PITCH, row);
            }
            fill(marks, shade.marks());
        }
    }

    public static double width(String text, Font font) {
        return Fonts.forText(font, text).getStringBounds(text, METRICS).getWidth();
    }

    /** The text, cut short with an ellipsis where it is wider than the room; blank where nothing fits. */
    public static String fitted(String text, Font font, double room) {
        if (width(text, font) <= room) {
            return text;
        }
        int end = Math.min(text.length() - 1, (int) (room / 2));
        while (end > 0
                && (Character.isLowSurrogate(text.charAt(end)) || width(text.substring(0, end) + "…", font) > room)) {
            end--;
        }
        return end <= 0 ? "" : text.substring(0, end) + "…";
    }

    /** Draws text about the height y. The anchor is 0 for text that starts at x, 0.5 for centred and 1 for ending there. */
    public void text(String text, Font font, Color colour, double x, double y, double anchor) {
        if (!text.isBlank()) {
            g.setFont(Fonts.forText(font, text));
            g.setColor(colour);
            double left = anchor == 0 ? x : x - anchor * width(text, font);
            g.drawString(text, (float) left, (float) (y + 0.35 * font.getSize2D()));
        }
    }

    /** As {@link #text}, reading upward. */
    void textUpward(String text, Font font, Color colour, double x, double y, double anchor) {
        AffineTransform before = g.getTransform();
        g.translate(x, y);
        g.rotate(-Math.PI / 2);
        text(text, font, colour, 0, 0, anchor);
        g.setTransform(before);
    }

    /** A colour as text on the paper: pale ones are deepened until they can be read. */
    Color readable(Color colour) {
        return palette == Palette.LIGHT && colour.getRed() + 2 * colour.getGreen() > 440 ? colour.darker() : colour;
    }

    Color grey(double strength) {
        return palette.tint(palette.ink(), strength);
    }
}
