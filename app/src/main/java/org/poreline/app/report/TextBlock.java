package org.poreline.app.report;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.poreline.app.tracks.Fonts;

/** Text wrapped to a width. */
record TextBlock(List<String> lines, Font font, double width, boolean isFlushRight) {
    private static final FontRenderContext PAPER = new FontRenderContext(null, true, true);
    private static final double LEADING = 1.3;

    TextBlock(String text, int style, double size, double width) {
        this(wrap(text, font(text, style, size), width), font(text, style, size), width, false);
    }

    private static Font font(String text, int style, double size) {
        return Fonts.forText(Fonts.of(style, size), text.replace('\n', ' '));
    }

    static double measure(String line, int style, double size) {
        return font(line, style, size).getStringBounds(line, PAPER).getWidth();
    }

    private static List<String> wrap(String text, Font font, double width) {
        List<String> lines = new ArrayList<>();
        text.lines().filter(line -> !line.isEmpty()).forEach(line -> {
            LineBreakMeasurer measurer = new LineBreakMeasurer(
                    new AttributedString(line, Map.of(TextAttribute.FONT, font)).getIterator(), PAPER);
            for (int from = 0; from < line.length(); from = measurer.getPosition()) {
                measurer.setPosition(measurer.nextOffset((float) width));
                lines.add(line.substring(from, measurer.getPosition()).strip());
            }
        });
        return lines;
    }

    TextBlock flushRight() {
        return new TextBlock(lines, font, width, true);
    }

    double height() {
        return Math.max(1, lines.size()) * font.getSize2D() * LEADING;
    }

    void paint(Graphics2D g, double left, double top) {
        g.setFont(font);
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k);
            double indent =
                    isFlushRight ? width - font.getStringBounds(line, PAPER).getWidth() : 0;
            g.drawString(line, (float) (left + indent), (float) (top + font.getSize2D() * (0.98 + k * LEADING)));
        }
    }
}
