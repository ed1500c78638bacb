package org.poreline.app.report.document;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.poreline.app.print.Drawing;

/** One piece of a document. Lengths are in points. */
public sealed interface Block {
    /** Sets the pieces in one format. */
    interface Setter {
        void masthead(Masthead masthead);

        void text(Text text);

        void grid(Grid grid);

        void figures(Figures figures);

        void sheets(Sheets sheets);

        void pageBreak();
    }

    void setWith(Setter setter);

    /** The title of the first page, with a logo at its right. */
    record Masthead(String title, String subtitle, Optional<BufferedImage> logo) implements Block {
        static final double LOGO_WIDTH = 130;
        static final double LOGO_HEIGHT = 42;

        public Masthead {
            title = printable(title);
            subtitle = printable(subtitle);
        }

        /** The points for each pixel at which a logo fills its place. */
        static double zoom(BufferedImage logo) {
            return Math.min(LOGO_WIDTH / logo.getWidth(), LOGO_HEIGHT / logo.getHeight());
        }

        @Override
        public void setWith(Setter setter) {
            setter.masthead(this);
        }
    }

    /** A heading, paragraph or bullet. */
    record Text(Style style, String words) implements Block {
        public Text {
            words = printable(words);
        }

        @Override
        public void setWith(Setter setter) {
            setter.text(this);
        }
    }

    /** A table. Its headings repeat on each page; with none, it is labels and values in turn, with no rules. */
    record Grid(List<String> headings, List<List<String>> rows, boolean endsInTotal) implements Block {
        public Grid {
            headings = headings.stream().map(Block::printable).toList();
            rows = rows.stream()
                    .map(row -> row.stream().map(Block::printable).toList())
                    .toList();
        }

        Style styleAt(int row, int column) {
            if (headings.isEmpty()) {
                return column % 2 == 0 ? Style.LABEL : Style.VALUE;
            }
            return endsInTotal && row == rows.size() - 1 ? Style.STRONG_CELL : Style.CELL;
        }

        @Override
        public void setWith(Setter setter) {
            setter.grid(this);
        }
    }

    /** Drawings side by side, all scaled alike. */
    record Figures(List<Drawing> row, double scale) implements Block {
        double height() {
            return scale * row.stream().mapToDouble(Drawing::height).max().orElse(0);
        }

        @Override
        public void setWith(Setter setter) {
            setter.figures(this);
        }
    }

    /** Whole pages with their own size and margins, which keep their depth scale. */
    record Sheets(String title, List<Drawing> pages) implements Block {
        @Override
        public void setWith(Setter setter) {
            setter.sheets(this);
        }
    }

    /** What follows starts a page. */
    record PageBreak() implements Block {
        @Override
        public void setWith(Setter setter) {
            setter.pageBreak();
        }
    }

    /** Text without the characters that XML forbids and no font has. */
    static String printable(String text) {
        return text.replaceAll("\\R", "\n").replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", " ");
    }
}
