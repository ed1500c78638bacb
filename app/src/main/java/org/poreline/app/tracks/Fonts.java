package org.poreline.app.tracks;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/** The one font of all plots, on screen and in print: Liberation Sans, which covers Latin, Greek and Cyrillic. */
public final class Fonts {
    private static final Font REGULAR = load();

    private Fonts() {}

    /** The font in a style of {@link Font}, such as {@code Font.BOLD}. */
    public static Font of(int style, double size) {
        return REGULAR.deriveFont(style, (float) size);
    }

    /** The font itself if it covers the text; else an installed one of its style and size that does. */
    public static Font forText(Font font, String text) {
        if (font.canDisplayUpTo(text) < 0) {
            return font;
        }
        Font system = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        Font found = system.canDisplayUpTo(text) < 0
                ? system
                : Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                .getAllFonts())
                        .filter(installed -> installed.canDisplayUpTo(text) < 0)
                        .findFirst()
                        .orElse(system);
        return found.deriveFont(font.getStyle(), font.getSize2D());
    }

    /** The TrueType file, for embedding. It comes with PDFBox. */
    public static InputStream open() {
        return Objects.requireNonNull(
                Fonts.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    private static Font load() {
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException failure) {
            // Java unpacks a font into the temporary folder, which may be full or read-only.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
