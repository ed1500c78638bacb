package org.poreline.app.print;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.text.CharacterIterator;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.poreline.app.tracks.Fonts;

/** Writes text as text in the embedded font. What that font cannot set is left to Java, which draws its outlines. */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
    private static final float BOLD_OUTLINE = 0.035f;
    private static final float ITALIC_SLANT = 0.2f;

    private final PDType0Font embedded;
    private final CmapLookup glyphs;

    PdfText(PDDocument document) throws IOException {
        try (InputStream in = Fonts.open()) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would make the words harder to search for.
            font.setEnableGsub(false);
            glyphs = font.getUnicodeCmapLookup();
            embedded = PDType0Font.load(document, font, true);
        }
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) {
        String plain = plain(text);
        return plain.codePoints().allMatch(point -> glyphs.getGlyphId(point) != 0)
                && !Bidi.requiresBidi(plain.toCharArray(), 0, plain.length());
    }

    @Override
    public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) throws IOException {
        String plain = plain(text);
        Font font = text.getAttribute(TextAttribute.FONT) instanceof Font own ? own : env.getFont();
        PDPageContentStream content = env.getContentStream();
        env.applyPaint(env.getPaint(), null);
        boolean isOutlined = font.isBold() && env.getPaint() instanceof Color;
        if (isOutlined) {
            content.setStrokingColor((Color) env.getPaint());
            content.setLineWidth(BOLD_OUTLINE * font.getSize2D());
            content.setLineDashPattern(new float[0], 0);
        }
        content.beginText();
        content.setRenderingMode(isOutlined ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        content.setFont(embedded, font.getSize2D());
        content.setTextMatrix(new Matrix(1, 0, font.isItalic() ? ITALIC_SLANT : 0, -1, 0, 0));
        content.showText(plain);
        content.endText();
    }

    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv env) {
        Graphics2D measurer = env.getCalculationGraphics();
        return measurer.getFontMetrics(font);
    }

    private static String plain(CharacterIterator text) {
        StringBuilder plain = new StringBuilder();
        for (char c = text.first(); c != CharacterIterator.DONE; c = text.next()) {
            plain.append(c);
        }
        text.first();
        return plain.toString();
    }
}
