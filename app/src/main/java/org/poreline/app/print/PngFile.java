package org.poreline.app.print;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.poreline.app.record.PictureRecord;

/** PNG with its resolution, so that it prints to scale, and a UTF-8 text chunk. */
final class PngFile {

    private PngFile() {}

    static void write(BufferedImage image, double dpi, String metadata, OutputStream out) throws IOException {
        String perMetre = Long.toString(Math.round(dpi / 0.0254));
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        size.setAttribute("pixelsPerUnitXAxis", perMetre);
        size.setAttribute("pixelsPerUnitYAxis", perMetre);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
        entry.setAttribute("keyword", PictureRecord.KEYWORD);
        entry.setAttribute("compressionFlag", "FALSE");
        entry.setAttribute("compressionMethod", "0");
        entry.setAttribute("languageTag", "");
        entry.setAttribute("translatedKeyword", "");
        entry.setAttribute("text", metadata);
        IIOMetadataNode root = new IIOMetadataNode(PictureRecord.TREE);
        root.appendChild(size);
        root.appendChild(new IIOMetadataNode("iTXt")).appendChild(entry);

        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata chunks = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            chunks.mergeTree(PictureRecord.TREE, root);
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, chunks));
        } finally {
            writer.dispose();
        }
    }
}
