package org.poreline.app.record;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.poreline.well.InvalidInputException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Where a picture keeps the record of the interpretation that made it. */
public final class PictureRecord {
    public static final String METADATA_KEY = "Poreline";

    public static final String TREE = "javax_imageio_png_1.0";

    public static final String KEYWORD = "Poreline";

    public static final String DOCX_PART = "customXml/item1.xml";

    private PictureRecord() {}

    /** The text that a PNG, SVG, PDF or DOCX file was written with; blank if it has none. */
    public static String read(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        try {
            if (name.endsWith(".docx")) {
                return docx(file);
            }
            return name.endsWith(".pdf") ? pdf(file) : name.endsWith(".svg") ? svg(file) : png(file);
        } catch (IOException | IllegalArgumentException unreadable) {
            throw new InvalidInputException("It is damaged, or was not written by Poreline.");
        }
    }

    private static String pdf(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            return Objects.requireNonNullElse(
                    document.getDocumentInformation().getCustomMetadataValue(METADATA_KEY), "");
        }
    }

    private static String docx(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry part = zip.getEntry(DOCX_PART);
            return part == null ? "" : metadata(zip.getInputStream(part));
        }
    }

    private static String svg(Path file) throws IOException {
        return metadata(Files.newInputStream(file));
    }

    private static String metadata(InputStream xml) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = xml) {
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT
                        && reader.getLocalName().equals("metadata")) {
                    return reader.getElementText();
                }
            }
            return "";
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    private static String png(Path file) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
            reader.setInput(stream);
            NodeList entries = ((Element) reader.getImageMetadata(0).getAsTree(TREE)).getElementsByTagName("iTXtEntry");
            for (int e = 0; e < entries.getLength(); e++) {
                if (entries.item(e) instanceof Element entry
                        && entry.getAttribute("keyword").equals(KEYWORD)) {
                    return entry.getAttribute("text");
                }
            }
            return "";
        } finally {
            reader.dispose();
        }
    }
}
