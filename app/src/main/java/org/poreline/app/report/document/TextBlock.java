package org.poreline.app.report.document;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextLayout;
import java.util.ArrayList;
import java.util.List;
import org.poreline.app.print.Scripts;

/** Text wrapped to a width. */
record TextBlock(List<String> lines, Style style, double width, boolean isFlushRight, boolean isRightToLeft) {
    private static final FontRenderContext PAPER = new FontRenderContext(null, true, true);

    static TextBlock of(String text, Style style, double width) {
        boolean isRightToLeft = Scripts.isRightToLeft(text);
        List<String> lines = new ArrayList<>();
        text.lines().filter(line -> !line.isEmpty()).forEach(line -> {
            LineBreakMeasurer measurer =
                    new LineBreakMeasurer(Scripts.styled(line, style.font(), isRightToLeft), PAPER);
            for (int from = 0; from < line.length(); from = measurer.getPosition()) {
                int end = measurer.nextOffset((float) width);
                // Names of wells and ranges of depth have hyphens, and should stay whole.
                int space = line.lastIndexOf(' ', end - 1);
                measurer.setPosition(
                        end < line.length() && line.charAt(end - 1) == '-' && space > from ? space + 1 : end);
                lines.add(line.substring(from, measurer.getPosition()).strip());
            }
        });
        return new TextBlock(lines, style, width, isRightToLeft && style == Style.BODY, isRightToLeft);
    }

    static double measure(String line, Style style) {
        return measure(line, style.font());
    }

    private static double measure(String line, Font font) {
        return font.canDisplayUpTo(line) < 0
                ? font.getStringBounds(line, PAPER).getWidth()
                : new TextLayout(Scripts.styled(line, font, false), PAPER).getAdvance();
    }

    TextBlock flushRight() {
        return new TextBlock(lines, style, width, true, isRightToLeft);
    }

    /** As many of the lines {@code [from, to)} as it has. */
    TextBlock part(int from, int to) {
        return new TextBlock(
                lines.subList(Math.min(from, lines.size()), Math.min(to, lines.size())),
                style,
                width,
                isFlushRight,
                isRightToLeft);
    }

    double height() {
        return Math.max(1, lines.size()) * style.leading();
    }

    void paint(Graphics2D g, double left, double top) {
        g.setColor(new Color(style.colour));
        g.setFont(style.font());
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k);
            if (!line.isEmpty()) {
                // The PDF sets bold letters at the pitch of plain ones.
                g.drawString(
                        Scripts.styled(line, style.font(), isRightToLeft),
                        (float) (left
                                + (isFlushRight
                                        ? width - measure(line, style.font().deriveFont(Font.PLAIN))
                                        : 0)),
                        (float) (top + 0.98 * style.size + k * style.leading()));
            }
        }
    }
}
