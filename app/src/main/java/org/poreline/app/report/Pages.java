package org.poreline.app.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.poreline.app.print.Drawing;
import org.poreline.app.tracks.Palette;

/** Flows headings, text, tables and figures down A4 pages. Lengths are in points. */
final class Pages {
    private static final double PAGE_WIDTH = 595.276;
    private static final double PAGE_HEIGHT = 841.89;
    private static final double MARGIN = 46;
    private static final double BOTTOM = PAGE_HEIGHT - MARGIN;
    static final double WIDTH = PAGE_WIDTH - 2 * MARGIN;

    private static final Color ACCENT = new Color(0x12406F);
    private static final Color BAND = new Color(0xEEF1F5);
    private static final Color RULE = new Color(0xC9CFD6);
    private static final double ROOM_AFTER_HEADING = 70;

    private final String title;
    private final List<Drawing> done = new ArrayList<>();
    private List<Consumer<Graphics2D>> marks = new ArrayList<>();
    private double y = MARGIN;

    Pages(String title) {
        this.title = title;
    }

    void title(String text, String subtitle) {
        place(new TextBlock(text, Font.BOLD, 20, WIDTH), 0, ACCENT);
        place(new TextBlock(subtitle, Font.PLAIN, 11, WIDTH), 0, Palette.LIGHT.quiet());
        y += 4;
    }

    void heading(String text) {
        heading(text, ROOM_AFTER_HEADING);
    }

    /** A heading that stays on one page with so much of what follows. */
    void heading(String text, double following) {
        need(following + 34);
        y += marks.isEmpty() ? 0 : 12;
        place(new TextBlock(text, Font.BOLD, 12.5, WIDTH), 0, ACCENT);
        rule(y, ACCENT);
        y += 6;
    }

    void subheading(String text) {
        need(ROOM_AFTER_HEADING);
        y += 3;
        place(new TextBlock(text, Font.BOLD, 9.5, WIDTH), 0, Palette.LIGHT.ink());
        y += 2;
    }

    void paragraph(String text) {
        place(new TextBlock(text, Font.PLAIN, 9, WIDTH), 0, Palette.LIGHT.ink());
        y += 4;
    }

    void note(String text) {
        place(new TextBlock(text, Font.PLAIN, 7.5, WIDTH), 0, Palette.LIGHT.quiet());
        y += 4;
    }

    void bullet(String text) {
        TextBlock block = new TextBlock(text, Font.PLAIN, 8.5, WIDTH - 10);
        need(block.height());
        mark(new TextBlock("•", Font.PLAIN, 8.5, 10), 0, y, Palette.LIGHT.ink());
        place(block, 10, Palette.LIGHT.ink());
        y += 2;
    }

    /** A table whose headings repeat on each page. */
    void table(List<String> headings, List<List<String>> rows) {
        TableShape shape = new TableShape(headings, rows, WIDTH);
        List<TextBlock> head = shape.cells(headings, Font.BOLD);
        for (int r = 0; r < rows.size(); r++) {
            List<TextBlock> cells = shape.cells(rows.get(r), Font.PLAIN);
            if (r == 0 || y + TableShape.height(cells) > BOTTOM) {
                need(TableShape.height(head) + TableShape.height(cells));
                Rectangle2D band = new Rectangle2D.Double(MARGIN, y, WIDTH, TableShape.height(head));
                marks.add(g -> {
                    g.setColor(BAND);
                    g.fill(band);
                });
                row(shape, head);
            }
            row(shape, cells);
        }
        y += 6;
    }

    private void row(TableShape shape, List<TextBlock> cells) {
        double left = 0;
        for (int c = 0; c < cells.size(); c++) {
            TextBlock cell = shape.isNumeric(c) ? cells.get(c).flushRight() : cells.get(c);
            mark(cell, left + TableShape.PADDING, y + 1.5, Palette.LIGHT.ink());
            left += shape.width(c);
        }
        y += TableShape.height(cells);
        rule(y, RULE);
    }

    /** Figures side by side, scaled to share the page's width. */
    void figures(List<Drawing> row, int columns) {
        double scale = WIDTH / columns / row.get(0).width();
        double height = scale * row.get(0).height();
        need(height);
        for (int k = 0; k < row.size(); k++) {
            Drawing figure = row.get(k);
            double left = MARGIN + k * WIDTH / columns;
            double top = y;
            marks.add(g -> {
                Graphics2D own = (Graphics2D) g.create();
                own.translate(left, top);
                own.scale(scale, scale);
                figure.painter().accept(own);
                own.dispose();
            });
        }
        y += height + 6;
    }

    /** Whole pages of their own, after the current one. */
    void insert(List<Drawing> pages) {
        turn();
        done.addAll(pages);
    }

    /** All pages, each with the footer and its number. */
    List<Drawing> finish(String footer) {
        turn();
        List<Drawing> numbered = new ArrayList<>();
        for (Drawing page : done) {
            double width = page.width() - 2 * MARGIN;
            TextBlock left = new TextBlock(footer, Font.PLAIN, 7, width - 60);
            TextBlock right = new TextBlock(
                            "Page " + (numbered.size() + 1) + " of " + done.size(), Font.PLAIN, 7, width)
                    .flushRight();
            numbered.add(new Drawing(title, page.width(), page.height(), g -> {
                g.setColor(Palette.LIGHT.quiet());
                left.paint(g, MARGIN, page.height() - 25);
                right.paint(g, MARGIN, page.height() - 25);
                page.painter().accept(g);
            }));
        }
        return numbered;
    }

    private void place(TextBlock block, double indent, Color colour) {
        need(block.height());
        mark(block, indent, y, colour);
        y += block.height();
    }

    private void mark(TextBlock block, double indent, double top, Color colour) {
        marks.add(g -> {
            g.setColor(colour);
            block.paint(g, MARGIN + indent, top);
        });
    }

    private void rule(double at, Color colour) {
        marks.add(g -> {
            g.setColor(colour);
            g.setStroke(new BasicStroke(0.4f));
            g.draw(new Line2D.Double(MARGIN, at, MARGIN + WIDTH, at));
        });
    }

    private void need(double height) {
        if (y + height > BOTTOM) {
            turn();
        }
    }

    private void turn() {
        if (!marks.isEmpty()) {
            List<Consumer<Graphics2D>> page = marks;
            done.add(new Drawing(title, PAGE_WIDTH, PAGE_HEIGHT, g -> page.forEach(mark -> mark.accept(g))));
            marks = new ArrayList<>();
        }
        y = MARGIN;
    }
}
