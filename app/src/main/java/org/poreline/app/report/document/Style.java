package org.poreline.app.report.document;

import java.awt.Font;
import org.poreline.app.tracks.Fonts;

/** How each kind of text looks, in both formats. Lengths are in points. */
public enum Style {
    TITLE("Title", 20, true, Style.BLUE, 0, 0),
    SUBTITLE("Subtitle", 11, false, Style.GREY, 0, 6),
    /** Numbered by the document. */
    SECTION("heading 1", 13, true, Style.BLUE, 14, 6),
    HEADING("heading 2", 10, true, Style.BLUE, 6, 3),
    BODY("Body Text", 9.5, false, Style.BLACK, 0, 4),
    BULLET("List Bullet", 9, false, Style.BLACK, 0, 2),
    NOTE("caption", 7.5, false, Style.GREY, 0, 4),
    CELL("Table Text", 8, false, Style.BLACK, 0, 0),
    STRONG_CELL("Table Heading", 8, true, Style.BLACK, 0, 0),
    LABEL("Label", 8.5, false, Style.GREY, 0, 0),
    VALUE("Value", 8.5, false, Style.BLACK, 0, 0);

    static final int BLUE = 0x12406F;
    static final int GREY = 0x555D66;
    static final int BLACK = 0x1A1D21;
    static final int BAND = 0xEEF1F5;
    static final int RULE = 0xC9CFD6;
    static final double BULLET_INDENT = 11;
    /** The space under a table or a row of figures. */
    static final double GAP = 5;

    final String nameInWord;
    final double size;
    final boolean isBold;
    final int colour;
    final double before;
    final double after;

    Style(String nameInWord, double size, boolean isBold, int colour, double before, double after) {
        this.nameInWord = nameInWord;
        this.size = size;
        this.isBold = isBold;
        this.colour = colour;
        this.before = before;
        this.after = after;
    }

    /** From one line to the next. */
    double leading() {
        return 1.3 * size;
    }

    Font font() {
        return Fonts.of(isBold ? Font.BOLD : Font.PLAIN, size);
    }

    boolean isHeading() {
        return this == SECTION || this == HEADING;
    }
}
