package org.poreline.app.print;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.poreline.logs.AtomicFiles;
import org.poreline.well.InvalidInputException;

/**
 * Anything painted on {@link Graphics2D}, with its size in points (1/72 inch), ready to become a PDF, SVG or PNG.
 *
 * @param title the title in the file's properties
 */
public record Drawing(String title, double width, double height, Consumer<Graphics2D> painter) {
    /** The usual resolution of a PNG, in dots per inch. */
    public static final double DEFAULT_DPI = 150;

    private static final double MAX_PIXELS = 120e6;

    /** The formats, by extension. */
    public enum Format {
        PDF,
        SVG,
        PNG;

        public String extension() {
            return name().toLowerCase(Locale.ROOT);
        }

        /**
         * The format that a file's name asks for.
         *
         * @throws InvalidInputException if it is none of these
         */
        public static Format of(Path file) {
            for (Format format : values()) {
                if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension())) {
                    return format;
                }
            }
            throw new InvalidInputException(file + ": A plot's name must end in .pdf, .svg or .png.");
        }
    }

    /**
     * Writes the file atomically, in the format of its extension.
     *
     * @param dpi the resolution of a PNG
     * @param metadata text kept inside the file, which {@link org.poreline.app.record.PictureRecord#read} reads back
     */
    public void write(Path file, double dpi, String metadata) throws IOException {
        switch (Format.of(file)) {
            case PDF -> PdfDrawings.write(List.of(this), file, metadata);
            case SVG -> AtomicFiles.write(file, out -> SvgFile.write(this, metadata, out));
            case PNG -> {
                BufferedImage image = image(dpi);
                AtomicFiles.write(file, out -> PngFile.write(image, dpi, metadata, out));
            }
        }
    }

    /** The drawing on white, at a resolution in dots per inch. */
    public BufferedImage image(double dpi) {
        if (!(dpi > 0 && dpi <= 2400)) {
            throw new InvalidInputException("The resolution must be above 0 and at most 2400 dots per inch.");
        }
        double zoom = dpi / 72;
        long columns = Math.max(1, Math.round(width * zoom));
        long rows = Math.max(1, Math.round(height * zoom));
        if ((double) columns * rows > MAX_PIXELS) {
            throw new InvalidInputException("A picture of " + columns + " by " + rows + " pixels is too large (the"
                    + " limit is 120 million). Lower the resolution, print less depth, or use PDF or SVG.");
        }
        BufferedImage image = new BufferedImage((int) columns, (int) rows, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setBackground(Color.WHITE);
        g.clearRect(0, 0, image.getWidth(), image.getHeight());
        g.scale(zoom, zoom);
        paint(g);
        g.dispose();
        return image;
    }

    void paint(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setColor(Color.WHITE);
        g.fill(new Rectangle2D.Double(0, 0, width, height));
        g.setColor(Color.BLACK);
        painter.accept(g);
    }
}
