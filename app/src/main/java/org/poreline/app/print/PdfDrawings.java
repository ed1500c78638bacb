package org.poreline.app.print;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.poreline.app.record.PictureRecord;
import org.poreline.logs.AtomicFiles;

/** Puts drawings into a PDF as vectors and text. All of them share one embedded font. */
public final class PdfDrawings {
    /** The longest side of a page that PDF readers accept, in points: 200 inches. */
    static final double LONGEST_SIDE = 14_400;

    private final PDDocument document;
    private final PdfText text;

    private PdfDrawings(PDDocument document) throws IOException {
        this.document = document;
        this.text = new PdfText(document);
    }

    /** Writes a PDF of one page for each drawing, atomically. The first gives the title. */
    public static void write(List<Drawing> pages, Path file, String metadata) throws IOException {
        write(pages, file, metadata, "", List.of());
    }

    /**
     * As {@link #write(List, Path, String)}, and returns the characters that no installed font could draw.
     *
     * @param bookmarks each one's title and the index of its page
     */
    public static String write(
            List<Drawing> pages, Path file, String metadata, String author, List<Map.Entry<String, Integer>> bookmarks)
            throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfDrawings drawings = new PdfDrawings(document);
            for (Drawing page : pages) {
                drawings.addPage(page);
            }
            document.getDocumentInformation().setTitle(pages.get(0).title());
            document.getDocumentInformation().setCreator("Poreline");
            if (!author.isBlank()) {
                document.getDocumentInformation().setAuthor(author);
            }
            drawings.text.finish();
            drawings.addBookmarks(bookmarks);
            document.getDocumentInformation().setCustomMetadataValue(PictureRecord.METADATA_KEY, metadata);
            // A reader's "fit to page" would spoil the depth scale.
            PDViewerPreferences preferences = new PDViewerPreferences();
            preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
            document.getDocumentCatalog().setViewerPreferences(preferences);
            AtomicFiles.write(file, document::save);
            return drawings.text.lacking();
        }
    }

    private void addBookmarks(List<Map.Entry<String, Integer>> bookmarks) {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (Map.Entry<String, Integer> bookmark : bookmarks) {
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(bookmark.getKey());
            item.setDestination(document.getPage(bookmark.getValue()));
            outline.addLast(item);
        }
        if (outline.hasChildren()) {
            document.getDocumentCatalog().setDocumentOutline(outline);
        }
    }

    /** Adds a page of the drawing's size. */
    private void addPage(Drawing drawing) throws IOException {
        PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.drawForm(form(drawing));
        }
    }

    private PDFormXObject form(Drawing drawing) throws IOException {
        PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, (float) drawing.width(), (float) drawing.height());
        g.setFontTextDrawer(text);
        drawing.paint(g);
        g.dispose();
        return g.getXFormObject();
    }
}
