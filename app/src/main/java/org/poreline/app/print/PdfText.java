package org.poreline.app.print;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.text.CharacterIterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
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

/** Writes text as text in the embedded font. What that font cannot set is drawn as outlines, with {@link HiddenText} over it. */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
    private static final float BOLD_OUTLINE = 0.035f;
    private static final float ITALIC_SLANT = 0.2f;
    // How far the straight pieces of an outline may stray from it, in points.
    private static final double FLATNESS = 0.01;

    private final PDType0Font embedded;
    private final CmapLookup glyphs;
    private final HiddenText hidden;
    private final Set<String> lacking = new LinkedHashSet<>();

    PdfText(PDDocument document) throws IOException {
        hidden = new HiddenText(document);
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
        return true;
    }

    /** Call it once, before the document is saved. */
    void finish() throws IOException {
        hidden.finish();
    }

    /** The first few characters that no installed font could draw. */
    String lacking() {
        return lacking.stream().limit(12).collect(Collectors.joining(" "));
    }

    private boolean isInEmbeddedFont(String plain) {
        return plain.codePoints().allMatch(point -> glyphs.getGlyphId(point) != 0)
                && !Bidi.requiresBidi(plain.toCharArray(), 0, plain.length());
    }

    @Override
    public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) throws IOException {
        String plain = plain(text);
        Font font = text.getAttribute(TextAttribute.FONT) instanceof Font own ? own : env.getFont();
        PDPageContentStream content = env.getContentStream();
        env.applyPaint(env.getPaint(), null);
        if (!isInEmbeddedFont(plain)) {
            drawOutlines(text, plain, font, content);
            return;
        }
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

    // Java shapes and orders the letters, which PDFBox cannot do for most scripts.
    private void drawOutlines(AttributedCharacterIterator text, String plain, Font font, PDPageContentStream content)
            throws IOException {
        boolean isRightToLeft = text.getAttribute(TextAttribute.RUN_DIRECTION) instanceof Boolean given
                ? given
                : Scripts.isRightToLeft(plain);
        // The font may be one that was chosen for the first letters only.
        AttributedCharacterIterator styled =
                Scripts.styled(plain, Fonts.of(font.getStyle(), font.getSize2D()), isRightToLeft);
        TextLayout layout = new TextLayout(styled, new FontRenderContext(null, true, true));
        for (int at = 0; at < plain.length(); at = plain.offsetByCodePoints(at, 1)) {
            styled.setIndex(at);
            if (styled.getAttribute(TextAttribute.FONT) instanceof Font used
                    && !used.canDisplay(plain.codePointAt(at))) {
                lacking.add(Character.toString(plain.codePointAt(at)));
            }
        }
        float[] at = new float[6];
        boolean hasInk = false;
        for (PathIterator path = layout.getOutline(null).getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            hasInk = true;
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> content.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(at[0], at[1]);
                default -> content.closePath();
            }
        }
        if (hasInk) {
            content.fill();
        }
        hidden.show(content, plain, isRightToLeft, font.getSize2D(), layout.getAdvance());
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
