package org.poreline.app.report.document;

import static org.poreline.app.report.document.Document.MARGIN;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.poreline.app.print.Drawing;

/** Flows a document down its pages. Lengths are in points. */
final class Pages implements Block.Setter {
    /** A strip across the page that is never cut: a line of text, a row of a table, a row of figures. */
    private record Strip(
            double height,
            boolean staysWithNext,
            Consumer<Graphics2D> painter,
            Optional<Strip> repeated,
            String bookmark) {
        Strip(double height, boolean staysWithNext, Consumer<Graphics2D> painter) {
            this(height, staysWithNext, painter, Optional.empty(), "");
        }

        Strip tied() {
            return new Strip(height, true, painter, repeated, bookmark);
        }
    }

    private static final int MOST_LINES_IN_A_STRIP = 12;
    /** A table of no more rows stays on one page. */
    static final int SHORT_TABLE = 10;

    private final Document document;
    private final List<Strip> waiting = new ArrayList<>();
    private final List<Drawing> done = new ArrayList<>();
    private final List<Map.Entry<String, Integer>> bookmarks = new ArrayList<>();
    private double length;

    Pages(Document document) {
        this.document = document;
        document.blocks().forEach(block -> block.setWith(this));
        pageBreak();
    }

    /** The height of all but the whole sheets, as on one endless page. */
    double length() {
        return length;
    }

    /** Each section's title, with the index of its page. */
    List<Map.Entry<String, Integer>> bookmarks() {
        return bookmarks;
    }

    @Override
    public void masthead(Block.Masthead masthead) {
        double room = document.width() - (masthead.logo().isPresent() ? Block.Masthead.LOGO_WIDTH + 10 : 0);
        TextBlock title = TextBlock.of(masthead.title(), Style.TITLE, room);
        TextBlock subtitle = TextBlock.of(masthead.subtitle(), Style.SUBTITLE, room);
        waiting.add(new Strip(title.height() + subtitle.height() + Style.SUBTITLE.after, false, g -> {
            title.paint(g, 0, 0);
            subtitle.paint(g, 0, title.height());
            masthead.logo().ifPresent(logo -> {
                double zoom = Block.Masthead.zoom(logo);
                g.translate(document.width() - zoom * logo.getWidth(), 0);
                g.scale(zoom, zoom);
                g.drawImage(logo, 0, 0, null);
            });
        }));
    }

    @Override
    public void text(Block.Text text) {
        Style style = text.style();
        double indent = style == Style.BULLET ? Style.BULLET_INDENT : 0;
        TextBlock block = TextBlock.of(text.words(), style, document.width() - indent);
        if (style == Style.NOTE && !waiting.isEmpty()) {
            waiting.add(waiting.remove(waiting.size() - 1).tied());
        }
        int count = block.lines().size();
        for (int k = 0; k < count; k++) {
            TextBlock line = block.part(k, k + 1);
            boolean isFirst = k == 0;
            boolean isLast = k == count - 1;
            double before = isFirst ? style.before : 0;
            waiting.add(new Strip(
                    before + line.height() + (isLast ? style.after : 0),
                    style.isHeading() || (!isLast && (isFirst || k == count - 2)),
                    g -> {
                        line.paint(g, indent, before);
                        if (isFirst && indent > 0) {
                            TextBlock.of("•", style, indent).paint(g, 0, before);
                        }
                        if (isLast && style == Style.SECTION) {
                            rule(g, before + line.height() + 1, Style.BLUE);
                        }
                    },
                    Optional.empty(),
                    isFirst && style == Style.SECTION ? text.words() : ""));
        }
    }

    @Override
    public void grid(Block.Grid grid) {
        TableShape shape = new TableShape(grid, document.width());
        Optional<Strip> head = Optional.empty();
        if (!grid.headings().isEmpty()) {
            List<TextBlock> cells = shape.cells(grid.headings(), c -> Style.STRONG_CELL);
            head = Optional.of(new Strip(TableShape.height(cells), true, g -> {
                g.setColor(new Color(Style.BAND));
                g.fill(new Rectangle2D.Double(0, 0, document.width(), TableShape.height(cells)));
                row(g, shape, cells, true);
            }));
            waiting.add(head.get());
        }
        int count = grid.rows().size();
        for (int r = 0; r < count; r++) {
            int row = r;
            List<TextBlock> cells = shape.cells(grid.rows().get(r), c -> grid.styleAt(row, c));
            int lines =
                    cells.stream().mapToInt(cell -> cell.lines().size()).max().orElse(0);
            for (int from = 0; from < Math.max(1, lines); from += MOST_LINES_IN_A_STRIP) {
                int first = from;
                boolean isEnd = from + MOST_LINES_IN_A_STRIP >= lines;
                List<TextBlock> part = cells.stream()
                        .map(cell -> cell.part(first, first + MOST_LINES_IN_A_STRIP))
                        .toList();
                waiting.add(new Strip(
                        TableShape.height(part) + (isEnd && r == count - 1 ? Style.GAP : 0),
                        isEnd && r < count - 1 && (count <= SHORT_TABLE || r < 2 || r >= count - 3),
                        g -> row(g, shape, part, isEnd && !grid.headings().isEmpty()),
                        head,
                        ""));
            }
        }
    }

    private void row(Graphics2D g, TableShape shape, List<TextBlock> cells, boolean isRuled) {
        double left = 0;
        for (int c = 0; c < cells.size(); c++) {
            cells.get(c).paint(g, left + TableShape.PADDING + shape.indent(c), TableShape.HEADROOM);
            left += shape.width(c);
        }
        if (isRuled) {
            rule(g, TableShape.height(cells), Style.RULE);
        }
    }

    private void rule(Graphics2D g, double at, int colour) {
        g.setColor(new Color(colour));
        g.fill(new Rectangle2D.Double(0, at - 0.4, document.width(), 0.4));
    }

    @Override
    public void figures(Block.Figures figures) {
        waiting.add(new Strip(figures.height() + Style.GAP, false, g -> {
            g.scale(figures.scale(), figures.scale());
            for (Drawing figure : figures.row()) {
                paintApart(g, figure.painter());
                g.translate(figure.width(), 0);
            }
        }));
    }

    private static void paintApart(Graphics2D g, Consumer<Graphics2D> painter) {
        Graphics2D own = (Graphics2D) g.create();
        painter.accept(own);
        own.dispose();
    }

    @Override
    public void sheets(Block.Sheets sheets) {
        pageBreak();
        bookmarks.add(Map.entry(sheets.title(), done.size()));
        done.addAll(sheets.pages());
    }

    @Override
    public void pageBreak() {
        length += waiting.stream().mapToDouble(Strip::height).sum();
        for (int from = 0; from < waiting.size(); ) {
            List<Strip> page =
                    new ArrayList<>(waiting.get(from).repeated.stream().toList());
            int to = endOfPage(
                    from,
                    document.height() - page.stream().mapToDouble(Strip::height).sum());
            page.addAll(waiting.subList(from, to));
            page.stream()
                    .filter(strip -> !strip.bookmark.isEmpty())
                    .forEach(strip -> bookmarks.add(Map.entry(strip.bookmark, done.size())));
            done.add(new Drawing(
                    document.title(), document.paper().width(), document.paper().height(), g -> {
                        g.translate(MARGIN, MARGIN);
                        for (Strip strip : page) {
                            paintApart(g, strip.painter);
                            g.translate(0, strip.height);
                        }
                    }));
            from = to;
        }
        waiting.clear();
    }

    // One past the last strip that fits and may end a page; if none may, past the last that fits.
    private int endOfPage(int from, double room) {
        int fits = from + 1;
        double used = waiting.get(from).height;
        while (fits < waiting.size() && used + waiting.get(fits).height <= room + Style.GAP) {
            used += waiting.get(fits++).height;
        }
        int end = fits;
        while (fits < waiting.size() && end > from && waiting.get(end - 1).staysWithNext) {
            end--;
        }
        return end > from ? end : fits;
    }

    /** All pages, each with the footer and its number. */
    List<Drawing> numbered() {
        List<Drawing> numbered = new ArrayList<>();
        for (Drawing page : done) {
            double width = page.width() - 2 * MARGIN;
            TextBlock left =
                    TextBlock.of(document.footer(), Style.NOTE, width - 70).part(0, 1);
            TextBlock right = TextBlock.of("Page " + (numbered.size() + 1) + " of " + done.size(), Style.NOTE, width)
                    .flushRight();
            numbered.add(new Drawing(document.title(), page.width(), page.height(), g -> {
                paintApart(g, page.painter());
                left.paint(g, MARGIN, page.height() - 26);
                right.paint(g, MARGIN, page.height() - 26);
            }));
        }
        return numbered;
    }
}
