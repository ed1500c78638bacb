package org.poreline.app.print;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** PNG with its resolution, so that it prints to scale, and a UTF-8 text chunk. */
final class PngFile {
    private static final String TREE = "javax_imageio_png_1.0";
    private static final String KEYWORD = "Poreline";

    private PngFile() {}

    static void write(BufferedImage image, double dpi, String metadata, OutputStream out) throws IOException {
        String perMetre = Long.toString(Math.round(dpi / 0.0254));
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        size.setAttribute("pixelsPerUnitXAxis", perMetre);
        size.setAttribute("pixelsPerUnitYAxis", perMetre);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
        entry.setAttribute("keyword", KEYWORD);
        entry.setAttribute("compressionFlag", "FALSE");
        entry.setAttribute("compressionMethod", "0");
        entry.setAttribute("languageTag", "");
        entry.setAttribute("translatedKeyword", "");
        entry.setAttribute("text", metadata);
        IIOMetadataNode root = new IIOMetadataNode(TREE);
        root.appendChild(size);
        root.appendChild(new IIOMetadataNode("iTXt")).appendChild(entry);

        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata chunks = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            chunks.mergeTree(TREE, root);
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, chunks));
        } finally {
            writer.dispose();
        }
    }

    static String metadata(Path file) throws IOException {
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
