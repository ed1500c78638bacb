package org.poreline.app.print;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Lays text that cannot be seen over letters that were drawn as outlines, so that they can be searched for and copied.
 * Its fonts have blank glyphs, each mapped to a character, so no installed font has to be embedded.
 */
final class HiddenText {
    private static final int CODES = 256;
    private static final int EM = 1000;

    private record Glyph(PDType3Font font, int code) {}

    private final PDDocument document;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();
    private final List<PDType3Font> fonts = new ArrayList<>();
    private final List<Integer> characters = new ArrayList<>();

    HiddenText(PDDocument document) {
        this.document = document;
    }

    /** Spreads the text over a width from the origin, in the order in which it is seen, as readers of PDF expect. */
    void show(PDPageContentStream content, String text, boolean isRightToLeft, float size, float width)
            throws IOException {
        List<Integer> seen = visualOrder(text, isRightToLeft);
        content.beginText();
        content.setRenderingMode(RenderingMode.FILL);
        content.setTextMatrix(new Matrix(Math.max(0.01f, width / seen.size() / size), 0, 0, -1, 0, 0));
        PDType3Font current = null;
        for (int point : seen) {
            Glyph glyph = glyphOf(point);
            if (!glyph.font.equals(current)) {
                content.setFont(glyph.font, size);
                current = glyph.font;
            }
            show(content, glyph.code);
        }
        content.endText();
    }

    @SuppressWarnings("deprecation") // PDFBox has no other way to write in a Type 3 font.
    private static void show(PDPageContentStream content, int code) throws IOException {
        content.appendRawCommands("<" + HexFormat.of().toHexDigits((byte) code) + "> Tj\n");
    }

    private static List<Integer> visualOrder(String text, boolean isRightToLeft) {
        Bidi bidi = new Bidi(text, isRightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        Integer[] points = text.codePoints().boxed().toArray(Integer[]::new);
        byte[] levels = new byte[points.length];
        for (int k = 0, at = 0; k < points.length; at += Character.charCount(points[k++])) {
            levels[k] = (byte) bidi.getLevelAt(at);
        }
        Bidi.reorderVisually(levels, 0, points, 0, points.length);
        return List.of(points);
    }

    private Glyph glyphOf(int point) throws IOException {
        Glyph glyph = glyphs.get(point);
        if (glyph == null) {
            if (characters.size() % CODES == 0) {
                fonts.add(blankFont());
            }
            glyph = new Glyph(fonts.get(fonts.size() - 1), characters.size() % CODES);
            characters.add(point);
            glyphs.put(point, glyph);
        }
        return glyph;
    }

    private PDType3Font blankFont() throws IOException {
        COSName blank = COSName.getPDFName("blank");
        COSDictionary shapes = new COSDictionary();
        shapes.setItem(blank, stream(EM + " 0 d0"));
        COSArray names = new COSArray(Collections.nCopies(CODES, blank));
        names.add(0, COSInteger.ZERO);
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, new PDRectangle(0, -0.2f * EM, EM, EM));
        font.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(1f / EM, 1f / EM).toCOSArray());
        font.setItem(COSName.CHAR_PROCS, shapes);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 0);
        font.setInt(COSName.LAST_CHAR, CODES - 1);
        font.setItem(COSName.WIDTHS, new COSArray(Collections.nCopies(CODES, COSInteger.get(EM))));
        return new PDType3Font(font);
    }

    /** Maps each code to its character. Call it once, before the document is saved. */
    void finish() throws IOException {
        for (int f = 0; f < fonts.size(); f++) {
            StringBuilder map = new StringBuilder("""
                    /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                    /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                    1 begincodespacerange <00> <FF> endcodespacerange
                    """);
            for (int code = 0; code < CODES && f * CODES + code < characters.size(); code++) {
                byte[] character =
                        Character.toString(characters.get(f * CODES + code)).getBytes(StandardCharsets.UTF_16BE);
                map.append("1 beginbfchar <" + HexFormat.of().toHexDigits((byte) code) + "> <"
                        + HexFormat.of().formatHex(character) + "> endbfchar\n");
            }
            map.append("endcmap CMapName currentdict /CMap defineresource pop end end");
            fonts.get(f).getCOSObject().setItem(COSName.TO_UNICODE, stream(map.toString()));
        }
    }

    private COSStream stream(String text) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream()) {
            out.write(text.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }
}
