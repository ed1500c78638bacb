package org.poreline.app.print;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.poreline.app.tracks.Fonts;
import org.poreline.well.Statistics;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** SVG at its true size, whose text stays text in an embedded font. */
final class SvgFile {
    private static final String SVG = "http://www.w3.org/2000/svg";

    private SvgFile() {}

    static void write(Drawing drawing, String metadata, OutputStream out) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(4);
            SVGGraphics2D g = new SVGGraphics2D(context, false);
            drawing.paint(g);
            Element root = g.getRoot();
            String width = Statistics.text(drawing.width(), 9);
            String height = Statistics.text(drawing.height(), 9);
            root.setAttribute("width", width + "pt");
            root.setAttribute("height", height + "pt");
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            prepend(root, "style", fontFace(restyleText(root)));
            prepend(root, "metadata", metadata);
            prepend(root, "title", drawing.title());
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
        } catch (ParserConfigurationException | TransformerException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        }
    }

    private static void prepend(Element root, String name, String text) {
        Element element = root.getOwnerDocument().createElementNS(SVG, name);
        element.setTextContent(allowedInXml(text));
        root.insertBefore(element, root.getFirstChild());
    }

    private static String allowedInXml(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", " ");
    }

    // Points all text at the embedded font, with the viewer's own fonts behind it for other scripts.
    private static String restyleText(Element root) {
        StringBuilder all = new StringBuilder();
        NodeList found = root.getElementsByTagName("text");
        Element[] texts = new Element[found.getLength()];
        for (int t = 0; t < texts.length; t++) {
            texts[t] = (Element) found.item(t);
        }
        for (Element text : texts) {
            text.setTextContent(allowedInXml(text.getTextContent()));
            text.setAttribute("font-family", "Plot, 'Liberation Sans', Arial, Helvetica, sans-serif");
            all.append(text.getTextContent());
        }
        return all.toString();
    }

    private static String fontFace(String text) throws IOException {
        try (InputStream in = Fonts.open();
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            TTFSubsetter subsetter = new TTFSubsetter(font);
            (" " + text).codePoints().forEach(subsetter::add);
            ByteArrayOutputStream subset = new ByteArrayOutputStream();
            subsetter.writeToStream(subset);
            return "@font-face{font-family:Plot;src:url(data:font/ttf;base64,"
                    + Base64.getEncoder().encodeToString(subset.toByteArray()) + ")}";
        }
    }
}
